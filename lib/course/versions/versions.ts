import "server-only";
import { and, desc, eq, isNull } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Queryable } from "@/db/connection";
import { templateVersions } from "@/db/schema/templates";
import { findInBank } from "@/lib/bank/bank";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import type { Template } from "@/lib/templates/model";
import { bankContent, compileVersion } from "./content";

// A version never changes, so its compiled form never goes stale.
const compiled = new LRUCache<string, Template>({ max: 500 });

export async function loadTemplate(tx: Queryable, versionId: string): Promise<Template> {
  const known = compiled.get(versionId);
  if (known) return known;
  const [version] = await tx
    .select({ source: templateVersions.source, engineFormulas: templateVersions.engineFormulas })
    .from(templateVersions)
    .where(eq(templateVersions.id, versionId));
  if (!version) throw notFound("template");
  const template = compiled.get(versionId) ?? compileVersion(version);
  compiled.set(versionId, template);
  return template;
}

/** The course's own copy of a bank problem as it stands today. Gives the version's id. */
export async function pinBankProblem(tx: Queryable, courseId: string, bankId: string): Promise<string> {
  const problem = findInBank(bankId);
  const content = bankContent(bankId);
  if (!problem || !content) throw notFound("problem in the bank");
  await tx
    .insert(templateVersions)
    .values({ courseId, bankId, title: problem.template.title, ...content })
    .onConflictDoNothing();
  const [version] = await tx
    .select({ id: templateVersions.id })
    .from(templateVersions)
    .where(
      and(
        eq(templateVersions.courseId, courseId),
        eq(templateVersions.bankId, bankId),
        isNull(templateVersions.templateId),
        eq(templateVersions.sourceHash, content.sourceHash),
      ),
    );
  return version?.id as string;
}

export type TemplateVersion = typeof templateVersions.$inferSelect;

/** The newest published version of one of the course's own templates. */
export async function latestVersion(
  tx: Queryable,
  courseId: string,
  templateId: string,
): Promise<TemplateVersion | undefined> {
  const [version] = await tx
    .select()
    .from(templateVersions)
    .where(
      and(eq(templateVersions.courseId, courseId), eq(templateVersions.templateId, checkedId(templateId, "template"))),
    )
    .orderBy(desc(templateVersions.number))
    .limit(1);
  return version;
}

/** The version that a problem added to an assignment keeps. */
export async function pinProblem(
  tx: Queryable,
  courseId: string,
  origin: { bankId?: string; templateId?: string },
): Promise<string> {
  if (origin.templateId === undefined) return pinBankProblem(tx, courseId, origin.bankId ?? "");
  const version = await latestVersion(tx, courseId, origin.templateId);
  if (!version) throw notFound("published template");
  return version.id;
}
