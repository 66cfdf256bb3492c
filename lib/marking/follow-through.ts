import type { Value } from "@/lib/formula/types";
import type { Named, Template, Values } from "@/lib/templates/model";
import { type Mix, methodMixes } from "@/lib/templates/second-methods";
import { hasSecondMethod, holds, rework } from "@/lib/templates/solve";
import { AREA, LENGTH, MASS, sameDimension, TIME, VOLUME } from "@/lib/units/dimension";
import { agrees, type ChainPart, chainParts } from "./accept";
import { isRoundedUp, isStandardSize, roundedUp } from "./standard-sizes";

/** The student's own answers, by slot. */
export type Carried = ReadonlyMap<number, Value>;

const NEVER_NEGATIVE = [LENGTH, AREA, VOLUME, MASS, TIME];

export function carriedInto(target: Named, answers: Carried): Carried {
  const carried = new Map<number, Value>();
  for (const [slot, value] of answers) if (target.ancestors.includes(slot)) carried.set(slot, value);
  return carried;
}

/** The steps and givens that working `target` reads, stopping at the values carried in. */
export function slotsRead(template: Template, target: Named, carried: Carried): Set<number> {
  const read = new Set([target.slot]);
  for (const slot of read) {
    if (!carried.has(slot)) for (const need of template.bySlot[slot]?.needs ?? []) read.add(need);
  }
  return read;
}

/** Whether working `target` from these values needs a given that differs between students. */
export function usesOwnGivens(template: Template, target: Named, carried: Carried): boolean {
  return [...slotsRead(template, target, carried)].some((slot) => {
    const named = template.bySlot[slot];
    return named?.role === "given" && named.varies && !carried.has(slot);
  });
}

/** With `misread`, the givens are the student's own. A misreading need not obey what the problem says of its givens. */
export function isMeaningful(
  template: Template,
  reference: Values,
  worked: Values,
  read: ReadonlySet<number>,
  { misread = false } = {},
): boolean {
  for (const slot of read) {
    const [own, right, named] = [worked[slot], reference[slot], template.bySlot[slot]];
    if (typeof own !== "number" || typeof right !== "number" || own === right || !named) continue;
    if (own === 0) return false;
    if (own < 0 && right > 0 && NEVER_NEGATIVE.some((size) => sameDimension(size, named.unit.dimension))) return false;
  }
  // A step outside this working still has its reference value, against which the student's own cannot be judged.
  const inWorking = (slot: number): boolean => read.has(slot) || template.bySlot[slot]?.role !== "step";
  return template.possible.every(
    (condition) =>
      !condition.needs.every(inWorking) ||
      (misread && condition.needs.every((slot) => template.bySlot[slot]?.role !== "step")) ||
      condition.needs.every((slot) => worked[slot] === reference[slot]) ||
      holds(condition, worked),
  );
}

/** The values that the student's own earlier answers lead to, unless they make the working meaningless. */
export function carryThrough(
  template: Template,
  reference: Values,
  target: Named,
  carried: Carried,
  mix?: Mix,
): Values | undefined {
  const worked = rework(template, reference, target, { put: carried, mix });
  return worked && isMeaningful(template, reference, worked, slotsRead(template, target, carried)) ? worked : undefined;
}

/** What the carried values lead to, by each accepted method. */
export function resultsOf(template: Template, reference: Values, target: Named, carried: Carried): Value[] {
  const mixes = hasSecondMethod(template, target) ? methodMixes(template) : [];
  return [undefined, ...mixes].flatMap(
    (mix) => carryThrough(template, reference, target, carried, mix)?.[target.slot] ?? [],
  );
}

/** What has shrunk to within the tolerance of nothing shows no more method than zero does. */
export function showsMethod(part: ChainPart, result: Value): boolean {
  return !(part.kind === "number" && agrees(part, 0, result));
}

/** A student may type a size and go on with it rounded up, or type it rounded up and go on with the exact one. */
function withOtherSizes(template: Template, carried: Carried): Carried[] {
  const sizes = chainParts(template).filter((it) => it.kind === "number" && it.standard && carried.has(it.of.slot));
  if (sizes.length === 0) return [];
  const [rounded, exact] = [new Map(carried), new Map(carried)];
  for (const size of sizes) {
    const typed = carried.get(size.of.slot) as Value;
    rounded.set(size.of.slot, roundedUp(size, typed));
    if (isStandardSize(size, typed)) exact.delete(size.of.slot);
  }
  return [rounded, exact];
}

/**
 * The earlier answers from which this one follows, if it does. A student either works on from what they typed,
 * or keeps the right ones unrounded in the calculator, so both are tried.
 */
export function followsFrom(
  template: Template,
  reference: Values,
  part: ChainPart,
  answer: Value,
  earlier: { typed: Carried; wrong: Carried },
): Carried | undefined {
  const follows = (expected: Value): boolean =>
    (agrees(part, answer, expected) || isRoundedUp(part, answer, expected)) && showsMethod(part, expected);
  const typed = carriedInto(part.of, earlier.typed);
  const wrong = carriedInto(part.of, earlier.wrong);
  return [typed, ...(wrong.size < typed.size ? [wrong] : []), ...withOtherSizes(template, typed)].find(
    (carried) => carried.size > 0 && resultsOf(template, reference, part.of, carried).some(follows),
  );
}
