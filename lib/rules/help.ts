import type { Schedule } from "./deadlines";
import { disclosureOf, type ReleaseSettings } from "./release";

/** The share of a part's points that help with it costs. Null if there is no help: in an exam, or while marks are withheld. */
export function helpCostAt(
  assignment: ReleaseSettings & { helpCost: number | null },
  schedule: Schedule,
  now: Date,
): number | null {
  const isOff = assignment.timeLimitMinutes !== null || disclosureOf(assignment, schedule, now) === "nothing";
  return isOff ? null : assignment.helpCost;
}
