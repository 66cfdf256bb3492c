import { OutOfRange } from "@/lib/formula/syntax";
import type { Value } from "@/lib/formula/types";
import type { Condition, Named, Template, Values } from "./model";
import { ancestorsOf } from "./names";
import { valueText } from "./print-value";

/** Givens for which the problem has no answer. The message names them. */
export class ImpossibleGivens extends Error {
  constructor(
    message: string,
    /** The step or condition that refused them, and why, without this draw's numbers. */
    readonly refusal: { path: Named["path"]; reason: string },
  ) {
    super(message);
  }
}

export function conditionText({ say, source }: Condition): string {
  return say?.replace(/\.$/, "") ?? `${source} must hold`;
}

export function impossible(
  template: Template,
  values: Values,
  blamed: readonly number[],
  refusal: ImpossibleGivens["refusal"],
): ImpossibleGivens {
  const givens = ancestorsOf(template.bySlot, blamed)
    .map((slot) => template.bySlot[slot])
    .filter((named) => named?.role === "given")
    .map((given) => `${given.name} = ${valueText(template, given, values[given.slot] as Value)}`);
  const which = givens.length > 0 ? ` (${givens.join(", ")})` : "";
  return new ImpossibleGivens(`Impossible givens${which}: ${refusal.reason}.`, refusal);
}

/** The result, or undefined where the values put a formula out of its range. */
export function unlessOutOfRange<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfRange) return undefined;
    throw error;
  }
}

export function holds(condition: Condition, values: Values): boolean {
  return unlessOutOfRange(() => condition.evaluate(values)) === true;
}

export function workOut(template: Template, named: Named, values: Values, work: (values: Values) => Value): Value {
  try {
    const value = work(values);
    if (typeof value !== "number" || Number.isFinite(value / named.unit.factor)) return value;
    throw new OutOfRange("it has no finite value", named.role === "given" ? [] : [named.name]);
  } catch (error) {
    if (!(error instanceof OutOfRange)) throw error;
    const blamed = error.names.flatMap((name) => template.byName.get(name)?.slot ?? []);
    const reason = `${named.name} cannot be worked out, as ${error.message}`;
    throw impossible(template, values, blamed, { path: named.path, reason });
  }
}

/** Works the chain of steps from the givens. Each `possible` condition is tried as soon as it can be. */
export function solve(template: Template, givens: Values): Values {
  const values = [...givens];
  let untried = template.possible;
  const assertPossible = (): void => {
    untried = untried.filter((condition) => {
      if (condition.needs.some((slot) => slot >= values.length)) return true;
      if (holds(condition, values)) return false;
      throw impossible(template, values, condition.needs, { path: condition.path, reason: conditionText(condition) });
    });
  };
  assertPossible();
  for (const step of template.steps) {
    values.push(workOut(template, step, values, step.method.evaluate));
    if (untried.length > 0) assertPossible();
  }
  return values;
}

export interface Reworking {
  /** Values that stand in for the variant's own. */
  put?: ReadonlyMap<number, Value>;
  /** The slots of the steps that are worked by their second method. */
  mix?: ReadonlySet<number>;
  inDegrees?: boolean;
}

/** Works the chain again as far as `target`, as a student with other values would. Undefined if it breaks down. */
export function rework(template: Template, from: Values, target: Named, how: Reworking): Values | undefined {
  const values = from.slice();
  const changed: boolean[] = new Array(from.length).fill(false);
  for (const [slot, value] of how.put ?? []) {
    values[slot] = value;
    changed[slot] = true;
  }
  return unlessOutOfRange(() => {
    for (const slot of [...target.ancestors, target.slot]) {
      const step = template.bySlot[slot];
      if (!step || step.role === "given" || changed[slot]) continue;
      const second = how.mix?.has(slot) ? step.secondMethod : undefined;
      if (!second && !how.inDegrees && !step.needs.some((need) => changed[need])) continue;
      const method = second ?? step.method;
      values[slot] = (how.inDegrees ? method.inDegrees() : method.evaluate)(values);
      changed[slot] = true;
    }
    return values;
  });
}

export function hasSecondMethod(template: Template, target: Named): boolean {
  return [target.slot, ...target.ancestors].some((slot) => {
    const step = template.bySlot[slot];
    return step?.role === "step" && step.secondMethod !== undefined;
  });
}
