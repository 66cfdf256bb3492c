import "server-only";
import { and, eq } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { assignments } from "@/db/schema/assignments";
import { ltiCourses, ltiLineItems, ltiPlatforms } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import type { Launch } from "@/lib/lti/handshake";
import type { Platform } from "@/lib/lti/platform";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";

export type CourseLink = typeof ltiCourses.$inferSelect;

export async function linkOfLaunch(tx: Queryable, { platform, message }: Launch): Promise<CourseLink | undefined> {
  const { platformId, deploymentId, contextId } = ltiCourses;
  const launchedFrom = and(
    eq(platformId, platform.id),
    eq(deploymentId, message.deploymentId),
    eq(contextId, message.contextId),
  );
  return (await tx.select().from(ltiCourses).where(launchedFrom))[0];
}

/** Checks nobody's role. */
export async function linkOfCourse(
  tx: Queryable,
  courseId: string,
): Promise<{ link: CourseLink; platform: Platform } | undefined> {
  const [found] = await tx
    .select({ link: ltiCourses, platform: ltiPlatforms })
    .from(ltiCourses)
    .innerJoin(ltiPlatforms, eq(ltiPlatforms.id, ltiCourses.platformId))
    .where(eq(ltiCourses.courseId, courseId));
  return found;
}

/** It takes an instructor of both courses. */
export async function insertLink(tx: Transaction, actor: Actor, launch: Launch, courseId: string): Promise<CourseLink> {
  const { role, deploymentId, contextId, contextTitle: title } = launch.message;
  if (role !== "instructor") throw new Refusal("forbidden", "Only an instructor of the course in the LMS can link it.");
  const { course } = await requireRole(actor, courseId, INSTRUCTORS, tx);
  if (course.isDemo) throw new Refusal("forbidden", "A demo course cannot be linked.");
  const [link] = await tx
    .insert(ltiCourses)
    .values({ courseId, platformId: launch.platform.id, deploymentId, contextId, title })
    .onConflictDoNothing()
    .returning();
  if (!link) throw new Refusal("conflict", "One of these two courses is linked already.");
  await recordAudit(tx, actor, { courseId, action: "lms.linked", details: link });
  return link;
}

/** People and marks stay, here and in the LMS. */
export async function unlinkCourse(actor: Actor, { courseId }: { courseId: string }): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const [link] = await tx.delete(ltiCourses).where(eq(ltiCourses.courseId, courseId)).returning();
    if (link) await recordAudit(tx, actor, { courseId, action: "lms.unlinked", details: link });
  });
}

/** Ties a column of the LMS to an assignment, whose marks so far then go to it. False if it is not of this course. */
export async function bindLineItem(
  tx: Transaction,
  courseId: string,
  assignmentId: string,
  url: string | null,
): Promise<boolean> {
  const isOwn =
    (await tx.$count(assignments, and(eq(assignments.id, assignmentId), eq(assignments.courseId, courseId)))) > 0;
  if (!isOwn || !url) return isOwn;
  const sameColumn = and(eq(ltiLineItems.courseId, courseId), eq(ltiLineItems.url, url));
  const [known] = await tx.select().from(ltiLineItems).where(sameColumn);
  if (known?.assignmentId === assignmentId) return true;
  // What the column holds is still known, so the other assignment's scores are replaced or cleared.
  await tx
    .insert(ltiLineItems)
    .values({ courseId, assignmentId, url })
    .onConflictDoUpdate({ target: [ltiLineItems.courseId, ltiLineItems.url], set: { assignmentId } });
  await queueScores(tx, { courseId, id: assignmentId });
  return true;
}

/** Takes note of what a launch says of the LMS's course. */
export async function refreshLink(tx: Transaction, link: CourseLink, { message }: Launch): Promise<void> {
  const fresh = {
    title: message.contextTitle,
    membersUrl: message.membersUrl ?? link.membersUrl,
    lineItemsUrl: message.lineItemsUrl ?? link.lineItemsUrl,
  };
  if (fresh.title === link.title && fresh.membersUrl === link.membersUrl && fresh.lineItemsUrl === link.lineItemsUrl)
    return;
  await tx.update(ltiCourses).set(fresh).where(eq(ltiCourses.courseId, link.courseId));
}
