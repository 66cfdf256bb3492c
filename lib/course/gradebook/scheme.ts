import "server-only";
import { eq, sql } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { loadScheme } from "@/db/queries/grading-scheme";
import { courses } from "@/db/schema/courses";
import { assignmentCategories, gradeCategories, paperColumns } from "@/db/schema/gradebook";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/support/refusal";
import { assertFormIsFresh } from "@/lib/support/stale-form";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { withDryRun } from "../marks/dry-run";
import type { SchemeInput } from "./inputs";

async function schemeAsInput(tx: Queryable, courseId: string): Promise<SchemeInput> {
  const { categories, papers, categoryKeyOf } = await loadScheme(tx, courseId);
  const columns = [...(await loadAssignments(tx, courseId)), ...papers];
  return {
    courseId,
    categories: [...categories],
    columns: columns.map(({ id, title }) => ({ id, title, categoryKey: categoryKeyOf(id) })),
  };
}

export async function schemeForm(actor: Actor, courseId: string): Promise<SchemeInput> {
  await requireRole(actor, courseId, INSTRUCTORS);
  return schemeAsInput(db(), courseId);
}

/** A column that was added or deleted meanwhile is no obstacle, so only the columns that the form saw are compared. */
function assertSchemeIsFresh(seen: NonNullable<SchemeInput["seen"]>, present: SchemeInput): void {
  const keys = new Map(present.columns.map(({ id, categoryKey }) => [id, categoryKey]));
  const columns = seen.columns.map((column) => ({ ...column, categoryKey: keys.get(column.id) ?? column.categoryKey }));
  assertFormIsFresh(
    "the categories",
    { categories: seen.categories, columns: seen.columns },
    { categories: present.categories, columns },
  );
}

async function storeScheme(
  tx: Transaction,
  courseId: string,
  categories: SchemeInput["categories"],
  placed: SchemeInput["columns"],
): Promise<void> {
  const { papers } = await loadScheme(tx, courseId);
  await tx.delete(gradeCategories).where(eq(gradeCategories.courseId, courseId));
  await tx.insert(gradeCategories).values(categories.map((each, position) => ({ ...each, courseId, position })));
  const mapped: (typeof assignmentCategories.$inferInsert)[] = [];
  for (const { id, categoryKey } of placed) {
    if (!papers.some((paper) => paper.id === id)) mapped.push({ assignmentId: id, categoryKey });
    else await tx.update(paperColumns).set({ categoryKey }).where(eq(paperColumns.id, id));
  }
  if (mapped.length > 0) {
    await tx
      .insert(assignmentCategories)
      .values(mapped)
      .onConflictDoUpdate({
        target: assignmentCategories.assignmentId,
        set: { categoryKey: sql`excluded.category_key` },
      });
  }
}

export async function saveScheme(actor: Actor, input: SchemeInput, now: Date = new Date()): Promise<void> {
  const { courseId, categories, columns, seen } = input;
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    // Two instructors take turns.
    await tx.select({ id: courses.id }).from(courses).where(eq(courses.id, courseId)).for("no key update");
    const before = await schemeAsInput(tx, courseId);
    if (seen) assertSchemeIsFresh(seen, before);
    const chosen = new Map(columns.map(({ id, categoryKey }) => [id, categoryKey]));
    const placed = before.columns.map((column) => ({
      ...column,
      categoryKey: chosen.get(column.id) ?? column.categoryKey,
    }));
    const homeless = placed.find(({ categoryKey }) => !categories.some(({ key }) => key === categoryKey));
    if (homeless) throw new Refusal("invalid", `Choose a category for "${homeless.title}".`);

    await withDryRun(tx, {
      actor,
      courseId,
      now,
      input,
      title: "Categories",
      change: () => storeScheme(tx, courseId, categories, placed),
    });
    const details = { before, after: { categories, columns: placed } };
    await recordAudit(tx, actor, { courseId, action: "categories.changed", details });
  });
}
