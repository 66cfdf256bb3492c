import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { ltiCourses, ltiLineItems, ltiMembers } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import type { Platform } from "@/lib/lti/platform";
import { PlatformFault } from "@/lib/lti/request";
import { claimsAfterSync } from "@/lib/lti/roles";
import { fetchMembers, type PlatformMember } from "@/lib/lti/services";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { lockPeople } from "../roster/places";
import { fetchColumns, followColumns } from "./columns";
import { askToCompare } from "./compare";
import { type CourseLink, linkOfCourse } from "./course-link";
import { fillInDetails } from "./details";
import { claimsOf, followRole } from "./members";
import { addNewcomers } from "./newcomers";
import { nameWalkIns } from "./walk-ins";

export interface SyncReport {
  added: number;
  /** Students who were in the course already. */
  matched: number;
  /** Restored, or given another role. */
  changed: number;
  removed: number;
  /** What could not be done, though the rest was. */
  problems: string[];
}

/** Staff are added only by their own launch, but like students they follow the LMS from then on. */
async function followRoster(
  tx: Transaction,
  actor: Actor,
  { link: { courseId, product }, platform }: { link: CourseLink; platform: Platform },
  listed: readonly PlatformMember[],
  now: Date,
): Promise<Omit<SyncReport, "problems">> {
  const known = await tx.select().from(ltiMembers).where(eq(ltiMembers.courseId, courseId));
  const roles = new Map(listed.map(({ subject, role }) => [subject, role]));
  const counts = { changed: 0, removed: 0 };
  for (const member of known.filter(({ isTestUser, userId }) => !isTestUser && userId !== actor.id)) {
    const role = roles.get(member.subject) ?? null;
    const claims = claimsAfterSync(claimsOf(member), role, product);
    if (await followRole(tx, actor, member, { claims, product }, now)) counts[role ? "changed" : "removed"] += 1;
  }
  const seen = new Set(known.map(({ subject }) => subject));
  const newcomers = listed.filter(
    ({ subject, role, isTestUser }) => role === "student" && !isTestUser && !seen.has(subject),
  );
  return { ...counts, ...(await addNewcomers(tx, actor, { courseId, platform, known }, newcomers)) };
}

/** Reads the LMS's roster and gradebook columns, and looks again at every score, refused ones too. */
export async function syncCourse(actor: Actor, { courseId }: { courseId: string }, now: Date): Promise<SyncReport> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const linked = await linkOfCourse(db(), courseId);
  if (!linked) throw new Refusal("conflict", "This course is not linked to an LMS.");
  const { link, platform } = linked;
  if (!link.membersUrl)
    throw new Refusal(
      "conflict",
      "The LMS does not offer its roster. Its administrator can allow the Names and Roles service.",
    );
  const listed = await fetchMembers(platform, link.membersUrl);
  if (listed.length === 0) throw new Refusal("conflict", "The LMS listed nobody, so nothing was changed.");
  const problems: string[] = [];
  const columns = !link.lineItemsUrl
    ? null
    : await fetchColumns(platform, courseId, link.lineItemsUrl).catch((error) => {
        if (!(error instanceof PlatformFault)) throw error;
        problems.push(`Gradebook columns were not looked for. ${error.message}`);
        return null;
      });

  return db().transaction(async (tx) => {
    await lockPeople(tx, actor, courseId);
    if ((await linkOfCourse(tx, courseId))?.link.createdAt.getTime() !== link.createdAt.getTime())
      throw new Refusal("conflict", "The course was unlinked just now.");
    const counts = await followRoster(tx, actor, linked, listed, now);
    await nameWalkIns(tx, courseId, listed);
    await fillInDetails(tx, courseId, listed);
    if (columns) problems.push(...(await followColumns(tx, courseId, columns)));
    await askToCompare(tx, eq(ltiLineItems.courseId, courseId), now, "at-once");
    await tx.update(ltiCourses).set({ syncedAt: now }).where(eq(ltiCourses.courseId, courseId));
    await queueScores(tx, { courseId });
    await recordAudit(tx, actor, { courseId, action: "lms.synced", details: counts });
    return { ...counts, problems };
  });
}
