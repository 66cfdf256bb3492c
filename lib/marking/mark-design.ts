import { compareValues } from "@/lib/formula/compare";
import { type Comparison, OutOfRange } from "@/lib/formula/syntax";
import { type PartMark, partMark } from "@/lib/parts/marks";
import type { CheckPart, Limit, Template, Values } from "@/lib/templates/model";
import { conditionText, holds, unlessOutOfRange } from "@/lib/templates/solve";
import { fillText } from "@/lib/templates/text";
import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printQuantity } from "@/lib/units/print";
import { fromSi } from "@/lib/units/unit";
import type { Readings } from "./read-answers";

const MUST_BE: Readonly<Record<Comparison, string>> = {
  "<": "less than",
  "<=": "at most",
  ">": "more than",
  ">=": "at least",
  "==": "exactly",
  "!=": "other than",
};

/** A design that misses a limit by no more than this share of it loses that check alone. */
const NEAR_MISS = 0.15;

interface Design {
  values: Values;
  /** Why a slot has no value: the mark for any check that reads it. */
  gaps: ReadonlyMap<number, PartMark>;
}

function workDesign(template: Template, reference: Values, readings: Readings): Design {
  const values = [...reference];
  const gaps = new Map<number, PartMark>();
  const chosen = new Set<number>();
  for (const step of template.steps) {
    if (step.role === "choice") {
      const reading = readings.get(step.name);
      chosen.add(step.slot);
      if (reading?.kind === "read") values[step.slot] = reading.value;
      else gaps.set(step.slot, partMark(reading?.kind ?? "blank", null, { feedback: `This needs: ${step.label}.` }));
      continue;
    }
    if (!step.needs.some((slot) => chosen.has(slot))) continue;
    chosen.add(step.slot);
    const gap = step.needs.map((slot) => gaps.get(slot)).find(Boolean);
    try {
      if (gap) gaps.set(step.slot, gap);
      else values[step.slot] = step.method.evaluate(values);
    } catch (error) {
      if (!(error instanceof OutOfRange)) throw error;
      const feedback = `This cannot be worked out for your design, as ${error.message}.`;
      gaps.set(step.slot, partMark("incorrect", null, { feedback }));
    }
  }
  return { values, gaps };
}

/** The two numbers, with enough figures to tell them apart. */
function printApart({ unit }: Limit, figure: number, limit: number, numberStyle: NumberStyle): [string, string] {
  const print = (si: number, figures: number): string => printQuantity(si, unit, { figures, numberStyle });
  let figures = 4;
  while (
    figures < ALL_FIGURES &&
    compareValues(figure, limit) !== 0 &&
    print(figure, figures) === print(limit, figures)
  )
    figures++;
  return [print(figure, figures), print(limit, figures)];
}

/** Each figure of a check against its limits: "1200 N·m" and "at least 1500 N·m". */
export function againstLimits(
  check: CheckPart,
  values: Values,
  numberStyle: NumberStyle,
): { about: string; figure: string; mustBe: string }[] {
  const rows = new Map<string, { about: string; figure: string; mustBe: string }>();
  for (const limit of check.limits) {
    const sides = unlessOutOfRange(() => [limit.figure(values), limit.limit(values)] as const);
    if (!sides) continue;
    const [figure, bound] = printApart(limit, ...sides, numberStyle);
    const earlier = rows.get(`${limit.about} ${sides[0]}`);
    rows.set(`${limit.about} ${sides[0]}`, {
      about: limit.about,
      figure: earlier && earlier.figure.length > figure.length ? earlier.figure : figure,
      mustBe: `${earlier ? `${earlier.mustBe} and ` : ""}${MUST_BE[limit.operator]} ${bound}`,
    });
  }
  return [...rows.values()];
}

function markCheck(template: Template, check: CheckPart, { values, gaps }: Design, numberStyle: NumberStyle): PartMark {
  const gap = check.condition.needs.map((slot) => gaps.get(slot)).find(Boolean);
  if (gap) return gap;
  const passes = holds(check.condition, values);
  const rows = againstLimits(check, values, numberStyle);
  const advice = passes ? "" : fillText(check.condition.say ?? "", template, values, numberStyle);
  const opening = (about: string): string => (rows.length > 1 ? `${about}: yours` : "Yours");
  const feedback = [...rows.map((row) => `${opening(row.about)} is ${row.figure}; it must be ${row.mustBe}.`), advice]
    .join(" ")
    .trim();
  return partMark(passes ? "correct" : "incorrect", rows[0]?.figure ?? null, { feedback });
}

function missesNarrowly({ condition, limits }: CheckPart, { values, gaps }: Design): boolean {
  if (condition.needs.some((slot) => gaps.has(slot))) return false;
  const misses = limits.map(({ figure, operator, limit, unit }) => {
    const [own, bound] = [figure, limit].map((side) =>
      fromSi(unlessOutOfRange(() => side(values)) ?? Number.NaN, unit),
    ) as [number, number];
    const beyond = operator.startsWith("<")
      ? own - bound
      : operator.startsWith(">")
        ? bound - own
        : Math.abs(own - bound);
    return beyond < 0 ? -1 : beyond && beyond / Math.abs(bound);
  });
  return misses.some((miss) => miss >= 0) && misses.every((miss) => miss <= NEAR_MISS);
}

/** Marks each check on the student's own sizes. Any design that passes them all earns full marks. */
export function markDesign(
  template: Template,
  reference: Values,
  readings: Readings,
  numberStyle: NumberStyle,
): Map<string, PartMark> {
  const checks = template.parts.filter((part) => part.kind === "check");
  if (checks.length === 0) return new Map();
  const design = workDesign(template, reference, readings);
  const broken = template.possible.find(
    (condition) => !condition.needs.some((slot) => design.gaps.has(slot)) && !holds(condition, design.values),
  );
  const unbuildable =
    broken && partMark("incorrect", null, { feedback: `This design cannot be built: ${conditionText(broken)}.` });
  const marks = new Map(
    checks.map((check) => [check.name, unbuildable ?? markCheck(template, check, design, numberStyle)]),
  );

  const farOff = checks.filter(
    (check) => marks.get(check.name)?.verdict !== "correct" && !missesNarrowly(check, design),
  );
  return new Map(
    checks.map((check) => {
      const mark = marks.get(check.name) as PartMark;
      const failed = farOff.find(({ name }) => check.after.includes(name));
      if (!failed || mark.verdict !== "correct") return [check.name, mark];
      return [
        check.name,
        { ...mark, credit: 0, feedback: `${mark.feedback} It earns its points once "${failed.label}" is met.` },
      ];
    }),
  );
}
