import "server-only";
import { createHmac } from "node:crypto";
import { and, eq, inArray } from "drizzle-orm";
import { drawsToMake, isSetFor, NO_DRAWS, type OwnDraws, type PooledProblem } from "@/lib/rules/pools";
import { inBatches } from "@/lib/support/batches";
import { notFound } from "@/lib/support/refusal";
import type { Queryable } from "../connection";
import type { Assignment } from "../schema/assignments";
import { assignments, problems } from "../schema/assignments";
import { courses } from "../schema/courses";
import { frozenProblemSets, poolDraws } from "../schema/exams";

export type IsSetFor = (problemId: string, userId: string) => boolean;
export type DrawRules = Pick<Assignment, "id" | "pools" | "hasFrozenSets">;

export const drawRuleColumns = {
  id: assignments.id,
  pools: assignments.pools,
  hasFrozenSets: assignments.hasFrozenSets,
};

export interface Draws {
  problems: PooledProblem[];
  /** Only the students who have drawn something or whose set is frozen. */
  byStudent: Map<string, OwnDraws & { drawn: Set<string> }>;
}

function drawsOf({ byStudent }: Draws, userId: string): OwnDraws & { drawn: Set<string> } {
  const own = byStudent.get(userId) ?? { drawn: new Set() };
  byStudent.set(userId, own);
  return own;
}

/** Of these students, or of everyone. It draws nothing. */
export async function loadPoolDraws(
  tx: Queryable,
  { id, hasFrozenSets }: DrawRules,
  userIds?: readonly string[],
): Promise<Draws> {
  const rows = await tx
    .select({ id: problems.id, pool: problems.pool, points: problems.points, userId: poolDraws.userId })
    .from(problems)
    .leftJoin(poolDraws, and(eq(poolDraws.problemId, problems.id), userIds && inArray(poolDraws.userId, userIds)))
    .where(eq(problems.assignmentId, id));
  const draws: Draws = { problems: [...new Map(rows.map((row) => [row.id, row])).values()], byStudent: new Map() };
  for (const row of rows) if (row.userId) drawsOf(draws, row.userId).drawn.add(row.id);
  if (!hasFrozenSets) return draws;
  const { assignmentId, userId, lifted } = frozenProblemSets;
  const frozen = await tx
    .select()
    .from(frozenProblemSets)
    .where(and(eq(assignmentId, id), eq(lifted, false), userIds && inArray(userId, userIds)));
  for (const set of frozen) drawsOf(draws, set.userId).frozen = set.problemIds;
  return draws;
}

function completeDraws(outer: Queryable, assignmentId: string, userIds: readonly string[]): Promise<Draws> {
  return outer.transaction(async (tx) => {
    // The lock holds the pools still. Two requests then pick the same problems, so neither need wait for the other.
    const [source] = await tx
      .select({ ...drawRuleColumns, secret: courses.secret })
      .from(assignments)
      .innerJoin(courses, eq(courses.id, assignments.courseId))
      .where(eq(assignments.id, assignmentId))
      .for("key share", { of: assignments });
    if (!source) throw notFound("assignment");
    const draws = await loadPoolDraws(tx, source, userIds);
    const picked = userIds.flatMap((userId) =>
      drawsToMake(source.pools, draws.problems, drawsOf(draws, userId)).flatMap(({ count, from }) =>
        from
          .map((problemId) => ({
            problemId,
            rank: createHmac("sha256", source.secret).update(`pool/${problemId}/${userId}`).digest(),
          }))
          .sort((one, other) => one.rank.compare(other.rank))
          .slice(0, count)
          .map(({ problemId }) => ({ problemId, userId })),
      ),
    );
    for (const batch of inBatches(picked)) await tx.insert(poolDraws).values(batch).onConflictDoNothing();
    for (const { problemId, userId } of picked) drawsOf(draws, userId).drawn.add(problemId);
    return draws;
  });
}

/** Which problems are set for these students. A draw is made when it is first needed, and then stored. */
export async function ensurePoolDraws(tx: Queryable, rules: DrawRules, userIds: readonly string[]): Promise<IsSetFor> {
  if (rules.pools.length === 0 && !rules.hasFrozenSets) return () => true;
  const stored = await loadPoolDraws(tx, rules, userIds);
  const isShort = userIds.some((id) => drawsToMake(rules.pools, stored.problems, drawsOf(stored, id)).length > 0);
  const draws = isShort ? await completeDraws(tx, rules.id, userIds) : stored;
  const byId = new Map(draws.problems.map((problem) => [problem.id, problem]));
  return (problemId, userId) => {
    const problem = byId.get(problemId);
    return problem !== undefined && isSetFor(draws.byStudent.get(userId) ?? NO_DRAWS, problem);
  };
}
