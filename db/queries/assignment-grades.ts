import { and, eq, inArray, isNotNull, isNull, or, sql } from "drizzle-orm";
import { MILLIONTHS } from "@/lib/rules/points";
import { hasNothingLeft, scaledToWorth, worthOf } from "@/lib/rules/pools";
import type { WorkDone } from "@/lib/rules/totals";
import type { Queryable } from "../connection";
import type { Assignment } from "../schema/assignments";
import { problems } from "../schema/assignments";
import { enrolments } from "../schema/courses";
import { excusals } from "../schema/gradebook";
import { variants } from "../schema/work";
import { loadProblems } from "./assignments";
import { loadOwnWorths } from "./worth";

export interface AssignmentWork {
  assignment: Assignment;
  worth: number;
  /** By student. */
  done: Map<string, WorkDone>;
  excused: Set<string>;
}

/** Points are in whole millionths. */
type Sum = [userId: string, earned: number, attempted: number, late: boolean, overridden: boolean];

/**
 * `pointsCounted` by the same floating-point steps, so that the two agree to the last digit. Whole numbers of this size
 * add up exactly as floats, and far faster than as decimals. One JSON row an assignment is read faster than a row a cell.
 */
function selectSums(
  tx: Queryable,
  assignmentIds: readonly string[],
  userIds?: readonly string[],
): Promise<{ assignmentId: string; students: Sum[] }[]> {
  const wanted = and(
    userIds && inArray(variants.userId, userIds),
    isNull(variants.retiredAt),
    or(isNotNull(variants.score), isNotNull(variants.overridePoints)),
  );
  return tx.execute(sql`
    with problem as materialized (
      select id, assignment_id, points, points::float8 as real_points, (points * 1000000)::float8 as millionths
      from ${problems} where ${inArray(problems.assignmentId, assignmentIds)}
    ), sums as (
      select assignment_id, json_build_array(
        user_id,
        sum(case when override_points is null then floor(real_points * score * 1000000 + 0.5)
          else (least(override_points, points) * 1000000)::float8 end),
        sum(millionths), bool_or(late), bool_or(override_points is not null)) as sum
      from ${variants} join problem on problem.id = problem_id where ${wanted} group by assignment_id, user_id
    )
    select assignment_id as "assignmentId", json_agg(sum) as students from sums group by assignment_id`);
}

/** With its default memory, Postgres would add up a large class on disk. */
function selectClassSums(outer: Queryable, assignmentIds: readonly string[]): ReturnType<typeof selectSums> {
  return outer.transaction(async (tx) => {
    await tx.execute(sql`set local work_mem = '64MB'`);
    return selectSums(tx, assignmentIds);
  });
}

/** Adds up the work of these students, or of everyone. The caller has checked who is asking. */
export async function loadWork(
  tx: Queryable,
  assignments: readonly Assignment[],
  userIds?: readonly string[],
): Promise<AssignmentWork[]> {
  const ids = assignments.map(({ id }) => id);
  const [all, classes, excused] = await Promise.all([
    loadProblems(tx, ids),
    userIds ? selectSums(tx, ids, userIds) : selectClassSums(tx, ids),
    tx
      .select()
      .from(excusals)
      .where(and(inArray(excusals.assignmentId, ids), userIds && inArray(excusals.userId, userIds))),
  ]);

  const work: AssignmentWork[] = [];
  for (const assignment of assignments) {
    const own = all.filter(({ assignmentId }) => assignmentId === assignment.id);
    const worth = worthOf(assignment, own);
    const ownWorths = await loadOwnWorths(tx, assignment, own, userIds);
    const done = new Map<string, WorkDone>();
    const sums = classes.find(({ assignmentId }) => assignmentId === assignment.id)?.students ?? [];
    for (const [userId, earned, attempted, late, overridden] of sums) {
      const scaled = (sum: number): number => scaledToWorth(sum / MILLIONTHS, ownWorths.get(userId) ?? worth, worth);
      done.set(userId, { earned: scaled(earned), attempted: scaled(attempted), late, overridden });
    }
    const leftOut = [
      ...excused.filter(({ assignmentId }) => assignmentId === assignment.id).map(({ userId }) => userId),
      ...[...ownWorths].filter(([, ownWorth]) => hasNothingLeft(ownWorth, worth)).map(([userId]) => userId),
    ];
    work.push({ assignment, worth, done, excused: new Set(leftOut) });
  }
  return work;
}

export interface AssignmentGrade {
  userId: string;
  /** Null when there is neither a submission nor an override. Marks that are withheld from the student are here too. */
  points: number | null;
  worth: number;
  excused: boolean;
}

/** For every current student, or those of them in `userIds`. The caller has checked who is asking. */
export async function assignmentGrades(
  tx: Queryable,
  assignment: Assignment,
  userIds?: readonly string[],
): Promise<AssignmentGrade[]> {
  const students = await tx
    .select({ userId: enrolments.userId })
    .from(enrolments)
    .where(
      and(
        eq(enrolments.courseId, assignment.courseId),
        eq(enrolments.role, "student"),
        isNull(enrolments.removedAt),
        userIds && inArray(enrolments.userId, userIds),
      ),
    );
  return (await loadWork(tx, [assignment], userIds)).flatMap(({ worth, done, excused }) =>
    students.map(({ userId }) => ({
      userId,
      points: done.get(userId)?.earned ?? null,
      worth,
      excused: excused.has(userId),
    })),
  );
}
