import "server-only";
import { and, asc, eq, inArray, isNotNull, isNull, lte, or, type SQL, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { ltiLineItems, ltiMembers, ltiOutbox, ltiScores } from "@/db/schema/lti";

const NOTES_AT_ONCE = 2000;
const CLAIMED_AT_ONCE = 200;
/** If an instance dies, others take over its scores after this long. */
export const CLAIM_LASTS_MS = 180_000;

export type Cell = typeof ltiScores.$inferSelect & { stamp: Date };
export type Outcome = Pick<Cell, "state" | "dueAt"> &
  Partial<Pick<Cell, "sentPoints" | "sentWorth" | "sentKind" | "comparison" | "inDoubt" | "failures" | "problem">>;

export const instant = (date: Date): SQL => sql`${date.toISOString()}::timestamptz`;

const CELLS_LOCK = sql`hashtext('lti outbox')`;

/** Changes to many cells take turns, since two that met the same cells in another order would deadlock. */
export async function lockCells(tx: Transaction): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${CELLS_LOCK})`);
}

/** Stops trusting that the LMS has the course's scores, or one student's, so that they are sent when next queued. */
export async function forgetSent(tx: Transaction, courseId: string, subject?: string): Promise<void> {
  await lockCells(tx);
  const columns = tx.select({ id: ltiLineItems.id }).from(ltiLineItems).where(eq(ltiLineItems.courseId, courseId));
  await tx
    .update(ltiScores)
    .set({ inDoubt: true })
    .where(
      and(
        inArray(ltiScores.lineItemId, columns),
        subject === undefined ? undefined : eq(ltiScores.subject, subject),
        or(isNotNull(ltiScores.sentPoints), isNotNull(ltiScores.sentKind)),
      ),
    );
}

/** Empties the outbox into the cells that it names, so that any number of changes to one grade are one delivery. */
export async function takeInOutbox(now: Date): Promise<void> {
  await db().transaction(async (tx) => {
    const [turn] = await tx.execute(sql`select pg_try_advisory_xact_lock(${CELLS_LOCK}) as taken`);
    if (!turn?.taken) return;
    await tx.execute(sql`
      with taken as (
        delete from ${ltiOutbox} where id in (select id from ${ltiOutbox} limit ${NOTES_AT_ONCE})
        returning course_id, assignment_id, user_id
      ), columns as (
        select distinct item.id, item.course_id, taken.user_id from taken
        join ${ltiLineItems} item
          on item.course_id = taken.course_id and item.assignment_id = coalesce(taken.assignment_id, item.assignment_id)
      )
      insert into ${ltiScores} (line_item_id, subject, due_at)
      select id, subject, ${instant(now)} from (
        select columns.id, member.subject, member.role, member.is_test_user
        from columns join ${ltiMembers} member using (course_id, user_id)
        union
        select columns.id, member.subject, member.role, member.is_test_user
        from columns join ${ltiMembers} member using (course_id) where columns.user_id is null
      ) cells where role = 'student' and not is_test_user
      on conflict (line_item_id, subject) do update
      set state = 'pending', due_at = excluded.due_at, revision = ${ltiScores.revision} + 1`);
  });
}

/** The claim is committed at once, so no transaction stays open while the platform is called. */
export async function claimCells(now: Date): Promise<Cell[]> {
  const due = db()
    .$with("due")
    .as(
      db()
        .select({ lineItemId: ltiScores.lineItemId, subject: ltiScores.subject })
        .from(ltiScores)
        .where(and(lte(ltiScores.dueAt, now), or(isNull(ltiScores.claimedUntil), lte(ltiScores.claimedUntil, now))))
        .orderBy(asc(ltiScores.dueAt))
        .limit(CLAIMED_AT_ONCE)
        .for("update", { skipLocked: true }),
    );
  const claimed = await db()
    .with(due)
    .update(ltiScores)
    .set({
      claimedUntil: new Date(now.getTime() + CLAIM_LASTS_MS),
      // Moodle compares whole seconds. It also makes a straggler's score older than its successor's.
      stamp: sql`greatest(${instant(now)}, ${ltiScores.stamp} + interval '1 second')`,
    })
    .where(sql`(${ltiScores.lineItemId}, ${ltiScores.subject}) in (select * from ${due})`)
    .returning();
  return claimed as Cell[];
}

function stillClaimed({ lineItemId, subject, stamp }: Cell): SQL | undefined {
  return and(eq(ltiScores.lineItemId, lineItemId), eq(ltiScores.subject, subject), eq(ltiScores.stamp, stamp));
}

/** Call it before a score leaves, in case no answer is ever recorded. False if the claim has passed to another. */
export async function markInDoubt(cell: Cell): Promise<boolean> {
  return (await db().update(ltiScores).set({ inDoubt: true }).where(stillClaimed(cell)).returning()).length > 0;
}

/** Ends the claim. A cell that changed meanwhile stays due. */
export async function releaseCell(cell: Cell, { state, dueAt, ...rest }: Outcome): Promise<void> {
  const unchanged = eq(ltiScores.revision, cell.revision);
  await db()
    .update(ltiScores)
    .set({
      failures: 0,
      problem: null,
      ...rest,
      claimedUntil: null,
      state: sql`case when ${unchanged} then ${state}::lti_score_state else ${ltiScores.state} end`,
      dueAt: sql`case when ${unchanged} then ${dueAt ? instant(dueAt) : null} else ${ltiScores.dueAt} end`,
    })
    .where(stillClaimed(cell));
}
