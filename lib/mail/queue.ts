import "server-only";
import { and, asc, eq, gt, inArray, isNotNull, lte, or, type SQL, sql } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { mailPace, mailQueue } from "@/db/schema/mail";
import type { Fault } from "./faults";
import { type Priority, prioritiesWithRoom, retryDelayMs, WINDOW_MS } from "./pace";

export type QueuedMail = typeof mailQueue.$inferSelect;
export type NewMail = Pick<QueuedMail, "userId" | "purpose" | "sentTo" | "subject" | "lead"> & { priority: Priority };

const HOUR_MS = 3_600_000;
/** Long enough to outlast a daily limit or a weekend's outage. */
const TRIED_FOR_MS = 72 * HOUR_MS;
/** Whoever asked for a link for themselves has stopped looking for it by then. */
const OWN_LINK_TRIED_FOR_MS = HOUR_MS;
/** After the time to give up. */
const KEPT_FOR_MS = 14 * 24 * HOUR_MS;
/** Longer than a try can take. If an instance dies during one, another tries again after this. */
const CLAIM_MS = 180_000;

export const isUnsent: SQL = sql`${mailQueue.state} in ('waiting', 'sending')`;

const after = (now: Date, ms: number): Date => new Date(now.getTime() + ms);

/** A person has at most one mail for each purpose. One that is on its way to the same address is not queued twice. */
export async function queueMails(tx: Queryable, mails: readonly NewMail[], now: Date): Promise<string[]> {
  const ids: string[] = [];
  for (const mail of mails) {
    const triedFor = mail.purpose && mail.purpose !== "invitation" ? OWN_LINK_TRIED_FOR_MS : TRIED_FOR_MS;
    const times = { nextTryAt: now, giveUpAt: after(now, triedFor) };
    const isOnItsWay = sql`${mailQueue.state} = 'sending' and ${mailQueue.sentTo} = ${mail.sentTo}`;
    const [queued] = await tx
      .insert(mailQueue)
      .values({ ...mail, ...times })
      .onConflictDoUpdate({
        target: [mailQueue.userId, mailQueue.purpose],
        // A new id, so that the outcome of an earlier try is not taken for this one's.
        set: { ...mail, ...times, id: sql`gen_random_uuid()`, state: "waiting", tries: 0, problem: null },
        setWhere: sql`not (${isOnItsWay})`,
      })
      .returning({ id: mailQueue.id });
    if (queued) ids.push(queued.id);
  }
  return ids;
}

/** Notices stay, so that whoever has taken an account cannot keep its owner from hearing of it. */
export async function withdrawMails(tx: Queryable, userId: string): Promise<void> {
  await tx.delete(mailQueue).where(and(eq(mailQueue.userId, userId), isNotNull(mailQueue.purpose)));
}

/** For someone who has been reached in another way. */
export async function forgetFailedMails(tx: Queryable, userId: string): Promise<void> {
  await tx.delete(mailQueue).where(and(eq(mailQueue.userId, userId), eq(mailQueue.state, "failed")));
}

/** Instances take turns at this row. */
async function lockPace(tx: Transaction): Promise<typeof mailPace.$inferSelect> {
  const [pace] = await tx
    .insert(mailPace)
    .values({})
    .onConflictDoUpdate({ target: mailPace.id, set: { id: true } })
    .returning();
  return pace as typeof mailPace.$inferSelect;
}

const isDue = (now: Date): SQL | undefined => and(isUnsent, lte(mailQueue.nextTryAt, now));

/** Only reads, so an idle service writes nothing. */
export async function hasWork(now: Date): Promise<boolean> {
  const isOld = lte(mailQueue.giveUpAt, after(now, -KEPT_FOR_MS));
  const found = await db()
    .select({ id: mailQueue.id })
    .from(mailQueue)
    .where(or(isDue(now), isOld))
    .limit(1);
  return found.length > 0;
}

/**
 * Takes the next mail that the pace allows, and holds its person's row until the transaction ends. A mail that is asked
 * for by `id` is tried even during a pause, because someone is waiting to hear whether it went.
 */
export async function claimMail(tx: Transaction, now: Date, id?: string): Promise<QueuedMail | undefined> {
  const pace = await lockPace(tx);
  if (!id && pace.pausedUntil && pace.pausedUntil > now) return undefined;
  const recent = pace.recentTries.filter((at) => Math.abs(now.getTime() - at) < WINDOW_MS);
  const underWay = await tx.$count(mailQueue, and(eq(mailQueue.state, "sending"), gt(mailQueue.nextTryAt, now)));
  const hasRoom = inArray(mailQueue.priority, prioritiesWithRoom(recent.length, underWay));
  const [next] = await tx
    .select({ id: mailQueue.id })
    .from(mailQueue)
    .innerJoin(users, eq(users.id, mailQueue.userId))
    .where(and(isDue(now), gt(mailQueue.giveUpAt, now), hasRoom, id ? eq(mailQueue.id, id) : undefined))
    .orderBy(asc(mailQueue.priority), asc(mailQueue.nextTryAt))
    .limit(1)
    .for("no key update", { skipLocked: true });
  if (!next) return undefined;
  await tx.update(mailPace).set({ recentTries: [...recent, now.getTime()] });
  const [mail] = await tx
    .update(mailQueue)
    .set({ state: "sending", tries: sql`${mailQueue.tries} + 1`, nextTryAt: after(now, CLAIM_MS) })
    .where(eq(mailQueue.id, next.id))
    .returning();
  return mail;
}

export async function failMail(tx: Queryable, { id }: QueuedMail, problem: string): Promise<void> {
  await tx.update(mailQueue).set({ state: "failed", problem }).where(eq(mailQueue.id, id));
}

/** Stores what the server said to a mail that was claimed. */
export async function recordTry(mail: QueuedMail, fault: Fault | null, now: Date): Promise<void> {
  const state = !fault ? "sent" : fault.kind === "permanent" ? "failed" : "waiting";
  await db()
    .update(mailQueue)
    .set({ state, problem: fault?.problem ?? null, nextTryAt: after(now, retryDelayMs(mail.tries)) })
    .where(eq(mailQueue.id, mail.id));
  const pause = fault?.pauseMs && { pausedUntil: after(now, fault.pauseMs), problem: fault.problem };
  await db()
    .update(mailPace)
    .set(pause || { pausedUntil: null, problem: null });
}

/** Gives up on mail whose time has run out, and forgets old mail. */
export async function tidyQueue(now: Date): Promise<void> {
  const cause = sql`coalesce((select ${mailPace.problem} from ${mailPace}), ${mailQueue.problem})`;
  await db()
    .update(mailQueue)
    .set({ state: "failed", problem: sql`concat_ws(' ', 'It could not be sent in time.', ${cause})` })
    .where(and(isDue(now), lte(mailQueue.giveUpAt, now)));
  await db()
    .delete(mailQueue)
    .where(lte(mailQueue.giveUpAt, after(now, -KEPT_FOR_MS)));
}
