import { isOnlyLimits, limitsOf } from "@/lib/templates/compile-conditions";
import type { CheckPart, Limit, Template, Values } from "@/lib/templates/model";
import { valuesByOtherMethods } from "@/lib/templates/second-methods";
import { holds, unlessOutOfRange } from "@/lib/templates/solve";
import { fromSi } from "@/lib/units/unit";
import { outlineOf } from "./outline";
import { type Design, gapIn } from "./work-design";

/** A check that is `narrowly missed` still lets the checks that need it earn their points. */
export type Outcome = "met" | "met within rounding" | "narrowly missed" | "missed";

const NEAR_MISS = 0.15;
/** What four figures, and π as 3.14, can hide from a student who sizes a part exactly to its limit. */
const ROUNDING = 0.001;

export function isMet(outcome: Outcome | undefined): boolean {
  return outcome === "met" || outcome === "met within rounding";
}

/** How far the figure is past its limit, as a share of the limit. Negative if it is on the right side. */
function missOf({ figure, operator, limit, unit }: Limit, values: Values): number {
  const own = fromSi(unlessOutOfRange(() => figure(values)) ?? Number.NaN, unit);
  const bound = fromSi(unlessOutOfRange(() => limit(values)) ?? Number.NaN, unit);
  const beyond = operator.startsWith("<")
    ? own - bound
    : operator.startsWith(">")
      ? bound - own
      : Math.abs(own - bound);
  return beyond < 0 ? -1 : beyond && beyond / Math.abs(bound);
}

/** Only a value that had to be calculated can be out by rounding. A strict limit allows nothing. */
function isWithinRounding(template: Template, check: CheckPart, values: Values): boolean {
  return (
    isOnlyLimits(check) &&
    limitsOf(check).every((limit) => {
      const miss = missOf(limit, values);
      if (miss < 0) return true;
      const isCalculated = [...limit.figureNeeds, ...limit.limitNeeds].some(
        (slot) => template.bySlot[slot]?.role === "step",
      );
      const isInclusive = limit.operator === "<=" || limit.operator === ">=";
      return isInclusive && miss <= (isCalculated ? ROUNDING : 0);
    })
  );
}

function holdsBySecondMethod(template: Template, { condition }: CheckPart, values: Values): boolean {
  return valuesByOtherMethods(outlineOf(template).calculation, values).some(
    (other) => condition.needs.every((slot) => other[slot] !== undefined) && holds(condition, other as Values),
  );
}

function judgeCheck(template: Template, check: CheckPart, design: Design): Outcome {
  const { values } = design;
  if (design.impossible || gapIn(design, check.condition.needs)) return "missed";
  if (holds(check.condition, values)) return "met";
  // Failing such a check costs most of the marks, so a careful student must never fail it by the way they work.
  if (check.mustPass && holdsBySecondMethod(template, check, values)) return "met";
  if (check.mustPass && isWithinRounding(template, check, values)) return "met within rounding";
  const misses = check.limits.map((limit) => missOf(limit, values));
  return misses.some((miss) => miss >= 0) && misses.every((miss) => miss <= NEAR_MISS) ? "narrowly missed" : "missed";
}

/** By each check's name. */
export function judgeChecks(template: Template, design: Design): Map<string, Outcome> {
  return new Map(outlineOf(template).checks.map((check) => [check.name, judgeCheck(template, check, design)]));
}
