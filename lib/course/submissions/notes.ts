import "server-only";
import { and, asc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { overrideComments } from "@/db/schema/gradebook";
import { reviewRequests } from "@/db/schema/reviews";
import { variants } from "@/db/schema/work";
import { isAnswered } from "@/lib/parts/registry";
import { pointsCounted } from "@/lib/rules/points";
import { disclosureOf } from "@/lib/rules/release";
import { loadTemplate } from "../versions/versions";
import type { Work } from "./context";

export const MOST_REQUESTS_A_PART = 3;

/** What staff have told a student about one problem, and what the student may ask. */
export interface OwnNotes {
  /** While marks are withheld, so is all that staff wrote, since it could give them away. */
  withheld: boolean;
  override: { points: number; outOf: number; comment: string | null } | null;
  requests: { id: string; part: string; partLabel: string; message: string; reply: string | null }[];
  /** The parts that a review can be asked of now. */
  parts: { name: string; label: string }[];
}

// Requests about a variant that has since been replaced still get their replies.
const selectRequests = prepared((from, params: Params<{ problemId: string; userId: string }>) => {
  const { id, part, partLabel, message, reply } = reviewRequests;
  return from
    .select({ id, part, partLabel, message, reply })
    .from(reviewRequests)
    .innerJoin(variants, eq(variants.id, reviewRequests.variantId))
    .where(and(eq(variants.problemId, params.problemId), eq(variants.userId, params.userId)))
    .orderBy(asc(reviewRequests.createdAt));
});

async function loadComment(tx: Queryable, variantId: string): Promise<string | null> {
  const [row] = await tx.select().from(overrideComments).where(eq(overrideComments.variantId, variantId));
  return row?.comment ?? null;
}

/** The work is the student's own. */
export async function loadNotes(
  tx: Queryable,
  { assignment, schedule, variant, points: outOf }: Pick<Work, "assignment" | "schedule" | "variant" | "points">,
  now: Date,
  { hasHistory }: { hasHistory: boolean } = { hasHistory: true },
): Promise<OwnNotes> {
  const disclosure = disclosureOf(assignment, schedule, now);
  if (disclosure === "nothing") return { withheld: true, override: null, requests: [], parts: [] };

  const points = pointsCounted(outOf, variant);
  const requests = hasHistory ? await selectRequests(tx, variant) : [];
  const marked = points === null ? [] : (await loadTemplate(tx, variant.versionId)).parts;
  const parts = marked.filter((part) => {
    const earlier = requests.filter((request) => request.part === part.name);
    // A design's checks are not named to a student who is shown only the score.
    const known = isAnswered(part) || disclosure !== "score";
    const isMarked = !variant.awaitingParts.includes(part.name);
    return (
      known && isMarked && earlier.length < MOST_REQUESTS_A_PART && earlier.every((request) => request.reply !== null)
    );
  });
  const isOverridden = points !== null && variant.overridePoints !== null;
  return {
    withheld: false,
    override: isOverridden ? { points, outOf, comment: await loadComment(tx, variant.id) } : null,
    requests,
    parts: parts.map(({ name, label }) => ({ name, label })),
  };
}
