// What an edit does to each student's mark and total. Pure.
import { pointsText } from "@/lib/rules/points";
import type { Cell } from "@/lib/rules/totals";
import type { CourseGrades } from "./load-grades";

/** A student's mark in the column that is edited. */
export interface Mark {
  state: Cell["state"];
  points: number | null;
  outOf: number;
  category: string;
}

export interface GradeState {
  /** Null if the gradebook has no such column. */
  mark: Mark | null;
  total: number | null;
}

export interface MarkChange {
  userId: string;
  name: string;
  /** By the mark's share of its column. Where that stays, by the total. */
  direction: "up" | "down" | "same";
  before: GradeState;
  after: GradeState;
  reasons: string[];
}

export function gradeState(
  { columns, categories, gradesOf }: CourseGrades,
  userId: string,
  columnId?: string,
): GradeState {
  const { cells, total } = gradesOf(userId, "staff");
  const index = columns.findIndex(({ id }) => id === columnId);
  const column = columns[index];
  const cell = cells[index];
  if (!column || !cell) return { mark: null, total };
  const category = categories.find(({ key }) => key === column.categoryKey)?.name ?? "";
  return { mark: { state: cell.state, points: cell.points, outOf: column.worth, category }, total };
}

function shareOf({ mark }: GradeState): number | null {
  return mark && mark.points !== null && mark.outOf > 0 ? mark.points / mark.outOf : null;
}

function directionOf(before: GradeState, after: GradeState): MarkChange["direction"] {
  const pairs = [
    [shareOf(before), shareOf(after)],
    [before.total, after.total],
  ];
  for (const [from = null, to = null] of pairs) {
    if (from !== null && to !== null && Math.abs(to - from) > 1e-5) return to > from ? "up" : "down";
  }
  // A first zero is a loss, and losing it is a gain.
  const [wasMissing, isMissing] = [before, after].map(({ mark }) => mark?.state === "missing" && mark.outOf > 0);
  return wasMissing === isMissing ? "same" : isMissing ? "down" : "up";
}

function counts(mark: Mark): boolean {
  return mark.state === "marked" || mark.state === "missing";
}

/** Why a mark counts differently in the total, whatever its points do. */
function columnReasons({ mark: before }: GradeState, { mark: after }: GradeState): string[] {
  if (!before && !after) return ["The categories or their weights change."];
  if (!after) return ["It leaves the gradebook."];
  const reasons = [
    !before && "It enters the gradebook.",
    after.state === "missing" &&
      before?.state !== "missing" &&
      "It is past due with nothing submitted, so it counts as 0.",
    before && !counts(before) && after.state === "marked" && "It now counts in the total.",
    before &&
      counts(before) &&
      !counts(after) &&
      after.state !== "excused" &&
      after.state !== "awaiting" &&
      "It is not yet due or finished, so it is left out of the total for now.",
    before?.state !== "awaiting" &&
      after.state === "awaiting" &&
      "It awaits marking, so it is left out of the total for now.",
    before?.state !== "excused" &&
      after.state === "excused" &&
      "None of their problems counts, so they are excused from it.",
    before &&
      before.outOf !== after.outOf &&
      `It is now out of ${pointsText(after.outOf)}, not ${pointsText(before.outOf)}.`,
    before && before.category !== after.category && `It moves from ${before.category} to ${after.category}.`,
  ];
  return reasons.filter((reason) => typeof reason === "string");
}

/** All that the gradebook shows of it. A mark that is not there yet is the same whatever it would be out of. */
function shown({ mark, total }: GradeState): string {
  const hasPoints = mark !== null && mark.points !== null;
  return JSON.stringify([
    total,
    hasPoints ? [mark.points, mark.outOf, counts(mark)] : [mark?.state === "excused", mark?.state === "awaiting"],
  ]);
}

/** Undefined if neither the mark nor the total moves. `reasons` are those that the edit itself knows. */
export function markChange(
  { id: userId, name }: { id: string; name: string },
  before: GradeState,
  after: GradeState,
  reasons: readonly string[],
): MarkChange | undefined {
  if (shown(before) === shown(after)) return undefined;
  const direction = directionOf(before, after);
  return { userId, name, direction, before, after, reasons: [...reasons, ...columnReasons(before, after)] };
}
