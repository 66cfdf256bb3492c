import "server-only";
import { and, asc, eq, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { mailQueue } from "@/db/schema/mail";
import type { Actor } from "@/lib/auth/actor";
import { loadQueueStatus, type QueueStatus } from "@/lib/mail/status";
import { INSTRUCTORS, requireRole } from "../access/roles";

export interface InvitationMail {
  userId: string;
  name: string;
  sentTo: string;
  problem: string | null;
}

export interface InvitationProgress {
  sent: number;
  unsent: InvitationMail[];
  failed: InvitationMail[];
  queue: QueueStatus;
}

/** What became of the last invitation that was mailed to each person whose place is not taken yet. */
export async function loadInvitationProgress(actor: Actor, courseId: string): Promise<InvitationProgress> {
  await requireRole(actor, courseId, INSTRUCTORS);
  const { userId, sentTo, problem, state } = mailQueue;
  const mails = await db()
    .select({ state, mail: { userId, sentTo, problem, name: users.name } })
    .from(mailQueue)
    .innerJoin(users, and(eq(users.id, userId), eq(users.isPlaceholder, true)))
    .innerJoin(enrolments, and(eq(enrolments.userId, userId), isNull(enrolments.removedAt)))
    .where(and(eq(enrolments.courseId, courseId), eq(mailQueue.purpose, "invitation")))
    .orderBy(asc(users.name));
  const inState = (...states: string[]): InvitationMail[] =>
    mails.filter((row) => states.includes(row.state)).map(({ mail }) => mail);
  return {
    sent: inState("sent").length,
    unsent: inState("waiting", "sending"),
    failed: inState("failed"),
    queue: await loadQueueStatus(),
  };
}
