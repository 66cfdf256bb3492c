import "server-only";
import { and, eq, or } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { courses, enrolments } from "@/db/schema/courses";
import { hashPassword, insertAccount, lockAccount } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import type { NewAccount } from "@/lib/auth/inputs";
import { mailLinks } from "@/lib/auth/links";
import { randomToken } from "@/lib/auth/secrets";
import { admitMail } from "@/lib/auth/throttle";
import { invitation } from "@/lib/mail/letters";
import { canMail } from "@/lib/mail/send";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole, STAFF } from "../access/roles";
import { loadMembers, type Member } from "./list";
import { givePlace } from "./places";

export async function findCourseToJoin(
  code: string,
  tx: Queryable = db(),
): Promise<{ id: string; title: string } | undefined> {
  if (!/^[\w-]+$/.test(code)) return undefined;
  return (await tx.select({ id: courses.id, title: courses.title }).from(courses).where(eq(courses.joinCode, code)))[0];
}

async function courseFor(code: string): Promise<{ id: string; title: string }> {
  const course = await findCourseToJoin(code);
  if (!course)
    throw new Refusal("not-found", "This course link is not valid any more. Ask your instructor for a new one.");
  return course;
}

/** Gives the free place that the roster keeps for their address, if they have yet to show that it is theirs. */
async function enrolStudent(tx: Transaction, actor: Actor, courseId: string): Promise<Member | undefined> {
  const { email, emailVerified, userName } = await lockAccount(tx, actor.id);
  const onRoster = email && !userName ? eq(enrolments.rosterEmail, email) : undefined;
  const found = await loadMembers(
    tx,
    and(eq(enrolments.courseId, courseId), or(eq(enrolments.userId, actor.id), onRoster)),
  );
  const own = found.find(({ userId }) => userId === actor.id);
  if ((own ?? found[0])?.removedAt)
    throw new Refusal("forbidden", "You were removed from this course. Ask its instructor to restore you.");
  if (own) return undefined;

  const place = found.find(({ isPlaceholder }) => isPlaceholder);
  if (place && emailVerified) return void (await givePlace(tx, actor, place.userId, actor.id));
  await tx.insert(enrolments).values({ courseId, userId: actor.id, role: "student" });
  await recordAudit(tx, actor, { courseId, action: "member.joined", subjectId: actor.id });
  return place;
}

/** They can work at once. The place becomes theirs when they open this mail, or when an instructor vouches for them. */
async function offerPlace(place: Member | undefined, courseTitle: string, now: Date): Promise<void> {
  if (!place?.email || !canMail()) return;
  try {
    await admitMail(place.email, null, now);
    await mailLinks(
      [{ purpose: "invitation", userId: place.userId, sentTo: place.email }],
      () => invitation(courseTitle),
      now,
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

export async function joinCourse(actor: Actor, code: string): Promise<{ courseId: string }> {
  if (actor.isDemo)
    throw new Refusal("forbidden", "A made-up person cannot join a real course. Go back to yourself first.");
  const course = await courseFor(code);
  await offerPlace(await db().transaction((tx) => enrolStudent(tx, actor, course.id)), course.title, new Date());
  return { courseId: course.id };
}

export async function signUpAndJoin(code: string, account: NewAccount): Promise<{ courseId: string }> {
  const course = await courseFor(code);
  const passwordHash = await hashPassword(account.password);
  const place = await db().transaction(async (tx) =>
    enrolStudent(tx, await insertAccount(tx, account, { passwordHash }), course.id),
  );
  await offerPlace(place, course.title, new Date());
  return { courseId: course.id };
}

export async function joinCodeOf(actor: Actor, courseId: string): Promise<string | null> {
  await requireRole(actor, courseId, STAFF);
  return (
    (await db().select({ joinCode: courses.joinCode }).from(courses).where(eq(courses.id, courseId)))[0]?.joinCode ??
    null
  );
}

/** Turning the link on always makes a new one, so the old one stops working. */
export async function setJoinLink(actor: Actor, { courseId, on }: { courseId: string; on: boolean }): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    await tx
      .update(courses)
      .set({ joinCode: on ? randomToken(12) : null })
      .where(eq(courses.id, courseId));
    await recordAudit(tx, actor, { courseId, action: on ? "join-link.renewed" : "join-link.turned-off" });
  });
}
