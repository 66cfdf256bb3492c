import { randomUUID } from "node:crypto";
import { type SQL, sql } from "drizzle-orm";
import { encode } from "next-auth/jwt";
import { db } from "@/db/connection";
import { serviceSecret } from "@/lib/auth/secrets";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";
import type { VariantWork } from "@/lib/insights/work";
import { scoreOfParts } from "@/lib/marking/adjustments";
import { inBatches } from "@/lib/support/batches";
import { storeVariant } from "@/lib/variants/stored";
import { makeAssignment, makeCourse } from "../support/made-up";

export const SESSION_COOKIE = "next-auth.session-token";
/** No row has more students at work at once. */
const SIGNED_IN = 1000;

export type SeededClass = Awaited<ReturnType<typeof seedClass>>;

const json = (value: unknown) => sql`${JSON.stringify(value)}::text::json`;

/** A course of made-up students. A student's number is their place in `userIds`, and their ID in the course. */
export async function seedClass(size: number) {
  const made = await makeCourse();
  const userIds = Array.from({ length: size }, () => randomUUID());
  await db().execute(sql`
    with people as (select id::uuid, place - 1 as number from json_array_elements_text(${json(userIds)}) with ordinality as it(id, place)),
    accounts as (insert into users (id, name, email) select id, 'Made-up ' || number, id || '@example.edu' from people)
    insert into enrolments (course_id, user_id, role, section, student_id, login)
    select ${made.course.id}, id, 'student', 'S' || number % 20, number, 'made-up-' || number from people`);
  await db().execute(sql`delete from enrolments where user_id = ${made.student.id}`);

  const secret = await serviceSecret("sign-in");
  const cookieOf = async (sub: string) =>
    `${SESSION_COOKIE}=${await encode({ token: { sub, signInEpoch: 0 }, secret })}`;
  return {
    ...{ made, size, userIds, courseId: made.course.id },
    cookies: await Promise.all(userIds.slice(0, SIGNED_IN).map(cookieOf)),
    instructorCookie: await cookieOf(made.instructor.id),
  };
}

export function seedAssignment({ made }: SeededClass, bankIds: string[], settings: Partial<AssignmentInput> = {}) {
  return makeAssignment(made, { problems: bankIds.map((bankId) => ({ bankId, title: "", points: 10 })), ...settings });
}

/**
 * Gives student n the work `works[n % works.length]` on each of these problems. `history: false` stores the variants
 * and their scores alone, which is all that a gradebook reads.
 */
export async function seedWork(
  { courseId }: SeededClass,
  problemIds: string[],
  works: readonly VariantWork[],
  { history = true } = {},
) {
  const rows = works.map(({ template, variant, attempts }, number) => {
    const marked = attempts.map((attempt) => ({ ...attempt, score: scoreOfParts(template, attempt.parts) }));
    const score = marked.length > 0 ? Math.max(...marked.map((it) => it.score)) : null;
    return {
      number,
      drawn: storeVariant(template, variant),
      score,
      used: marked.length,
      marked: history ? marked : [],
    };
  });
  await db().transaction(async (tx) => {
    const run = (statement: SQL) => tx.execute(statement);
    // Checking a million foreign keys would take longer than the benchmark. This lasts for the transaction only.
    await run(sql`set local session_replication_role = replica`);
    await run(
      sql`create temporary table work (number int, drawn jsonb, score float8, used int, marked jsonb) on commit drop`,
    );
    for (const batch of inBatches(rows))
      await run(sql`insert into work select * from json_populate_recordset(null::work, ${json(batch)})`);
    await run(sql`analyze work, enrolments, problems`);
    await run(sql`
      with given as (
        select uuidv7() as id, problems.id as problem_id, user_id, version_id, work.*
        from enrolments join work on number = student_id::int % ${works.length}, problems
        where course_id = ${courseId} and role = 'student' and problems.id in ${problemIds}),
      drawn as (
        insert into variants (id, problem_id, user_id, version_id, drawn, score, attempts_used)
        select id, problem_id, user_id, version_id, drawn, score, used from given),
      sent as (select uuidv7() as id, given.id as variant_id, it from given, jsonb_array_elements(marked) as it),
      stored as (
        insert into submissions (id, variant_id, attempt, key, answers, number_style, received_at, was_on_time)
        select id, variant_id, (it->>'attempt')::int, id, it->'answers', 'point', (it->>'receivedAt')::timestamptz, true
        from sent)
      insert into marks (submission_id, score, parts) select id, (it->>'score')::float8, it->'parts' from sent`);
  });
}

/** Brings about at once what autovacuum would do in the middle of a measurement. */
export async function settle() {
  await db().execute(sql`vacuum analyze`);
  await db().execute(sql`checkpoint`);
}

/** In order of the students' numbers. */
export async function variantsOf(problemId: string) {
  return db().execute<{ id: string; versionId: string; score: number | null }>(sql`
    select variants.id, version_id as "versionId", score from variants join enrolments using (user_id)
    where problem_id = ${problemId} order by student_id::int`);
}
