import "server-only";
import { and, eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { templates } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { findInBank } from "@/lib/bank/bank";
import { INSTRUCTORS, requireRole } from "../../access/roles";
import { assertRoomForOneMore, insertTemplate, replaceDraft } from "../rows";
import { storeImages } from "./images";
import { readUpload, type Upload } from "./read-upload";
import type { SentFile } from "./sent";

export interface Uploaded {
  name: string;
  templateId: string;
  outcome: "added" | "changed" | "unchanged";
  /** The name of the copy that keeps the edits which the file replaced. */
  keptAs?: string;
}

async function takeIn(
  tx: Transaction,
  actor: Actor,
  { courseId, name, source }: Upload["templates"][number] & { courseId: string },
  now: Date,
): Promise<Uploaded> {
  const [row] = await tx
    .select()
    .from(templates)
    .where(and(eq(templates.courseId, courseId), eq(templates.name, name)))
    .for("no key update");
  if (!row) {
    const { id } = await insertTemplate(tx, actor, { courseId, name, source, bankId: findInBank(name)?.id }, now);
    return { name, templateId: id, outcome: "added" };
  }
  if (row.archived) {
    await assertRoomForOneMore(tx, courseId);
    await tx.update(templates).set({ archived: false }).where(eq(templates.id, row.id));
  }
  if (row.draft === source) return { name, templateId: row.id, outcome: "unchanged" };
  const kept = row.hasUnpublishedEdits
    ? await insertTemplate(tx, actor, { courseId, name: `${name}-copy`, source: row.draft, bankId: row.bankId }, now)
    : undefined;
  await replaceDraft(tx, actor, row, { draft: source, hasUnpublishedEdits: false }, now);
  return { name, templateId: row.id, outcome: "changed", keptAs: kept?.name };
}

/** Each file becomes the draft of the template with its name. It takes all of them or none, and publishes nothing. */
export async function uploadTemplates(actor: Actor, courseId: string, file: SentFile, now: Date): Promise<Uploaded[]> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const upload = await readUpload(file);
  return db().transaction(async (tx) => {
    await storeImages(tx, actor, courseId, upload.images);
    const files: Uploaded[] = [];
    // The longest names first, so that a copy kept of `brake` is never taken for this upload's `brake-copy`.
    for (const template of upload.templates.toSorted((a, b) => b.name.length - a.name.length)) {
      files.push(await takeIn(tx, actor, { ...template, courseId }, now));
    }
    await recordAudit(tx, actor, { courseId, action: "template.uploaded", details: { files } });
    return files.sort((a, b) => a.name.localeCompare(b.name));
  });
}
