import "server-only";
import { and, asc, eq, getTableColumns, ne } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { ltiCourses, ltiPlatforms } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import type { Platform } from "@/lib/lti/platform";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { removeTestStudents } from "./course-link";
import type { platformIdInput, platformInput } from "./inputs";

export function assertAdministrator(actor: Actor): void {
  if (!actor.isAdministrator) throw new Refusal("forbidden", "Only an administrator can do that.");
}

export async function listPlatforms(actor: Actor): Promise<(Platform & { courses: number })[]> {
  assertAdministrator(actor);
  const courses = db().$count(ltiCourses, eq(ltiCourses.platformId, ltiPlatforms.id));
  return db()
    .select({ ...getTableColumns(ltiPlatforms), courses })
    .from(ltiPlatforms)
    .orderBy(asc(ltiPlatforms.name));
}

export async function savePlatform(
  actor: Actor,
  { platformId, ...settings }: z.output<typeof platformInput>,
): Promise<Platform> {
  assertAdministrator(actor);
  const id = platformId === undefined ? undefined : checkedId(platformId, "platform");
  return db().transaction(async (tx) => {
    const { issuer, clientId } = ltiPlatforms;
    const twin = and(
      eq(issuer, settings.issuer),
      eq(clientId, settings.clientId),
      id ? ne(ltiPlatforms.id, id) : undefined,
    );
    if ((await tx.$count(ltiPlatforms, twin)) > 0)
      throw new Refusal("conflict", "A platform with this issuer and client ID is registered already.", "clientId");
    const [platform] = await (id
      ? tx.update(ltiPlatforms).set(settings).where(eq(ltiPlatforms.id, id)).returning()
      : tx.insert(ltiPlatforms).values(settings).returning());
    if (!platform) throw notFound("platform");
    const action = id ? "platform.changed" : "platform.registered";
    await recordAudit(tx, actor, { courseId: null, action, details: platform });
    // Whatever a wrong setting held up need not wait for its next try.
    for (const { courseId } of await tx.select().from(ltiCourses).where(eq(ltiCourses.platformId, platform.id)))
      await queueScores(tx, { courseId });
    return platform;
  });
}

/** Its courses are unlinked. Their people and marks stay. */
export async function removePlatform(actor: Actor, { platformId }: z.output<typeof platformIdInput>): Promise<void> {
  assertAdministrator(actor);
  await db().transaction(async (tx) => {
    const id = checkedId(platformId, "platform");
    for (const { courseId } of await tx.select().from(ltiCourses).where(eq(ltiCourses.platformId, id)))
      await removeTestStudents(tx, courseId);
    const [removed] = await tx.delete(ltiPlatforms).where(eq(ltiPlatforms.id, id)).returning();
    if (!removed) throw notFound("platform");
    await recordAudit(tx, actor, { courseId: null, action: "platform.removed", details: removed });
  });
}
