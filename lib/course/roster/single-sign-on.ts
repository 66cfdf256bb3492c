import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { type Account, accountWithEmail, endSignIns, lockAccount, type SignedIn } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import {
  accountOf,
  attachIdentity,
  type Identity,
  identitiesOf,
  insertAccountFor,
  lockIdentity,
} from "@/lib/auth/identities";
import { endLinks } from "@/lib/auth/links";
import type { ProviderPerson } from "@/lib/auth/provider";
import { Refusal } from "@/lib/support/refusal";
import { verifyEmail } from "./places";

/** An address that a university has passed on to someone new does not bring its last owner's account with it. */
async function holderOf(tx: Transaction, email: string, { issuer }: Identity): Promise<Account | undefined> {
  const holder = await accountWithEmail(email, tx);
  if (!holder) return undefined;
  const locked = await lockAccount(tx, holder.id);
  const known = await identitiesOf(tx, holder.id);
  const isAnothers = known.some(
    (other) => other.kind === "oidc" && other.issuer === issuer && (other.isLasting || locked.emailVerified),
  );
  return isAnothers ? undefined : locked;
}

/** Anyone could have signed up with the address, so every way in but the owner's ends. */
async function reclaim(tx: Transaction, account: Account): Promise<void> {
  await tx
    .update(users)
    .set({ passwordHash: null, ...endSignIns })
    .where(eq(users.id, account.id));
  await endLinks(tx, account.id);
  await recordAudit(tx, account, { courseId: null, action: "account.reclaimed", subjectId: account.id });
}

async function takeAddress(tx: Transaction, identity: Identity, account: Account, email: string): Promise<void> {
  if (account.userName) return;
  if (account.email === null && !(await accountWithEmail(email, tx))) {
    await tx.update(users).set({ email }).where(eq(users.id, account.id));
  } else if (account.email !== email) return;
  else if (!account.emailVerified) {
    await attachIdentity(tx, identity, account, "lasting");
    await reclaim(tx, account);
  }
  await verifyEmail(tx, account, email);
}

async function accountFor(tx: Transaction, identity: Identity, person: ProviderPerson, self?: Actor): Promise<Account> {
  const known = await accountOf(tx, identity);
  if (known && self && known.id !== self.id)
    throw new Refusal("conflict", "That sign-in belongs to another Brakepoint account.");
  if (known) return lockAccount(tx, known.id);
  if (self) {
    const own = await lockAccount(tx, self.id);
    await attachIdentity(tx, identity, own, "until-password-change");
    return own;
  }
  const holder = person.verifiedEmail ? await holderOf(tx, person.verifiedEmail, identity) : undefined;
  if (!holder) return insertAccountFor(tx, identity, person.name);
  await attachIdentity(tx, identity, holder, "lasting");
  return holder;
}

/** Finds or makes the person's account. `self` is someone signed in who asked to connect theirs. */
export async function signInFromProvider(person: ProviderPerson, self?: Actor): Promise<SignedIn> {
  const identity: Identity = { kind: "oidc", issuer: person.issuer, subject: person.subject };
  return db().transaction(async (tx) => {
    await lockIdentity(tx, identity);
    const account = await accountFor(tx, identity, person, self);
    if (person.verifiedEmail) await takeAddress(tx, identity, account, person.verifiedEmail);
    const { id, signInEpoch } = await lockAccount(tx, account.id);
    return { id, signInEpoch };
  });
}
