import type { Assignment } from "@/db/schema/assignments";
import type { Phase, Schedule } from "@/lib/rules/deadlines";
import { percentText } from "@/lib/rules/points";
import { timeText } from "@/lib/support/time-text";

export function dueText({ exam, dueAt }: Schedule, phase: Phase, timeZone: string): string {
  const [ahead, past] = exam?.startedAt ? ["Ends", "Ended"] : ["Due", "Was due"];
  return `${phase === "upcoming" || phase === "open" ? ahead : past} ${timeText(timeZone, dueAt, exam?.startedAt ? "seconds" : "minutes")}`;
}

/** What lateness and further attempts cost. */
export function penaltiesText(
  rules: Pick<Assignment, "lateCredit" | "attemptPenalty" | "counted">,
  schedule: Schedule,
  timeZone: string,
): string {
  return [
    `Your ${rules.counted} submission counts.`,
    rules.attemptPenalty > 0 && `Each attempt after the first is worth ${percentText(rules.attemptPenalty)} less.`,
    schedule.closesAt > schedule.dueAt &&
      `Late work earns ${percentText(rules.lateCredit)} until ${timeText(timeZone, schedule.closesAt)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
