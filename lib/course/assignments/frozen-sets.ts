// Nobody is given a problem that they can no longer answer.
import "server-only";
import { isDeepStrictEqual } from "node:util";
import { and, eq, inArray, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { loadProblems, type Problem } from "@/db/queries/assignments";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { assignments } from "@/db/schema/assignments";
import { frozenProblemSets } from "@/db/schema/exams";
import { inBatches } from "@/lib/support/batches";
import type { ClassState } from "./class-state";

/** All that decides which problems a student is given. */
function drawingRules({ pools }: Assignment, problems: readonly Problem[]): unknown {
  return [
    pools.map(({ name, draw, size }) => [name, draw, size]),
    problems.map(({ id, pool, points }) => `${id} ${pool && `${pool} ${points > 0}`}`).sort(),
  ];
}

async function pastClose(tx: Transaction, assignment: Assignment, now: Date): Promise<(userId: string) => boolean> {
  const scheduleFor = await loadDeadlines(tx, [assignment]);
  return (userId) => now > scheduleFor(assignment, userId).closesAt;
}

/**
 * After an edit of the problems: freezes the sets of those who have begun and whose time is over, as they were `before`.
 * Gives the assignment as it then is. It must be locked.
 */
export async function freezeProblemSets(
  tx: Transaction,
  before: ClassState,
  assignment: Assignment,
  now: Date,
): Promise<Assignment> {
  const problems = await loadProblems(tx, [assignment.id]);
  if (isDeepStrictEqual(drawingRules(before.assignment, before.problems), drawingRules(assignment, problems)))
    return assignment;
  const isPastClose = await pastClose(tx, assignment, now);
  const sets = [...before.students]
    .filter(([userId, { work }]) => work.size > 0 && isPastClose(userId))
    .map(([userId, { problemIds }]) => ({ assignmentId: assignment.id, userId, problemIds }));
  if (sets.length === 0) return assignment;
  for (const batch of inBatches(sets)) {
    await tx
      .insert(frozenProblemSets)
      .values(batch)
      .onConflictDoUpdate({
        target: [frozenProblemSets.assignmentId, frozenProblemSets.userId],
        set: { problemIds: sql`excluded.problem_ids`, lifted: false },
        setWhere: eq(frozenProblemSets.lifted, true),
      });
  }
  await tx.update(assignments).set({ hasFrozenSets: true }).where(eq(assignments.id, assignment.id));
  return { ...assignment, hasFrozenSets: true };
}

/** Gives the present problems to those who can submit again. The assignment must be locked. */
export async function liftFrozenSets(tx: Transaction, assignment: Assignment, now: Date): Promise<void> {
  if (!assignment.hasFrozenSets) return;
  const isPastClose = await pastClose(tx, assignment, now);
  const ofAssignment = eq(frozenProblemSets.assignmentId, assignment.id);
  const frozen = await tx.select({ userId: frozenProblemSets.userId }).from(frozenProblemSets).where(ofAssignment);
  const reopened = frozen.map(({ userId }) => userId).filter((userId) => !isPastClose(userId));
  await tx
    .update(frozenProblemSets)
    .set({ lifted: true })
    .where(and(ofAssignment, inArray(frozenProblemSets.userId, reopened)));
}

/** After an extension is withdrawn: takes back the problems that came with it, but for any that the student has opened. */
export async function refreezeProblemSet(
  tx: Transaction,
  { assignment, students }: ClassState,
  userId: string,
  now: Date,
): Promise<void> {
  if (!assignment.hasFrozenSets || !(await pastClose(tx, assignment, now))(userId)) return;
  const theirs = and(eq(frozenProblemSets.assignmentId, assignment.id), eq(frozenProblemSets.userId, userId));
  const [set] = await tx.select().from(frozenProblemSets).where(theirs);
  if (!set) return;
  const problemIds = [...new Set([...set.problemIds, ...(students.get(userId)?.work.keys() ?? [])])];
  await tx.update(frozenProblemSets).set({ problemIds, lifted: false }).where(theirs);
}
