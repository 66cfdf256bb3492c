import { readAnswers } from "@/lib/marking/read-answers";
import type { Answers, Marks } from "@/lib/parts/marks";
import type { NumberPart, Template, Variant } from "@/lib/templates/model";
import type { NumberStyle } from "@/lib/units/digits";

export interface Attempt {
  attempt: number;
  receivedAt: Date;
  answers: Answers;
  numberStyle: NumberStyle;
  parts: Marks["parts"];
}

/** One student's variant of one problem, with its submissions in order. */
export interface VariantWork {
  userId: string;
  problemId: string;
  /** The version that this variant was drawn from, which a classmate's need not share. */
  template: Template;
  variant: Variant;
  retired: boolean;
  attempts: readonly Attempt[];
  /** The parts that the student had help with. */
  helped?: readonly string[];
}

/** The students behind one bar of a chart. `key` names the bar within its assignment. */
export interface Group {
  key: string;
  userIds: string[];
}

const inOrder = new WeakMap<Template, readonly NumberPart[]>();

/** In working order. */
export function numberParts(template: Template): readonly NumberPart[] {
  const parts =
    inOrder.get(template) ??
    template.parts.filter((part) => part.kind === "number").sort((a, b) => a.of.slot - b.of.slot);
  inOrder.set(template, parts);
  return parts;
}

/** The numbers in a submission, in SI units, by part. */
export function typedNumbers({ template, variant }: VariantWork, attempt: Attempt): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const [name, reading] of readAnswers(template, variant, attempt.answers, attempt.numberStyle)) {
    if (reading.kind === "read" && typeof reading.value === "number") numbers.set(name, reading.value);
  }
  return numbers;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
