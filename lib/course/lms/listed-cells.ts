import "server-only";
import { and, asc, eq, isNull, ne, type SQL, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { ltiLineItems, ltiMembers, ltiScores } from "@/db/schema/lti";

export const MOST_CELLS_LISTED = 500;

type ListedCell = typeof ltiScores.$inferSelect & { student: string; assignment: string };

/** The cell of someone who is still a student, both here and there. */
export const isStudentsCell: SQL = sql`exists (
  select from ${ltiMembers} member join ${enrolments} enrolment using (course_id, user_id)
  where member.course_id = ${ltiLineItems.courseId} and member.subject = ${ltiScores.subject}
    and member.role = 'student' and enrolment.role = 'student' and enrolment.removed_at is null)`;

/** Checks nobody's role. */
export async function loadCells(courseId: string, where: SQL | undefined): Promise<ListedCell[]> {
  const found = await db()
    .select({ cell: ltiScores, student: nameInCourse, assignment: assignments.title })
    .from(ltiScores)
    .innerJoin(ltiLineItems, and(eq(ltiLineItems.id, ltiScores.lineItemId), eq(ltiLineItems.courseId, courseId)))
    .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
    .innerJoin(ltiMembers, and(eq(ltiMembers.courseId, courseId), eq(ltiMembers.subject, ltiScores.subject)))
    .innerJoin(users, eq(users.id, ltiMembers.userId))
    .innerJoin(enrolments, and(eq(enrolments.courseId, courseId), eq(enrolments.userId, users.id)))
    .where(and(where, isStudentsCell))
    .orderBy(asc(assignments.dueAt), asc(assignments.title), asc(nameInCourse))
    .limit(MOST_CELLS_LISTED);
  return found.map(({ cell, ...names }) => ({ ...cell, ...names }));
}

/** One that is not delivered is listed as that. */
export const differs: SQL | undefined = and(
  eq(ltiScores.state, "settled"),
  ne(ltiScores.comparison, "same"),
  isNull(ltiScores.problem),
);
