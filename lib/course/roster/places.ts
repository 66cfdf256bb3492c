import "server-only";
import { and, eq, ne, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { copyAuditEvents, recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { users } from "@/db/schema/accounts";
import { courses, enrolments } from "@/db/schema/courses";
import { type Account, lockAccount } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { endLinks } from "@/lib/auth/links";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, MEMBERS, type Membership, requireRole } from "../access/roles";
import { settleOverlap } from "./overlap";

// A place is a placeholder in `users` with its enrolment. Staff can give it marks and extensions before anyone takes it.

export type Enrolment = typeof enrolments.$inferSelect;

const UNIQUE_VIOLATION = "23505";

/** Changes to a course's people take turns. The role is read after the wait, since the turn before may have taken it. */
export async function lockPeople(tx: Transaction, actor: Actor, courseId: string): Promise<Membership> {
  await requireRole(actor, courseId, INSTRUCTORS, tx);
  await tx.select({ id: courses.id }).from(courses).where(eq(courses.id, courseId)).for("no key update");
  return requireRole(actor, courseId, INSTRUCTORS, tx);
}

export function enrolmentOf(courseId: string, userId: string): ReturnType<typeof and> {
  return and(eq(enrolments.courseId, courseId), eq(enrolments.userId, userId));
}

/** Another course counts even after removal from it, since the work is still there and can be restored. */
export async function reachesBeyond(tx: Queryable, account: Account, courseId: string): Promise<boolean> {
  if (account.isAdministrator || account.canCreateCourses) return true;
  return (await tx.$count(enrolments, and(eq(enrolments.userId, account.id), ne(enrolments.courseId, courseId)))) > 0;
}

async function moveEnrolment(tx: Transaction, place: Enrolment, account: Account): Promise<void> {
  const [own] = await tx.select().from(enrolments).where(enrolmentOf(place.courseId, account.id));
  if (!own) {
    await tx.insert(enrolments).values({ ...place, userId: account.id });
    return;
  }
  if (own.removedAt || place.removedAt)
    throw new Refusal("forbidden", "Someone who is removed must be restored first.");
  const outranks = MEMBERS.indexOf(own.role) > MEMBERS.indexOf(place.role);
  if (outranks || (own.rosterName !== null && own.role === place.role))
    throw new Refusal("conflict", `${account.name} has a place of their own in this course, so cannot take another.`);
  const filled = Object.entries(place).filter(([, value]) => value !== null);
  await tx
    .update(enrolments)
    .set({ ...Object.fromEntries(filled), userId: account.id, sectionLimit: place.sectionLimit })
    .where(enrolmentOf(place.courseId, account.id));
}

/** Asks the database which columns name a person, so that a table added later cannot be forgotten and lose marks. */
async function moveRecords(tx: Transaction, placeId: string, userId: string): Promise<void> {
  const columns = await tx.execute<{ table: string; column: string }>(sql`
    select distinct t.relname as table, a.attname as column
    from pg_constraint c
    cross join unnest(c.conkey, c.confkey) as k(own, theirs)
    join pg_class t on t.oid = c.conrelid
    join pg_attribute a on a.attrelid = c.conrelid and a.attnum = k.own
    join pg_attribute b on b.attrelid = c.confrelid and b.attnum = k.theirs
    where c.contype = 'f' and t.relname not in ('enrolments', 'audit_events')
      and (c.confrelid, b.attname) in (('users'::regclass, 'id'), ('enrolments'::regclass, 'user_id'))`);
  for (const { table, column } of columns) {
    const name = sql.identifier(column);
    await tx.execute(sql`update ${sql.identifier(table)} set ${name} = ${userId} where ${name} = ${placeId}`);
  }
  await copyAuditEvents(tx, placeId, userId);
}

/** Gives a place, with its rights and all recorded for it, to an account. The caller has made sure whose it is. */
export async function givePlace(tx: Transaction, actor: Actor, placeId: string, userId: string): Promise<void> {
  const place = await lockAccount(tx, placeId);
  const account = await lockAccount(tx, userId);
  if (!place.isPlaceholder) throw new Refusal("conflict", `The place of ${place.name} is taken already.`);
  if (account.isPlaceholder || account.isDemo) throw new Refusal("forbidden", "Only a real account can take a place.");
  const held = await tx.select().from(enrolments).where(eq(enrolments.userId, placeId));
  for (const enrolment of held) await moveEnrolment(tx, enrolment, account);
  await endLinks(tx, placeId);
  await settleOverlap(tx, { placeId, userId, name: place.name, byInstructor: actor.id !== userId });
  await moveRecords(tx, placeId, userId).catch((error) => {
    if (error?.cause?.code !== UNIQUE_VIOLATION) throw error;
    throw new Refusal(
      "conflict",
      `The roster's ${place.name} and the account each stand for a different person of the LMS, or have other records that clash. Nothing was changed.`,
    );
  });
  await tx.delete(enrolments).where(eq(enrolments.userId, placeId));
  for (const { courseId } of held) await queueScores(tx, { courseId }, [userId]);
  await tx
    .update(users)
    .set({
      isAdministrator: account.isAdministrator || place.isAdministrator,
      canCreateCourses: account.canCreateCourses || place.canCreateCourses,
    })
    .where(eq(users.id, userId));
  // The row stays for the audit trail, with nothing left to take.
  await tx
    .update(users)
    .set({ email: null, isPlaceholder: false, isAdministrator: false, canCreateCourses: false })
    .where(eq(users.id, placeId));
  await recordAudit(tx, actor, {
    courseId: held[0]?.courseId ?? null,
    action: "member.took-place",
    subjectId: userId,
    details: { placeId },
  });
}

/** Call it when the account's holder has just shown that they read this mail. Every place kept for it becomes theirs. */
export async function verifyEmail(tx: Transaction, account: Actor, email: string): Promise<void> {
  await tx.update(users).set({ emailVerified: true }).where(eq(users.id, account.id));
  const places = await tx
    .select({ id: users.id })
    .from(users)
    .where(and(eq(users.email, email), eq(users.isPlaceholder, true)))
    .for("update");
  for (const { id } of places) {
    // A place that cannot be given stays on its People page, and must not keep anyone from signing in.
    await tx
      .transaction((step) => givePlace(step, account, id, account.id))
      .catch((error) => {
        if (!(error instanceof Refusal)) throw error;
      });
  }
}
