import { hasOptions } from "@/lib/rules/choices";
import { disclosureOf } from "@/lib/rules/release";
import type { Work } from "./context";

/** Which of the student's choices counts at a part with options. Null if the problem has none, or each one does. */
export type ChoiceRule = "first" | "last" | null;

export function marksAreShown({ assignment, schedule }: Work, now: Date): boolean {
  return disclosureOf(assignment, schedule, now) !== "nothing";
}

export function knowsMarks(work: Work, now: Date): boolean {
  return work.variant.marksSeen || marksAreShown(work, now);
}

export function choiceRuleOf(work: Work, now: Date): ChoiceRule {
  if (!work.assignment.oneChoiceCounts || !work.template.parts.some(hasOptions)) return null;
  return knowsMarks(work, now) ? "first" : "last";
}
