import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { isTestStudent } from "@/db/queries/test-students";
import { enrolments } from "@/db/schema/courses";
import { type LmsRole, ltiCourses, ltiPlatforms } from "@/db/schema/lti";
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

/** Whoever the LMS may mean as an instructor. Being one here too settles it. */
export function mayLink(role: LmsRole | null): boolean {
  return role === "instructor" || role === "staff";
}

/** It takes an instructor of both courses. */
export async function insertLink(tx: Transaction, actor: Actor, launch: Launch, courseId: string): Promise<CourseLink> {
  const { role, deploymentId, contextId, contextTitle: title } = launch.message;
  if (!mayLink(role)) throw new Refusal("forbidden", "Only an instructor of the course in the LMS can link it.");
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

/** Only the link tells them from real students, so they go before it does. */
export async function removeTestStudents(tx: Transaction, courseId: string): Promise<void> {
  await tx
    .update(enrolments)
    .set({ removedAt: new Date() })
    .where(and(eq(enrolments.courseId, courseId), isNull(enrolments.removedAt), isTestStudent));
}

/** People and marks stay, here and in the LMS. */
export async function unlinkCourse(actor: Actor, { courseId }: { courseId: string }): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    await removeTestStudents(tx, courseId);
    const [link] = await tx.delete(ltiCourses).where(eq(ltiCourses.courseId, courseId)).returning();
    if (link) await recordAudit(tx, actor, { courseId, action: "lms.unlinked", details: link });
  });
}

/** Takes note of what a launch says of the LMS's course. */
export async function refreshLink(tx: Transaction, link: CourseLink, { message }: Launch): Promise<void> {
  const fresh = {
    title: message.contextTitle,
    product: message.product ?? link.product,
    membersUrl: message.membersUrl ?? link.membersUrl,
    lineItemsUrl: message.lineItemsUrl ?? link.lineItemsUrl,
  };
  if (Object.entries(fresh).every(([name, value]) => link[name as keyof typeof fresh] === value)) return;
  await tx.update(ltiCourses).set(fresh).where(eq(ltiCourses.courseId, link.courseId));
}
