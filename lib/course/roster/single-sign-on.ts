import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type Account, accountWithEmail, endSignIns, lockAccount, type SignedIn } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { changeAddress } from "@/lib/auth/change-address";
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

/** Made by a sign-in at the provider, and never used: it has no course, no rights and no other way in. */
async function isUnused(tx: Transaction, account: Account): Promise<boolean> {
  if (account.passwordHash || account.userName || account.isAdministrator || account.canCreateCourses) return false;
  if ((await identitiesOf(tx, account.id)).length > 1) return false;
  return (await tx.$count(enrolments, eq(enrolments.userId, account.id))) === 0;
}

/** The row stays for the audit trail, with no address and no way in. */
async function closeUnused(tx: Transaction, account: Account): Promise<void> {
  await tx
    .update(users)
    .set({ email: null, emailVerified: false, ...endSignIns })
    .where(eq(users.id, account.id));
  await endLinks(tx, account.id);
}

async function takeAddress(tx: Transaction, identity: Identity, account: Account, email: string): Promise<void> {
  if (account.userName) return;
  const isLasting = (await identitiesOf(tx, account.id)).some(
    (known) =>
      known.kind === "oidc" &&
      known.issuer === identity.issuer &&
      known.subject === identity.subject &&
      known.isLasting,
  );
  if (account.email !== email) {
    if (await accountWithEmail(email, tx)) return;
    if (account.email === null) await tx.update(users).set({ email }).where(eq(users.id, account.id));
    // An account with no password follows the provider, which may give the old address to someone else.
    else if (isLasting && !account.passwordHash) await changeAddress(tx, account, account, email, new Date());
    else return;
  } else if (!account.emailVerified) {
    // Someone who connected their identity did so from within the account, so its password is their own.
    if (isLasting) await reclaim(tx, account);
    else await attachIdentity(tx, identity, account, "lasting");
  }
  await verifyEmail(tx, account, email);
}

async function connect(tx: Transaction, identity: Identity, self: Actor, known?: Account): Promise<Account> {
  if (known?.id === self.id) return known;
  if (known && !(await isUnused(tx, known)))
    throw new Refusal("conflict", "That sign-in belongs to another Brakepoint account, which is in use.");
  if (known) await closeUnused(tx, known);
  const own = await lockAccount(tx, self.id);
  await attachIdentity(tx, identity, own, "until-password-change");
  return own;
}

async function accountFor(tx: Transaction, identity: Identity, person: ProviderPerson, self?: Actor): Promise<Account> {
  const found = await accountOf(tx, identity);
  const known = found && (await lockAccount(tx, found.id));
  if (self) return connect(tx, identity, self, known);
  // An account that was made while the provider vouched for no address gives way to the one that has the address.
  if (known && (known.email !== null || !(await isUnused(tx, known)))) return known;
  const holder = person.verifiedEmail ? await holderOf(tx, person.verifiedEmail, identity) : undefined;
  if (!holder) return known ?? insertAccountFor(tx, identity, person.name);
  if (known) await closeUnused(tx, known);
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
