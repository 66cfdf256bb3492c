import "server-only";
import { and, eq, inArray, isNotNull, isNull, or, sql } from "drizzle-orm";
import { awaitsMarking, inMillionths, MILLIONTHS, pointsCounted } from "@/lib/rules/points";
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

/** The students, with commas between their ids, who have the same mark for a problem. */
type AlikeWork = [
  userIds: string,
  score: number | null,
  overridePoints: number | null,
  late: boolean,
  awaiting: boolean,
];

/** A problem has few different marks, and one JSON row for each problem is read much faster than a row for each variant. */
function selectWork(
  tx: Queryable,
  assignmentIds: readonly string[],
  userIds?: readonly string[],
): Promise<{ problemId: string; groups: AlikeWork[] }[]> {
  const wanted = and(
    inArray(
      variants.problemId,
      tx.select({ id: problems.id }).from(problems).where(inArray(problems.assignmentId, assignmentIds)),
    ),
    userIds && inArray(variants.userId, userIds),
    isNull(variants.retiredAt),
    or(isNotNull(variants.score), isNotNull(variants.overridePoints)),
  );
  return tx.execute(sql`
    with alike as (
      select problem_id, json_build_array(string_agg(user_id::text, ','), score, override_points, late, awaiting_parts <> '[]') as work
      from ${variants} where ${wanted} group by problem_id, score, override_points, late, awaiting_parts <> '[]'
    )
    select problem_id as "problemId", json_agg(work) as groups from alike group by problem_id`);
}

/** With its default memory, Postgres would group a large class on disk. */
function selectClassWork(outer: Queryable, assignmentIds: readonly string[]): ReturnType<typeof selectWork> {
  return outer.transaction(async (tx) => {
    await tx.execute(sql`set local work_mem = '64MB'`);
    return selectWork(tx, assignmentIds);
  });
}

/** By student, in millionths of a point. */
function addUp(
  own: readonly { id: string; points: number }[],
  marked: ReadonlyMap<string, AlikeWork[]>,
): Map<string, WorkDone> {
  const sums = new Map<string, WorkDone>();
  for (const { id, points } of own) {
    for (const [userIds, score, overridePoints, late, awaiting] of marked.get(id) ?? []) {
      const earned = inMillionths(pointsCounted(points, { score, overridePoints }) ?? 0);
      for (const userId of userIds.split(",")) {
        const sum = sums.get(userId) ?? { earned: 0, attempted: 0, late: false, overridden: false };
        sum.earned += earned;
        sum.attempted += inMillionths(points);
        sum.late ||= late;
        if (awaitsMarking(points, { awaiting, overridePoints })) sum.awaiting = true;
        sum.overridden ||= overridePoints !== null;
        sums.set(userId, sum);
      }
    }
  }
  return sums;
}

/** Adds up the work of these students, or of everyone. The caller has checked who is asking. */
export async function loadWork(
  tx: Queryable,
  assignments: readonly Assignment[],
  userIds?: readonly string[],
): Promise<AssignmentWork[]> {
  const ids = assignments.map(({ id }) => id);
  const [all, byProblem, excused] = await Promise.all([
    loadProblems(tx, ids),
    userIds ? selectWork(tx, ids, userIds) : selectClassWork(tx, ids),
    tx
      .select()
      .from(excusals)
      .where(and(inArray(excusals.assignmentId, ids), userIds && inArray(excusals.userId, userIds))),
  ]);

  const marked = new Map(byProblem.map(({ problemId, groups }) => [problemId, groups]));
  const work: AssignmentWork[] = [];
  for (const assignment of assignments) {
    const own = all.filter(({ assignmentId }) => assignmentId === assignment.id);
    const worth = worthOf(assignment, own);
    const ownWorths = await loadOwnWorths(tx, assignment, own, userIds);
    const done = addUp(own, marked);
    for (const [userId, sum] of done) {
      const ownWorth = ownWorths.get(userId) ?? worth;
      sum.earned = scaledToWorth(sum.earned / MILLIONTHS, ownWorth, worth);
      sum.attempted = scaledToWorth(sum.attempted / MILLIONTHS, ownWorth, worth);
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
  /** Null with neither a submission nor an override, and while `awaitingMarking`. Withheld marks are here too. */
  points: number | null;
  /** Present while staff must still mark some of the student's work. It is not a zero, and not missing work. */
  awaitingMarking?: true;
  worth: number;
  excused: boolean;
}

function gradeOf(done: WorkDone | undefined): Pick<AssignmentGrade, "points" | "awaitingMarking"> {
  return done?.awaiting ? { points: null, awaitingMarking: true } : { points: done?.earned ?? null };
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
      ...gradeOf(done.get(userId)),
      worth,
      excused: excused.has(userId),
    })),
  );
}
