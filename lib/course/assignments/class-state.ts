import "server-only";
import { and, asc, eq, inArray, isNull, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { loadProblems, type Problem } from "@/db/queries/assignments";
import { ensurePoolDraws } from "@/db/queries/draws";
import { loadSchedules } from "@/db/queries/schedules";
import { type Assignment, problems } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { sittings } from "@/db/schema/exams";
import { drafts, variants } from "@/db/schema/work";
import { awaitsStart, phaseAt, type Schedule, takesWork } from "@/lib/rules/deadlines";
import { disclosureOf, solutionsAreOut } from "@/lib/rules/release";

export const HAS_DRAFT = sql<boolean>`exists (select from ${drafts}, jsonb_each_text(${drafts.answers})
  where ${drafts.variantId} = ${variants.id} and trim(value) <> '')`;

export type WorkState = Pick<
  typeof variants.$inferSelect,
  "score" | "awaitingParts" | "late" | "overridePoints" | "attemptsUsed" | "extraAttempts" | "marksSeen"
> & { hasDraft: boolean; freeAttempts: number };

export interface StudentState {
  schedule: Schedule;
  /** Whether they could submit at this moment, or start the exam. */
  canWork: boolean;
  /** Whether their time is over. */
  isPastClose: boolean;
  seesMarks: boolean;
  seesSolutions: boolean;
  /** The problems set for them. It is empty until they have begun, since their draws may not be made yet. */
  problemIds: string[];
  /** By problem, for those that they have opened or had printed. */
  work: Map<string, WorkState>;
}

/** Where an assignment's students stand at one moment. An edit is judged by comparing two of these. */
export interface ClassState {
  assignment: Assignment;
  problems: Problem[];
  /** By id. Removed students are here too, since they may come back. */
  students: Map<string, StudentState>;
}

/** Holds an assignment's work still. The assignment must be locked. */
export async function lockClassWork(tx: Transaction, assignmentId: string, userIds?: readonly string[]): Promise<void> {
  await tx
    .select({ userId: sittings.userId })
    .from(sittings)
    .where(and(eq(sittings.assignmentId, assignmentId), userIds && inArray(sittings.userId, userIds)))
    .for("no key update");
  await tx
    .select({ id: variants.id })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(eq(problems.assignmentId, assignmentId), userIds && inArray(variants.userId, userIds)))
    .orderBy(asc(variants.id))
    .for("no key update", { of: variants });
}

async function loadWorkStates(tx: Queryable, assignmentId: string): Promise<Map<string, Map<string, WorkState>>> {
  const { userId, problemId, score, late, overridePoints, attemptsUsed, extraAttempts, marksSeen } = variants;
  const rows = await tx
    .select({
      userId,
      problemId,
      score,
      awaitingParts: variants.awaitingParts,
      late,
      overridePoints,
      attemptsUsed,
      extraAttempts,
      marksSeen,
      hasDraft: HAS_DRAFT,
      freeAttempts: sql<number>`coalesce(jsonb_array_length(${variants.adjustments} -> 'forgiven'), 0)`,
    })
    .from(variants)
    .innerJoin(problems, eq(problems.id, problemId))
    .where(and(eq(problems.assignmentId, assignmentId), isNull(variants.retiredAt)));
  const byStudent = new Map<string, Map<string, WorkState>>();
  for (const row of rows) byStudent.set(row.userId, (byStudent.get(row.userId) ?? new Map()).set(row.problemId, row));
  return byStudent;
}

export async function loadClassState(tx: Queryable, assignment: Assignment, now: Date): Promise<ClassState> {
  const all = await loadProblems(tx, [assignment.id]);
  const scheduleFor = await loadSchedules(tx, [assignment]);
  const work = await loadWorkStates(tx, assignment.id);
  const isSetFor = await ensurePoolDraws(tx, assignment, [...work.keys()]);
  const enrolled = await tx
    .select({ id: enrolments.userId })
    .from(enrolments)
    .where(and(eq(enrolments.courseId, assignment.courseId), eq(enrolments.role, "student")));
  const students = enrolled.map(({ id }): [string, StudentState] => {
    const schedule = scheduleFor(assignment, id);
    const phase = phaseAt(schedule, now);
    const isVisible = assignment.published && phase !== "upcoming" && !awaitsStart(schedule);
    const state = {
      schedule,
      canWork: assignment.published && takesWork(phase),
      isPastClose: now > schedule.closesAt,
      seesMarks: isVisible && disclosureOf(assignment, schedule, now) !== "nothing",
      seesSolutions: isVisible && solutionsAreOut(assignment, schedule, now),
      problemIds: work.has(id) ? all.filter((problem) => isSetFor(problem.id, id)).map((problem) => problem.id) : [],
      work: work.get(id) ?? new Map(),
    };
    return [id, state];
  });
  return { assignment, problems: all, students: new Map(students) };
}

export interface StudentPair {
  id: string;
  before: StudentState;
  after: StudentState;
}

export function studentPairs(before: ClassState, after: ClassState): StudentPair[] {
  return [...before.students].flatMap(([id, state]) => {
    const later = after.students.get(id);
    return later ? [{ id, before: state, after: later }] : [];
  });
}
