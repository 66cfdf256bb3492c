// Finds the header, the students and the marks in a sheet. Pure.
import type { PaperMark } from "@/lib/rules/totals";
import { readMark } from "./mark-text";
import { findHeader, type Heading, type Rows, STUDENT_HEADING } from "./marks-header";
import { findStudents, keyOf, ROWS_TO_SAMPLE } from "./marks-students";
import type { Paper } from "./paper-marks";

export type Pupil = Paper["students"][number];

export interface SheetColumns {
  studentColumn?: number;
  markColumn?: number;
  /** Whether 45,5 is one mark where the comma also separates cells. */
  decimalComma?: boolean;
}

export interface MarksLayout extends SheetColumns {
  headings: string[];
  /** The rows under the header, and the number of the first of them. */
  body: Rows;
  firstRow: number;
  /** How many columns the header names, and how many cells its row has. With no header, the shortest row tells. */
  width: number;
  cellsInHeader: number;
  hasUnevenRows: boolean;
  /** The students whom a row may be about. */
  matches(row: readonly string[]): Pupil[];
}

const MOST_COLUMNS = 200;
const MARK_HEADING = /(?<!re)mark|score|points|grade|total/i;
const PART_HEADING = /\b(part|question|section|q\.? ?\d)/i;
const PERCENT_HEADING = /%|per ?cent/i;
const COUNTING_HEADING = /^(#|no\.?|(s|sl|sr|serial)\.? ?(no|number)\.?)$/i;

function findMarks(body: Rows, header: readonly Heading[], all: number[], paper: Paper["column"]): number | undefined {
  const isTitle = (text: string): boolean =>
    [text, text.replace(/\s*[([][^([]*$/, "")].some((each) => keyOf(each) === keyOf(paper.title));
  const groupOf = (column: number): string => header[column]?.group ?? "";
  const isAlone = (column: number): boolean => all.filter((other) => groupOf(other) === groupOf(column)).length === 1;
  const heading = (column: number): string =>
    `${isAlone(column) ? groupOf(column) : ""} ${header[column]?.own ?? ""}`.trim();
  const underTitle = all.filter((column) => isTitle(groupOf(column)));
  const columns = underTitle.length > 0 ? underTitle : all;
  const marksIn = (column: number): PaperMark[] =>
    body.flatMap((row) => {
      const read = readMark(row[column] ?? "", 999);
      return ("mark" in read ? read.mark : null) ?? [];
    });
  const isPercent = (column: number): boolean => PERCENT_HEADING.test(heading(column));
  const numeric = columns.filter((column) => !COUNTING_HEADING.test(heading(column)) && marksIn(column).length > 0);
  // The gradebook's own export has a category's percentage beside a column of the same name.
  const titled = columns.filter(
    (column) => isTitle(heading(column)) && (!isPercent(column) || paper.title.includes("%")),
  );
  if (titled.length > 0) return titled.length === 1 ? titled[0] : undefined;
  // "Total marks" is often what the paper is out of, on every row.
  const isAllFull = (column: number): boolean => marksIn(column).every((mark) => mark === paper.points);
  if (numeric.length > 1 && numeric.some(isAllFull)) return undefined;
  const named = numeric.filter((column) => MARK_HEADING.test(heading(column)));
  const unexplained = numeric.filter((column) => !STUDENT_HEADING.test(heading(column)));
  const likely = [named, unexplained].find((found) => found.length === 1)?.[0];
  if (likely === undefined || (isPercent(likely) && paper.points !== 100)) return undefined;
  // The marks of one part, and the total of one group of several, are not the paper's.
  const others = unexplained.filter((column) => column !== likely);
  const isSubtotal = !isAlone(likely) && groupOf(likely) && others.some((it) => groupOf(it) !== groupOf(likely));
  return isSubtotal || (others.length > 0 && PART_HEADING.test(heading(likely))) ? undefined : likely;
}

export function layoutOf(rows: Rows, { column: paper, students }: Paper, chosen: SheetColumns): MarksLayout {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column);
  const found = findStudents(rows, students, chosen.studentColumn === undefined ? columns : [chosen.studentColumn]);
  const studentColumn = found?.column ?? chosen.studentColumn;
  const matches = (row: readonly string[]): Pupil[] => found?.index.get(keyOf(row[found.column] ?? "")) ?? [];
  const first = rows.findIndex((row) => matches(row).length > 0);
  const header = findHeader(rows, first, studentColumn ?? 0);
  const body = rows.slice(header.end);
  const others = columns.filter((column) => column !== studentColumn);
  const markColumn = chosen.markColumn ?? findMarks(body.slice(0, ROWS_TO_SAMPLE), header.headings, others, paper);

  const headings = columns.map((column) => {
    const { group, own } = header.headings[column] ?? {};
    return [group, own].filter(Boolean).join(": ").slice(0, 80) || `Column ${column + 1}`;
  });
  const lengths = new Set(body.filter((row) => matches(row).length > 0).map((row) => row.length));
  const shortest = Math.min(...lengths);
  return {
    headings,
    studentColumn,
    markColumn,
    body,
    firstRow: header.end + 1,
    width: header.headings.length || shortest,
    cellsInHeader: Math.max(header.headings.length, rows[header.end - 1]?.length ?? shortest),
    hasUnevenRows: lengths.size > 1,
    matches,
  };
}
