import "server-only";
import { and, asc, eq, gt, isNull, lt, lte, or, type SQL, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { assignments } from "@/db/schema/assignments";
import { type Comparison, ltiCourses, ltiLineItems, ltiPlatforms, ltiScores } from "@/db/schema/lti";
import { fetchResults, type Result } from "@/lib/lti/grades";
import { PlatformFault } from "@/lib/lti/request";
import { minutesAfter } from "@/lib/rules/deadlines";
import { instant, lockCells } from "./score-queue";

// An LMS can accept a score and show another, or drop it later. So each column's grades are read back.

const SOON_MINUTES = 5;
const REGULAR_MINUTES = 6 * 60;
/** Regular reading stops this long after an assignment is due. */
const WATCHED_MINUTES = 180 * 24 * 60;
const REFUSAL_STANDS_MINUTES = 60;
/** No further column is begun after this long, since new scores are waiting. */
const LONGEST_TURN_MS = 3000;
/** An LMS may round to two decimals. */
const ROUNDING = 0.0051;

type StoredCell = typeof ltiScores.$inferSelect;

/** Has these columns read back: at once, or else soon, so that a busy column is not read after every score. */
export async function askToCompare(
  tx: Queryable,
  columns: SQL | undefined,
  now: Date,
  when: "at-once" | "soon",
): Promise<void> {
  const at = minutesAfter(now, when === "soon" ? SOON_MINUTES : 0);
  await tx
    .update(ltiLineItems)
    .set({ compareAt: at })
    .where(and(columns, or(isNull(ltiLineItems.compareAt), gt(ltiLineItems.compareAt, at))));
}

function comparisonOf({ sentPoints, sentWorth, comparison, heldPoints }: StoredCell, held?: Result): Comparison {
  if (sentPoints === null || sentWorth === null) return (held?.points ?? null) === null ? "same" : "own";
  if (!held) {
    // Moodle drops the grade of a student who is unenrolled. A blank that the LMS does list may be an excusal.
    const wasSentAgain = comparison === "lost" || (comparison === "kept" && heldPoints === null);
    return wasSentAgain ? "kept" : "lost";
  }
  const expected = (sentPoints / sentWorth) * held.worth;
  if (held.points !== null && Math.abs(held.points - expected) <= ROUNDING) return "same";
  return comparison === "same" || comparison === "changed" ? "changed" : "kept";
}

async function storeComparisons(
  lineItemId: string,
  cells: readonly StoredCell[],
  results: ReadonlyMap<string, Result>,
  now: Date,
): Promise<void> {
  const rows = cells.map((cell) => {
    const held = results.get(cell.subject);
    return { subject: cell.subject, stamp: cell.stamp, comparison: comparisonOf(cell, held), ...held };
  });
  await db().transaction(async (tx) => {
    await lockCells(tx);
    // A cell with a new stamp may have been sent while the grades were being read.
    await tx.execute(sql`
      update ${ltiScores} cell
      set comparison = fresh.comparison, held_points = fresh.points, held_worth = fresh.worth,
        in_doubt = cell.in_doubt or fresh.comparison = 'lost',
        due_at = case when fresh.comparison = 'lost' then ${instant(now)} else cell.due_at end
      from json_to_recordset(${JSON.stringify(rows)}::text::json)
        as fresh(subject text, stamp timestamptz, comparison text, points float8, worth float8)
      where cell.line_item_id = ${lineItemId} and cell.subject = fresh.subject and cell.stamp = fresh.stamp`);
  });
}

/** Its cause may have gone: an assignment is published, or a student is enrolled again. */
async function retryRefused(lineItemId: string, now: Date): Promise<void> {
  const isOld = lt(ltiScores.stamp, minutesAfter(now, -REFUSAL_STANDS_MINUTES));
  await db().transaction(async (tx) => {
    await lockCells(tx);
    await tx
      .update(ltiScores)
      .set({ dueAt: now })
      .where(and(eq(ltiScores.lineItemId, lineItemId), eq(ltiScores.state, "refused"), isOld));
  });
}

async function compareColumn(id: string, now: Date): Promise<void> {
  const isThis = eq(ltiLineItems.id, id);
  const [column] = await db()
    .select({ url: ltiLineItems.url, platform: ltiPlatforms, dueAt: assignments.dueAt })
    .from(ltiLineItems)
    .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
    .innerJoin(ltiCourses, eq(ltiCourses.courseId, ltiLineItems.courseId))
    .innerJoin(ltiPlatforms, eq(ltiPlatforms.id, ltiCourses.platformId))
    .where(isThis);
  if (!column) return;
  if (now < minutesAfter(column.dueAt, WATCHED_MINUTES))
    await db()
      .update(ltiLineItems)
      .set({ compareAt: minutesAfter(now, REGULAR_MINUTES) })
      .where(and(isThis, isNull(ltiLineItems.compareAt)));
  await retryRefused(id, now);
  const { lineItemId, state, inDoubt, claimedUntil } = ltiScores;
  const cells = await db()
    .select()
    .from(ltiScores)
    .where(and(eq(lineItemId, id), eq(state, "settled"), eq(inDoubt, false), isNull(claimedUntil)));
  // Those that another instance is busy with are compared next time.
  if ((await db().$count(ltiScores, and(eq(lineItemId, id), gt(claimedUntil, now)))) > 0)
    await askToCompare(db(), isThis, now, "soon");
  if (cells.length === 0) return;
  try {
    await storeComparisons(id, cells, await fetchResults(column.platform, column.url), now);
    await db().update(ltiLineItems).set({ comparedAt: now, compareProblem: null }).where(isThis);
  } catch (error) {
    if (!(error instanceof PlatformFault)) throw error;
    await db().update(ltiLineItems).set({ compareProblem: error.message }).where(isThis);
  }
}

/** Reads back the columns that are due. Any number of instances may do so at once. */
export async function compareGrades(now: Date): Promise<void> {
  const endsAt = performance.now() + LONGEST_TURN_MS;
  while (performance.now() < endsAt) {
    const next = db()
      .select({ id: ltiLineItems.id })
      .from(ltiLineItems)
      .where(lte(ltiLineItems.compareAt, now))
      .orderBy(asc(ltiLineItems.compareAt))
      .limit(1)
      .for("no key update", { skipLocked: true });
    const [claimed] = await db().update(ltiLineItems).set({ compareAt: null }).where(sql`id = (${next})`).returning();
    if (!claimed) return;
    await compareColumn(claimed.id, now);
  }
}
