import "server-only";
import { and, eq, inArray, isNull, type Placeholder, type SQL } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { courses, enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";

export type Role = (typeof enrolments.$inferSelect)["role"];

export const STUDENTS: readonly Role[] = ["student"];
export const STAFF: readonly Role[] = ["ta", "instructor"];
export const INSTRUCTORS: readonly Role[] = ["instructor"];
export const MEMBERS: readonly Role[] = [...STUDENTS, ...STAFF];

/** What any member may know of a course: neither its secret nor its joining code. */
export const courseColumns = {
  id: courses.id,
  title: courses.title,
  timeZone: courses.timeZone,
  numberStyle: courses.numberStyle,
  practiceAllowed: courses.practiceAllowed,
  studentOrder: courses.studentOrder,
  isDemo: courses.isDemo,
};

export type Course = Pick<typeof courses.$inferSelect, keyof typeof courseColumns>;

export interface Membership {
  course: Course;
  role: Role;
  /** The sections that a TA is limited to, if any. */
  sectionLimit: string[] | null;
}

export const membershipColumns = {
  course: courseColumns,
  role: enrolments.role,
  sectionLimit: enrolments.sectionLimit,
};

/** Joins `enrolments` to `courses` for one person who has not been removed. */
export function enrolled(userId: string | Placeholder): SQL | undefined {
  return and(eq(enrolments.courseId, courses.id), eq(enrolments.userId, userId), isNull(enrolments.removedAt));
}

export function assertRole(role: Role, allowed: readonly Role[]): void {
  if (allowed.includes(role)) return;
  const who = allowed.includes("ta") ? "staff" : allowed.includes("student") ? "students" : "instructors";
  throw new Refusal("forbidden", `Only the course's ${who} can do that.`);
}

const selectMembership = prepared((from, params: Params<{ userId: string; courseId: string }>) =>
  from
    .select(membershipColumns)
    .from(courses)
    .innerJoin(enrolments, enrolled(params.userId))
    .where(eq(courses.id, params.courseId)),
);

/** Read on every request, so removing someone takes effect on their next. Administrators get no more than their role. */
export async function requireRole(
  actor: Actor,
  courseId: string,
  allowed: readonly Role[],
  tx: Queryable = db(),
): Promise<Membership> {
  const [membership] = await selectMembership(tx, { userId: actor.id, courseId: checkedId(courseId, "course") });
  if (!membership) throw notFound("course");
  assertRole(membership.role, allowed);
  return membership;
}

/** The enrolments of the students whom this member of staff may see, removed ones included. */
export function studentsSeenBy({ course, role, sectionLimit }: Membership): SQL | undefined {
  const limited = role === "ta" && sectionLimit ? inArray(enrolments.section, sectionLimit) : undefined;
  return and(eq(enrolments.courseId, course.id), eq(enrolments.role, "student"), limited);
}

export async function requireStudent(
  staff: Membership,
  userId: string,
  tx: Queryable = db(),
): Promise<{ id: string; name: string }> {
  const [student] = await tx
    .select({ id: users.id, name: nameInCourse })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .where(and(studentsSeenBy(staff), eq(enrolments.userId, checkedId(userId, "student"))));
  if (!student) throw notFound("student");
  return student;
}
