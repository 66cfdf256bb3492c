// Finds the header, the students and the answers in a sheet of scripts. Pure.
import { Refusal } from "@/lib/support/refusal";
import type { Student } from "../access/students";
import { type Rows, STUDENT_HEADING } from "../gradebook/marks-header";
import { findStudents, keyOf } from "../gradebook/marks-students";

export const ABSENT = "absent";

const PLACE_HEADING = /^(?:q|question|problem)?\.? ?(\d{1,3})(?:[._-]?([a-z]{1,2})| ?\(([a-z]{1,2})\))(?=$|[\s:(,.-])/i;
const CODE_HEADING = /^(paper[ _-]?)?code$|^paper$/i;
const ROWS_ABOVE_HEADER = 50;

export type Candidate = Student & { codes: readonly string[] };

export type SheetRow = { number: number; who: string } & (
  | { fault: string }
  | {
      student: Candidate;
      code: string | undefined;
      /** By the answer's place on the paper, such as `2b`. */
      cells: Map<string, string>;
    }
);

export interface ScriptSheet {
  /** Those that hold any answer. */
  rows: SheetRow[];
  /** The headings of columns that hold something, and are not read. */
  ignored: string[];
}

function placeIn(heading: string): string | undefined {
  const [, number, letters, bracketed] = PLACE_HEADING.exec(heading) ?? [];
  return number && `${Number(number)}${(letters ?? bracketed)?.toLowerCase()}`;
}

/** The papers with this code. Failing that, a spreadsheet may have taken 004512 or 12E345 for a number. */
function papersWith(cell: string, students: readonly Candidate[]): { student: Candidate; code: string }[] {
  const typed = cell.replace(/^'/, "").toUpperCase();
  const where = (fits: (code: string) => boolean): { student: Candidate; code: string }[] =>
    students.flatMap((student) => student.codes.filter(fits).map((code) => ({ student, code })));
  const exact = where((code) => code === typed);
  const number = Number(typed);
  return exact.length > 0 || !Number.isFinite(number) ? exact : where((code) => Number(code) === number);
}

/** -1 if there is none. */
export function headerRowIn(rows: Rows): number {
  const names = (cell: string): boolean => !placeIn(cell) && (CODE_HEADING.test(cell) || STUDENT_HEADING.test(cell));
  return rows.slice(0, ROWS_ABOVE_HEADER).findIndex((row) => row.some(placeIn) && row.some(names));
}

function findColumns(rows: Rows): { at: number; header: readonly string[]; places: Map<string, number> } {
  const at = headerRowIn(rows);
  const header = rows[at];
  if (!header) {
    const message = "No row has headings such as Name, Paper code, 1a and 1b. Download the sheet, and fill that in.";
    throw new Refusal("invalid", message);
  }
  const places = new Map<string, number>();
  for (const [column, place] of header.map(placeIn).entries()) {
    if (place && places.has(place)) throw new Refusal("invalid", `Two columns are headed ${place}. Keep only one.`);
    if (place) places.set(place, column);
  }
  return { at, header, places };
}

/** The code and the name or ID must agree, where a row has both. */
function identify(
  named: readonly Candidate[] | undefined,
  codeCell: string,
  students: readonly Candidate[],
): { student: Candidate; code: string | undefined } | { fault: string } {
  if (named?.length === 0) return { fault: "Not one of your students." };
  const fitting = codeCell
    ? papersWith(codeCell, named ?? students)
    : (named ?? []).map((student) => ({ student, code: undefined }));
  if (!named && codeCell === "") return { fault: "The row names no student and no paper." };
  if (fitting.length > 1) return { fault: "More than one student fits." };
  const [only] = named ?? [];
  const theirs = only?.codes.length ? ` The script has ${only.codes.join(" or ")}: give one.` : "";
  return (
    fitting[0] ?? { fault: `"${codeCell.slice(0, 40)}" is not the code of ${only ? "their" : "a"} paper.${theirs}` }
  );
}

export function readScriptSheet(all: Rows, students: readonly Candidate[]): ScriptSheet {
  const { at, header, places } = findColumns(all);
  const body = all.slice(at + 1);
  const codeColumn = header.findIndex((heading) => CODE_HEADING.test(heading));
  const others = [...header.keys()].filter((column) => column !== codeColumn && !placeIn(header[column] ?? ""));
  const naming = others.filter((column) => STUDENT_HEADING.test(header[column] ?? ""));
  const found = naming.flatMap((column) => findStudents([header, ...body], students, [column]) ?? []);
  const width = header.findLastIndex(Boolean) + 1;
  const hasUsualRows = body.some((row) => row.length === header.length && row.some(Boolean));

  /** Whoever fits every column that names a student. A name that fits nobody is taken to be spelt another way. */
  function namedIn(row: readonly string[]): Candidate[] | "disagree" | undefined {
    const filled = found.filter(({ column }) => row[column]);
    const fits = filled.map(({ column, index }) => index.get(keyOf(row[column] ?? "")) ?? []);
    const [first, ...rest] = fits.filter((list) => list.length > 0);
    if (!first) return naming.some((column) => row[column]) && !row[codeColumn] ? [] : undefined;
    const common = first.filter((student) => rest.every((list) => list.includes(student)));
    return common.length > 0 ? common : "disagree";
  }

  const rows = body.flatMap((row, index): SheetRow[] => {
    // An apostrophe keeps a spreadsheet from taking -5 or 1/2 for a formula or a date.
    const cells = new Map([...places].map(([place, column]) => [place, (row[column] ?? "").replace(/^'/, "")]));
    const isRepeatedHeader = row.every((cell, column) => cell === header[column]);
    if (![...cells.values()].some(Boolean) || isRepeatedHeader) return [];
    const who = [...naming, codeColumn].map((column) => row[column]).find(Boolean) ?? "";
    const line = { number: at + index + 2, who: who.slice(0, 80) };
    if (row.slice(width).some(Boolean) || (hasUsualRows && row.length > header.length))
      return [{ ...line, fault: 'The row has more cells than the header. Put quotes round an answer such as "45,5".' }];
    const named = namedIn(row);
    if (named === "disagree") return [{ ...line, fault: "The row's name and ID belong to different students." }];
    // The sheet that is handed out says "A or B" for a student who has several papers.
    const identity = identify(named, row[codeColumn]?.replace(/.* or .*/, "") ?? "", students);
    return ["fault" in identity ? { ...line, ...identity } : { ...line, ...identity, cells }];
  });

  const isRead = (column: number): boolean => naming.includes(column) || /^section$/i.test(header[column] ?? "");
  const ignored = others.filter((column) => !isRead(column) && body.some((row) => row[column]));
  return { rows, ignored: ignored.map((column) => header[column]?.slice(0, 80) || `Column ${column + 1}`) };
}
