import "server-only";
import { and, eq, isNull, ne } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type LaunchMessage, type LmsRole, ltiMembers } from "@/db/schema/lti";
import type { Account } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { agreedRole, claimsAfterLaunch, type RoleClaims } from "@/lib/lti/roles";
import { Refusal } from "@/lib/support/refusal";
import type { Role } from "../access/roles";
import { type Enrolment, enrolmentOf, givePlace } from "../roster/places";
import { type CourseLink, removeTestStudents } from "./course-link";
import { forgetSent } from "./score-queue";
import { isSetByHand, roleHere } from "./staff-roles";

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

/** What is known of their role. A row from before the two claims were kept has only what the last of them came to. */
export function claimsOf({ role, launchRole, rosterRole }: LtiMember): RoleClaims {
  return { launchRole: launchRole ?? (rosterRole ? null : role), rosterRole };
}

/** What the LMS's new role for them changes here, where null means that they have left. */
async function changeFor(
  tx: Transaction,
  member: LtiMember,
  enrolment: Enrolment,
  role: Role | null,
  now: Date,
): Promise<Partial<Enrolment> | "not yet"> {
  const keepsRole = role !== null && (role === enrolment.role || (await isSetByHand(tx, enrolment)));
  if (!keepsRole && enrolment.role === "instructor" && !(await othersTeach(tx, member))) return "not yet";
  // Someone whom an instructor removed is not brought back by leaving the LMS and returning.
  if (role === null) return enrolment.removedAt ? "not yet" : { removedAt: now };
  return {
    ...(member.role === null && { removedAt: null }),
    ...(!keepsRole && { role, sectionLimit: null }),
  };
}

/** Follows the LMS. A role that was set by hand stays, and so does the last instructor. False if nothing changed here. */
export async function followRole(
  tx: Transaction,
  actor: Actor,
  member: LtiMember,
  { claims, product }: { claims: RoleClaims; product: string | null },
  now: Date,
): Promise<boolean> {
  const { courseId, userId, subject } = member;
  const { launchRole, rosterRole } = claims;
  if (launchRole !== member.launchRole || rosterRole !== member.rosterRole)
    await tx.update(ltiMembers).set({ launchRole, rosterRole }).where(memberIs(courseId, subject));
  const agreed = agreedRole(claims, product);
  const role = agreed && roleHere(agreed);
  if (role === member.role) return false;
  const [enrolment] = (await tx.select().from(enrolments).where(enrolmentOf(courseId, userId))) as [Enrolment];
  const change = await changeFor(tx, member, enrolment, role, now);
  if (change === "not yet") return false;
  await tx.update(ltiMembers).set({ role }).where(memberIs(courseId, subject));
  // Moodle drops the grades of a student who is unenrolled.
  if (member.role === null) await forgetSent(tx, courseId, subject);
  await queueScores(tx, { courseId }, [userId]);
  if (Object.keys(change).length === 0) return false;
  await tx.update(enrolments).set(change).where(enrolmentOf(courseId, userId));
  const action = role === null ? "member.removed" : member.role === null ? "member.restored" : "member.role-changed";
  await recordAudit(tx, actor, { courseId, action, subjectId: userId, details: { role: change.role, by: "lms" } });
  return true;
}

/** Someone who is in the course already is noted with the role that they have, which the LMS's may then replace. */
async function insertMember(
  tx: Transaction,
  account: Account,
  person: Pick<LtiMember, "courseId" | "subject" | "isTestUser">,
  role: Role,
): Promise<LtiMember> {
  const { courseId } = person;
  const userId = account.id;
  const joined = await tx.insert(enrolments).values({ courseId, userId, role }).onConflictDoNothing().returning();
  if (joined.length > 0)
    await recordAudit(tx, account, {
      courseId,
      action: "member.joined",
      subjectId: userId,
      details: { role, by: "lms" },
    });
  const [enrolment] = await tx.select().from(enrolments).where(enrolmentOf(courseId, userId));
  const [member] = await tx
    .insert(ltiMembers)
    .values({ ...person, userId, role: enrolment?.role })
    .onConflictDoNothing()
    .returning();
  if (!member)
    throw new Refusal("conflict", "In this course, your Brakepoint account stands for another person of the LMS.");
  await queueScores(tx, { courseId }, [userId]);
  return member;
}

/** Whether they are on the course's staff, and not yet tied to anyone of the LMS. */
async function isUnknownStaff(tx: Queryable, courseId: string, userId: string): Promise<boolean> {
  const isTied =
    (await tx.$count(ltiMembers, and(eq(ltiMembers.courseId, courseId), eq(ltiMembers.userId, userId)))) > 0;
  return (
    !isTied && (await tx.$count(enrolments, and(enrolmentOf(courseId, userId), ne(enrolments.role, "student")))) > 0
  );
}

/** Moodle's roster lists a non-editing teacher as a student, so a sync may have kept a place that staff cannot take. */
async function retirePlace(
  tx: Transaction,
  account: Account,
  { courseId, subject, placeId }: { courseId: string; subject: string; placeId: string },
  now: Date,
): Promise<void> {
  await tx.update(enrolments).set({ removedAt: now }).where(enrolmentOf(courseId, placeId));
  await tx.update(ltiMembers).set({ userId: account.id }).where(memberIs(courseId, subject));
  await recordAudit(tx, account, { courseId, action: "member.removed", subjectId: placeId, details: { by: "lms" } });
}

/** Enrols whoever has launched, in the place that is kept for them if there is one. */
export async function admitMember(
  tx: Transaction,
  account: Account,
  link: CourseLink,
  arrival: LaunchMessage & RoleClaims,
  now: Date,
): Promise<void> {
  const { courseId } = link;
  const { subject, isTestUser } = arrival;
  const product = arrival.product ?? link.product;
  const holder = await holderOf(tx, courseId, subject);
  if (holder && holder.id !== account.id) {
    if (!holder.isPlaceholder)
      throw new Refusal(
        "conflict",
        "This course has you under another Brakepoint account. Sign in to that one directly; its marks reach the LMS all the same.",
      );
    const isStaff = arrival.launchRole !== "student" && (await isUnknownStaff(tx, courseId, account.id));
    if (isStaff) await retirePlace(tx, account, { courseId, subject, placeId: holder.id }, now);
    else await givePlace(tx, account, holder.id, account.id);
  }
  const [known] = await tx.select().from(ltiMembers).where(memberIs(courseId, subject));
  const claims = known ? claimsAfterLaunch(claimsOf(known), arrival, product) : arrival;
  // Resetting Canvas's Student View makes a new test student.
  if (!known && isTestUser) await removeTestStudents(tx, courseId);
  const role = roleHere(agreedRole(claims, product) as LmsRole);
  const member = known ?? (await insertMember(tx, account, { courseId, subject, isTestUser }, role));
  await followRole(tx, account, member, { claims, product }, now);
  if ((await tx.$count(enrolments, and(enrolmentOf(courseId, account.id), isNull(enrolments.removedAt)))) === 0)
    throw new Refusal("forbidden", "You were removed from this course. Ask its instructor to restore you.");
}
