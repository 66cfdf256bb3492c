// Finds a sheet's header, which may take more than one row. Pure.
import { readMark } from "./mark-text";

export type Rows = readonly (readonly string[])[];

export interface Heading {
  /** A heading that stands over this column and others, as "Marks" does over "Part A" and "Total". */
  group: string;
  own: string;
}

export interface Header {
  /** Up to the last column that has one. */
  headings: Heading[];
  /** The index of the first row under the header. */
  end: number;
}

export const STUDENT_HEADING = /\bid\b|definedid|roll|reg|matric|login|user|mail|student|name/i;

/** Such as "(20)", under a part's heading. */
const MAXIMUM = /^[([]?(out of|max\.?|\/)? ?[\d.]*( marks)?[)\]]?$/i;

const isWording = (cell: string): boolean => /\p{L}/u.test(cell) && "fault" in readMark(cell, 0);

/** Of the rows above the first student, the one most like a header; -1 if there is none. */
function findMainRow(above: Rows, studentColumn: number): number {
  const scores = above.map((row) => {
    const words = row.filter((cell) => /\p{L}/u.test(cell)).length;
    const namesStudents = STUDENT_HEADING.test(row[studentColumn] ?? "");
    return words < 2 ? 0 : words + (namesStudents ? 10_000 : 0);
  });
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best === 0 ? -1 : scores.indexOf(best);
}

/** A merged cell is saved as its text and then empty cells, so a heading covers the empty ones to its right. */
function stacked(upper: readonly string[], lower: readonly Heading[]): Heading[] {
  const isCovered = (column: number): boolean => !upper[column] && Boolean(lower[column]?.own);
  let over = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const { group = "", own = "" } = lower[column] ?? {};
    if (!isCovered(column)) over = own ? (upper[column] ?? "") : "";
    return own ? { group: `${over} ${group}`.trim(), own } : { group: "", own: upper[column] ?? "" };
  });
}

/** `firstStudent` is the index of the first row that names a student, or -1. */
export function findHeader(rows: Rows, firstStudent: number, studentColumn: number): Header {
  const above = rows.slice(0, firstStudent < 0 ? 20 : firstStudent);
  const main = findMainRow(above, studentColumn);
  if (main < 0) return { headings: [], end: 0 };
  const marked = rows.slice(above.length, above.length + 20);
  const holdsNumbers = (column: number): boolean => marked.some((row) => /^\d[\d.,]*$/.test(row[column] ?? ""));
  /** It has nobody in the students' column, and words over their marks or under an empty heading. */
  const isTier = (row: readonly string[] | undefined): boolean =>
    row !== undefined &&
    (!row[studentColumn] || STUDENT_HEADING.test(row[studentColumn])) &&
    row.some(
      (cell, column) =>
        column !== studentColumn && holdsNumbers(column) && (isWording(cell) || (cell && !above[main]?.[column])),
    );

  let end = main + 1;
  while (end < main + 3 && isTier(above[end])) end++;
  const start = !above[main - 1]?.[0] && isTier(above[main - 1]) ? main - 1 : main;
  const tiers = above.slice(start, end).filter((row, index) => index < 2 || !row.every((cell) => MAXIMUM.test(cell)));
  const headings = tiers.reduceRight<Heading[]>((lower, upper) => stacked(upper, lower), []);
  return { headings: headings.slice(0, headings.findLastIndex(({ own }) => own) + 1), end };
}
