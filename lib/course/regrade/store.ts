import "server-only";
import { isDeepStrictEqual } from "node:util";
import { inArray, type SQL, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { regradedVariants } from "@/db/schema/regrades";
import { drafts, variants } from "@/db/schema/work";
import { rewordDraft } from "@/lib/rules/drafts";
import { inBatches } from "@/lib/support/batches";
import { carryAnswers } from "@/lib/variants/carry-answers";
import { restoreProblem } from "../submissions/earlier-version";
import { storeMarks, storeScores } from "../submissions/rescore";
import type { Change } from "./change";
import { VARIANTS_IN_A_BATCH } from "./plan";
import type { VariantPlan } from "./plan-variant";

/** One parameter for many rows, which is far quicker to build and to parse than one for each value. */
function records(rows: readonly object[]): SQL {
  return sql`json_to_recordset(${JSON.stringify(rows)}::text::json)`;
}

/** Writes what no student's request writes to, so the variants need not be locked yet. A later plan replaces it. */
export async function storeMarksAndRecord(
  tx: Transaction,
  regradeId: string,
  plans: readonly VariantPlan[],
): Promise<void> {
  for (const batch of inBatches(plans, VARIANTS_IN_A_BATCH)) {
    const changed = batch.flatMap(({ before, after }) =>
      after.submissions.filter(({ marks }, index) => !isDeepStrictEqual(marks, before.submissions[index]?.marks)),
    );
    for (const some of inBatches(changed)) await storeMarks(tx, some);
    const rows = batch.map(({ before, after, parts, reading }) => ({
      id: before.variant.id,
      submitted: before.submissions.length,
      was: before.counted?.score ?? null,
      becomes: after.counted?.score ?? null,
      parts: parts.map((part) => ({ label: part.label, before: part.before, after: part.after })),
      restated: reading.length > 0,
    }));
    await tx.execute(sql`
      insert into ${regradedVariants}
        (regrade_id, variant_id, version_id, drawn, adjustments, submitted, score_before, score_after, parts, restated)
      select ${regradeId}, id, version_id, drawn, adjustments, submitted, was, becomes, parts, restated
      from ${records(rows)} as planned(id uuid, submitted integer, was float8, becomes float8, parts jsonb, restated boolean)
      join ${variants} using (id)
      on conflict (regrade_id, variant_id) do update set submitted = excluded.submitted, parts = excluded.parts,
        score_before = excluded.score_before, score_after = excluded.score_after`);
  }
}

/** A draft is in the words of its version too, and an exam hands it in unseen. */
async function carryDrafts(tx: Transaction, change: Change, moved: readonly VariantPlan[]): Promise<void> {
  const { numberStyle } = change;
  const byId = new Map(moved.map((plan) => [plan.before.variant.id, plan]));
  const stored = await tx
    .select()
    .from(drafts)
    .where(inArray(drafts.variantId, [...byId.keys()]));
  const rows = stored.flatMap(({ variantId, answers, alternatives, lastWhole }) => {
    const { before, after } = byId.get(variantId) as VariantPlan;
    const from = restoreProblem(before.template, before.variant.drawn);
    const to = restoreProblem(after.template, after.variant.drawn);
    const draft = { answers, alternatives, lastWhole };
    const carried = rewordDraft(draft, (typed) => carryAnswers(from, to, change, { answers: typed, numberStyle }));
    return isDeepStrictEqual(carried, draft) ? [] : [{ id: variantId, ...carried }];
  });
  if (rows.length === 0) return;
  await tx.execute(sql`
    update ${drafts} set answers = carried.answers, alternatives = carried.alternatives,
      last_whole = carried."lastWhole", revision = revision + 1
    from ${records(rows)} as carried(id uuid, answers jsonb, alternatives jsonb, "lastWhole" jsonb)
    where variant_id = carried.id`);
}

/** The variants must be locked. */
export async function storeVariants(tx: Transaction, change: Change, plans: readonly VariantPlan[]): Promise<void> {
  for (const batch of inBatches(plans, 500)) {
    const rows = batch.map(({ after: { variant } }) => {
      const { id, versionId: version, drawn, adjustments } = variant;
      return { id, version, drawn, adjustments };
    });
    await tx.execute(sql`
      update ${variants} set version_id = planned.version, drawn = planned.drawn, adjustments = planned.adjustments
      from ${records(rows)} as planned(id uuid, version uuid, drawn jsonb, adjustments jsonb)
      where ${variants.id} = planned.id`);
    const histories = batch.map(({ after, schedule }) => ({ ...after, schedule }));
    await storeScores(tx, change.subject.assignment, histories);
    const moved = batch.filter(({ before, after }) => before.variant.versionId !== after.variant.versionId);
    if (moved.length > 0) await carryDrafts(tx, change, moved);
  }
}
