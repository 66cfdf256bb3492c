import "server-only";
import { hash, verify } from "@node-rs/argon2";
import { and, eq, isNull, type SQL, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { type Actor, actorColumns } from "./actor";
import { LONGEST_PASSWORD, type NewAccount } from "./inputs";
import { randomToken } from "./secrets";
import { requirePasswords, signInSettings } from "./sign-in-settings";
import { admitSignIn, forgiveSignIn } from "./throttle";

export interface SignedIn {
  id: string;
  signInEpoch: number;
}

export const NO_PASSWORD = "This account uses no password. It signs in through the university or the LMS.";

let decoyHash: Promise<string> | undefined;

/** The accounts that sign in with their email address. No two of them share one. */
export const signsInByEmail: SQL | undefined = and(eq(users.isPlaceholder, false), isNull(users.userName));

export const endSignIns = { signInEpoch: sql`${users.signInEpoch} + 1` };

export type Account = typeof users.$inferSelect;

export async function accountWithEmail(email: string, tx: Queryable = db()): Promise<Account | undefined> {
  return (
    await tx
      .select()
      .from(users)
      .where(and(eq(users.email, email), signsInByEmail))
  )[0];
}

/** By an email address or a user name, in lower case. A user name has no @, so the two cannot be confused. */
export async function findAccount(signInName: string, tx: Queryable = db()): Promise<Account | undefined> {
  if (signInName.includes("@")) return accountWithEmail(signInName, tx);
  return (await tx.select().from(users).where(eq(users.userName, signInName)))[0];
}

/** Holds the row until the transaction ends. Nobody can enrol the person meanwhile, since that shares the lock. */
export async function lockAccount(tx: Queryable, userId: string): Promise<Account> {
  const [account] = await tx
    .select()
    .from(users)
    .where(eq(users.id, checkedId(userId, "person")))
    .for("update");
  if (!account) throw notFound("person");
  return account;
}

/** Null if a reset link would be of use, or the account is a place to be invited to. */
export function whyNoReset({ isPlaceholder, email, userName }: Account): string | null {
  if (isPlaceholder || (signInSettings().passwords && (email ?? userName))) return null;
  return NO_PASSWORD;
}

/** Phones and computers compose accented letters differently. */
export async function hashPassword(password: string): Promise<string> {
  requirePasswords();
  return hash(password.normalize("NFKC"));
}

export async function insertAccount(
  tx: Queryable,
  { name, email }: NewAccount,
  rest: Partial<typeof users.$inferInsert> & { passwordHash: string },
): Promise<Actor> {
  const [actor] = await tx
    .insert(users)
    .values({ name, email, ...rest })
    .onConflictDoNothing()
    .returning(actorColumns);
  if (!actor) throw new Refusal("conflict", "An account has this email address already. Sign in instead.", "email");
  return actor;
}

export async function checkPassword(
  typedEmail: string,
  password: string,
  address: string,
  now: Date = new Date(),
): Promise<SignedIn> {
  requirePasswords();
  const email = typedEmail.replaceAll("\0", "").trim().toLowerCase().slice(0, 254);
  await admitSignIn(email, address, now);
  const user = await findAccount(email);
  // An unknown address costs the same time as a known one.
  decoyHash ??= hashPassword(randomToken());
  const matches = await verify(
    user?.passwordHash ?? (await decoyHash),
    password.slice(0, LONGEST_PASSWORD + 1).normalize("NFKC"),
  );
  if (!user?.passwordHash || !matches)
    throw new Refusal(
      "signed-out",
      `The ${email.includes("@") ? "email address" : "user name"} or the password is wrong.`,
    );
  await forgiveSignIn(email, address);
  return { id: user.id, signInEpoch: user.signInEpoch };
}
