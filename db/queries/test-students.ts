import "server-only";
import { type SQL, sql } from "drizzle-orm";
import { enrolments } from "../schema/courses";
import { ltiMembers } from "../schema/lti";

/** For a query of `enrolments`: the student whom Canvas makes up for a teacher's Student View. */
export const isTestStudent: SQL = sql`(${enrolments.courseId}, ${enrolments.userId}) in (
  select course_id, user_id from ${ltiMembers} where is_test_user)`;
