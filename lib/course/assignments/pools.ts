import "server-only";
import { sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import type { Problem } from "@/db/queries/assignments";
import type { Assignment } from "@/db/schema/assignments";
import type { Pool } from "@/lib/rules/pools";
import { Refusal } from "@/lib/support/refusal";
import type { AssignmentInput } from "./inputs";

/** The pools that the form describes. Equal points make every draw worth the same, and 0 points drop a problem. */
export function poolsOf({ problems, draws }: AssignmentInput): Pool[] {
  const names = [...new Set(problems.flatMap(({ pool }) => pool || []))].sort();
  return names.map((name) => {
    const members = problems.filter(({ pool }) => pool === name);
    const points = members.find((member) => member.points > 0)?.points ?? 0;
    const odd = problems.findIndex((problem) => problem.pool === name && ![0, points].includes(problem.points));
    if (odd >= 0) {
      const message = `The problems of pool ${name} need equal points, or 0 to drop one.`;
      throw new Refusal("invalid", message, `problems.${odd}.points`);
    }
    const draw = draws?.[name];
    if (!draw || draw > members.length)
      throw new Refusal("invalid", `A student can draw from 1 to ${members.length} of pool ${name}.`, `draws.${name}`);
    return { name, draw, size: members.filter((member) => member.points === points).length, points };
  });
}

/** Taking a problem out of its pool as it is dropped would set it for everyone, and make its students draw another. */
export function keepDroppedInPools(input: AssignmentInput, present: readonly Problem[]): AssignmentInput {
  const problems = input.problems.map((problem) => {
    const pool = present.find(({ id }) => id === problem.problemId)?.pool;
    const stays = problem.points === 0 && !problem.pool && pool && input.problems.some((other) => other.pool === pool);
    return stays ? { ...problem, pool } : problem;
  });
  return { ...input, problems };
}

/** Whoever has not opened a dropped problem draws another, unless their set is frozen. */
async function takeBackDropped(tx: Transaction, assignmentId: string, poolName: string): Promise<void> {
  await tx.execute(sql`
    delete from pool_draws using problems
    where problems.id = problem_id and assignment_id = ${assignmentId} and pool = ${poolName} and points = 0
      and not exists (select from variants where problem_id = problems.id and user_id = pool_draws.user_id)
      and not exists (select from frozen_problem_sets
        where assignment_id = ${assignmentId} and user_id = pool_draws.user_id and not lifted)`);
}

/** Fits the stored draws to changed pools. Nobody loses a problem that they have opened. The assignment must be locked. */
export async function reconcileDraws(tx: Transaction, { id, pools }: Assignment): Promise<void> {
  await tx.execute(sql`
    insert into pool_draws (problem_id, user_id)
    select problem_id, user_id from variants join problems on problems.id = problem_id
    where assignment_id = ${id} and pool is not null
    on conflict do nothing`);

  for (const { name, draw, points } of pools) {
    if (points > 0) await takeBackDropped(tx, id, name);
    const surplus = await tx.execute<{ opened: boolean }>(sql`
      with held as (
        select problem_id, user_id, exists (
          select from variants where variants.problem_id = pool_draws.problem_id
            and variants.user_id = pool_draws.user_id and retired_at is null) as opened
        from pool_draws join problems on problems.id = problem_id
        where assignment_id = ${id} and pool = ${name}
      ), ranked as (
        select *, row_number() over (partition by user_id order by opened desc, md5(problem_id::text || user_id)) as place
        from held
      )
      delete from pool_draws using ranked
      where pool_draws.problem_id = ranked.problem_id and pool_draws.user_id = ranked.user_id and place > ${draw}
      returning opened`);
    if (surplus.some(({ opened }) => opened)) {
      throw new Refusal(
        "conflict",
        `Some students have already opened, or had printed, more than ${draw} of the problems in pool ${name}.`,
        `draws.${name}`,
      );
    }
  }
}
