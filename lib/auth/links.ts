import "server-only";
import { and, eq, gt, inArray, isNull, lte, or } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { accountLinks } from "@/db/schema/links";
import type { Letter } from "@/lib/mail/letters";
import { PRIORITY } from "@/lib/mail/pace";
import { queueMails, withdrawMails } from "@/lib/mail/queue";
import { Refusal } from "@/lib/support/refusal";
import { findAccount } from "./accounts";
import { type AccountLink, insertLinks, linkPath, type NewLink, type Purpose } from "./link-tokens";
import { sha256 } from "./secrets";
import { type MailOutcome, sendAtOnce, WAITS_ITS_TURN } from "./send-queued-mail";

/** How a link went out: by mail, or as `url` to hand out, perhaps because of a `problem` with the mail. */
export interface Delivery {
  userId: string;
  name: string;
  email: string | null;
  mailed: boolean;
  /** The mail has not gone yet, and will be tried in the background. */
  queued: boolean;
  url: string | null;
  problem: string | null;
}

/** Paths of links to hand out. Each ends the person's earlier one, which is how a mislaid link is withdrawn. */
export async function issueLinks(
  tx: Queryable,
  links: readonly Omit<NewLink, "sentTo">[],
  now: Date,
): Promise<string[]> {
  const people = inArray(
    accountLinks.userId,
    links.map(({ userId }) => userId),
  );
  await tx.delete(accountLinks).where(and(people, or(isNull(accountLinks.sentTo), lte(accountLinks.expiresAt, now))));
  return (await insertLinks(tx, links, now)).map(linkPath);
}

/** One mail is tried at once, and several go in the background. A mailed link proves its address, so nobody sees it. */
export async function mailLinks(
  links: readonly { purpose: Purpose; userId: string; sentTo: string }[],
  letterFor: (purpose: Purpose) => Letter,
  now: Date,
): Promise<MailOutcome[]> {
  const isSingle = links.length === 1;
  const ofAnInvitation = isSingle ? PRIORITY.single : PRIORITY.bulk;
  const mails = links.map((link) => ({
    ...link,
    ...letterFor(link.purpose),
    priority: link.purpose === "invitation" ? ofAnInvitation : PRIORITY.urgent,
  }));
  const [id] = await queueMails(db(), mails, now);
  return isSingle ? [await sendAtOnce(id, now)] : links.map(() => WAITS_ITS_TURN);
}

export async function findLink(token: string, now: Date, tx: Queryable = db()): Promise<AccountLink | undefined> {
  const live = and(eq(accountLinks.tokenHash, sha256(token)), gt(accountLinks.expiresAt, now));
  return (await tx.select().from(accountLinks).where(live))[0];
}

/** Also those that are still to be mailed. */
export async function endLinks(tx: Queryable, userId: string): Promise<void> {
  await withdrawMails(tx, userId);
  await tx.delete(accountLinks).where(eq(accountLinks.userId, userId));
}

/**
 * A reset link for any account, by its email address or user name. It asks for no actor, so it is only for someone
 * who holds the database. The caller puts the service's address before the path.
 */
export async function issueRescueLink(
  signInName: string,
  now: Date = new Date(),
): Promise<{ name: string; path: string }> {
  return db().transaction(async (tx) => {
    const account = await findAccount(signInName.trim().toLowerCase(), tx);
    if (!account) throw new Refusal("not-found", `No account has the email address or user name "${signInName}".`);
    const [path] = await issueLinks(tx, [{ purpose: "reset", userId: account.id }], now);
    await recordAudit(tx, null, { action: "link.rescue", subjectId: account.id });
    return { name: account.name, path: path as string };
  });
}
