// Finds the column of a sheet that names the students. Pure.
import type { Student } from "../access/students";
import { type Rows, STUDENT_HEADING } from "./marks-header";

type Named = Pick<Student, "studentId" | "email" | "login" | "name">;

export const ROWS_TO_SAMPLE = 2000;

/** The same for "Example, Asha" and "asha example", and for an ID whose zeros a spreadsheet took off. */
export function keyOf(text: string): string {
  const plain = text.normalize("NFC").trim().toLowerCase().replace(/^[#']/, "");
  return plain
    .replace(/[‘’ʼ]/g, "'")
    .replace(/^0+(?=\d+$)/, "")
    .replace(/^([^,]+),([^,]+)$/, "$2 $1")
    .replace(/\s+/g, " ")
    .trim();
}

function indexBy<Pupil extends Named>(students: readonly Pupil[], field: keyof Named): Map<string, Pupil[]> {
  const index = new Map<string, Pupil[]>();
  for (const student of students) {
    const key = keyOf(student[field] ?? "");
    if (key !== "" && !index.get(key)?.push(student)) index.set(key, [student]);
  }
  return index;
}

/** The column, and the kind of name in it, that picks out the most students. An ID wins a tie with a name. */
export function findStudents<Pupil extends Named>(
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
