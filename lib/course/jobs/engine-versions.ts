import "server-only";
import { desc, eq, isNotNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { templates, templateVersions } from "@/db/schema/templates";
import { formulasUnlike, PRESENT_FORMULAS } from "@/lib/engine/pinned";
import { logError } from "@/lib/log/log";
import { TemplateError } from "@/lib/templates/faults";
import { FIRST_RELEASE_FORMULAS, versionContent } from "../versions/content";
import { latestVersion } from "../versions/versions";

async function publishWithPresentEngine(courseId: string, templateId: string, now: Date): Promise<void> {
  await db().transaction(async (tx) => {
    await tx.select({ id: templates.id }).from(templates).where(eq(templates.id, templateId)).for("update");
    const latest = await latestVersion(tx, courseId, templateId);
    if (!latest) return;
    const content = versionContent(latest.source);
    const corrected = formulasUnlike(content.engineFormulas, latest.engineFormulas ?? FIRST_RELEASE_FORMULAS);
    if (corrected.length === 0) return;
    const number = (latest.number ?? 0) + 1;
    await tx
      .insert(templateVersions)
      .values({ ...latest, ...content, id: undefined, number, publishedBy: null, createdAt: now });
    const details = { templateId, number, formulas: corrected.map(([name]) => name) };
    await recordAudit(tx, null, { courseId, action: "template.engine-corrected", details });
  });
}

/** Gives a new version to each template that calls a formula which this release has corrected. No assignment changes. */
export async function publishEngineCorrections(now: Date): Promise<void> {
  const { courseId, templateId, number, engineFormulas } = templateVersions;
  const latest = await db()
    .selectDistinctOn([templateId], { courseId, templateId, engineFormulas })
    .from(templateVersions)
    .where(isNotNull(templateId))
    .orderBy(templateId, desc(number));
  for (const version of latest) {
    if (formulasUnlike(version.engineFormulas ?? FIRST_RELEASE_FORMULAS, PRESENT_FORMULAS).length === 0) continue;
    try {
      await publishWithPresentEngine(version.courseId, version.templateId as string, now);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      logError(
        error,
        `Template ${version.templateId} does not compile with the corrected engine, so it has no new version`,
      );
    }
  }
}
