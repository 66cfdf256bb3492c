import "server-only";
import { isDeepStrictEqual } from "node:util";
import { asc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { regradedVariants, regrades } from "@/db/schema/regrades";
import type { StudentProblem } from "@/lib/parts/part-kind";
import type { Reword } from "@/lib/rules/drafts";
import { Refusal } from "@/lib/support/refusal";
import type { Template } from "@/lib/templates/model";
import { carryAnswers } from "@/lib/variants/carry-answers";
import { type Matching, storedMatching } from "@/lib/variants/matching";
import { restoreVariant, type StoredVariant } from "@/lib/variants/stored";
import { needsRereading, readingChanges } from "@/lib/views/reading-changes";
import { loadTemplate } from "../versions/versions";
import type { OwnWork } from "./context";

/** The state of a variant that a page shows. A regrade can move the variant on while the page stays open. */
export interface Shown {
  versionId: string;
  timesRegraded: number;
}

export function restoreProblem(template: Template, drawn: StoredVariant): StudentProblem {
  return { template, variant: restoreVariant(template, drawn) };
}

/** How the problem on a page that is open relates to the variant as it now is. */
export interface PageState {
  /** Whether the page shows the very parts, units and options that the variant has. */
  isPresent: boolean;
  /** Whether its answers were worked for a problem that has since changed. */
  changed: boolean;
  reword: Reword;
}

const PRESENT: PageState = { isPresent: true, changed: false, reword: (answers) => ({ ...answers }) };

export async function pageState(
  tx: Queryable,
  work: OwnWork,
  { versionId = work.variant.versionId, timesRegraded = work.timesRegraded }: Partial<Shown>,
): Promise<PageState> {
  const { variant, template, course } = work;
  if (versionId === variant.versionId && timesRegraded >= work.timesRegraded) return PRESENT;
  const history = await tx
    .select({
      versionId: regradedVariants.versionId,
      drawn: regradedVariants.drawn,
      renames: regrades.renames,
      optionPairs: regrades.optionPairs,
    })
    .from(regradedVariants)
    .innerJoin(regrades, eq(regrades.id, regradedVariants.regradeId))
    .where(eq(regradedVariants.variantId, variant.id))
    .orderBy(asc(regrades.number));
  const versions = [...history, variant].map((state) => state.versionId);
  const first = versions[timesRegraded] === versionId ? timesRegraded : versions.lastIndexOf(versionId);
  if (first < 0) throw new Refusal("conflict", "This problem has changed. Reload the page; what you typed is kept.");

  // Backwards, so that each step knows the state that it leads to. A regrade that moved nobody is no step.
  const steps: { from: StudentProblem; to: StudentProblem; matching: Matching }[] = [];
  let to = restoreProblem(template, variant.drawn);
  for (let index = history.length - 1; index >= first; index--) {
    const state = history[index];
    if (!state || state.versionId === versions[index + 1]) continue;
    const from = restoreProblem(await loadTemplate(tx, state.versionId), state.drawn);
    steps.unshift({ from, to, matching: storedMatching(state, from.template, to.template) });
    to = from;
  }
  const shown = to;
  const present = restoreProblem(template, variant.drawn);
  const { numberStyle } = course;
  // An undo brings back the very state that the page shows.
  if (versionId === variant.versionId && isDeepStrictEqual(shown.variant, present.variant)) return PRESENT;
  return {
    isPresent: false,
    changed: steps.some((step) => readingChanges(step.from, step.to, step.matching, numberStyle).some(needsRereading)),
    reword: (typed) =>
      steps.reduce((answers, step) => carryAnswers(step.from, step.to, step.matching, { answers, numberStyle }), typed),
  };
}
