import type { Value } from "@/lib/formula/types";
import type { NumberPart, Template, Values, WordPart } from "@/lib/templates/model";
import { valuesByOtherMethods } from "@/lib/templates/second-methods";
import { isWithin } from "@/lib/templates/tolerance";

/** A part whose answer comes from the chain of steps. */
export type ChainPart = NumberPart | WordPart;

export interface Answered {
  part: ChainPart;
  value: Value;
  readAs: string;
}

export function bySlot(answers: readonly Answered[]): Map<number, Value> {
  return new Map(answers.map(({ part, value }) => [part.of.slot, value]));
}

export function chainParts(template: Template): ChainPart[] {
  return template.parts.filter((part) => part.kind === "number" || part.kind === "word");
}

export function keepsTolerance(part: ChainPart): boolean {
  return part.kind === "number" && part.keepTolerance === true;
}

export function agrees(part: ChainPart, answer: Value, reference: Value | undefined, margin: number = 0): boolean {
  if (part.kind === "word" || typeof answer !== "number" || typeof reference !== "number") return answer === reference;
  return isWithin(part, answer, reference, margin);
}

/** Whether an answer is right by the template's first methods, its second ones, or a mix. */
export function isRight(
  template: Template,
  values: Values,
  part: ChainPart,
  answer: Value,
  margin: number = 0,
): boolean {
  if (agrees(part, answer, values[part.of.slot], margin)) return true;
  return valuesByOtherMethods(template, values).some((other) => agrees(part, answer, other[part.of.slot], margin));
}
