// Finds the header, the students and the marks in a sheet. Pure.
import type { PaperMark } from "@/lib/rules/totals";
import { readMark } from "./mark-text";
import type { Paper } from "./paper-marks";

export type Rows = readonly (readonly string[])[];
export type Pupil = Paper["students"][number];

export interface SheetColumns {
  studentColumn?: number;
  markColumn?: number;
}

export interface MarksLayout extends SheetColumns {
  headings: string[];
  /** The rows under the header, and the number of the first of them. */
  body: Rows;
  firstRow: number;
  /** The students whom a row may be about. */
  matches(row: readonly string[]): Pupil[];
}

const ROWS_TO_SAMPLE = 2000;
const MOST_COLUMNS = 200;
const STUDENT_HEADING = /\bid\b|definedid|roll|reg|matric|login|user|mail|student|name/i;
const MARK_HEADING = /mark|score|points|grade|total/i;
const PERCENT_HEADING = /%|per ?cent/i;
const COUNTING_HEADING = /^(#|no\.?|(s|sl|sr|serial)\.? ?(no|number)\.?)$/i;

/** The same for "Example, Asha" and "asha example", and for an ID whose zeros a spreadsheet took off. */
function keyOf(text: string): string {
  const plain = text.normalize("NFC").trim().toLowerCase().replace(/^[#']/, "");
  return plain
    .replace(/[‘’ʼ]/g, "'")
    .replace(/^0+(?=\d+$)/, "")
    .replace(/^([^,]+),([^,]+)$/, "$2 $1")
    .replace(/\s+/g, " ")
    .trim();
}

function indexBy(students: readonly Pupil[], field: "studentId" | "email" | "login" | "name"): Map<string, Pupil[]> {
  const index = new Map<string, Pupil[]>();
  for (const student of students) {
    const key = keyOf(student[field] ?? "");
    if (key !== "" && !index.get(key)?.push(student)) index.set(key, [student]);
  }
  return index;
}

/** The column, and the kind of name in it, that picks out the most students. An ID wins a tie with a name. */
function findStudents(
  rows: Rows,
  students: readonly Pupil[],
  columns: readonly number[],
): { column: number; index: Map<string, Pupil[]> } | undefined {
  const indexes = (["studentId", "email", "login", "name"] as const).map((field) => indexBy(students, field));
  const sample = rows.slice(0, ROWS_TO_SAMPLE);
  const candidates = columns.flatMap((column) => {
    const keys = [...new Set(sample.map((row) => keyOf(row[column] ?? "")))];
    // Serial numbers and marks can pass for short IDs, so the heading has its say first.
    const headed = sample.slice(0, 20).some((row) => STUDENT_HEADING.test(row[column] ?? ""));
    return indexes.map((index, rank) => {
      const found = keys.filter((key) => index.has(key)).length;
      return { column, index, rank, headed, found };
    });
  });
  return candidates
    .filter(({ found }) => found > 0)
    .sort((a, b) => Number(b.headed) - Number(a.headed) || b.found - a.found || a.rank - b.rank)[0];
}

/** Of the rows above the first student, the one most like a header; -1 if there is none. */
function findHeader(above: Rows, studentColumn: number): number {
  const scores = above.map((row) => {
    const words = row.filter((cell) => /\p{L}/u.test(cell)).length;
    return words < 2 ? 0 : words + (STUDENT_HEADING.test(row[studentColumn] ?? "") ? MOST_COLUMNS : 0);
  });
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best === 0 ? -1 : scores.indexOf(best);
}

function findMarks(
  body: Rows,
  header: readonly string[],
  columns: number[],
  paper: Paper["column"],
): number | undefined {
  const heading = (column: number): string => header[column]?.trim() ?? "";
  const marksIn = (column: number): PaperMark[] =>
    body.flatMap((row) => {
      const read = readMark(row[column] ?? "", 999);
      return ("mark" in read ? read.mark : null) ?? [];
    });
  const isPercent = (column: number): boolean => PERCENT_HEADING.test(heading(column));
  const numeric = columns.filter((column) => !COUNTING_HEADING.test(heading(column)) && marksIn(column).length > 0);
  const isTitled = (column: number): boolean =>
    [heading(column), heading(column).replace(/\s*[([][^([]*$/, "")].some((text) => keyOf(text) === keyOf(paper.title));
  // The gradebook's own export has a category's percentage beside a column of the same name.
  const titled = columns.filter((column) => isTitled(column) && (!isPercent(column) || paper.title.includes("%")));
  if (titled.length > 0) return titled.length === 1 ? titled[0] : undefined;
  // "Total marks" is often what the paper is out of, on every row.
  const isAllFull = (column: number): boolean => marksIn(column).every((mark) => mark === paper.points);
  if (numeric.length > 1 && numeric.some(isAllFull)) return undefined;
  const named = numeric.filter((column) => MARK_HEADING.test(heading(column)));
  const unexplained = numeric.filter((column) => !STUDENT_HEADING.test(heading(column)));
  const likely = [named, unexplained].find((found) => found.length === 1)?.[0];
  return likely !== undefined && isPercent(likely) && paper.points !== 100 ? undefined : likely;
}

export function layoutOf(rows: Rows, { column: paper, students }: Paper, chosen: SheetColumns): MarksLayout {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, column) => column);
  const found = findStudents(rows, students, chosen.studentColumn === undefined ? columns : [chosen.studentColumn]);
  const studentColumn = found?.column ?? chosen.studentColumn;
  const matches = (row: readonly string[]): Pupil[] => found?.index.get(keyOf(row[found.column] ?? "")) ?? [];
  const first = rows.findIndex((row) => matches(row).length > 0);
  const headerAt = findHeader(rows.slice(0, first < 0 ? 20 : first), studentColumn ?? 0);
  const header = rows[headerAt] ?? [];
  const body = rows.slice(headerAt + 1);
  const others = columns.filter((column) => column !== studentColumn);
  const markColumn = chosen.markColumn ?? findMarks(body.slice(0, ROWS_TO_SAMPLE), header, others, paper);

  const headings = columns.map((column) => header[column]?.trim().slice(0, 80) || `Column ${column + 1}`);
  return { headings, studentColumn, markColumn, body, firstRow: headerAt + 2, matches };
}
