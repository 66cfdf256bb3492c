import "server-only";
import { and, desc, eq, isNotNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { type PartChange, regradedVariants, regrades } from "@/db/schema/regrades";
import { variants } from "@/db/schema/work";
import { optionOf, type PartOption } from "@/lib/marking/adjustments";
import { isAnswered } from "@/lib/parts/registry";
import { pointsEarned } from "@/lib/rules/points";
import { disclosureOf } from "@/lib/rules/release";
import { timeText } from "@/lib/support/time-text";
import type { Work } from "./context";
import { changeInPoints, differ } from "./part-changes";

export interface RegradeNotice {
  id: string;
  when: string;
  restated: boolean;
  /** Null while marks are withheld, since it could give an answer away. */
  reason: string | null;
  /** Null if the points did not change, are withheld, are overridden or await marking. */
  points: { before: number; after: number } | null;
  /** With `earned` in points. */
  parts: PartChange[];
}

/** What a student is told of staff's changes to one problem. It holds only what they may see. */
export interface Notices {
  /** Counts every regrade, even one that left no notice, since it tells whether a page is out of date. */
  timesRegraded: number;
  isFreshVariant: boolean;
  options: { label: string; option: PartOption }[];
  /** Newest first. */
  regrades: RegradeNotice[];
}

const selectRegrades = prepared((from, params: Params<{ variantId: string }>) => {
  const { scoreBefore, scoreAfter, parts, restated } = regradedVariants;
  return from
    .select({
      id: regrades.id,
      at: regrades.createdAt,
      reason: regrades.reason,
      scoreBefore,
      scoreAfter,
      parts,
      restated,
    })
    .from(regradedVariants)
    .innerJoin(regrades, eq(regrades.id, regradedVariants.regradeId))
    .where(eq(regradedVariants.variantId, params.variantId))
    .orderBy(desc(regrades.number));
});

const selectRetired = prepared((from, params: Params<{ userId: string; problemId: string }>) =>
  from
    .select({ id: variants.id })
    .from(variants)
    .where(
      and(eq(variants.userId, params.userId), eq(variants.problemId, params.problemId), isNotNull(variants.retiredAt)),
    ),
);

/** `work` is the student's own. */
export async function loadNotices(
  work: Work,
  now: Date,
  { hasHistory }: { hasHistory: boolean } = { hasHistory: true },
): Promise<Notices> {
  const { assignment, schedule, variant, template, points, course } = work;
  const disclosure = disclosureOf(assignment, schedule, now);
  const seesParts = disclosure === "verdicts" || disclosure === "hints";
  const [rows, retired] = hasHistory
    ? await Promise.all([selectRegrades(db(), { variantId: variant.id }), selectRetired(db(), variant)])
    : [[], []];
  const notices = rows.map((row): RegradeNotice => {
    const shown = disclosure !== "nothing" && variant.overridePoints === null && variant.awaitingParts.length === 0;
    const before = pointsEarned(points, row.scoreBefore ?? 0);
    const after = pointsEarned(points, row.scoreAfter ?? 0);
    return {
      id: row.id,
      when: timeText(course.timeZone, row.at),
      restated: row.restated,
      reason: disclosure === "nothing" ? null : row.reason,
      points: shown && differ(before, after) ? { before, after } : null,
      parts: seesParts ? row.parts.map((part) => changeInPoints(part, points)) : [],
    };
  });
  return {
    timesRegraded: rows.length,
    isFreshVariant: retired.length > 0,
    options: template.parts.flatMap((part) => {
      const option = optionOf(variant.adjustments.parts, part.name);
      // A design's checks are named only with their verdicts.
      return option && (isAnswered(part) || seesParts) ? [{ label: part.label, option }] : [];
    }),
    regrades: notices.filter((notice) => notice.restated || notice.points || notice.parts.length > 0),
  };
}
