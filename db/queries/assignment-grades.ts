import "server-only";
import { and, eq, inArray, isNotNull, isNull, or, sql } from "drizzle-orm";
import { pointsCounted, sumPoints } from "@/lib/rules/points";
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

type ProblemWork = [points: number, score: number | null, overridePoints: number | null];
type StudentWork = [userId: string, late: boolean, problems: ProblemWork[]];

/** One JSON row for each assignment is read much faster than a row for each variant. */
function selectWork(
  tx: Queryable,
  assignmentIds: readonly string[],
  userIds?: readonly string[],
): Promise<{ assignmentId: string; students: StudentWork[] }[]> {
  const wanted = and(
    userIds && inArray(variants.userId, userIds),
    isNull(variants.retiredAt),
    or(isNotNull(variants.score), isNotNull(variants.overridePoints)),
  );
  return tx.execute(sql`
    with problem as materialized (
      select id, assignment_id, points::float8 from ${problems} where ${inArray(problems.assignmentId, assignmentIds)}
    ), by_student as (
      select assignment_id,
        json_build_array(user_id, bool_or(late), array_agg(array[points, score, override_points::float8])) as work
      from ${variants} join problem on problem.id = problem_id where ${wanted} group by assignment_id, user_id
    )
    select assignment_id as "assignmentId", json_agg(work) as students from by_student group by assignment_id`);
}

/** With its default memory, Postgres would group a large class on disk. */
function selectClassWork(outer: Queryable, assignmentIds: readonly string[]): ReturnType<typeof selectWork> {
  return outer.transaction(async (tx) => {
    await tx.execute(sql`set local work_mem = '64MB'`);
    return selectWork(tx, assignmentIds);
  });
}

function addUp([, late, marked]: StudentWork, ownWorth: number, worth: number): WorkDone {
  const earned = marked.map(([points, score, overridePoints]) => pointsCounted(points, { score, overridePoints }) ?? 0);
  return {
    earned: scaledToWorth(sumPoints(earned), ownWorth, worth),
    attempted: scaledToWorth(sumPoints(marked.map(([points]) => points)), ownWorth, worth),
    late,
    overridden: marked.some(([, , overridePoints]) => overridePoints !== null),
  };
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
    userIds ? selectWork(tx, ids, userIds) : selectClassWork(tx, ids),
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
    const students = classes.find(({ assignmentId }) => assignmentId === assignment.id)?.students ?? [];
    for (const student of students) {
      const [userId] = student;
      done.set(userId, addUp(student, ownWorths.get(userId) ?? worth, worth));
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
export async function loadAssignmentGrades(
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
