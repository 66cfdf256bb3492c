import { isDroppedFromPool, type PooledProblem, worthOf } from "@/lib/rules/pools";
import type { Queryable } from "../connection";
import type { Assignment } from "../schema/assignments";
import { ensurePoolDraws, loadPoolDraws } from "./draws";

/** What the assignment is worth to each student for whom that may be less than its full worth. */
export async function loadOwnWorths(
  tx: Queryable,
  assignment: Assignment,
  problems: readonly PooledProblem[],
  userIds?: readonly string[],
): Promise<Map<string, number>> {
  if (!assignment.hasFrozenSets && !problems.some((problem) => isDroppedFromPool(assignment.pools, problem)))
    return new Map();
  const { byStudent } = await loadPoolDraws(tx, assignment, userIds);
  return new Map([...byStudent].map(([userId, own]) => [userId, worthOf(assignment, problems, own)]));
}

/** Of all an assignment's problems, those set for one student, in order. */
export async function ensureProblemsFor<Problem extends { id: string }>(
  tx: Queryable,
  assignment: Assignment,
  problems: readonly Problem[],
  userId: string,
): Promise<Problem[]> {
  const isSetFor = await ensurePoolDraws(tx, assignment, [userId]);
  return problems.filter(({ id }) => isSetFor(id, userId));
}
