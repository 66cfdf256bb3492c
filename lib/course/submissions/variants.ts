import "server-only";
import { createHmac } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { type Params, prepared, preparedForIds, preparedSql, together } from "@/db/prepared";
import { drawRuleColumns, ensurePoolDraws } from "@/db/queries/draws";
import { assignments, problems } from "@/db/schema/assignments";
import { courses } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import { inBatches } from "@/lib/support/batches";
import { notFound } from "@/lib/support/refusal";
import { drawVariant } from "@/lib/variants/draw";
import { storeVariant } from "@/lib/variants/stored";
import { loadTemplate } from "../versions/versions";
import type { VariantRow } from "./context";

const selectSource = prepared((from, params: Params<{ problemId: string }>) =>
  from
    .select({ ...drawRuleColumns, secret: courses.secret })
    .from(problems)
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .where(eq(problems.id, params.problemId))
    .for("key share", { of: assignments }),
);

const selectProblem = prepared((from, params: Params<{ problemId: string }>) =>
  from.select().from(problems).where(eq(problems.id, params.problemId)).for("key share"),
);

const selectVariants = preparedForIds(variants.userId, (from, wanted, params: Params<{ problemId: string }>) =>
  from
    .select()
    .from(variants)
    .where(and(eq(variants.problemId, params.problemId), wanted)),
);

const insertVariants = preparedSql(
  (_, params: Params<{ rows: string }>) => sql`
  insert into ${variants} (problem_id, user_id, version_id, drawn, adjustments)
  select "problemId", "userId", "versionId", drawn, adjustments from json_to_recordset(${params.rows}::text::json)
    as fresh("problemId" uuid, "userId" uuid, "versionId" uuid, drawn jsonb, adjustments jsonb)
  on conflict do nothing`,
);

/**
 * The current variants of those of these students for whom the problem is set, drawn now if they have none.
 * The seed is never stored or sent.
 */
export async function ensureVariants(
  tx: Transaction,
  problemId: string,
  userIds: readonly string[],
): Promise<VariantRow[]> {
  const [[source], [problem], before] = await together([
    // Sharing the assignment's lock keeps a change of its rules from missing a variant drawn meanwhile.
    selectSource(tx, { problemId }),
    // The problem's lock does the same for a regrade.
    selectProblem(tx, { problemId }),
    selectVariants(tx, userIds, { problemId }),
  ]);
  if (!source || !problem) throw notFound("problem");
  const isSetFor = await ensurePoolDraws(tx, source, userIds);
  const students = userIds.filter((userId) => isSetFor(problemId, userId));

  const current = (rows: readonly VariantRow[]): VariantRow[] =>
    rows.filter(({ userId, retiredAt }) => !retiredAt && isSetFor(problemId, userId));
  const found = current(before);
  const have = new Set(found.map(({ userId }) => userId));
  const counts = new Map<string, number>();
  for (const { userId } of before) counts.set(userId, (counts.get(userId) ?? 0) + 1);

  const template = await loadTemplate(tx, problem.versionId);
  for (const batch of inBatches(students.filter((userId) => !have.has(userId)).sort(), 25)) {
    const rows = batch.map((userId) => {
      const seed = createHmac("sha256", source.secret)
        .update(`${problemId}/${userId}/${counts.get(userId) ?? 0}`)
        .digest("hex");
      return {
        problemId,
        userId,
        versionId: problem.versionId,
        drawn: storeVariant(template, drawVariant(template, seed)),
        adjustments: Object.keys(problem.partOptions).length > 0 ? { parts: problem.partOptions } : {},
      };
    });
    // Read back, since another request may have drawn some meanwhile.
    const [, stored] = await together([
      insertVariants(tx, { rows: JSON.stringify(rows) }),
      selectVariants(tx, batch, { problemId }),
    ]);
    found.push(...current(stored));
  }
  return found;
}
