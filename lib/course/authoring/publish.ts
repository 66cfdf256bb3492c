import "server-only";
import { and, eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { templateImages, templates, templateVersions } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { versionContent } from "../versions/content";
import { latestVersion } from "../versions/versions";
import { checkApart } from "./check-apart";
import type { revisionInput } from "./inputs";
import { findTemplate, type TemplateRow } from "./rows";

export interface Published {
  versionId: string;
  number: number;
  /** False when the latest version already had this text and these engine formulas. */
  isNew: boolean;
}

function assertRevision(row: TemplateRow, revision: number): void {
  if (row.revision === revision) return;
  throw new Refusal("conflict", "The draft has changed since you saw it, so it was not published. Look it over again.");
}

async function assertImageStored(courseId: string, name: string): Promise<void> {
  if (await db().$count(templateImages, and(eq(templateImages.courseId, courseId), eq(templateImages.name, name))))
    return;
  throw new Refusal(
    "invalid",
    `This course has no image ${name}. Upload it under Figure, or with the template in a zip.`,
  );
}

/** Makes the draft that the instructor saw a new version, if it passes the check. No assignment changes. */
export async function publishTemplate(
  actor: Actor,
  input: z.output<typeof revisionInput>,
  now: Date,
): Promise<Published> {
  const { courseId, templateId, revision } = input;
  await requireRole(actor, courseId, INSTRUCTORS);
  const checked = await findTemplate(db(), input);
  assertRevision(checked, revision);

  // Outside the transaction, so that no lock or connection is held while it runs.
  const { faults, warnings, about } = await checkApart(checked.draft);
  const [fault] = faults;
  if (fault || !about) {
    throw new Refusal("invalid", `It fails the check, so it was not published. Line ${fault?.line}: ${fault?.message}`);
  }
  const doubt = warnings.find(({ confirm }) => confirm !== undefined);
  if (doubt) {
    throw new Refusal("invalid", `It was not published. Open it, and repair or confirm this: ${doubt.message}`);
  }
  for (const name of [about.image, ...(about.images ?? [])]) if (name) await assertImageStored(courseId, name);
  const content = versionContent(checked.draft);

  return db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    assertRevision(await findTemplate(tx, input, "lock"), revision);
    await tx.update(templates).set({ hasUnpublishedEdits: false }).where(eq(templates.id, templateId));
    const latest = await latestVersion(tx, courseId, templateId);
    const before = latest?.number ?? 0;
    if (latest?.sourceHash === content.sourceHash) return { versionId: latest.id, number: before, isNew: false };

    const number = before + 1;
    const [{ versionId }] = (await tx
      .insert(templateVersions)
      .values({
        ...content,
        courseId,
        templateId,
        number,
        bankId: checked.bankId,
        title: about.title.replace(/\p{Cc}/gu, " ").trim(),
        imageName: about.image,
        imageNames: about.images,
        publishedBy: actor.id,
        createdAt: now,
      })
      .returning({ versionId: templateVersions.id })) as [{ versionId: string }];
    await recordAudit(tx, actor, {
      courseId,
      action: "template.published",
      details: { templateId, versionId, number },
    });
    return { versionId, number, isNew: true };
  });
}
