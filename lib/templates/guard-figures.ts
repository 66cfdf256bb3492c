import type { Value } from "@/lib/formula/types";
import { fromSi, toSi } from "@/lib/units/unit";
import type { Step, Template, Values } from "./model";
import { usualFigures } from "./print-value";
import { unlessOutOfRange } from "./solve";

const MOST_FIGURES = 8;
/** How many times a step may magnify the rounding of a value before that value gets another figure. */
const MOST_GAIN = 5;
/** Each step is worked again for each value that it reads, which would be slow in a heavier template. */
const MOST_OPERATIONS = 5000;

/** The largest share of a value that rounding to this many figures can take off or add. */
const roundingAt = (figures: number): number => 5 * 10 ** -figures;

/** Whether rounding `input` to `figures` could change a word, or move a number by more than the share `allowed`. */
function spoils(input: Step, figures: number, step: Step, values: Values, allowed: number): boolean {
  const shown = fromSi(values[input.slot] as number, input.unit);
  if (Math.abs(Number(shown.toPrecision(figures)) - shown) <= 1e-11 * Math.abs(shown)) return false;
  const exact = values[step.slot] as Value;
  return [-1, 1].some((sign) => {
    const rounded = values.with(input.slot, toSi(shown * (1 + sign * roundingAt(figures)), input.unit));
    const result = unlessOutOfRange(() => step.method.evaluate(rounded));
    if (typeof result !== "number" || typeof exact !== "number") return result !== exact;
    return Math.abs(result - exact) > allowed * Math.abs(exact);
  });
}

/**
 * By name, the figures with which a solution shows each numeric step, so that every line follows from the numbers
 * printed in it. A value gets more than usual where a later step takes a small difference of it, or lies near a limit.
 */
export function guardedFigures(template: Template, values: Values): ReadonlyMap<string, number> {
  const figures = new Map<string, number>();
  for (const step of template.steps) {
    const value = values[step.slot];
    if (step.role === "step" && typeof value === "number") figures.set(step.name, usualFigures(template, step, value));
  }
  if (template.operations > MOST_OPERATIONS) return figures;

  for (const step of template.steps.toReversed()) {
    const allowed = MOST_GAIN * roundingAt(figures.get(step.name) ?? 4);
    for (const slot of step.needs) {
      const input = template.bySlot[slot];
      let count = input && figures.get(input.name);
      if (input?.role !== "step" || count === undefined) continue;
      while (count < MOST_FIGURES && spoils(input, count, step, values, allowed)) count++;
      figures.set(input.name, count);
    }
  }
  return figures;
}
