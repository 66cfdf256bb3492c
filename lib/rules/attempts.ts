import { type AdjustedParts, type Adjustments, scoreOfParts } from "@/lib/marking/adjustments";
import type { Template } from "@/lib/templates/model";

export interface Attempt {
  attempt: number;
  /** Made from the draft when an exam's time ended. */
  automatic: boolean;
  /** Set if staff typed it in from a paper script. */
  enteredBy?: string | null;
  sawEarlierMarks: boolean;
}

/** A free submission uses no attempt, adds to no penalty and, unless it is a script, never lowers a mark. */
export function isFree({ forgiven }: Adjustments, { attempt, automatic, enteredBy }: Attempt): boolean {
  return automatic || Boolean(enteredBy) || forgiven?.includes(attempt) === true;
}

export function attemptsSpent(adjustments: Adjustments, submissions: readonly Attempt[]): number {
  return submissions.filter((submission) => !isFree(adjustments, submission)).length;
}

/** Null when there is no limit. */
export function attemptsLeft(
  {
    assignment,
    variant,
  }: { assignment: { attempts: number | null }; variant: { extraAttempts: number; adjustments: Adjustments } },
  submissions: readonly Attempt[],
): number | null {
  if (assignment.attempts === null) return null;
  return Math.max(0, assignment.attempts + variant.extraAttempts - attemptsSpent(variant.adjustments, submissions));
}

interface Marked {
  template: Template;
  parts: AdjustedParts;
}

/** Whether a regrade shows that a submission was marked too low: in all, or at a part that both versions have. */
export function wasMarkedTooLow(
  before: Marked,
  after: Marked,
  formerName: (name: string) => string | undefined,
): boolean {
  if (scoreOfParts(after.template, after.parts) > scoreOfParts(before.template, before.parts) + 1e-9) return true;
  const credits = new Map(
    Object.entries(before.parts).map(([name, { credit }]) => [name as string | undefined, credit]),
  );
  return Object.entries(after.parts).some(([name, { credit }]) => credit > (credits.get(formerName(name)) ?? 1));
}

/** The attempts that a student made after they had seen one marked too low. */
export function misledAttempts(submissions: readonly (Attempt & { markedTooLow: boolean })[]): number[] {
  const first = submissions.find(({ markedTooLow }) => markedTooLow)?.attempt ?? Number.POSITIVE_INFINITY;
  return submissions
    .filter(({ attempt, automatic, sawEarlierMarks }) => attempt > first && sawEarlierMarks && !automatic)
    .map(({ attempt }) => attempt);
}
