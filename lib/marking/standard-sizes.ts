import type { Value } from "@/lib/formula/types";
import type { NumberPart, Template, Values } from "@/lib/templates/model";
import { valuesByOtherMethods } from "@/lib/templates/second-methods";
import { rework } from "@/lib/templates/solve";
import { fromSi } from "@/lib/units/unit";
import { type Answered, type ChainPart, chainParts, isRight } from "./accept";

/** A student's own rounding can carry a size that is just under a standard one over it, or the other way. */
const ROUNDING = 0.002;
/** Each of this many sizes doubles the workings that are right. */
const MOST_SIZES = 5;

function stepOf(part: ChainPart): number | undefined {
  return part.kind === "number" ? part.standard : undefined;
}

function isMultiple(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < 1e-9;
}

/** The size, rounded up to the part's standard step if it has one. */
export function roundedUp(part: ChainPart, size: Value): Value {
  const step = stepOf(part);
  return step && typeof size === "number" ? Math.ceil(size / step - 1e-9) * step : size;
}

export function isStandardSize(part: ChainPart, answer: Value): boolean {
  const step = stepOf(part);
  return step !== undefined && typeof answer === "number" && answer > 0 && isMultiple(answer, step);
}

export function isRoundedUp(part: ChainPart, answer: Value, least: Value | undefined): boolean {
  if (!isStandardSize(part, answer) || typeof least !== "number") return false;
  const size = answer as number;
  const margin = isStandardSize(part, least) ? 0 : ROUNDING;
  return [1 - margin, 1 + margin].some(
    (times) => Math.abs(size / (roundedUp(part, least * times) as number) - 1) < 1e-9,
  );
}

/** The reference, and the same with each mix of sizes rounded up for the steps after them. */
function workingsWithSizes(
  template: Template,
  reference: Values,
  answered: readonly Answered[],
  part: ChainPart,
): Values[] {
  const sizes = chainParts(template)
    .filter((size) => stepOf(size) && part.of.ancestors.includes(size.of.slot))
    .sort((a, b) => a.of.slot - b.of.slot)
    .slice(-MOST_SIZES);
  let workings = [reference];
  for (const size of sizes) {
    const typed = answered.find((answer) => answer.part === size)?.value;
    const rounded = workings.flatMap((values) => {
      const least = values[size.of.slot] as Value;
      const taken = typed !== undefined && isRoundedUp(size, typed, least) ? typed : roundedUp(size, least);
      const worked = rework(template, values, part.of, { put: new Map([[size.of.slot, taken]]) });
      return worked ? [worked] : [];
    });
    workings = [...workings, ...rounded];
  }
  return workings;
}

/** How an answer that misses the reference can still be right: from a size that was rounded up, or as one. */
export function rightBySize(
  template: Template,
  reference: Values,
  answered: readonly Answered[],
  { part, value }: Answered,
): "worked-on" | "rounded" | undefined {
  const workings = workingsWithSizes(template, reference, answered, part);
  if (workings.slice(1).some((values) => isRight(template, values, part, value))) return "worked-on";
  const isRounded = (values: Values): boolean =>
    [values, ...valuesByOtherMethods(template, values)].some((by) => isRoundedUp(part, value, by[part.of.slot]));
  return stepOf(part) && workings.some(isRounded) ? "rounded" : undefined;
}

/** Whether an answer is a round number next to the right one, such as 110 for 107.8. */
export function looksRounded({ field }: NumberPart, answerSi: number, rightSi: number): boolean {
  const [answer, right] = [fromSi(answerSi, field.unit), fromSi(rightSi, field.unit)];
  const size = 10 ** Math.floor(Math.log10(Math.abs(right)));
  return [0.02, 0.05, 0.1, 0.2, 0.5, 1]
    .map((share) => share * size)
    .some((step) => step <= Math.abs(right) / 4 && isMultiple(answer, step) && Math.abs(answer - right) < step);
}
