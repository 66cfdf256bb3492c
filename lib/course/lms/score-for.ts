import type { AssignmentGrade } from "@/db/queries/assignment-grades";
import type { Score } from "@/lib/lti/grades";
import { type Deadlines, minutesAfter } from "@/lib/rules/deadlines";

export const NO_SCORE: Score = { kind: null, points: null, worth: null };

export interface DueScore {
  score: Score;
  /** When the clock alone may change it. */
  changesAt: Date | null;
}

/** What the LMS should hold for one student. Whether they may see it yet is another matter. */
export function scoreFor(
  { points, worth, excused, awaitingMarking }: AssignmentGrade,
  { closesAt, exam }: Deadlines,
  { sendsZeros, now }: { sendsZeros: boolean; now: Date },
): DueScore {
  if (excused || worth === 0) return { score: NO_SCORE, changesAt: null };
  if (awaitingMarking) return { score: { ...NO_SCORE, kind: "awaiting" }, changesAt: null };
  if (points !== null) return { score: { kind: "mark", points, worth }, changesAt: null };
  if (!sendsZeros) return { score: NO_SCORE, changesAt: null };
  if (now <= closesAt) return { score: NO_SCORE, changesAt: new Date(closesAt.getTime() + 1) };
  // An exam's answers are handed in a moment after it ends.
  if (exam?.startedAt && !exam.marked) return { score: NO_SCORE, changesAt: minutesAfter(now, 1) };
  return { score: { kind: "missing", points: 0, worth }, changesAt: null };
}
