import "server-only";
import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { templateImages, templates } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { fileNameFrom } from "@/lib/files/names";
import { type ZippedFile, zipOf } from "@/lib/files/zip";
import { requireRole, STAFF } from "../../access/roles";
import { imagesNamedIn } from "../draft-text";
import type { TemplateKey } from "../inputs";
import { findTemplate, type TemplateRow } from "../rows";

export interface Download {
  /** Safe in a header. */
  name: string;
  type: string;
  bytes: Buffer;
}

async function filesOf(courseId: string, rows: readonly TemplateRow[]): Promise<ZippedFile[]> {
  const named = new Set(rows.flatMap(({ draft }) => imagesNamedIn(draft)));
  const inCourse = eq(templateImages.courseId, courseId);
  const stored = await db().select({ name: templateImages.name }).from(templateImages).where(inCourse);
  const files: ZippedFile[] = rows.map(({ name, draft }) => ({ path: `${name}.yaml`, bytes: Buffer.from(draft) }));
  // One at a time, since decoding them all in one reply would hold up other requests.
  for (const { name } of stored.filter((image) => named.has(image.name))) {
    const [image] = await db()
      .select()
      .from(templateImages)
      .where(and(inCourse, eq(templateImages.name, name)));
    if (image) files.push({ path: `images/${name}`, bytes: image.bytes });
  }
  return files;
}

async function zipped(name: string, files: readonly ZippedFile[]): Promise<Download> {
  return { name: `${name}.zip`, type: "application/zip", bytes: await zipOf(files) };
}

/** The draft as a YAML file, or as a zip if it has an image. */
export async function downloadTemplate(actor: Actor, key: TemplateKey): Promise<Download> {
  await requireRole(actor, key.courseId, STAFF);
  const row = await findTemplate(db(), key);
  const files = await filesOf(key.courseId, [row]);
  if (files.length > 1) return zipped(row.name, files);
  return { name: `${row.name}.yaml`, type: "application/yaml", bytes: Buffer.from(row.draft) };
}

/** The draft of every template that is not archived, with their images. */
export async function downloadTemplates(actor: Actor, courseId: string): Promise<Download> {
  const { course } = await requireRole(actor, courseId, STAFF);
  const rows = await db()
    .select()
    .from(templates)
    .where(and(eq(templates.courseId, courseId), eq(templates.archived, false)))
    .orderBy(templates.name);
  return zipped(`${fileNameFrom(course.title) || "course"}-templates`, await filesOf(courseId, rows));
}
