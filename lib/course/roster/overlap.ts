import "server-only";
import { and, eq, inArray, or, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { extensions, frozenProblemSets, poolDraws } from "@/db/schema/exams";
import { excusals, paperColumns, paperMarks } from "@/db/schema/gradebook";
import { variants } from "@/db/schema/work";
import { Refusal } from "@/lib/support/refusal";
import { liftFrozenSets } from "../assignments/frozen-sets";
import { retimeSittings } from "../exams/sittings";
import { rescoreAssignment } from "../submissions/rescore";

// A place and an account that become one person may each hold a record of the same thing. No mark is ever chosen for staff.

export interface Pair {
  placeId: string;
  userId: string;
  name: string;
  /** An instructor makes them one, and has been told that the place's printed numbers may go. */
  byInstructor: boolean;
}

function obstacle({ name, byInstructor }: Pair, what: string, remedy: string): Refusal {
  const next = byInstructor ? remedy : "Ask your instructor to confirm you under People. Your work is kept.";
  return new Refusal("conflict", `${name} is listed twice, and ${what}. ${next}`);
}

/** The assignments that the person has drawn problems of, and whether any of those was opened or printed. */
async function drawsOf(tx: Transaction, userId: string): Promise<Map<string, boolean>> {
  const rows = await tx
    .select({ assignmentId: problems.assignmentId, variantId: variants.id })
    .from(poolDraws)
    .innerJoin(problems, eq(problems.id, poolDraws.problemId))
    .leftJoin(variants, and(eq(variants.problemId, poolDraws.problemId), eq(variants.userId, userId)))
    .where(eq(poolDraws.userId, userId));
  const used = new Map<string, boolean>();
  for (const { assignmentId, variantId } of rows) used.set(assignmentId, used.get(assignmentId) || variantId !== null);
  return used;
}

/** The account's draw from the pools stays, unless only the place's was used. */
async function keepOneDraw(tx: Transaction, { placeId, userId }: Pair): Promise<void> {
  const own = await drawsOf(tx, userId);
  for (const [assignmentId, isUsed] of await drawsOf(tx, placeId)) {
    if (!own.has(assignmentId)) continue;
    const loser = isUsed && !own.get(assignmentId) ? userId : placeId;
    const ofAssignment = tx.select({ id: problems.id }).from(problems).where(eq(problems.assignmentId, assignmentId));
    await tx.delete(poolDraws).where(and(eq(poolDraws.userId, loser), inArray(poolDraws.problemId, ofAssignment)));
  }
}

/** The numbers that the student has on screen stay. A place's only submissions are paper scripts. */
async function keepOneVariant(tx: Transaction, pair: Pair): Promise<void> {
  const { placeId, userId } = pair;
  const held = tx.select({ id: variants.problemId }).from(variants).where(eq(variants.userId, userId));
  const undrawn = sql`${problems.pool} is not null and not exists (
    select from ${poolDraws} where problem_id = ${problems.id} and user_id in (${placeId}, ${userId}))`;
  const spare = await tx
    .select({
      id: variants.id,
      overridePoints: variants.overridePoints,
      score: variants.score,
      title: assignments.title,
    })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(and(eq(variants.userId, placeId), or(inArray(problems.id, held), undrawn)))
    .for("update", { of: variants });
  const marked = spare.find(({ overridePoints }) => overridePoints !== null);
  if (marked) {
    const remedy = "Take that override away in the gradebook, confirm them, and then set it again.";
    throw obstacle(pair, `the roster's entry has an override in "${marked.title}"`, remedy);
  }
  const scripted = spare.find(({ score }) => score);
  if (scripted) {
    const remedy = 'Press "No script" for it under Enter scripts, confirm them, and then enter it again by its code.';
    throw obstacle(pair, `the roster's entry has a paper script in "${scripted.title}"`, remedy);
  }
  if (spare[0] && !pair.byInstructor)
    throw obstacle(pair, `each entry has its own numbers for "${spare[0].title}"`, "");
  const ids = spare.map(({ id }) => id);
  await tx.delete(variants).where(and(inArray(variants.id, ids), eq(variants.attemptsUsed, 0)));
  await tx.update(variants).set({ retiredAt: new Date() }).where(inArray(variants.id, ids));
}

async function keepOnePaperMark(tx: Transaction, pair: Pair): Promise<void> {
  const marksOf = (userId: string) =>
    tx
      .select({
        id: paperColumns.id,
        title: paperColumns.title,
        points: paperMarks.points,
        excused: paperMarks.excused,
      })
      .from(paperMarks)
      .innerJoin(paperColumns, eq(paperColumns.id, paperMarks.columnId))
      .where(eq(paperMarks.userId, userId));
  const own = await marksOf(pair.userId);
  for (const { id, title, points, excused } of await marksOf(pair.placeId)) {
    const twin = own.find((mark) => mark.id === id);
    if (!twin) continue;
    if (twin.points !== points || twin.excused !== excused) {
      const remedy = "Empty the wrong one in the gradebook, and then confirm them.";
      throw obstacle(pair, `the entries have different marks for "${title}"`, remedy);
    }
    await tx.delete(paperMarks).where(and(eq(paperMarks.columnId, id), eq(paperMarks.userId, pair.placeId)));
  }
}

async function keepOneExcusal(tx: Transaction, { placeId, userId }: Pair): Promise<void> {
  const own = tx.select({ id: excusals.assignmentId }).from(excusals).where(eq(excusals.userId, userId));
  await tx.delete(excusals).where(and(eq(excusals.userId, placeId), inArray(excusals.assignmentId, own)));
}

async function keepOneFrozenSet(tx: Transaction, { placeId, userId }: Pair): Promise<void> {
  const { assignmentId, userId: owner } = frozenProblemSets;
  const begun = tx
    .select({ id: problems.assignmentId })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(eq(variants.userId, userId));
  await tx.delete(frozenProblemSets).where(and(eq(owner, placeId), inArray(assignmentId, begun)));
}

/** The account gets the more generous of each term, and what it has submitted is scored by them. */
async function takeOverExtensions(tx: Transaction, { placeId, userId }: Pair): Promise<void> {
  const now = new Date();
  const granted = await tx
    .select({ assignment: assignments, extension: extensions })
    .from(extensions)
    .innerJoin(assignments, eq(assignments.id, extensions.assignmentId))
    .where(eq(extensions.userId, placeId))
    .orderBy(assignments.id)
    .for("update");
  await tx.delete(extensions).where(eq(extensions.userId, placeId));
  for (const { assignment, extension } of granted) {
    await tx
      .insert(extensions)
      .values({ ...extension, userId })
      .onConflictDoUpdate({
        target: [extensions.assignmentId, extensions.userId],
        set: {
          dueAt: sql`greatest(${extensions.dueAt}, excluded.due_at)`,
          closesAt: sql`greatest(${extensions.closesAt}, excluded.closes_at)`,
          extraMinutes: sql`greatest(${extensions.extraMinutes}, excluded.extra_minutes)`,
        },
      });
    await retimeSittings(tx, assignment, now);
    await liftFrozenSets(tx, assignment, now);
    await rescoreAssignment(tx, assignment, { markAgain: false, userIds: [userId] });
  }
}

/** Leaves the place nothing that the account has too, or says what staff must settle first. */
export async function settleOverlap(tx: Transaction, pair: Pair): Promise<void> {
  for (const settle of [
    takeOverExtensions,
    keepOneFrozenSet,
    keepOneDraw,
    keepOneVariant,
    keepOnePaperMark,
    keepOneExcusal,
  ])
    await settle(tx, pair);
}
