import "server-only";
import { and, eq, isNull, ne } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type LaunchMessage, ltiMembers } from "@/db/schema/lti";
import type { Account } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/support/refusal";
import type { Role } from "../access/roles";
import { enrolmentOf, givePlace } from "../roster/places";

export type LtiMember = typeof ltiMembers.$inferSelect;

const memberIs = (courseId: string, subject: string): ReturnType<typeof and> =>
  and(eq(ltiMembers.courseId, courseId), eq(ltiMembers.subject, subject));

/** Whom the course has for this person of the LMS: an account, or a place that is kept for them. */
export async function holderOf(tx: Queryable, courseId: string, subject: string): Promise<Account | undefined> {
  const [found] = await tx
    .select({ account: users })
    .from(ltiMembers)
    .innerJoin(users, eq(users.id, ltiMembers.userId))
    .where(memberIs(courseId, subject));
  return found?.account;
}

async function othersTeach(tx: Queryable, { courseId, userId }: LtiMember): Promise<boolean> {
  const others = await tx
    .select({ id: users.id })
    .from(enrolments)
    .innerJoin(users, and(eq(users.id, enrolments.userId), eq(users.isPlaceholder, false), ne(users.id, userId)))
    .where(and(eq(enrolments.courseId, courseId), eq(enrolments.role, "instructor"), isNull(enrolments.removedAt)));
  return others.length > 0;
}

/**
 * Follows a change in the LMS, where null means that they have left. What an instructor set here stands until the LMS
 * changes, and the course keeps its last instructor. False if nothing was done.
 */
export async function followRole(
  tx: Transaction,
  actor: Actor,
  member: LtiMember,
  role: Role | null,
  now: Date,
): Promise<boolean> {
  const { courseId, userId, subject } = member;
  if (role === member.role) return false;
  const [enrolment] = await tx.select().from(enrolments).where(enrolmentOf(courseId, userId));
  if (enrolment?.role === "instructor" && role !== "instructor" && !(await othersTeach(tx, member))) return false;
  // Someone whom an instructor removed is not brought back by leaving the LMS and returning.
  if (role === null && enrolment?.removedAt) return false;
  const returning = member.role === null ? { removedAt: null } : {};
  const limit = role === "ta" ? {} : { sectionLimit: null };
  await tx
    .update(enrolments)
    .set(role === null ? { removedAt: now } : { role, ...limit, ...returning })
    .where(enrolmentOf(courseId, userId));
  await tx.update(ltiMembers).set({ role }).where(memberIs(courseId, subject));
  const action = role === null ? "member.removed" : member.role === null ? "member.restored" : "member.role-changed";
  await recordAudit(tx, actor, { courseId, action, subjectId: userId, details: { role, by: "lms" } });
  await queueScores(tx, { courseId }, [userId]);
  return true;
}

/** Enrols whoever has launched, in the place that is kept for them if there is one. */
export async function admitMember(
  tx: Transaction,
  account: Account,
  courseId: string,
  { subject, role, isTestUser }: LaunchMessage & { role: Role },
  now: Date,
): Promise<void> {
  const holder = await holderOf(tx, courseId, subject);
  if (holder && holder.id !== account.id) {
    if (!holder.isPlaceholder)
      throw new Refusal(
        "conflict",
        "This course has you under another Brakepoint account. Sign in to that one directly; its marks reach the LMS all the same.",
      );
    await givePlace(tx, account, holder.id, account.id);
  }
  const [member] = await tx.select().from(ltiMembers).where(memberIs(courseId, subject));
  if (member) await followRole(tx, account, member, role, now);
  else {
    const added = await tx
      .insert(ltiMembers)
      .values({ courseId, subject, userId: account.id, role, isTestUser })
      .onConflictDoNothing()
      .returning();
    if (added.length === 0)
      throw new Refusal("conflict", "In this course, your Brakepoint account stands for another person of the LMS.");
    const joined = await tx
      .insert(enrolments)
      .values({ courseId, userId: account.id, role })
      .onConflictDoNothing()
      .returning();
    if (joined.length > 0)
      await recordAudit(tx, account, {
        courseId,
        action: "member.joined",
        subjectId: account.id,
        details: { role, by: "lms" },
      });
    await queueScores(tx, { courseId }, [account.id]);
  }
  if ((await tx.$count(enrolments, and(enrolmentOf(courseId, account.id), isNull(enrolments.removedAt)))) === 0)
    throw new Refusal("forbidden", "You were removed from this course. Ask its instructor to restore you.");
}
