// Between commas, an unquoted 45,5 becomes two cells. Pure.
import type { MarksLayout } from "./marks-layout";

const REMARK_HEADING = /remark|comment|note|feedback/i;

/** The columns at which a whole number is followed by what could be its decimals. */
function possibleSplits(row: readonly string[], { studentColumn, markColumn }: MarksLayout): number[] {
  const isSplit = (column: number): boolean =>
    /^\d{1,4}$/.test(row[column] ?? "") && /^\d{1,2}$/.test(row[column + 1] ?? "");
  const mayBeMark = (column: number): boolean =>
    column === markColumn || ![column, column + 1].includes(studentColumn as number);
  return [...row.keys()].filter((column) => isSplit(column) && mayBeMark(column));
}

function extraCells(row: readonly string[], { width, cellsInHeader, hasUnevenRows }: MarksLayout): number {
  const filled = row.findLastIndex(Boolean) + 1 - width;
  return Math.max(0, filled, hasUnevenRows ? row.length - cellsInHeader : 0);
}

/** Whether a comma inside one of its cells may have cut the row's mark, or moved it to another column. */
export function mayBeSplit(row: readonly string[], layout: MarksLayout): boolean {
  const { markColumn = 0, width, headings } = layout;
  if (markColumn >= width) return false;
  const splits = possibleSplits(row, layout);
  if (splits.includes(markColumn) && REMARK_HEADING.test(headings[markColumn + 1] ?? "")) return true;
  const endsInNumber = /^[\d.]+$/.test(row.findLast(Boolean) ?? "");
  return extraCells(row, layout) > 0 && (endsInNumber || splits.some((column) => column <= markColumn));
}

/** The mark with its decimals, if there is only one way to put the row together again. */
export function joinedMark(row: readonly string[], layout: MarksLayout): string | undefined {
  const [column, other] = possibleSplits(row, layout);
  if (column === undefined || column !== layout.markColumn || other !== undefined) return undefined;
  return extraCells(row, layout) > 1 ? undefined : `${row[column]},${row[column + 1]}`;
}
