// The keys that give partial credit, and those that say how a plain number may be typed.
import { commonType, describeType } from "@/lib/formula/types";
import { findUnit } from "@/lib/units/read-unit";
import { NO_UNIT } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { Named, NamedAnswer, NumberField, Spelling } from "./model";
import type { Names } from "./names";
import type { PartData } from "./schema";
import { assertKnownPlaceholders } from "./text";
import { readTolerance } from "./tolerance";

/** A share of the part's points. Only an option can cost points. */
export function readCredit(written: string, path: Path, least: 0 | -1 = 0): number {
  const share = Number(/^(-?\d*[.,]?\d+) ?%$|^0$/.exec(written.trim())?.[0].replace(",", ".").replace("%", "")) / 100;
  if (share >= least && share <= 1) return share;
  throw new Mistake([...path, "credit"], `A credit is a percentage from ${least * 100}% to 100%, such as 50%.`);
}

export function compileSpellings(data: PartData, path: Path, names: Names): Spelling[] {
  const spellings = (data.spellings ?? []).map(({ text, credit = "100%", say = "" }, index) => {
    const own = [...path, "spellings", index];
    if (text.trim() === "") throw new Mistake(own, `Spelling ${index + 1} has no text.`);
    assertKnownPlaceholders(`${text}\n\n${say}`, own, names);
    return { text: text.trim(), credit: readCredit(credit, own), say };
  });
  if (!spellings.some(({ credit }) => credit > 0))
    throw new Mistake([...path, "spellings"], "No spelling earns a point.");
  return spellings;
}

/** The part's own answer comes first, unless the list gives it a place. */
export function compileNamedAnswers(of: Named, data: PartData, names: Names): NamedAnswer[] | undefined {
  if (!data.answers?.length) return undefined;
  const answers = data.answers.map(
    ({ is, from, above, to, tolerance, credit = "100%", say = "" }, index): NamedAnswer => {
      const path = ["ask", of.name, "answers", index];
      assertKnownPlaceholders(say, [...path, "say"], names);
      const credited = { credit: readCredit(credit, path), say };
      const amount = (key: string, source: string): ReturnType<Names["measure"]>["evaluate"] => {
        const { type, evaluate } = names.measure(source, [...path, key], of.unit);
        if (commonType(type, of.type)) return evaluate;
        throw new Mistake(
          [...path, key],
          `This gives ${describeType(type)}, but ${of.name} is ${describeType(of.type)}.`,
        );
      };
      const low = from ?? above;
      const isRange = low !== undefined || to !== undefined;
      if ((isRange && (is ?? tolerance) !== undefined) || (from !== undefined && above !== undefined))
        throw new Mistake(path, "An answer is either one value with its tolerance, or a range with its two ends.");
      if (is?.trim() === of.name && tolerance === undefined) return { kind: "own", ...credited };
      if (is !== undefined) {
        const own = tolerance === undefined ? undefined : readTolerance(tolerance, of.unit, [...path, "tolerance"]);
        return { kind: "value", value: amount("is", is), tolerance: own, ...credited };
      }
      if (low !== undefined && to !== undefined) {
        const isOpen = above !== undefined;
        return {
          kind: "range",
          from: amount(isOpen ? "above" : "from", low),
          to: amount("to", to),
          isOpen,
          ...credited,
        };
      }
      if (isRange) throw new Mistake(path, "A range needs both its ends: from and to.");
      if (tolerance !== undefined || data.answers?.[index]?.credit === undefined)
        throw new Mistake(
          path,
          "Give the value with is, or a range. With neither it stands for any number, and needs a credit.",
        );
      return { kind: "any", ...credited };
    },
  );
  return answers.some(({ kind }) => kind === "own") ? answers : [{ kind: "own", credit: 1, say: "" }, ...answers];
}

export function numberField(of: Named, data: PartData, path: Path): NumberField {
  const field = { unit: of.unit, unitRequired: data.requireUnit, arithmeticForbidden: data.arithmetic === false };
  const shown = data.unit?.trim();
  if (!shown && !data.otherUnits) return field;
  if (of.unit !== NO_UNIT) {
    const message = `${of.name} has its own unit, and a student may already type any unit that fits it.`;
    throw new Mistake([...path, shown ? "unit" : "otherUnits"], message);
  }
  const others = Array.isArray(data.otherUnits)
    ? data.otherUnits.map((text) => [text, 1] as const)
    : Object.entries(data.otherUnits ?? {});
  const stated = [...(shown ? [[shown, 1] as const] : []), ...others];
  return {
    ...field,
    shownUnit: shown,
    statedUnits: stated.map(([text, perOne]) => ({ text, perOne, known: findUnit(text) })),
  };
}
