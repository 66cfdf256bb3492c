import "server-only";
import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { ltiMembers } from "@/db/schema/lti";
import { nameKey } from "@/lib/files/roster/fields";
import type { PlatformMember } from "@/lib/lti/services";
import { isFreePlace, isWalkIn } from "../roster/likeness";
import { loadMembers } from "../roster/list";

/**
 * A launch enrols a student with none of the roster's details, which exports and imports of marks go by. One whom
 * an imported place may be for stays a walk-in, so that an instructor can still make the two one.
 */
export async function nameWalkIns(tx: Transaction, courseId: string, listed: readonly PlatformMember[]): Promise<void> {
  const members = await loadMembers(tx, eq(enrolments.courseId, courseId));
  const known = await tx.select().from(ltiMembers).where(eq(ltiMembers.courseId, courseId));
  const subjectOf = new Map(known.map(({ userId, subject }) => [userId, subject]));
  const bySubject = new Map(listed.map((person) => [person.subject, person]));
  const clues = (...texts: (string | null)[]): string[] => texts.flatMap((text) => text?.toLowerCase() || []);
  const taken = new Set(
    members.flatMap((member) => {
      const isUnclaimed = isFreePlace(member) && !subjectOf.has(member.userId);
      if (isWalkIn(member)) return [];
      return clues(member.studentId, member.rosterEmail, isUnclaimed ? nameKey(member.name) : null);
    }),
  );
  const named = members.filter(isWalkIn).flatMap(({ userId }) => {
    const person = bySubject.get(subjectOf.get(userId) ?? "");
    if (!person) return [];
    const { name, email, studentId } = person;
    const mayBeAnother = clues(studentId, email, nameKey(name)).some((clue) => taken.has(clue));
    return mayBeAnother ? [] : [{ student: userId, name, email, number: studentId }];
  });
  if (named.length === 0) return;
  await tx.execute(sql`
    update ${enrolments}
    set roster_name = lms.name, roster_email = lms.email, student_id = coalesce(student_id, lms.number)
    from json_to_recordset(${JSON.stringify(named)}::text::json) as lms(student uuid, name text, email text, number text)
    where ${enrolments.courseId} = ${courseId} and ${enrolments.userId} = lms.student`);
}
