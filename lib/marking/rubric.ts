// How a marker's ticks become a part's credit.
import type { RubricItem, WrittenPart } from "@/lib/templates/model";

/** An item as its template had it. `changedTo` is what an instructor has made it worth in one assignment. */
export interface SetItem extends RubricItem {
  changedTo?: number;
}

/** By the part's name. */
export type ChangedRubrics = Readonly<Record<string, readonly SetItem[]>>;

/** What a member of staff gave one part of one submission. */
export interface StaffMark {
  /** The whole rubric, with the share of each item's points that was given. */
  items: (SetItem & { share: number })[];
  /** The share of the part's points that they add up to. */
  credit: number;
  comment: string;
  /** The marker's id. */
  by: string;
  /** An ISO time. */
  at: string;
}

/** By the part's name, and then by `markKey`. */
export type StaffMarks = Record<string, Record<string, StaffMark>>;

/** A corrected entry of a paper script is still the same paper, so it keeps its marks. */
export function markKey({ attempt, enteredBy }: { attempt: number; enteredBy?: string | null }): string {
  return enteredBy ? "script" : String(attempt);
}

/** The earlier item for each present one: by its text, and else in order. Undefined if their number has changed. */
function paired<Item extends RubricItem>(rubric: readonly RubricItem[], earlier: readonly Item[]): Item[] | undefined {
  if (rubric.length !== earlier.length) return undefined;
  const reworded = earlier.filter(({ text }) => !rubric.some((item) => item.text === text));
  return rubric.map(({ text }) => earlier.find((item) => item.text === text) ?? (reworded.shift() as Item));
}

/** An instructor's change lasts until a new version of the template gives the rubric other points. */
export function rubricInForce({ rubric }: WrittenPart, set: readonly SetItem[] = []): SetItem[] {
  const earlier = paired(rubric, set);
  const holds = earlier?.every(({ points }, index) => points === rubric[index]?.points);
  return rubric.map((item, index) => {
    const changedTo = holds ? earlier?.[index]?.changedTo : undefined;
    return changedTo === undefined ? item : { ...item, changedTo };
  });
}

export function pointsOfItem({ points, changedTo }: SetItem): number {
  return changedTo ?? points;
}

/** The mark's shares, in the order of the part's rubric. Undefined if that has another number of items. */
export function sharesOn({ rubric }: WrittenPart, { items }: StaffMark): number[] | undefined {
  return paired(rubric, items)?.map(({ share }) => share);
}

/** The sum of what was given, held between nothing and the part's points. */
export function pointsGiven(outOf: number, items: readonly (SetItem & { share: number })[]): number {
  const sum = items.reduce((total, item) => total + pointsOfItem(item) * item.share, 0);
  return Math.min(outOf, Math.max(0, Number(sum.toFixed(9))));
}

export function ticked(
  part: WrittenPart,
  rubric: readonly SetItem[],
  shares: readonly number[],
): Pick<StaffMark, "items" | "credit"> {
  const items = rubric.map((item, index) => ({ ...item, share: shares[index] ?? 0 }));
  return { items, credit: pointsGiven(part.points, items) / part.points };
}

/** The share of an item that a marker has typed as points. A deduction needs no sign. Undefined if it is out of range. */
export function shareTyped(text: string, points: number): number | undefined {
  const digits = text
    .trim()
    .replace(",", ".")
    .replace(points < 0 ? /^[-−]/ : /^\+/, "");
  if (!/^\d*\.?\d*$/.test(digits) || digits === ".") return undefined;
  // An item that is worth nothing can still be ticked, as a remark.
  if (points === 0) return digits === "" ? 0 : Number(digits) === 0 ? 1 : undefined;
  const share = Number(digits) / Math.abs(points);
  return share <= 1 ? share : undefined;
}
