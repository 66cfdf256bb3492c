import type { Value } from "@/lib/formula/types";
import type { Given, Step, Template, Values } from "@/lib/templates/model";
import type { Mix } from "@/lib/templates/second-methods";
import { unlessOutOfRange } from "@/lib/templates/solve";
import { chainParts } from "../accept";
import type { Carried } from "../follow-through";

/** One accepted way to work the problem. */
export interface Way {
  /** The values that it gives with no mistake. */
  values: Values;
  mix?: Mix;
  /** Values that the student typed and went on with, such as standard sizes. They are not worked out again. */
  typed: Carried;
}

const stepsAfterSlot = new WeakMap<Template, Map<string, readonly Step[]>>();

/** In working order, the steps that depend on one of `slots` and lead to an asked value. */
export function stepsAfter(template: Template, slots: readonly number[]): readonly Step[] {
  const known = stepsAfterSlot.get(template) ?? new Map<string, readonly Step[]>();
  stepsAfterSlot.set(template, known);
  const key = slots.join();
  if (!known.has(key)) {
    const needed = new Set(chainParts(template).flatMap(({ of }) => [of.slot, ...of.ancestors]));
    const isAfter = ({ slot, ancestors }: Step): boolean =>
      needed.has(slot) && slots.some((it) => ancestors.includes(it));
    known.set(key, template.steps.filter(isAfter));
  }
  return known.get(key) as readonly Step[];
}

export function resultOf(step: Step, { mix }: Way, values: Values): Value {
  return ((mix?.has(step.slot) && step.secondMethod) || step.method).evaluate(values);
}

/** Works `steps` again in `values`, as far as the slot `last`. False if the working breaks down. */
export function workOn(values: Value[], steps: readonly Step[], way: Way, last: number = values.length): boolean {
  const worked = unlessOutOfRange(() => {
    for (const step of steps) {
      if (step.slot > last) break;
      if (!way.typed.has(step.slot)) values[step.slot] = resultOf(step, way, values);
    }
    return true;
  });
  return worked === true;
}

/** Works out again the givens that are formulas of other givens. False if one has no value. */
export function deriveGivens(values: Value[], derived: readonly Given[]): boolean {
  const worked = unlessOutOfRange(() => {
    for (const { slot, draw } of derived) if (draw.kind === "value") values[slot] = draw.value(values);
    return true;
  });
  return worked === true;
}
