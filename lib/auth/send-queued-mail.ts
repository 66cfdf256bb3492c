import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import type { Fault } from "@/lib/mail/faults";
import { mailWithLink } from "@/lib/mail/letters";
import { claimMail, failMail, hasWork, type QueuedMail, recordTry, tidyQueue } from "@/lib/mail/queue";
import { canMail, type Mail, type MailServer, openMailServer } from "@/lib/mail/send";
import { deleteLink, insertLinks, LASTS, linkPath } from "./link-tokens";
import { publicUrl } from "./public-url";

export interface MailOutcome {
  state: "sent" | "waiting" | "failed";
  /** Null for a mail that was sent, or that only waits for its turn. */
  problem: string | null;
}

export const WAITS_ITS_TURN: MailOutcome = { state: "waiting", problem: null };

/** Things can change while a mail waits. */
async function whyUnwanted(tx: Transaction, { purpose, userId, sentTo }: QueuedMail): Promise<string | null> {
  if (purpose === null || purpose === "new-address") return null;
  const [person] = await tx.select().from(users).where(eq(users.id, userId));
  if (person?.email !== sentTo) return "The address was changed before the mail went.";
  if (purpose !== "invitation" || person.canCreateCourses) return null;
  const places = await tx.$count(enrolments, and(eq(enrolments.userId, userId), isNull(enrolments.removedAt)));
  return places > 0 ? null : "The person was removed before the mail went.";
}

/** The link is made only now. So the queue holds no secret, and a link's time starts when it is sent. */
async function writeMail(tx: Transaction, queued: QueuedMail, now: Date): Promise<{ mail: Mail; token?: string }> {
  const { purpose, userId, sentTo, subject, lead } = queued;
  if (purpose === null) return { mail: { to: sentTo, subject, text: `${lead}\n` } };
  const [token] = (await insertLinks(tx, [{ purpose, userId, sentTo }], now)) as [string];
  return { mail: mailWithLink(sentTo, queued, publicUrl(linkPath(token)), LASTS[purpose].text), token };
}

function outcomeOf(fault: Fault | null): MailOutcome {
  if (!fault) return { state: "sent", problem: null };
  return { state: fault.kind === "permanent" ? "failed" : "waiting", problem: fault.problem };
}

/** Undefined if no mail may go now. No transaction is open while the server is spoken to. */
async function sendNext(server: MailServer, clock: () => Date, id?: string): Promise<MailOutcome | undefined> {
  const claimed = await db().transaction(async (tx) => {
    const queued = await claimMail(tx, clock(), id);
    if (!queued) return undefined;
    const problem = await whyUnwanted(tx, queued);
    if (!problem) return { queued, ...(await writeMail(tx, queued, clock())) };
    await failMail(tx, queued, problem);
    return problem;
  });
  if (claimed === undefined) return undefined;
  if (typeof claimed === "string") return { state: "failed", problem: claimed };

  const { queued, mail, token } = claimed;
  const fault = await server.send(mail);
  await recordTry(queued, fault, clock());
  if (token && fault?.isCertain) await deleteLink(db(), token);
  if (!fault && queued.purpose === "invitation")
    await db().update(enrolments).set({ invitedAt: clock() }).where(eq(enrolments.userId, queued.userId));
  return outcomeOf(fault);
}

function clockFrom(now: Date): () => Date {
  const started = performance.now();
  return () => new Date(now.getTime() + performance.now() - started);
}

/** Tries one queued mail at once, if the pace allows, so that whoever asked for it hears what happened. */
export async function sendAtOnce(id: string | undefined, now: Date): Promise<MailOutcome> {
  if (!id) return WAITS_ITS_TURN;
  const server = openMailServer();
  return (await sendNext(server, clockFrom(now), id).finally(server.close)) ?? WAITS_ITS_TURN;
}

/** The background job. It sends until nothing is due, or the pace says to wait. */
export async function sendQueuedMail(now: Date, stopped?: AbortSignal): Promise<void> {
  if (!(await hasWork(now))) return;
  await tidyQueue(now);
  if (!canMail()) return;
  const clock = clockFrom(now);
  const server = openMailServer();
  try {
    while (!stopped?.aborted && (await sendNext(server, clock)));
  } finally {
    server.close();
  }
}
