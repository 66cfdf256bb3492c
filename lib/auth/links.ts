import "server-only";
import { and, eq, gt, inArray, isNull, lte, or } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { accountLinks } from "@/db/schema/links";
import { type Letter, mailWithLink } from "@/lib/mail/letters";
import { sendMails } from "@/lib/mail/send";
import { Refusal } from "@/lib/support/refusal";
import { findAccount } from "./accounts";
import { publicUrl } from "./public-url";
import { randomToken, sha256 } from "./secrets";

export type AccountLink = typeof accountLinks.$inferSelect;
export type Purpose = AccountLink["purpose"];
type NewLink = Pick<typeof accountLinks.$inferInsert, "purpose" | "userId" | "sentTo" | "shownTo" | "courseId">;

const HOUR_MS = 3_600_000;
const LASTS: Readonly<Record<Purpose, { hours: number; text: string }>> = {
  invitation: { hours: 14 * 24, text: "14 days" },
  reset: { hours: 24, text: "24 hours" },
  confirmation: { hours: 24, text: "24 hours" },
};

/** How a link went out: by mail, or as `url` to hand out, perhaps because of a `problem` with the mail. */
export interface Delivery {
  userId: string;
  name: string;
  email: string | null;
  mailed: boolean;
  url: string | null;
  problem: string | null;
}

/** Gives each link's path, which is known only now: its hash is all that is kept. */
async function insertLinks(tx: Queryable, links: readonly NewLink[], now: Date): Promise<string[]> {
  if (links.length === 0) return [];
  const tokens = links.map(() => randomToken());
  await tx.insert(accountLinks).values(
    links.map((link, index) => ({
      ...link,
      tokenHash: sha256(tokens[index] as string),
      expiresAt: new Date(now.getTime() + LASTS[link.purpose].hours * HOUR_MS),
    })),
  );
  return tokens.map((token) => `/link/${token}`);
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
  return insertLinks(tx, links, now);
}

/** For each, null if it was sent, or why not. A mailed link proves its address, so it is never shown to anyone. */
export async function mailLinks(
  links: readonly { purpose: Purpose; userId: string; sentTo: string }[],
  letterFor: (purpose: Purpose) => Letter,
  now: Date,
): Promise<(string | null)[]> {
  const paths = await insertLinks(db(), links, now);
  return sendMails(
    links.map(({ purpose, sentTo }, index) =>
      mailWithLink(sentTo, letterFor(purpose), publicUrl(paths[index] as string), LASTS[purpose].text),
    ),
  );
}

export async function findLink(token: string, now: Date, tx: Queryable = db()): Promise<AccountLink | undefined> {
  const live = and(eq(accountLinks.tokenHash, sha256(token)), gt(accountLinks.expiresAt, now));
  return (await tx.select().from(accountLinks).where(live))[0];
}

export async function endLinks(tx: Queryable, userId: string): Promise<void> {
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
