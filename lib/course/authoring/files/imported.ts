import "server-only";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { templates } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { INSTRUCTORS, requireRole } from "../../access/roles";
import { insertTemplate, lockAdditions } from "../rows";
import { storeImages } from "./images";
import { readUpload } from "./read-upload";
import type { SentFile } from "./sent";

/**
 * Takes a zip of templates that the page has converted. Their names hold a hash of the question, so a name that the course
 * has was imported before. That template stays as it is, with any edits, and archived if it was.
 */
export async function addImported(
  actor: Actor,
  courseId: string,
  file: SentFile,
  now: Date,
): Promise<{ added: number }> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const upload = await readUpload(file);
  return db().transaction(async (tx) => {
    await lockAdditions(tx, courseId);
    const rows = await tx.select({ name: templates.name }).from(templates).where(eq(templates.courseId, courseId));
    const taken = new Set(rows.map(({ name }) => name));
    const fresh = upload.templates.filter(({ name }) => !taken.has(name));
    const shown = upload.images.filter(({ name }) => fresh.some(({ source }) => source.includes(name)));
    await storeImages(tx, actor, courseId, shown);
    for (const template of fresh) await insertTemplate(tx, actor, { ...template, courseId }, now);
    return { added: fresh.length };
  });
}
