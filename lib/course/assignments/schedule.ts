import type { assignments } from "@/db/schema/assignments";
import type { extensions, sittings } from "@/db/schema/exams";
import type { Disclosure } from "@/lib/views/marks";

export type Assignment = typeof assignments.$inferSelect;
export type Extension = typeof extensions.$inferSelect;
export type Sitting = typeof sittings.$inferSelect;

/** The times that bind one student, each to its last millisecond. Once they start a timed exam, it is due when their own time ends. */
export interface Schedule {
  opensAt: Date | null;
  dueAt: Date;
  closesAt: Date;
  /** Present for a timed exam. `minutes` includes extra time. */
  exam?: { minutes: number; startedAt: Date | null; marked: boolean };
  /** Nothing is released until then, since others can still sit the exam. */
  withheldUntil?: Date;
}

/** A timed exam is `ended` for a student whose time is over while their results wait for the others. */
export type Phase = "upcoming" | "open" | "late" | "ended" | "closed";

export function minutesAfter(instant: Date, minutes: number): Date {
  return new Date(instant.getTime() + minutes * 60_000);
}

export function latest(first: Date, ...others: (Date | null | undefined)[]): Date {
  return others.reduce<Date>((last, next) => (next && next > last ? next : last), first);
}

/** A deadline includes the minute shown: "23:59" lasts until midnight. A time with seconds is exact. */
function lastMomentOf(deadline: Date): Date {
  return deadline.getTime() % 60_000 === 0 ? new Date(deadline.getTime() + 59_999) : deadline;
}

/** The class's times. */
export function scheduleOf(assignment: Assignment): Schedule {
  return ownSchedule(assignment);
}

export function ownSchedule(assignment: Assignment, extension?: Extension, sitting?: Sitting): Schedule {
  const { opensAt, timeLimitMinutes } = assignment;
  const due = latest(assignment.dueAt, extension?.dueAt);
  const dueAt = lastMomentOf(due);
  if (timeLimitMinutes === null)
    return { opensAt, dueAt, closesAt: lastMomentOf(latest(due, assignment.closesAt, extension?.closesAt)) };

  const extra = extension?.extraMinutes ?? 0;
  const endsAt = sitting?.endsAt ?? minutesAfter(dueAt, extra);
  return {
    // A running clock is not interrupted by a later opening time.
    opensAt: sitting ? null : opensAt,
    dueAt: endsAt,
    closesAt: endsAt,
    exam: { minutes: timeLimitMinutes + extra, startedAt: sitting?.startedAt ?? null, marked: !!sitting?.markedAt },
  };
}

/** When an exam started at `startedAt` ends: at the limit, or with its window if that is sooner. */
export function endOfSitting({ closesAt, exam }: Schedule, startedAt: Date): Date {
  const atLimit = exam ? minutesAfter(startedAt, exam.minutes) : closesAt;
  return atLimit < closesAt ? atLimit : closesAt;
}

export function phaseAt({ opensAt, dueAt, closesAt, withheldUntil }: Schedule, now: Date): Phase {
  if (opensAt && now < opensAt) return "upcoming";
  if (now <= dueAt) return "open";
  if (now <= closesAt) return "late";
  return withheldUntil && now <= withheldUntil ? "ended" : "closed";
}

export function takesWork(phase: Phase): boolean {
  return phase === "open" || phase === "late";
}

export function awaitsStart({ exam }: Schedule): boolean {
  return exam?.startedAt === null;
}

/** Even their titles. Someone who missed an exam never sees it, so they can still sit it later. */
export function problemsAreVisible(schedule: Schedule, now: Date): boolean {
  return phaseAt(schedule, now) !== "upcoming" && !awaitsStart(schedule);
}

export function waitsForEveryone({ timeLimitMinutes, releaseEarly }: Assignment): boolean {
  return timeLimitMinutes !== null && !releaseEarly;
}

/** Never while the student can still submit. */
export function solutionsAreOut(assignment: Assignment, phase: Phase): boolean {
  return phase === "closed" && assignment.solutionsRelease === "after-close";
}

export function disclosureOf(assignment: Assignment, phase: Phase): Disclosure {
  const { marksRelease, feedback } = assignment;
  const waits = marksRelease === "after-close" || waitsForEveryone(assignment);
  if (marksRelease === "held" || (waits && phase !== "closed")) return "nothing";
  return solutionsAreOut(assignment, phase) ? "hints" : feedback;
}
