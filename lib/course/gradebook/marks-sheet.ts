// Works out what a sheet of marks would change. Pure.
import { highestMark, markText, readMark } from "./mark-text";
import { joinedMark, mayBeSplit } from "./marks-commas";
import type { Rows } from "./marks-header";
import { layoutOf, type Pupil, type SheetColumns } from "./marks-layout";
import type { Paper } from "./paper-marks";

/** A column is left out where it is not clear, for the user to choose. */
export interface MarksPreview extends SheetColumns {
  headings: string[];
  /** The first row whose mark a comma may have cut in two. Nothing is read until `decimalComma` is given. */
  splitRow?: { row: number; text: string };
  changes: { userId: string; name: string; before: string; after: string }[];
  unchanged: number;
  skipped: { row: number; who: string; reason: string }[];
  /** Students who would still have no mark. */
  unmarked: string[];
}

export function previewMarks(rows: Rows, paper: Paper, chosen: SheetColumns = {}): MarksPreview {
  const layout = layoutOf(rows, paper, chosen);
  const { headings, studentColumn, markColumn, body, firstRow, matches } = layout;
  const { decimalComma } = chosen;
  const preview: MarksPreview = {
    headings,
    studentColumn,
    markColumn,
    decimalComma,
    changes: [],
    unchanged: 0,
    skipped: [],
    unmarked: [],
  };
  if (studentColumn === undefined || markColumn === undefined || studentColumn === markColumn) return preview;
  const splitAt = body.findIndex((row) => matches(row).length > 0 && mayBeSplit(row, layout));
  if (splitAt >= 0) {
    preview.splitRow = { row: firstRow + splitAt, text: body[splitAt]?.join().slice(0, 120) ?? "" };
    if (decimalComma === undefined) return preview;
  }

  const rowCounts = new Map<Pupil, number>();
  for (const [student, other] of body.map(matches)) {
    if (student && !other) rowCounts.set(student, (rowCounts.get(student) ?? 0) + 1);
  }
  function entryOf(row: readonly string[], typed: string): { student: Pupil; after: string } | { fault: string } {
    const [student, other] = matches(row);
    if (!student) return { fault: "Not one of your students." };
    if (other) return { fault: "More than one student fits." };
    if (rowCounts.get(student) !== 1) return { fault: `${student.name} is in more than one row.` };
    const whole = decimalComma && mayBeSplit(row, layout) ? joinedMark(row, layout) : typed;
    if (whole === undefined) return { fault: "It is not clear which commas stand before decimals. Use points there." };
    const read = readMark(whole, highestMark(paper.column));
    if ("fault" in read) return read;
    return read.mark === null ? { fault: "The mark is blank." } : { student, after: markText(read.mark) };
  }
  for (const [index, row] of body.entries()) {
    const who = row[studentColumn]?.trim() ?? "";
    const typed = row[markColumn]?.trim() ?? "";
    if (who === "" && typed === "") continue;
    const entry = entryOf(row, typed);
    if ("fault" in entry) {
      preview.skipped.push({ row: firstRow + index, who: who.slice(0, 80), reason: entry.fault });
      continue;
    }
    const { student, after } = entry;
    const before = markText(student.mark);
    if (before === after) preview.unchanged += 1;
    else preview.changes.push({ userId: student.id, name: student.name, before, after });
  }
  const changed = new Set(preview.changes.map(({ userId }) => userId));
  preview.unmarked = paper.students.filter(({ id, mark }) => mark === null && !changed.has(id)).map(({ name }) => name);
  return preview;
}
