import { suggestion } from "@/lib/formula/suggest";
import { commonType, describeType } from "@/lib/formula/types";
import { withUnit } from "@/lib/units/print";
import { readQuantity } from "@/lib/units/read-quantity";
import { fromSi, isAngle } from "@/lib/units/unit";
import { inheritedUnits, stepFormula } from "./book-units";
import { compileNamedAnswers, compileSpellings, numberField, readCredit } from "./compile-credit";
import { compileFormulaMarking, type Surroundings } from "./compile-formula-part";
import { compileWritten, isWritten } from "./compile-written-part";
import { AlreadyReported, Mistake, type Path } from "./faults";
import type { Named, Part, QuizPart, Slip, SpellingPart, Tolerance } from "./model";
import type { Names } from "./names";
import { YES_NO } from "./print-value";
import type { BookUnits, PartData } from "./schema";
import { assertKnownPlaceholders, plainLabel } from "./text";
import { readTolerance } from "./tolerance";

export const NUMBER_KEYS = [
  "tolerance",
  "whole",
  "standard",
  "unrounded",
  "wraps",
  "signed",
  "requireUnit",
  "arithmetic",
  "keepTolerance",
  "unit",
  "otherUnits",
  "answers",
] as const;
const SPELLING_KEYS = ["spellings", "matchCase", "wildcards"] as const;

function assertNoKeys(data: PartData, keys: readonly (keyof PartData)[], path: Path, reason: string): void {
  const stray = keys.find((key) => data[key] !== undefined);
  if (stray) throw new Mistake([...path, stray], `${stray} does not apply here: ${reason}.`);
}

