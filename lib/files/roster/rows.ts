import { cleanCell } from "./cells";

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export const SAMPLE_ROWS = 200;

/** Leaves out the blank rows. */
export function numberedRows(table: readonly string[][]): Row[] {
  return table.map((cells, index) => ({ number: index + 1, cells })).filter(({ cells }) => cells.some(Boolean));
}

/** The filled cells near the top of a column. */
export function sampleOf(rows: readonly Row[], column: number): string[] {
  return rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cleanCell(cells[column]))
    .filter(Boolean);
}

export function most<Value>(values: readonly Value[], test: (value: Value) => unknown): boolean {
  return values.filter(test).length > values.length / 2;
}

export function hasRepeats(values: readonly string[]): boolean {
  return new Set(values).size <= values.length * 0.7;
}
