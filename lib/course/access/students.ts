import "server-only";
import { and, eq, isNotNull, isNull, not } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { emailInCourse, nameInCourse } from "@/db/queries/names";
import { isTestStudent } from "@/db/queries/test-students";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import type { LmsIdentity } from "@/lib/files/roster/lms-identity";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import { type Membership, studentsSeenBy } from "./roles";
import { inStudentOrder } from "./student-order";

/** Enough of a student to tell them from the others in a list. */
export interface Classmate {
  id: string;
  name: string;
  studentId: string | null;
  section: string | null;
}

export interface Student extends Classmate {
  email: string | null;
  login: string | null;
  lmsIdentity: LmsIdentity | null;
  removedAt: Date | null;
}

export type Enrolled = "current" | "removed";

const ENROLLED = { current: isNull(enrolments.removedAt), removed: isNotNull(enrolments.removedAt), all: undefined };

/** The students whom this member of staff may see, in the course's order. */
export async function loadStudents(
  tx: Queryable,
  staff: Membership,
  which: Enrolled | "all" = "current",
): Promise<Student[]> {
  const { section, studentId, login, lmsIdentity, removedAt } = enrolments;
  const students = await tx
    .select({
      id: users.id,
      name: nameInCourse,
      email: emailInCourse,
      section,
      studentId,
      login,
      lmsIdentity,
      removedAt,
    })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .where(and(studentsSeenBy(staff), ENROLLED[which], not(isTestStudent)))
    .orderBy(users.id);
  return inStudentOrder(students, staff.course.studentOrder);
}

/** The current students, with no more about each than a page needs. */
export async function loadClassmates(tx: Queryable, staff: Membership): Promise<Classmate[]> {
  return (await loadStudents(tx, staff)).map(({ id, name, studentId, section }) => ({ id, name, studentId, section }));
}

/** One current student whom this member of staff may see. */
export async function findClassmate(tx: Queryable, staff: Membership, userId: string): Promise<Classmate> {
  const [student] = await tx
    .select({ id: users.id, name: nameInCourse, studentId: enrolments.studentId, section: enrolments.section })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .where(and(studentsSeenBy(staff), ENROLLED.current, eq(enrolments.userId, checkedId(userId, "student"))));
  if (!student) throw notFound("student");
  return student;
}
