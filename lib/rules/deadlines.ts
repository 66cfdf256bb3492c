export interface AssignmentTimes {
  opensAt: Date | null;
  dueAt: Date;
  closesAt: Date | null;
  timeLimitMinutes: number | null;
}

export interface ExtensionTimes {
  dueAt: Date | null;
  closesAt: Date | null;
  extraMinutes: number;
}

export interface SittingTimes {
  startedAt: Date;
  endsAt: Date;
  markedAt: Date | null;
}

/** The times that bind one student, each to its last millisecond. Once they start a timed exam, it is due when their own time ends. */
export interface Deadlines {
  opensAt: Date | null;
  dueAt: Date;
  closesAt: Date;
  /** Present for a timed exam. `minutes` includes extra time. */
  exam?: { minutes: number; startedAt: Date | null; marked: boolean; onPaper?: true };
}

/** Deadlines are enough to take and score work. Showing a result needs a schedule, which also knows about the class. */
export interface Schedule extends Deadlines {
  /** Nothing is released until then, since others can still sit the exam. Null if results wait for nobody. */
  withheldUntil: Date | null;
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

/** Entering a paper script makes a sitting that is marked as it ends. One online is marked only later. */
export function wasOnPaper({ endsAt, markedAt }: SittingTimes): boolean {
  return markedAt?.getTime() === endsAt.getTime();
}

/** With no extension and no sitting, these are the class's times. */
export function deadlinesOf(
  assignment: AssignmentTimes,
  extension?: ExtensionTimes | null,
  sitting?: SittingTimes | null,
): Deadlines {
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
    exam: {
      minutes: timeLimitMinutes + extra,
      startedAt: sitting?.startedAt ?? null,
      marked: !!sitting?.markedAt,
      ...(sitting && wasOnPaper(sitting) && { onPaper: true }),
    },
  };
}

/** When an exam started at `startedAt` ends: at the limit, or with its window if that is sooner. */
export function endOfSitting({ closesAt, exam }: Deadlines, startedAt: Date): Date {
  const atLimit = exam ? minutesAfter(startedAt, exam.minutes) : closesAt;
  return atLimit < closesAt ? atLimit : closesAt;
}

export function phaseAt({ opensAt, dueAt, closesAt, withheldUntil }: Deadlines & Partial<Schedule>, now: Date): Phase {
  if (opensAt && now < opensAt) return "upcoming";
  if (now <= dueAt) return "open";
  if (now <= closesAt) return "late";
  return withheldUntil && now <= withheldUntil ? "ended" : "closed";
}

export function takesWork(phase: Phase): boolean {
  return phase === "open" || phase === "late";
}

export function awaitsStart({ exam }: Deadlines): boolean {
  return exam?.startedAt === null;
}

/** Until then even their titles are hidden. Someone who missed an exam never sees it, so they can still sit it later. */
export function problemsAreVisible(deadlines: Deadlines, now: Date): boolean {
  const phase = phaseAt(deadlines, now);
  // A script may have been entered under the wrong name, so its student waits until nobody can sit the exam.
  if (deadlines.exam?.onPaper) return phase === "closed";
  return phase !== "upcoming" && !awaitsStart(deadlines);
}
