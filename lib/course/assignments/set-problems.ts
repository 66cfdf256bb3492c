import "server-only";
import { and, eq, inArray, isNotNull, ne, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { loadProblems, type Problem } from "@/db/queries/assignments";
import type { Assignment } from "@/db/schema/assignments";
import { problems } from "@/db/schema/assignments";
import { workings } from "@/db/schema/marking";
import { submissions, variants } from "@/db/schema/work";
import { rescaledOverride } from "@/lib/rules/points";
import { notFound, Refusal } from "@/lib/support/refusal";
import { pinProblem } from "../versions/versions";
import type { AssignmentInput } from "./inputs";

export async function removeProblems(tx: Transaction, removed: readonly Problem[]): Promise<void> {
  const ids = removed.map(({ id }) => id);
  // Locked, so that no submission or override slips in between the look and the deletion.
  const drawn = await tx
    .select({ problemId: variants.problemId, overridePoints: variants.overridePoints })
    .from(variants)
    .where(inArray(variants.problemId, ids))
    .orderBy(variants.id)
    .for("update");
  const [answered] = await tx
    .select({ problemId: variants.problemId })
    .from(submissions)
    .innerJoin(variants, eq(variants.id, submissions.variantId))
    .where(inArray(variants.problemId, ids))
    .limit(1);
  const [worked] = await tx
    .select({ problemId: variants.problemId })
    .from(workings)
    .innerJoin(variants, eq(variants.id, workings.variantId))
    .where(and(inArray(variants.problemId, ids), ne(workings.files, "")))
    .limit(1);
  const marked = answered ?? worked ?? drawn.find(({ overridePoints }) => overridePoints !== null);
  if (marked) {
    const title = removed.find(({ id }) => id === marked.problemId)?.title;
    const why = answered || worked ? "Students have answered" : "Staff have given marks for";
    throw new Refusal("conflict", `${why} "${title}", so it stays. To leave it out of the grade, set its points to 0.`);
  }
  await tx.delete(variants).where(inArray(variants.problemId, ids));
  await tx.delete(problems).where(inArray(problems.id, ids));
}

async function rescaleOverrides(tx: Transaction, problemId: string, wasOutOf: number, outOf: number): Promise<void> {
  const overridden = await tx
    .select({ id: variants.id, points: variants.overridePoints })
    .from(variants)
    .where(and(eq(variants.problemId, problemId), isNotNull(variants.overridePoints)));
  const rows = overridden.map(({ id, points }) => ({ id, points: rescaledOverride(points ?? 0, wasOutOf, outOf) }));
  await tx.execute(sql`
    update ${variants} set override_points = rescaled.points
    from json_to_recordset(${JSON.stringify(rows)}::text::json) as rescaled(id uuid, points numeric)
    where ${variants.id} = rescaled.id`);
}

/** The variants of the assignment's present problems must be locked. */
export async function setProblems(
  tx: Transaction,
  assignment: Assignment,
  wanted: AssignmentInput["problems"],
): Promise<void> {
  const kept = wanted.flatMap(({ problemId }) => problemId ?? []);
  if (new Set(kept).size < kept.length) throw new Refusal("invalid", "A problem is listed twice. Reload the page.");
  const present = await loadProblems(tx, [assignment.id]);
  await removeProblems(
    tx,
    present.filter(({ id }) => !wanted.some(({ problemId }) => problemId === id)),
  );
  for (const [position, { problemId, points, pool: poolName, ...origin }] of wanted.entries()) {
    const pool = poolName || null;
    if (problemId === undefined) {
      const versionId = await pinProblem(tx, assignment.courseId, origin);
      await tx.insert(problems).values({ assignmentId: assignment.id, position, versionId, points, pool });
      continue;
    }
    const problem = present.find(({ id }) => id === problemId);
    if (!problem) throw notFound("problem");
    const overridesOutOf = problem.points || problem.pointsBeforeDrop;
    const pointsBeforeDrop = points === 0 ? overridesOutOf : null;
    await tx.update(problems).set({ position, points, pointsBeforeDrop, pool }).where(eq(problems.id, problemId));
    if (overridesOutOf && points > 0 && points !== overridesOutOf)
      await rescaleOverrides(tx, problemId, overridesOutOf, points);
  }
}
