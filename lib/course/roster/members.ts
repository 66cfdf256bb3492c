import "server-only";
import { and, eq, isNull, ne, or, sql } from "drizzle-orm";
import type * as z from "zod";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import type { MemberEvent } from "@/db/queries/audit-events";
import { queueScores } from "@/db/queries/lms-outbox";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type Account, accountWithEmail, lockAccount } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import type { Delivery } from "@/lib/auth/links";
import { Refusal } from "@/lib/support/refusal";
import type {
  detailsInput,
  memberInput,
  newMemberInput,
  removalInput,
  roleInput,
  samePeopleInput,
  sectionLimitInput,
} from "./inputs";
import { isFreePlace, isWalkIn } from "./likeness";
import { loadMembers, type Member, requireMember } from "./list";
import { type Enrolment, enrolmentOf, givePlace, lockPeople } from "./places";
import { sendLinks } from "./send-links";

async function changeMember(
  actor: Actor,
  { courseId, userId }: z.output<typeof memberInput>,
  event: MemberEvent,
  changeFor: (member: Member, tx: Transaction) => Partial<Enrolment> | Promise<Partial<Enrolment>>,
): Promise<void> {
  await db().transaction(async (tx) => {
    await lockPeople(tx, actor, courseId);
    const change = await changeFor(await requireMember(tx, courseId, userId), tx);
    await tx.update(enrolments).set(change).where(enrolmentOf(courseId, userId));
    const teaching = and(
      eq(enrolments.courseId, courseId),
      eq(enrolments.role, "instructor"),
      isNull(enrolments.removedAt),
    );
    if ((await loadMembers(tx, teaching)).every(({ isPlaceholder }) => isPlaceholder))
      throw new Refusal("conflict", "A course needs an instructor. Make someone else one first.");
    await recordAudit(tx, actor, { courseId, subjectId: userId, ...event });
    await queueScores(tx, { courseId }, [userId]);
  });
}

export async function changeRole(actor: Actor, { role, ...member }: z.output<typeof roleInput>): Promise<void> {
  await changeMember(actor, member, { action: "member.role-changed", details: { role } }, ({ sectionLimit }) => ({
    role,
    sectionLimit: role === "ta" ? sectionLimit : null,
  }));
}

/** Removing someone keeps their work, which comes back with them. */
export async function setRemoved(actor: Actor, { removed, ...member }: z.output<typeof removalInput>): Promise<void> {
  await changeMember(actor, member, { action: removed ? "member.removed" : "member.restored" }, () => ({
    removedAt: removed ? new Date() : null,
  }));
}

export async function limitToSections(
  actor: Actor,
  { sections, ...member }: z.output<typeof sectionLimitInput>,
): Promise<void> {
  await changeMember(actor, member, { action: "member.sections-limited", details: { sections } }, ({ role }) => {
    if (role !== "ta") throw new Refusal("invalid", "Only a TA can be limited to sections.");
    return { sectionLimit: sections };
  });
}

/** The roster tells people apart by these. A walk-in's address is no obstacle, since anyone may have typed it. */
async function assertUnused(
  tx: Transaction,
  courseId: string,
  values: { email: string | null; studentId: string | null },
  userId?: string,
): Promise<void> {
  const { email, studentId } = values;
  const clashes = {
    email:
      email &&
      or(
        eq(enrolments.rosterEmail, email),
        and(eq(users.email, email), or(eq(users.emailVerified, true), ne(enrolments.role, "student"))),
      ),
    studentId: studentId && sql`lower(${enrolments.studentId}) = lower(${studentId})`,
  };
  for (const [field, clash] of Object.entries(clashes)) {
    const others = clash ? await loadMembers(tx, and(eq(enrolments.courseId, courseId), clash)) : [];
    const other = others.find((member) => member.userId !== userId);
    if (other)
      throw new Refusal(
        "conflict",
        `${other.name}${other.removedAt ? ", who was removed," : ""} has this already.`,
        field,
      );
  }
}

/** A name and an address can be changed only until the place is taken. After that they are the person's own. */
export async function changeDetails(
  actor: Actor,
  { courseId, userId, ...details }: z.output<typeof detailsInput>,
): Promise<void> {
  const { name, email, studentId, section } = details;
  await changeMember(actor, { courseId, userId }, { action: "member.changed", details }, async (_, tx) => {
    const { isPlaceholder } = await lockAccount(tx, userId);
    await assertUnused(tx, courseId, { email: isPlaceholder ? email : null, studentId }, userId);
    if (!isPlaceholder) return { studentId, section };
    await tx.update(users).set({ name, email }).where(eq(users.id, userId));
    return { studentId, section, rosterName: name, rosterEmail: email };
  });
}

/** An account with that address, if verified, is enrolled at once and the result is null. Anyone else is invited. */
export async function addMember(
  actor: Actor,
  { courseId, name, email, ...rest }: z.output<typeof newMemberInput>,
  now: Date,
): Promise<Delivery | null> {
  const person = await db().transaction(async (tx) => {
    await lockPeople(tx, actor, courseId);
    await assertUnused(tx, courseId, { email, studentId: rest.studentId });
    const found = email ? await accountWithEmail(email, tx) : undefined;
    const account = found && (await lockAccount(tx, found.id));
    const [added] = account?.emailVerified
      ? [account]
      : ((await tx.insert(users).values({ name, email, isPlaceholder: true }).returning()) as [Account]);
    await tx.insert(enrolments).values({ courseId, userId: added.id, rosterName: name, rosterEmail: email, ...rest });
    await recordAudit(tx, actor, {
      courseId,
      action: "member.added",
      subjectId: added.id,
      details: { role: rest.role },
    });
    return added;
  });
  if (!person.isPlaceholder) return null;
  return (await sendLinks(actor, { courseId, userIds: [person.id], byMail: true }, now))[0] ?? null;
}

/** The instructor vouches that each walk-in is the student on the roster. One pair that fails does not stop the rest. */
export async function confirmSamePeople(
  actor: Actor,
  { courseId, pairs }: z.output<typeof samePeopleInput>,
): Promise<void> {
  const refusals: string[] = [];
  await db().transaction(async (tx) => {
    await lockPeople(tx, actor, courseId);
    for (const { placeId, userId } of pairs) {
      const place = await requireMember(tx, courseId, placeId);
      const walkIn = await requireMember(tx, courseId, userId);
      if (!isFreePlace(place) || !isWalkIn(walkIn)) {
        refusals.push(
          `Only a student who came by the course link can be given a student's free place, not ${walkIn.name}.`,
        );
        continue;
      }
      await tx
        .transaction((step) => givePlace(step, actor, placeId, userId))
        .catch((error) => {
          if (!(error instanceof Refusal)) throw error;
          refusals.push(error.message);
        });
    }
  });
  if (refusals.length > 0) throw new Refusal("conflict", refusals.join(" "));
}
