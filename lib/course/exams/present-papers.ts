import "server-only";
import { count, inArray, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { loadProblems, type Problem } from "@/db/queries/assignments";
import { regradedVariants } from "@/db/schema/regrades";
import { type PrintedProblem, printedPapers } from "@/db/schema/scripts";
import { sha256 } from "@/lib/auth/secrets";
import type { VariantRow } from "../submissions/context";
import { ensureVariants } from "../submissions/variants";

export interface PresentProblem {
  problem: Problem;
  variant: VariantRow;
  printed: PrintedProblem;
  /** How many regrades have changed what it says. */
  timesRestated: number;
}

/** A student's paper as it would be printed now. */
export interface PresentPaper {
  /** It changes whenever the paper reads differently. */
  code: string;
  problems: PresentProblem[];
}

function codeOf(problems: readonly PresentProblem[]): string {
  const states = problems.map(({ variant, timesRestated }) => variant.id + (timesRestated ? `/${timesRestated}` : ""));
  return sha256(states.join()).slice(0, 6).toUpperCase();
}

/** Variants not yet drawn are drawn and stored. No regrade can change them until the transaction ends. */
export async function ensurePresentPapers(
  tx: Transaction,
  assignmentId: string,
  userIds: readonly string[],
): Promise<(userId: string) => PresentPaper> {
  const papers = new Map(userIds.map((id): [string, PresentProblem[]] => [id, []]));
  for (const problem of papers.size > 0 ? await loadProblems(tx, [assignmentId]) : []) {
    const drawn = await ensureVariants(tx, problem.id, [...papers.keys()]);
    const { variantId, restated } = regradedVariants;
    const ids = drawn.map(({ id }) => id);
    const regraded = await tx
      .select({ variantId, all: count(), restated: sql<number>`count(*) filter (where ${restated})::int` })
      .from(regradedVariants)
      .where(inArray(variantId, ids))
      .groupBy(variantId);
    const counts = new Map(regraded.map((row) => [row.variantId, row]));
    for (const variant of drawn) {
      const { all: timesRegraded = 0, restated: timesRestated = 0 } = counts.get(variant.id) ?? {};
      const { id, versionId } = variant;
      const printed = { problemId: problem.id, variantId: id, versionId, timesRegraded, drawn: variant.drawn };
      papers.get(variant.userId)?.push({ problem, variant, printed, timesRestated });
    }
  }
  return (userId) => {
    const problems = papers.get(userId) ?? [];
    return { code: codeOf(problems), problems };
  };
}

/** Keeps what each paper says, so that its script can be typed in whatever changes afterwards. */
export async function storePapers(
  tx: Transaction,
  assignmentId: string,
  papers: readonly (PresentPaper & { userId: string })[],
  printedAt: Date,
): Promise<void> {
  const rows = papers
    .filter(({ problems }) => problems.length > 0)
    .map(({ userId, code, problems }) => ({
      assignmentId,
      userId,
      code,
      problems: problems.map(({ printed }) => printed),
      printedAt,
    }));
  if (rows.length > 0) await tx.insert(printedPapers).values(rows).onConflictDoNothing();
}
