import "server-only";
import { and, eq, inArray, isNull, or, sql } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { identities } from "@/db/schema/identities";
import { Refusal } from "@/lib/support/refusal";
import type { Account } from "./accounts";

export type Identity = Pick<typeof identities.$inferSelect, "kind" | "issuer" | "subject">;

/** A reset must shut out whoever connected their own identity while they held the account. */
const stillConnected = or(isNull(identities.signInEpoch), eq(identities.signInEpoch, users.signInEpoch));

/** Two first sign-ins at once must not make two accounts. */
export async function lockIdentity(tx: Transaction, { kind, issuer, subject }: Identity): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${JSON.stringify([kind, issuer, subject])}))`);
}

/** By subject. */
export async function accountsOf(
  tx: Queryable,
  { kind, issuer }: Omit<Identity, "subject">,
  subjects: readonly string[],
): Promise<Map<string, Account>> {
  const found = await tx
    .select({ subject: identities.subject, account: users })
    .from(identities)
    .innerJoin(users, and(eq(users.id, identities.userId), stillConnected))
    .where(and(eq(identities.kind, kind), eq(identities.issuer, issuer), inArray(identities.subject, subjects)));
  return new Map(found.map(({ subject, account }) => [subject, account]));
}

export async function accountOf(tx: Queryable, identity: Identity): Promise<Account | undefined> {
  return (await accountsOf(tx, identity, [identity.subject])).get(identity.subject);
}

/** Those that sign in to the account. `isLasting` is false for one that was connected from within a sign-in. */
export function identitiesOf(tx: Queryable, userId: string): Promise<(Identity & { isLasting: boolean })[]> {
  const { kind, issuer, subject, signInEpoch } = identities;
  return tx
    .select({ kind, issuer, subject, isLasting: sql<boolean>`${signInEpoch} is null` })
    .from(identities)
    .innerJoin(users, and(eq(users.id, identities.userId), stillConnected))
    .where(eq(identities.userId, userId));
}

/** `lasting` is for an identity that is the account's owner beyond doubt. */
export async function attachIdentity(
  tx: Transaction,
  identity: Identity,
  account: Account,
  tie: "lasting" | "until-password-change",
): Promise<void> {
  if (account.isDemo || account.isPlaceholder) throw new Refusal("forbidden", "Only a real account can be connected.");
  const owner = { userId: account.id, signInEpoch: tie === "lasting" ? null : account.signInEpoch };
  await tx
    .insert(identities)
    .values({ ...identity, ...owner })
    .onConflictDoUpdate({ target: [identities.kind, identities.issuer, identities.subject], set: owner });
  await recordAudit(tx, account, { subjectId: account.id, action: "account.identity-added", details: identity });
}

/** It has no password, no rights and as yet no address. */
export async function insertAccountFor(tx: Transaction, identity: Identity, name: string): Promise<Account> {
  const [account] = (await tx.insert(users).values({ name }).returning()) as [Account];
  await attachIdentity(tx, identity, account, "lasting");
  return account;
}
