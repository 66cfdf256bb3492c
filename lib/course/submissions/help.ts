import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { helpProgress, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { type GuideView, guideView } from "@/lib/help/guide-view";
import { afterMove, type HelpProgress } from "@/lib/help/progress";
import { hasHelp, namesWithHelp, partsHelped, partsRight, routeTo } from "@/lib/help/route";
import { helpWith, optionOf, totalWeight } from "@/lib/marking/adjustments";
import { attemptsLeft } from "@/lib/rules/attempts";
import { phaseAt, takesWork } from "@/lib/rules/deadlines";
import { helpCostAt } from "@/lib/rules/help";
import { pointsEarned } from "@/lib/rules/points";
import { disclosureOf } from "@/lib/rules/release";
import { Refusal } from "@/lib/support/refusal";
import type { Part } from "@/lib/templates/model";
import { restoreVariant } from "@/lib/variants/stored";
import { closedForExam } from "../access/admission";
import { loadOwnWork, loadSubmissions, type MarkedSubmission, type OwnWork, type Work } from "./context";
import { assertTakesWork } from "./draft";
import { pageState } from "./earlier-version";
import type { HelpRequest } from "./inputs";

/** What help will cost. The student accepts it by sending its `key` back. */
export interface HelpPrice {
  key: string;
  share: number;
  parts: { label: string; points: number }[];
}

export type HelpReply = { guide: GuideView; price?: undefined } | { price: HelpPrice; guide?: undefined };

/** The parts that a student can ask for help with now. */
export function partsWithHelp(work: Work, now: Date): string[] {
  const { assignment, schedule, template } = work;
  if (helpCostAt(assignment, schedule, now) === null || !takesWork(phaseAt(schedule, now))) return [];
  return namesWithHelp(template);
}

/** Where the help starts would give away a verdict that the student is not shown. */
function partsKnownRight(
  { assignment, schedule }: Work,
  submissions: readonly MarkedSubmission[],
  now: Date,
): Set<string> {
  if (disclosureOf(assignment, schedule, now) === "score") return new Set();
  return partsRight(submissions.map(({ marks }) => marks));
}

function priceOf({ template, points, variant }: Work, parts: readonly Part[], share: number): HelpPrice | undefined {
  const options = variant.adjustments.parts;
  const charged = parts.filter(({ name, points: weight }) => weight > 0 && !optionOf(options, name));
  const weight = totalWeight(
    template,
    Object.fromEntries(Object.entries(options ?? {}).map(([name, option]) => [name, { option }])),
  );
  if (share === 0 || charged.length === 0) return undefined;
  const costs = charged.map((part) => ({
    label: part.label,
    points: pointsEarned(points, (share * part.points) / weight),
  }));
  return { key: JSON.stringify([share, points, charged.map(({ name }) => name)]), share, parts: costs };
}

async function recordHelp(tx: Transaction, { variant }: Work, parts: readonly Part[], cost: number): Promise<void> {
  const taken = parts.map(({ name }) => [name, { cost, afterAttempt: variant.attemptsUsed }]);
  const adjustments = { ...variant.adjustments, help: { ...variant.adjustments.help, ...Object.fromEntries(taken) } };
  await tx.update(variants).set({ adjustments }).where(eq(variants.id, variant.id));
}

/** A regrade may have changed the steps and the numbers, so progress from before it is dropped. What was paid stays paid. */
async function loadProgress(tx: Transaction, { variant, timesRegraded }: OwnWork): Promise<HelpProgress> {
  const [stored] = await tx.select().from(helpProgress).where(eq(helpProgress.variantId, variant.id));
  return stored?.timesRegraded === timesRegraded ? stored.stops : {};
}

/** Gives the price of help with a part, or once that is accepted, makes a move in it and gives the guide so far. */
export async function giveHelp(student: Actor, variantId: string, request: HelpRequest, now: Date): Promise<HelpReply> {
  return db().transaction(async (tx) => {
    const work = await loadOwnWork(tx, student, variantId, now, "lock");
    const { assignment, schedule, template, variant, course, timesRegraded } = work;
    assertTakesWork(work, now);
    const cost = helpCostAt(assignment, schedule, now);
    if (cost === null) throw new Refusal("forbidden", "Help is turned off for this assignment.");
    const closed = await closedForExam(tx, student, "Help", now);
    if (closed) throw new Refusal("forbidden", closed);
    const part = template.parts.find((it) => it.name === request.part && hasHelp(template, it));
    if (!part || (await pageState(tx, work, request)).changed) {
      throw new Refusal(
        "conflict",
        "There is no help for this part as your page shows it. Reload the page; what you typed is kept.",
      );
    }
    const submissions = await loadSubmissions(tx, [variant.id]);
    if (attemptsLeft(work, submissions) === 0)
      throw new Refusal("conflict", "You have used all your attempts at this problem.");

    const gotRight = partsKnownRight(work, submissions, now);
    const unpaid = partsHelped(template, part, gotRight).filter(({ name }) => !helpWith(variant.adjustments, name));
    const price = priceOf(work, unpaid, cost);
    if (price && request.accepts !== price.key) return { price };
    if (unpaid.length > 0) await recordHelp(tx, work, unpaid, cost);

    const context = { template, variant: restoreVariant(template, variant.drawn), numberStyle: course.numberStyle };
    const route = routeTo(template, part, gotRight);
    const before = await loadProgress(tx, work);
    const stops = afterMove(context, route, before, request);
    if (stops !== before) {
      await tx
        .insert(helpProgress)
        .values({ variantId: variant.id, timesRegraded, stops })
        .onConflictDoUpdate({ target: helpProgress.variantId, set: { timesRegraded, stops } });
    }
    return { guide: guideView(context, route, stops) };
  });
}
