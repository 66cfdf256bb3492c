// The one place where grades are worked out. It is pure, and divides only once, in whole numbers.
import { inMillionths } from "./points";

export interface Category {
  key: string;
  name: string;
  /** Per cent of the total. */
  weight: number;
  dropLowest: number;
}

export const DEFAULT_CATEGORIES: readonly Category[] = [
  { key: "assignments", name: "Assignments", weight: 20, dropLowest: 0 },
  { key: "mid-semester", name: "Mid-semester", weight: 30, dropLowest: 0 },
  { key: "end-semester", name: "End-semester", weight: 50, dropLowest: 0 },
];

/** Only `marked` and `missing` count. `started` is partly answered and not yet due. `awaiting` has work that staff must mark. */
export type CellState = "pending" | "started" | "awaiting" | "marked" | "missing" | "excused" | "withheld";

export interface Cell {
  state: CellState;
  points: number | null;
  late: boolean;
  overridden: boolean;
}

/** A student's problems in one assignment that have a submission or an override, added up. */
export interface WorkDone {
  earned: number;
  /** What those problems are worth. */
  attempted: number;
  late: boolean;
  overridden: boolean;
  /** Some of it awaits marking, so `earned` is only the least that it can be. */
  awaiting?: boolean;
}

export type PaperMark = number | "absent" | "excused";

function bare(state: CellState, points: number | null = null): Cell {
  return { state, points, late: false, overridden: false };
}

export const WITHHELD = bare("withheld");

export function assignmentCell(
  work: WorkDone | undefined,
  { worth, pastDue, excused }: { worth: number; pastDue: boolean; excused: boolean },
): Cell {
  if (excused) return bare("excused");
  if (!work) return pastDue ? bare("missing", 0) : bare("pending");
  if (work.awaiting) return { state: "awaiting", points: null, late: work.late, overridden: work.overridden };
  const state = pastDue || work.attempted >= worth ? "marked" : "started";
  return { state, points: work.earned, late: work.late, overridden: work.overridden };
}

export function paperCell(mark: PaperMark | null): Cell {
  if (mark === null) return bare("pending");
  if (mark === "excused") return bare("excused");
  return mark === "absent" ? bare("missing", 0) : bare("marked", mark);
}

/** Percentages are to two decimals, and null while nothing counts. */
export interface Totals {
  /** In the order of the categories. */
  percents: (number | null)[];
  total: number | null;
  /** The indexes of the cells that drop-lowest leaves out. */
  dropped: number[];
}

interface Fraction {
  earned: bigint;
  worth: bigint;
}

function pooled(marks: readonly Fraction[]): Fraction {
  const sum = { earned: 0n, worth: 0n };
  for (const { earned, worth } of marks) {
    sum.earned += earned;
    sum.worth += worth;
  }
  return sum;
}

/**
 * The `count` marks that give the best result together. Where worths differ these need not be the best
 * percentages, so marks are ranked by their lead over the result so far until it stops rising (Dinkelbach's method).
 */
function bestOf<Mark extends Fraction>(marks: readonly Mark[], count: number): readonly Mark[] {
  if (count >= marks.length) return marks;
  for (let result = pooled(marks); ; ) {
    const kept = marks
      .map((mark) => ({ mark, lead: mark.earned * result.worth - result.earned * mark.worth }))
      .sort((a, b) => Number(b.lead - a.lead))
      .slice(0, count)
      .map(({ mark }) => mark);
    const next = pooled(kept);
    if (next.earned * result.worth <= result.earned * next.worth) return kept;
    result = next;
  }
}

function percentOf({ earned, worth }: Fraction): number | null {
  return worth === 0n ? null : Number((earned * 20_000n + worth) / (2n * worth)) / 100;
}

/** A category in which nothing counts yet is left out, and the others share its weight in proportion. */
export function totalsOf(
  categories: readonly Category[],
  columns: readonly { categoryKey: string; worth: number }[],
  cells: readonly Cell[],
): Totals {
  const dropped: number[] = [];
  let weighted: Fraction = { earned: 0n, worth: 1n };
  let weights = 0n;
  const percents = categories.map(({ key, weight, dropLowest }) => {
    const marks: (Fraction & { index: number })[] = [];
    columns.forEach(({ categoryKey, worth }, index) => {
      const { state, points } = cells[index] ?? WITHHELD;
      if (categoryKey !== key || worth === 0 || (state !== "marked" && state !== "missing")) return;
      marks.push({ index, earned: BigInt(inMillionths(points ?? 0)), worth: BigInt(inMillionths(worth)) });
    });
    if (marks.length === 0) return null;

    const kept = new Set(bestOf(marks, Math.max(1, marks.length - dropLowest)));
    for (const mark of marks) if (!kept.has(mark)) dropped.push(mark.index);
    const result = pooled([...kept]);
    const share = BigInt(inMillionths(weight));
    weighted = {
      earned: weighted.earned * result.worth + share * result.earned * weighted.worth,
      worth: weighted.worth * result.worth,
    };
    weights += share;
    return percentOf(result);
  });
  return { percents, total: percentOf({ earned: weighted.earned, worth: weighted.worth * weights }), dropped };
}
