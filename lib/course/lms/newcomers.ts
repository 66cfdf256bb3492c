import "server-only";
import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { insertAuditEvents } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { ltiMembers } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import { accountsOf } from "@/lib/auth/identities";
import type { Platform } from "@/lib/lti/platform";
import type { PlatformMember } from "@/lib/lti/services";
import { inBatches } from "@/lib/support/batches";
import { uniquelyBy } from "../roster/likeness";
import { loadMembers, type Member } from "../roster/list";
import type { LtiMember } from "./members";

/** What staff entered or a mail proved, and not what a student typed. */
const CLUES: readonly [(listed: PlatformMember) => string | null, (member: Member) => string | null][] = [
  [({ studentId }) => studentId, ({ studentId }) => studentId],
  [({ email }) => email, ({ rosterEmail }) => rosterEmail],
  [({ email }) => email, ({ email, emailVerified }) => (emailVerified ? email : null)],
];

/** User ids by subject. A match says where marks go, and never opens an account. */
function matchPeople(listed: readonly PlatformMember[], members: readonly Member[]): Map<string, string> {
  const unplaced = new Set(listed);
  const free = new Set(members);
  const matches = new Map<string, string>();
  for (const [listedClue, memberClue] of CLUES) {
    const studentWith = uniquelyBy(free, (member) => memberClue(member)?.toLowerCase());
    for (const [key, person] of uniquelyBy(unplaced, (each) => listedClue(each)?.toLowerCase())) {
      const student = studentWith.get(key);
      if (!student) continue;
      matches.set(person.subject, student.userId);
      unplaced.delete(person);
      free.delete(student);
    }
  }
  return matches;
}

/** Ties each of the LMS's new students to someone in the course, or keeps a place for them. */
export async function addNewcomers(
  tx: Transaction,
  actor: Actor,
  { courseId, platform, known }: { courseId: string; platform: Platform; known: readonly LtiMember[] },
  learners: readonly PlatformMember[],
): Promise<{ added: number; matched: number }> {
  const subjects = learners.map(({ subject }) => subject);
  const accounts = await accountsOf(tx, { kind: "lti", issuer: platform.issuer }, subjects);
  const members = await loadMembers(tx, eq(enrolments.courseId, courseId));
  const enrolled = new Set(members.map(({ userId }) => userId));
  const taken = new Set([...known.map(({ userId }) => userId), ...[...accounts.values()].map(({ id }) => id)]);
  // Moodle lists its non-editing teachers as learners. One who is on the staff here needs no place.
  const staff = matchPeople(
    learners.filter(({ subject }) => !accounts.has(subject)),
    members.filter(({ role, removedAt, userId }) => role !== "student" && !removedAt && !taken.has(userId)),
  );
  const listed = learners.filter(({ subject }) => !staff.has(subject));
  const matches = matchPeople(
    listed.filter(({ subject }) => !accounts.has(subject)),
    members.filter(({ role, userId }) => role === "student" && !taken.has(userId)),
  );

  let added = 0;
  for (const batch of inBatches(listed)) {
    const people = batch.map((person) => ({
      ...person,
      userId: accounts.get(person.subject)?.id ?? matches.get(person.subject) ?? randomUUID(),
    }));
    const fresh = people.filter(({ userId }) => !enrolled.has(userId));
    const places = fresh.filter(({ subject }) => !accounts.has(subject));
    const inCourse = { courseId, role: "student" as const };
    if (places.length > 0)
      await tx
        .insert(users)
        .values(places.map(({ userId: id, name, email }) => ({ id, name, email, isPlaceholder: true })));
    if (fresh.length > 0) {
      const rows = fresh.map(({ userId, name, email, studentId }) => ({
        ...inCourse,
        userId,
        studentId,
        rosterName: name,
        rosterEmail: email,
      }));
      await tx.insert(enrolments).values(rows).onConflictDoNothing();
      const event = { courseId, action: "member.added", details: { by: "lms" } } as const;
      await insertAuditEvents(
        tx,
        actor,
        fresh.map(({ userId }) => ({ ...event, subjectId: userId })),
      );
    }
    await tx
      .insert(ltiMembers)
      .values(people.map(({ subject, userId }) => ({ ...inCourse, subject, userId, rosterRole: inCourse.role })))
      .onConflictDoNothing();
    added += fresh.length;
  }
  return { added, matched: listed.length - added };
}
