import type { Disclosure } from "@/lib/views/marks";
import { type Deadlines, phaseAt, type Schedule } from "./deadlines";

export interface ReleaseSettings {
  timeLimitMinutes: number | null;
  releaseEarly: boolean;
  marksRelease: "at-once" | "after-close" | "held";
  solutionsRelease: "after-close" | "held";
  feedback: Exclude<Disclosure, "nothing">;
}

const NEVER = new Date(8.64e15);

export function waitsForEveryone({ timeLimitMinutes, releaseEarly }: ReleaseSettings): boolean {
  return timeLimitMinutes !== null && !releaseEarly;
}

/** `lastClosing` is when the last student's time ends. If it was not looked up, an exam's results stay withheld. */
export function scheduleOf(assignment: ReleaseSettings, deadlines: Deadlines, lastClosing: Date = NEVER): Schedule {
  return { ...deadlines, withheldUntil: waitsForEveryone(assignment) ? lastClosing : null };
}

/** Never while the student can still submit. */
export function solutionsAreOut(assignment: ReleaseSettings, schedule: Schedule, now: Date): boolean {
  return phaseAt(schedule, now) === "closed" && assignment.solutionsRelease === "after-close";
}

/** How much of their marks a student may see. */
export function disclosureOf(assignment: ReleaseSettings, schedule: Schedule, now: Date): Disclosure {
  const { marksRelease, feedback } = assignment;
  const waits = marksRelease === "after-close" || waitsForEveryone(assignment);
  if (marksRelease === "held" || (waits && phaseAt(schedule, now) !== "closed")) return "nothing";
  return solutionsAreOut(assignment, schedule, now) ? "hints" : feedback;
}

/** An LMS may show students whatever it is given, so withheld marks go into its file only when staff name them. */
export function goesToLmsByDefault(column: { withheld: boolean }): boolean {
  return !column.withheld;
}
