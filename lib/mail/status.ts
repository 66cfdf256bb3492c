import "server-only";
import { count, desc, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { mailPace, mailQueue } from "@/db/schema/mail";
import { allowedPerWindow, PRIORITY, WINDOW_MS } from "./pace";
import { isUnsent } from "./queue";

export interface QueueStatus {
  /** In all courses. */
  unsent: number;
  /** Until the last of them goes, if the server takes them all. */
  minutesLeft: number;
  /** What keeps the server from taking any mail. */
  problem: string | null;
}

/** Checks nobody's role. */
export async function loadQueueStatus(): Promise<QueueStatus> {
  const unsent = await db().$count(mailQueue, isUnsent);
  const [pace] = await db().select({ problem: mailPace.problem }).from(mailPace);
  const windows = Math.ceil(unsent / allowedPerWindow(PRIORITY.bulk));
  return {
    unsent,
    minutesLeft: Math.round((windows * WINDOW_MS) / 60_000),
    problem: (unsent && pace?.problem) || null,
  };
}

export interface MailFailures {
  problem: string | null;
  count: number;
}

/** The mails that were given up, by cause. Checks nobody's role. */
export function loadFailures(): Promise<MailFailures[]> {
  return db()
    .select({ problem: mailQueue.problem, count: count() })
    .from(mailQueue)
    .where(eq(mailQueue.state, "failed"))
    .groupBy(mailQueue.problem)
    .orderBy(desc(count()));
}
