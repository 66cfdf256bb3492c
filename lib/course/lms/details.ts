import "server-only";
import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { ltiMembers } from "@/db/schema/lti";
import { standInName } from "@/lib/lti/message";

interface Details {
  subject: string;
  name: string;
  email: string | null;
  studentId?: string | null;
}

/** Fills in what the LMS withheld at first. Nothing that a person entered is replaced, and nothing is given to two. */
export async function fillInDetails(tx: Transaction, courseId: string, people: readonly Details[]): Promise<void> {
  const rows = people.map(({ subject, name, email, studentId }) => ({
    subject,
    name,
    email,
    number: studentId,
    stand_in: standInName(subject),
  }));
  await tx.execute(sql`
    with listed as (
      select member.user_id, lms.* from json_to_recordset(${JSON.stringify(rows)}::text::json)
        as lms(subject text, name text, email text, number text, stand_in text)
      join ${ltiMembers} member on member.course_id = ${courseId} and member.subject = lms.subject
    ), lms as (
      select user_id, name, stand_in, email as address,
        case when count(*) over (partition by email) = 1 and email not in (
          select roster_email from ${enrolments} where course_id = ${courseId} and roster_email is not null
        ) then email end as email,
        case when count(*) over (partition by lower(number)) = 1 and lower(number) not in (
          select lower(student_id) from ${enrolments} where course_id = ${courseId} and student_id is not null
        ) then number end as number
      from listed
    ), accounts as (
      update ${users} account
      set name = case when account.name in (stand_in, address) then lms.name else account.name end,
        email = case when is_placeholder then coalesce(account.email, lms.email) else account.email end
      from lms where account.id = lms.user_id and (
        (account.name in (stand_in, address) and account.name <> lms.name)
        or (is_placeholder and account.email is null and lms.email is not null))
    )
    update ${enrolments} enrolment
    set roster_name = case when roster_name in (stand_in, address) then lms.name else roster_name end,
      roster_email = coalesce(roster_email, lms.email), student_id = coalesce(student_id, lms.number)
    from lms where course_id = ${courseId} and enrolment.user_id = lms.user_id and roster_name is not null and (
      (roster_name in (stand_in, address) and roster_name <> lms.name)
      or (roster_email is null and lms.email is not null) or (student_id is null and lms.number is not null))`);
}
