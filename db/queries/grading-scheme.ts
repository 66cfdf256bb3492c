import "server-only";
import { and, asc, eq, inArray } from "drizzle-orm";
import { type Category, DEFAULT_CATEGORIES, type PaperMark } from "@/lib/rules/totals";
import type { Queryable } from "../connection";
import { assignments } from "../schema/assignments";
import { assignmentCategories, gradeCategories, paperColumns, paperMarks } from "../schema/gradebook";

export type PaperColumn = typeof paperColumns.$inferSelect;

/** How a course's total is made up. */
export interface Scheme {
  categories: readonly Category[];
  papers: PaperColumn[];
  /** Of an assignment or a paper column. */
  categoryKeyOf(id: string): string;
}

export async function loadScheme(tx: Queryable, courseId: string): Promise<Scheme> {
  const { key, name, weight, dropLowest } = gradeCategories;
  const [stored, placed, papers] = await Promise.all([
    tx
      .select({ key, name, weight, dropLowest })
      .from(gradeCategories)
      .where(eq(gradeCategories.courseId, courseId))
      .orderBy(asc(gradeCategories.position)),
    tx
      .select({ id: assignments.id, categoryKey: assignmentCategories.categoryKey })
      .from(assignmentCategories)
      .innerJoin(assignments, eq(assignments.id, assignmentCategories.assignmentId))
      .where(eq(assignments.courseId, courseId)),
    tx
      .select()
      .from(paperColumns)
      .where(eq(paperColumns.courseId, courseId))
      .orderBy(asc(paperColumns.createdAt), asc(paperColumns.title)),
  ]);
  const categories = stored.length > 0 ? stored : DEFAULT_CATEGORIES;
  const keys = new Map([...placed, ...papers].map(({ id, categoryKey }) => [id, categoryKey]));
  const categoryKeyOf = (id: string): string =>
    ((categories.find((category) => category.key === keys.get(id)) ?? categories[0]) as Category).key;
  return { categories, papers, categoryKeyOf };
}

export async function loadPaperMarks(
  tx: Queryable,
  columns: readonly PaperColumn[],
  only?: string,
): Promise<(columnId: string, userId: string) => PaperMark | null> {
  const ids = columns.map(({ id }) => id);
  const rows = await tx
    .select()
    .from(paperMarks)
    .where(and(inArray(paperMarks.columnId, ids), only === undefined ? undefined : eq(paperMarks.userId, only)));
  const marks = new Map<string, PaperMark>(
    rows.map(({ columnId, userId, points, excused }) => [
      columnId + userId,
      points ?? (excused ? "excused" : "absent"),
    ]),
  );
  return (columnId, userId) => marks.get(columnId + userId) ?? null;
}
