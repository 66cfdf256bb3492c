import "server-only";
import { isDeepStrictEqual } from "node:util";
import { and, asc, eq, inArray, isNull, sql } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { loadDeadlines } from "@/db/queries/schedules";
import { regradedVariants } from "@/db/schema/regrades";
import { variants } from "@/db/schema/work";
import { addTo } from "@/lib/insights/work";
import type { Adjustments } from "@/lib/marking/adjustments";
import { inBatches } from "@/lib/support/batches";
import { createPause } from "@/lib/support/yielding";
import { loadSubmissions, type MarkedSubmission } from "../submissions/context";
import { loadTemplate } from "../versions/versions";
import type { Change } from "./change";
import { planVariant, type Restored, type VariantPlan } from "./plan-variant";

export const VARIANTS_IN_A_BATCH = 200;

/** By the variant's id. */
export type Plan = Map<string, VariantPlan>;

async function restoredBy(tx: Queryable, { undoes }: Change, ids: readonly string[]): Promise<Map<string, Restored>> {
  const restored = new Map<string, Restored>();
  if (!undoes) return restored;
  const rows = await tx
    .select()
    .from(regradedVariants)
    .where(and(eq(regradedVariants.regradeId, undoes.id), inArray(regradedVariants.variantId, ids)));
  for (const row of rows) restored.set(row.variantId, { ...row, template: await loadTemplate(tx, row.versionId) });
  return restored;
}

/**
 * Adds to `plan` each current variant that it lacks or that has had a submission or help since, and gives those. The dry run
 * calls it once. The regrade calls it until, with the variants locked, nothing can be missing.
 */
export async function extendPlan(tx: Queryable, change: Change, plan: Plan, lock?: "lock"): Promise<VariantPlan[]> {
  const { assignment, problem } = change.subject;
  const query = tx
    .select({
      id: variants.id,
      attemptsUsed: variants.attemptsUsed,
      help: sql<Adjustments["help"] | null>`${variants.adjustments} -> 'help'`,
    })
    .from(variants)
    .where(and(eq(variants.problemId, problem.id), isNull(variants.retiredAt)))
    .orderBy(asc(variants.id));
  const wanted = (await (lock ? query.for("no key update") : query))
    .filter(({ id, attemptsUsed, help }) => {
      const planned = plan.get(id)?.before.variant;
      return planned?.attemptsUsed !== attemptsUsed || !isDeepStrictEqual(planned.adjustments.help ?? null, help);
    })
    .map(({ id }) => id);
  if (wanted.length === 0) return [];

  const scheduleFor = await loadDeadlines(tx, [assignment]);
  const pause = createPause();
  const added: VariantPlan[] = [];
  for (const ids of inBatches(wanted, VARIANTS_IN_A_BATCH)) {
    // In this order, a submission that arrives between the two reads makes the variant look stale next time.
    const rows = await tx.select().from(variants).where(inArray(variants.id, ids));
    const submitted = new Map<string, MarkedSubmission[]>();
    for (const submission of await loadSubmissions(tx, ids)) addTo(submitted, submission.variantId, submission);
    const restored = await restoredBy(tx, change, ids);
    for (const variant of rows) {
      // The stored marks of what was planned before may already be this regrade's own.
      const known = plan.get(variant.id)?.before.submissions ?? [];
      const submissions = [...known, ...(submitted.get(variant.id) ?? []).slice(known.length)];
      const before = { variant, submissions, template: await loadTemplate(tx, variant.versionId) };
      const planned = planVariant(change, before, scheduleFor(assignment, variant.userId), restored.get(variant.id));
      plan.set(variant.id, planned);
      added.push(planned);
      await pause();
    }
  }
  return added;
}
