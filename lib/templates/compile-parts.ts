import { suggestion } from "@/lib/formula/suggest";
import { commonType, describeType } from "@/lib/formula/types";
import { AlreadyReported, Mistake, type Path } from "./faults";
import type { Named, Part, QuizPart, Slip } from "./model";
import type { Names } from "./names";
import { YES_NO } from "./print-value";
import type { PartData } from "./schema";
import { assertKnownPlaceholders } from "./text";
import { readTolerance } from "./tolerance";

function assertNoKeys(data: PartData, keys: readonly (keyof PartData)[], path: Path, reason: string): void {
  const stray = keys.find((key) => data[key] !== undefined);
  if (stray) throw new Mistake([...path, stray], `${stray} does not apply here: ${reason}.`);
}

function compileSlips(of: Named, data: PartData, names: Names): Slip[] {
  return (data.slips ?? []).map((slip, index) => {
    const path = ["ask", of.name, "slips", index];
    const value = names.expression(slip.is, [...path, "is"]);
    if (!commonType(value.type, of.type)) {
      throw new Mistake(
        value.path,
        `This gives ${describeType(value.type)}, but ${of.name} is ${describeType(of.type)}.`,
      );
    }
    assertKnownPlaceholders(slip.say, [...path, "say"], names);
    const when = slip.when === undefined ? undefined : names.condition(slip.when, [...path, "when"]);
    return { id: slip.id ?? `${of.name}-slip-${index + 1}`, value, when, say: slip.say };
  });
}

function compileQuiz(name: string, data: PartData, names: Names): QuizPart {
  const path = ["ask", name];
  assertNoKeys(data, ["tolerance", "slips", "requireUnit", "arithmetic"], path, "this part has options");
  const options = (data.options ?? []).map(({ text, right = false, why = "" }, index) => {
    if (text.trim() === "") throw new Mistake([...path, "options", index], `Option ${index + 1} has no text.`);
    assertKnownPlaceholders(`${text}\n\n${why}`, [...path, "options", index], names);
    return { text, right, why };
  });
  const { label = "Your answer", points = 1, multiple = false, shuffle = true } = data;
  const right = options.filter((option) => option.right).length;
  if (right === 0) throw new Mistake([...path, "options"], "Mark the right option with right: true.");
  if (right > 1 && !multiple) throw new Mistake([...path, "options"], "Several options are right; add multiple: true.");
  return { kind: "quiz", name, label, points, path, options, multiple, shuffle };
}

function wordsOf(of: Named, data: PartData, path: Path): readonly string[] {
  const possible = of.type.kind === "word" ? of.type.words : YES_NO;
  const words = data.options?.map((option) => option.text) ?? possible.toSorted();
  const missing = possible.find((word) => !words.includes(word));
  if (missing) throw new Mistake([...path, "options"], `${of.name} can be "${missing}", which is not an option.`);
  return of.type.kind === "truth" && !data.options ? YES_NO : words;
}

export function compilePart(name: string, data: PartData, names: Names): Part {
  const path = ["ask", name];
  const of = names.byName.get(name);
  if (!of) {
    if (names.declared.has(name) && !names.tables.has(name)) throw new AlreadyReported();
    if (data.options) return compileQuiz(name, data, names);
    throw new Mistake(path, `Unknown name ${name}: no step has it.${suggestion(name, names.byName.keys())}`);
  }
  if ([of.slot, ...of.ancestors].some((slot) => names.bySlot[slot]?.role === "choice")) {
    throw new Mistake(path, `${name} depends on what the student chooses, so it belongs under checks.`);
  }
  const { label = of.label, points = 1 } = data;
  const common = { name, label, points, path, of, slips: compileSlips(of, data, names) };
  if (of.type.kind !== "number") {
    assertNoKeys(data, ["tolerance", "requireUnit", "arithmetic", "multiple", "shuffle"], path, `${name} is a word`);
    return { ...common, kind: "word", words: wordsOf(of, data, path) };
  }
  assertNoKeys(data, ["options", "multiple", "shuffle"], path, `${name} is a number`);
  const field = { unit: of.unit, unitRequired: data.requireUnit, arithmeticForbidden: data.arithmetic === false };
  const tolerance = readTolerance(data.tolerance ?? "1%", of.unit, [...path, "tolerance"]);
  return { ...common, kind: "number", field, tolerance };
}