function compileSlips(of: Named, data: PartData, bookUnits: BookUnits, names: Names): Slip[] {
  return (data.slips ?? []).map((slip, index) => {
    const path = ["ask", of.name, "slips", index];
    const listed = slip.in ?? inheritedUnits(slip.is, [...path, "is"], bookUnits, of, names);
    const value = stepFormula(slip.is, [...path, "is"], listed, of, names);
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

function wording(
  data: PartData,
  usual: string,
  path: Path,
  names: Names,
): Pick<Part, "label" | "richLabel" | "before" | "hints" | "feedback"> {
  const { label: written = usual, before, hints, feedback } = data;
  for (const [key, text] of Object.entries(feedback ?? {}))
    assertKnownPlaceholders(text, [...path, "feedback", key], names);
  for (const [index, hint] of hints?.entries() ?? []) assertKnownPlaceholders(hint, [...path, "hints", index], names);
  assertKnownPlaceholders(before ?? "", [...path, "before"], names);
  const label = plainLabel(written);
  return { label, richLabel: label === written ? undefined : written, before, hints, feedback };
}

function compileSpellingPart(name: string, data: PartData, names: Names): SpellingPart {
  const path = ["ask", name];
  if (names.declared.has(name)) throw new Mistake(path, `A typed word needs a name of its own, and ${name} is taken.`);
  assertNoKeys(
    data,
    [...NUMBER_KEYS, "slips", "formula", "answer", "options", "multiple", "shuffle"],
    path,
    "a word is typed",
  );
  const { points = 1, matchCase = false, wildcards = false } = data;
  const spellings = compileSpellings(data, path, names);
  return {
    kind: "spelling",
    name,
    ...wording(data, "Your answer", path, names),
    points,
    path,
    spellings,
    matchCase,
    wildcards,
  };
}

/** Once one option has a credit, the right ones that have none share what is left of the points. */
function withCredits(options: QuizPart["options"], data: PartData, path: Path): QuizPart["options"] {
  const stated = (data.options ?? []).map(({ credit }, index) =>
    credit === undefined ? undefined : readCredit(credit, [...path, "options", index], -1),
  );
  if (stated.every((credit) => credit === undefined)) return options;
  const right = stated.filter((_, index) => options[index]?.right);
  const left = right.reduce<number>((rest, credit) => rest - (credit ?? 0), 1);
  const share = Math.max(0, left) / right.filter((credit) => credit === undefined).length;
  return options.map((option, index) => ({ ...option, credit: stated[index] ?? (option.right ? share : 0) }));
}

function compileQuiz(name: string, data: PartData, names: Names): QuizPart {
  const path = ["ask", name];
  assertNoKeys(data, [...NUMBER_KEYS, "slips", "formula", "answer"], path, "this part has options");
  const options = (data.options ?? []).map(({ text, right = false, why = "" }, index) => {
    if (text.trim() === "") throw new Mistake([...path, "options", index], `Option ${index + 1} has no text.`);
    assertKnownPlaceholders(`${text}\n\n${why}`, [...path, "options", index], names);
    return { text, right, why };
  });
  const { points = 1, multiple = false, shuffle = true } = data;
  const right = options.filter((option) => option.right).length;
  if (right === 0) throw new Mistake([...path, "options"], "Mark the right option with right: true.");
  if (right > 1 && !multiple) throw new Mistake([...path, "options"], "Several options are right; add multiple: true.");
  return {
    kind: "quiz",
    name,
    ...wording(data, "Your answer", path, names),
    points,
    path,
    options: withCredits(options, data, path),
    multiple,
    shuffle,
  };
}

function wordsOf(of: Named, data: PartData, path: Path): readonly string[] {
  const possible = of.type.kind === "word" ? of.type.words : YES_NO;
  const words = data.options?.map((option) => option.text) ?? possible.toSorted();
  const missing = possible.find((word) => !words.includes(word));
  if (missing) throw new Mistake([...path, "options"], `${of.name} can be "${missing}", which is not an option.`);
  return of.type.kind === "truth" && !data.options ? YES_NO : words;
}

function toleranceOf({ name, unit }: Named, data: PartData, path: Path): Tolerance {
  if (data.whole) {
    assertNoKeys(data, ["tolerance", "wraps"], path, "a whole number must be exact");
    return { kind: "whole", size: 0 };
  }
  if (data.wraps === undefined) return readTolerance(data.tolerance ?? "1%", unit, [...path, "tolerance"]);
  const turn = readQuantity(data.wraps, { unit }, "point");
  if (!isAngle(unit)) throw new Mistake([...path, "wraps"], `Only an angle can wrap, and ${name} is not one.`);
  if (turn.kind !== "quantity" || turn.si <= 0)
    throw new Mistake([...path, "wraps"], "Give the turn, such as 360 deg.");
  const tolerance = readTolerance(data.tolerance ?? "1 deg", unit, [...path, "tolerance"]);
  if (tolerance.kind === "relative" || tolerance.kind === "figures") {
    throw new Mistake([...path, "tolerance"], "An angle that wraps needs a tolerance such as 1 deg.");
  }
  return { ...tolerance, period: fromSi(turn.si, unit) };
}

function standardStep({ unit }: Named, data: PartData, path: Path): number | undefined {
  if (data.standard === undefined) return undefined;
  assertNoKeys(data, ["whole", "wraps"], path, "this is a size with a standard step");
  const step = readQuantity(data.standard, { unit: { ...unit, zero: 0 } }, "point");
  if (step.kind === "quantity" && step.si > 0) return step.si;
  const cause = step.kind === "unreadable" ? `${step.reason} ` : "";
  throw new Mistake([...path, "standard"], `${cause}Give the step between sizes, such as ${withUnit("5", unit)}.`);
}

export function compilePart(name: string, data: PartData, around: Surroundings): Part {
  const { names } = around;
  const path = ["ask", name];
  if (isWritten(data)) return { ...compileWritten(name, data, names), ...wording(data, "Your answer", path, names) };
  if (data.spellings) return compileSpellingPart(name, data, names);
  assertNoKeys(data, SPELLING_KEYS, path, "the part has no spellings");
  const of = names.byName.get(name);
  if (!of) {
    if (names.declared.has(name) && !names.tables.has(name)) throw new AlreadyReported();
    if (data.options) return compileQuiz(name, data, names);
    throw new Mistake(path, `Unknown name ${name}: no step has it.${suggestion(name, names.byName.keys())}`);
  }
  const isOfDesign = of.ancestors.some((slot) => names.bySlot[slot]?.role === "choice");
  if (of.role === "choice" || (isOfDesign && of.type.kind !== "number")) {
    throw new Mistake(path, `${name} depends on what the student chooses, so it belongs under checks.`);
  }
  const slips = compileSlips(of, data, around.data.steps?.[name]?.in, names);
  const common = { name, ...wording(data, of.label, path, names), points: data.points ?? 1, path, of, slips };
  if (data.formula) {
    assertNoKeys(data, [...NUMBER_KEYS, "options", "multiple", "shuffle"], path, "the answer is a formula");
    if (of.role !== "step" || of.type.kind !== "number" || isOfDesign) {
      const message = "Only a step that gives a number, and depends on no choice, can be asked as a formula.";
      throw new Mistake([...path, "formula"], message);
    }
    return { ...common, kind: "formula", of, ...compileFormulaMarking(of, data, slips, around) };
  }
  assertNoKeys(data, ["answer"], path, "the part has no key formula");
  if (of.type.kind !== "number") {
    assertNoKeys(data, [...NUMBER_KEYS, "multiple", "shuffle"], path, `${name} is a word`);
    if (data.options?.some(({ credit }) => credit !== undefined))
      throw new Mistake([...path, "options"], `credit does not apply here: ${name} is a step.`);
    return { ...common, kind: "word", words: wordsOf(of, data, path) };
  }
  assertNoKeys(data, ["options", "multiple", "shuffle"], path, `${name} is a number`);
  const field = numberField(of, data, path);
  const tolerance = toleranceOf(of, data, path);
  if (!isOfDesign)
    return {
      ...common,
      kind: "number",
      field,
      tolerance,
      standard: standardStep(of, data, path),
      unrounded: data.unrounded,
      keepTolerance: data.keepTolerance,
      answers: compileNamedAnswers(of, data, names),
    };
  assertNoKeys(data, ["standard", "answers", "keepTolerance"], path, `${name} is worked out from the student's design`);
  return { ...common, kind: "design-value", field, tolerance };
}
