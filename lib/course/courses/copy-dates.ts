import type { Assignment } from "@/db/schema/assignments";
import { onClockOf } from "@/lib/support/time";

type Times = Pick<Assignment, "opensAt" | "dueAt" | "closesAt">;

/** The same time on the clock, so many days on. One that a clock change skips or repeats takes the later reading. */
function daysLater(timeZone: string, instant: Date, days: number): Date {
  const wall = onClockOf(timeZone, instant).toPlainDateTime().add({ days });
  return new Date(wall.toZonedDateTime(timeZone, { disambiguation: "later" }).epochMilliseconds);
}

export function shiftedTimes(timeZone: string, times: Times, days: number): Times {
  const dueAt = daysLater(timeZone, times.dueAt, days);
  // A skipped hour can put two times out of order. They then keep their distance instead.
  const beside = (instant: Date | null): Date | null => {
    if (!instant) return null;
    const shifted = daysLater(timeZone, instant, days);
    const gap = instant.getTime() - times.dueAt.getTime();
    return Math.sign(shifted.getTime() - dueAt.getTime()) === Math.sign(gap)
      ? shifted
      : new Date(dueAt.getTime() + gap);
  };
  return { opensAt: beside(times.opensAt), dueAt, closesAt: beside(times.closesAt) };
}
