import "server-only";
import { and, eq } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { courses } from "@/db/schema/courses";
import { templates } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { fileNameFrom } from "@/lib/files/names";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { storableDraft, titleOf } from "./draft-text";
import type { TemplateKey } from "./inputs";
import { MOST_TEMPLATES } from "./limits";

// Whoever calls these has checked the actor's role in the course.

export type TemplateRow = typeof templates.$inferSelect;

export async function findTemplate(tx: Queryable, key: TemplateKey, lock?: "lock"): Promise<TemplateRow> {
  const query = tx
    .select()
    .from(templates)
    .where(and(eq(templates.courseId, key.courseId), eq(templates.id, checkedId(key.templateId, "template"))));
  const [row] = await (lock ? query.for("no key update") : query);
  if (!row) throw notFound("template");
  return row;
}

/** Makes additions to a course take turns, so that its names stay apart and its limits hold. Students are not held up. */
export async function lockAdditions(tx: Transaction, courseId: string): Promise<void> {
  await tx.select({ id: courses.id }).from(courses).where(eq(courses.id, courseId)).for("no key update");
}

export async function assertRoomForOneMore(tx: Transaction, courseId: string): Promise<void> {
  await lockAdditions(tx, courseId);
  const inUse = await tx.$count(templates, and(eq(templates.courseId, courseId), eq(templates.archived, false)));
  if (inUse >= MOST_TEMPLATES) {
    throw new Refusal("invalid", `A course has at most ${MOST_TEMPLATES} templates. Archive some that are not in use.`);
  }
}

interface NewTemplate {
  courseId: string;
  /** A number is added if it is taken. */
  name: string;
  source: string;
  bankId?: string | null;
}

export async function insertTemplate(
  tx: Transaction,
  actor: Actor,
  wanted: NewTemplate,
  now: Date,
): Promise<TemplateRow> {
  const { courseId, bankId } = wanted;
  const draft = storableDraft(wanted.source);
  await assertRoomForOneMore(tx, courseId);
  const others = await tx.select({ name: templates.name }).from(templates).where(eq(templates.courseId, courseId));
  const taken = new Set(others.map(({ name }) => name));
  const stem = fileNameFrom(wanted.name) || "template";
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = fileNameFrom(`${stem.slice(0, 60)}-${copy}`);

  const [row] = (await tx
    .insert(templates)
    .values({ courseId, name, bankId, draft, title: titleOf(draft), editedBy: actor.id, editedAt: now })
    .returning()) as [TemplateRow];
  await recordAudit(tx, actor, { courseId, action: "template.created", details: { templateId: row.id, name, bankId } });
  return row;
}

/** `row` must be locked. Gives the new revision. */
export async function replaceDraft(
  tx: Transaction,
  actor: Actor,
  row: TemplateRow,
  change: Pick<TemplateRow, "draft" | "hasUnpublishedEdits">,
  now: Date,
): Promise<number> {
  const revision = row.revision + 1;
  await tx
    .update(templates)
    .set({ ...change, revision, title: titleOf(change.draft), editedBy: actor.id, editedAt: now })
    .where(eq(templates.id, row.id));
  return revision;
}
