import "server-only";
import { type Placeholder, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "../connection";
import { ltiCourses, ltiOutbox } from "../schema/lti";

/**
 * Notes that grades may have changed, if the course is linked to an LMS. Call it in the transaction that changes them.
 * With no `id` it means every assignment, and with no `userIds` every student. The scores are worked out when sent.
 */
export async function queueScores(
  tx: Queryable,
  { courseId, id }: { courseId: string; id?: string },
  userIds?: readonly string[],
): Promise<void> {
  await tx.execute(queueing(courseId, id ?? null, JSON.stringify(userIds ?? [null])));
}

/** The statement of `queueScores`, for use within another. `userIds` is a JSON list. */
export function queueing(
  courseId: string | Placeholder,
  assignmentId: string | null | Placeholder,
  userIds: string | Placeholder,
): SQL {
  return sql`
    insert into ${ltiOutbox} (course_id, assignment_id, user_id)
    select course_id, ${assignmentId}::uuid, student::uuid
    from ${ltiCourses}, json_array_elements_text(${userIds}::text::json) as student
    where course_id = ${courseId}`;
}
