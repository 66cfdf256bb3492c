import "server-only";
import { and, eq, max } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { loadScheme, type PaperColumn } from "@/db/queries/grading-scheme";
import { paperColumns, paperMarks } from "@/db/schema/gradebook";
import type { Actor } from "@/lib/auth/actor";
import { pointsText } from "@/lib/rules/points";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { assertFormIsFresh } from "@/lib/support/stale-form";
import type { Confirmable } from "../access/inputs";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { withDryRun } from "../marks/dry-run";
import type { PaperColumnInput, PaperInput } from "./inputs";
import { highestMark } from "./mark-text";

/** The caller has checked the actor's role in the course. Whoever writes to a column or its marks takes the lock. */
export async function findPaper(
  tx: Queryable,
  { courseId, columnId }: PaperInput,
  lock?: "lock",
): Promise<PaperColumn> {
  const query = tx
    .select()
    .from(paperColumns)
    .where(and(eq(paperColumns.courseId, courseId), eq(paperColumns.id, checkedId(columnId, "column"))));
  const [column] = await (lock ? query.for("update") : query);
  if (!column) throw notFound("column");
  return column;
}

export async function savePaperColumn(
  actor: Actor,
  input: PaperColumnInput,
  now: Date = new Date(),
): Promise<PaperColumn> {
  const { courseId, columnId, seen, confirm: _, ...after } = input;
  return db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const before = columnId === null ? null : await findPaper(tx, { courseId, columnId }, "lock");
    if (before) assertFormIsFresh("this column", { ...before, ...seen }, before);
    const { categories } = await loadScheme(tx, courseId);
    if (!categories.some(({ key }) => key === after.categoryKey)) {
      throw new Refusal("invalid", "That category is gone. Reload the page and choose another.", "categoryKey");
    }
    if (before) {
      const [marks] = await tx
        .select({ highest: max(paperMarks.points) })
        .from(paperMarks)
        .where(eq(paperMarks.columnId, before.id));
      const highest = Number(marks?.highest ?? 0);
      if (highest > highestMark({ ...before, ...after })) {
        const field = after.points < before.points ? "points" : "bonusPoints";
        throw new Refusal("invalid", `A student already has ${pointsText(highest)} points.`, field);
      }
    }
    const [saved] = before
      ? await withDryRun(tx, {
          actor,
          courseId,
          now,
          input,
          title: after.title,
          columnId: before.id,
          change: () => tx.update(paperColumns).set(after).where(eq(paperColumns.id, before.id)).returning(),
        })
      : await tx
          .insert(paperColumns)
          .values({ ...after, courseId })
          .returning();
    const action = before ? "paper.changed" : "paper.added";
    await recordAudit(tx, actor, { courseId, action, details: { before, after: saved } });
    return saved as PaperColumn;
  });
}

/** Its marks go with it. Each of them stays in the history. */
export async function deletePaperColumn(
  actor: Actor,
  input: PaperInput & Confirmable,
  now: Date = new Date(),
): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, input.courseId, INSTRUCTORS, tx);
    const before = await findPaper(tx, input, "lock");
    const edit = { actor, courseId: input.courseId, now, input, title: before.title, columnId: before.id };
    await withDryRun(tx, { ...edit, change: () => tx.delete(paperColumns).where(eq(paperColumns.id, before.id)) });
    await recordAudit(tx, actor, { courseId: input.courseId, action: "paper.deleted", details: { before } });
  });
}
