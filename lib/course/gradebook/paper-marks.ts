import "server-only";
import { and, eq, inArray } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import type { MarkEvent } from "@/db/queries/audit-events";
import { loadPaperMarks, type PaperColumn } from "@/db/queries/grading-scheme";
import { paperMarks } from "@/db/schema/gradebook";
import type { Actor } from "@/lib/auth/actor";
import type { PaperMark } from "@/lib/rules/totals";
import { inBatches } from "@/lib/support/batches";
import { notFound, Refusal } from "@/lib/support/refusal";
import { requireRole, STAFF } from "../access/roles";
import { loadStudents, type Student } from "../access/students";
import { recordChanges } from "../marks/history";
import type { PaperInput, PaperMarksInput } from "./inputs";
import { highestMark, markText, readMark } from "./mark-text";
import { findPaper } from "./paper-columns";

export interface Paper {
  column: PaperColumn;
  students: (Student & { mark: PaperMark | null })[];
}

export async function readPaper(actor: Actor, input: PaperInput, tx: Queryable = db(), lock?: "lock"): Promise<Paper> {
  const staff = await requireRole(actor, input.courseId, STAFF, tx);
  const column = await findPaper(tx, input, lock);
  const [students, markOf] = await Promise.all([loadStudents(tx, staff), loadPaperMarks(tx, [column])]);
  return { column, students: students.map((student) => ({ ...student, mark: markOf(column.id, student.id) })) };
}

/** Saves all the marks or none, and returns them as they are now written. */
export async function savePaperMarks(actor: Actor, input: PaperMarksInput): Promise<string[]> {
  return db().transaction(async (tx) => {
    const { column, students } = await readPaper(actor, input, tx, "lock");
    const unseen = new Map(students.map((student) => [student.id, student]));
    const changes: MarkEvent[] = [];
    const written = input.marks.map(({ userId, before, after }) => {
      const student = unseen.get(userId);
      if (!student) throw notFound("student");
      unseen.delete(userId);
      const read = readMark(after, highestMark(column));
      if ("fault" in read) throw new Refusal("invalid", read.fault);
      if (read.mark === student.mark) return markText(read.mark);
      if (before !== markText(student.mark)) {
        const theirs = markText(student.mark) || "a blank";
        throw new Refusal(
          "conflict",
          `Someone has since changed ${student.name}'s mark to ${theirs}. Reload the page.`,
        );
      }
      const details = { columnId: column.id, title: column.title, before: student.mark, after: read.mark };
      changes.push({ action: "paper.marked", subjectId: userId, details });
      return markText(read.mark);
    });

    const changed = changes.map(({ subjectId }) => subjectId);
    await tx.delete(paperMarks).where(and(eq(paperMarks.columnId, column.id), inArray(paperMarks.userId, changed)));
    const rows = changes
      .filter(({ details }) => details.after !== null)
      .map(({ subjectId, details: { after } }) => ({
        columnId: column.id,
        userId: subjectId,
        points: typeof after === "number" ? after : null,
        excused: after === "excused",
      }));
    for (const batch of inBatches(rows)) await tx.insert(paperMarks).values(batch);
    await recordChanges(tx, actor, input.courseId, changes);
    return written;
  });
}
