import "server-only";
import { and, asc, desc, eq, isNotNull, sql } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { templates, templateVersions } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { notFound } from "@/lib/support/refusal";
import { timeText } from "@/lib/support/time-text";
import type { NumberStyle } from "@/lib/units/digits";
import { requireRole, STAFF } from "../access/roles";
import type { TemplateKey, versionInput } from "./inputs";
import { findTemplate, type TemplateRow } from "./rows";

export interface ListedTemplate
  extends Pick<TemplateRow, "id" | "name" | "title" | "revision" | "editedAt" | "archived"> {
  published: { number: number | null; title: string } | null;
  /** Whether the draft is the latest version's text. */
  upToDate: boolean;
}

export async function listTemplates(actor: Actor, courseId: string): Promise<ListedTemplate[]> {
  await requireRole(actor, courseId, STAFF);
  const latest = db()
    .selectDistinctOn([templateVersions.templateId])
    .from(templateVersions)
    .where(and(eq(templateVersions.courseId, courseId), isNotNull(templateVersions.templateId)))
    .orderBy(templateVersions.templateId, desc(templateVersions.number))
    .as("latest");
  const { id, name, title, revision, editedAt, archived } = templates;
  const rows = await db()
    .select({
      id,
      name,
      title,
      revision,
      editedAt,
      archived,
      number: latest.number,
      publishedTitle: latest.title,
      upToDate: sql<boolean>`coalesce(${latest.source} = ${templates.draft}, false)`,
    })
    .from(templates)
    .leftJoin(latest, eq(latest.templateId, id))
    .where(eq(templates.courseId, courseId))
    .orderBy(asc(title), asc(name));
  return rows.map(({ number, publishedTitle, ...row }) => ({
    ...row,
    published: publishedTitle === null ? null : { number, title: publishedTitle },
  }));
}

export interface OpenTemplate
  extends TemplateKey,
    Pick<TemplateRow, "title" | "draft" | "revision" | "archived" | "bankId"> {
  canEdit: boolean;
  numberStyle: NumberStyle;
  /** The newest first. */
  versions: { number: number; publisher: string | null; when: string }[];
}

export async function openTemplate(actor: Actor, { courseId, templateId }: TemplateKey): Promise<OpenTemplate> {
  const { course, role } = await requireRole(actor, courseId, STAFF);
  const { title, draft, revision, archived, bankId } = await findTemplate(db(), { courseId, templateId });
  const versions = await db()
    .select({ number: templateVersions.number, publisher: users.name, at: templateVersions.createdAt })
    .from(templateVersions)
    .leftJoin(users, eq(users.id, templateVersions.publishedBy))
    .where(eq(templateVersions.templateId, templateId))
    .orderBy(desc(templateVersions.number));
  return {
    courseId,
    templateId,
    title,
    draft,
    revision,
    archived,
    bankId,
    canEdit: role === "instructor",
    numberStyle: course.numberStyle,
    versions: versions.map(({ number, publisher, at }) => ({
      number: number as number,
      publisher,
      when: timeText(course.timeZone, at),
    })),
  };
}

export async function versionSource(actor: Actor, input: z.output<typeof versionInput>): Promise<string> {
  await requireRole(actor, input.courseId, STAFF);
  const { id } = await findTemplate(db(), input);
  const [version] = await db()
    .select({ source: templateVersions.source })
    .from(templateVersions)
    .where(and(eq(templateVersions.templateId, id), eq(templateVersions.number, input.number)));
  if (!version) throw notFound("version");
  return version.source;
}
