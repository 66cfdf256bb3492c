import "server-only";
import { eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { templates } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { findInBank } from "@/lib/bank/bank";
import { notFound } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import type { bankProblemInput } from "../versions/inputs";
import { blankDraft, storableDraft } from "./draft-text";
import type { archiveInput, copyInput, newTemplateInput, saveDraftInput } from "./inputs";
import { assertRoomForOneMore, findTemplate, insertTemplate, replaceDraft, type TemplateRow } from "./rows";

export function createTemplate(
  actor: Actor,
  { courseId, title }: z.output<typeof newTemplateInput>,
  now: Date,
): Promise<TemplateRow> {
  return db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    return insertTemplate(tx, actor, { courseId, name: title, source: blankDraft(title) }, now);
  });
}

export function copyFromBank(
  actor: Actor,
  { courseId, bankId }: z.output<typeof bankProblemInput>,
  now: Date,
): Promise<TemplateRow> {
  return db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const problem = findInBank(bankId);
    if (!problem) throw notFound("problem in the bank");
    return insertTemplate(tx, actor, { courseId, name: bankId, bankId, source: problem.source }, now);
  });
}

/** Keeps a text as a template of its own beside this one, for when two editors' drafts cannot both stay. */
export function keepAsCopy(actor: Actor, input: z.output<typeof copyInput>, now: Date): Promise<TemplateRow> {
  return db().transaction(async (tx) => {
    await requireRole(actor, input.courseId, INSTRUCTORS, tx);
    const { name, bankId } = await findTemplate(tx, input);
    return insertTemplate(tx, actor, { ...input, bankId, name: `${name}-copy` }, now);
  });
}

export interface OtherDraft {
  source: string;
  revision: number;
  editor: string;
}

export type SaveOutcome = { saved: true; revision: number } | { saved: false; other: OtherDraft };

/** Saves only over the revision that the editor last saw. Otherwise nothing changes, and they get the other draft. */
export function saveTemplateDraft(
  actor: Actor,
  input: z.output<typeof saveDraftInput>,
  now: Date,
): Promise<SaveOutcome> {
  return db().transaction(async (tx) => {
    await requireRole(actor, input.courseId, INSTRUCTORS, tx);
    const draft = storableDraft(input.source);
    const row = await findTemplate(tx, input, "lock");
    // Also a save that is sent again because its reply was lost.
    if (row.draft === draft) return { saved: true, revision: row.revision };
    if (row.revision === input.revision) {
      return { saved: true, revision: await replaceDraft(tx, actor, row, { draft, hasUnpublishedEdits: true }, now) };
    }
    const [editor] = row.editedBy
      ? await tx.select({ name: users.name }).from(users).where(eq(users.id, row.editedBy))
      : [];
    return { saved: false, other: { source: row.draft, revision: row.revision, editor: editor?.name ?? "Someone" } };
  });
}

/** An archived template is not offered for new assignments. Those that have it keep it. */
export async function archiveTemplate(actor: Actor, input: z.output<typeof archiveInput>): Promise<void> {
  const { courseId, templateId, archived } = input;
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const row = await findTemplate(tx, input);
    if (row.archived === archived) return;
    if (!archived) await assertRoomForOneMore(tx, courseId);
    await tx.update(templates).set({ archived }).where(eq(templates.id, row.id));
    const action = archived ? "template.archived" : "template.unarchived";
    await recordAudit(tx, actor, { courseId, action, details: { templateId } });
  });
}
