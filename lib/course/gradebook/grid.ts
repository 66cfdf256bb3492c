// The gradebook as the browser gets it, and how it is searched and sorted there. Pure.
import { roundPoints } from "@/lib/rules/points";
import type { Category, Cell } from "@/lib/rules/totals";
import { searchFor } from "@/lib/support/search";
import type { Column, Gradebook } from "./gradebook";

/** The letter that each is sent as. */
export const FLAGS = {
  missing: "m",
  late: "l",
  excused: "e",
  overridden: "o",
  dropped: "d",
  started: "s",
  awaiting: "a",
} as const;
export type Flag = keyof typeof FLAGS;

export interface GridRow {
  id: string;
  name: string;
  section: string | null;
  studentId: string | null;
  /** What else a search finds them by. */
  aliases: string;
  /** The total, each column's points, then each category's result. */
  figures: (number | null)[];
  /** Each column's letters from `FLAGS`, with commas between columns. */
  flags: string;
}

export interface Grid {
  columns: Column[];
  categories: readonly Category[];
  rows: GridRow[];
}

export function flagsOf({ state, late, overridden }: Cell, dropped: boolean): Flag[] {
  const flags: Flag[] =
    state === "missing" || state === "excused" || state === "started" || state === "awaiting" ? [state] : [];
  if (late) flags.push("late");
  if (overridden) flags.push("overridden");
  if (dropped) flags.push("dropped");
  return flags;
}

export function gridOf({ columns, categories, rows }: Gradebook): Grid {
  return {
    columns,
    categories,
    rows: rows.map(({ student: { id, name, section, studentId, email, login }, cells, percents, total, dropped }) => ({
      id,
      name,
      section,
      studentId,
      aliases: [email, login].join(" "),
      figures: [total, ...cells.map(({ points }) => (points === null ? null : roundPoints(points))), ...percents],
      flags: cells
        .map((cell, index) => flagsOf(cell, dropped.includes(index)).reduce((text, flag) => text + FLAGS[flag], ""))
        .join(","),
    })),
  };
}

export function flagsIn(row: GridRow): Flag[][] {
  const all = Object.keys(FLAGS) as Flag[];
  return row.flags.split(",").map((letters) => all.filter((flag) => letters.includes(FLAGS[flag])));
}

export interface GridView {
  search: string;
  /** Empty for all. */
  section: string;
  /** 0 sorts by name, and n by the nth figure. */
  sort: number;
  descending: boolean;
}

/** `rows` are in order of name. Blanks come last in either direction. */
export function rowsInView(rows: readonly GridRow[], { search, section, sort, descending }: GridView): GridRow[] {
  const matches = searchFor(search);
  const found = rows.filter(
    (row) =>
      (section === "" || row.section === section) && matches(`${row.name} ${row.studentId ?? ""} ${row.aliases}`),
  );
  if (sort === 0) return descending ? found.reverse() : found;
  return found.sort((one, other) => {
    const a = one.figures[sort - 1] ?? null;
    const b = other.figures[sort - 1] ?? null;
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return descending ? b - a : a - b;
  });
}
