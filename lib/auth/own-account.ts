import "server-only";
import { and, desc, eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { CONFIRMATION, invitation, NEW_ADDRESS, RESET } from "@/lib/mail/letters";
import { PRIORITY } from "@/lib/mail/pace";
import { queueMails } from "@/lib/mail/queue";
import { canMail } from "@/lib/mail/send";
import { Refusal } from "@/lib/support/refusal";
import { accountWithEmail, checkPassword, endSignIns, hashPassword, lockAccount } from "./accounts";
import type { Actor } from "./actor";
import { canChangeOwnAddress, endNewAddressLinks, requireFreeAddress } from "./change-address";
import { identitiesOf } from "./identities";
import type { ownAddressInput, ownNameInput, ownPasswordInput } from "./inputs";
import { endLinks, mailLinks } from "./links";
import { type MailOutcome, sendAtOnce } from "./send-queued-mail";
import { requirePasswords, signInSettings } from "./sign-in-settings";
import { admitMail } from "./throttle";

export interface OwnAccount {
  name: string;
  signInName: string;
  /** Null for someone who signs in with a user name. */
  emailVerified: boolean | null;
  hasPassword: boolean;
  hasSingleSignOn: boolean;
  canChangeAddress: boolean;
}

export async function ownAccount(actor: Actor): Promise<OwnAccount> {
  const [account] = await db().select().from(users).where(eq(users.id, actor.id));
  if (!account || account.isDemo)
    throw new Refusal("forbidden", "A made-up person has no account. Go back to yourself first.");
  const { name, userName, email, emailVerified } = account;
  return {
    name,
    signInName: userName ?? email ?? "",
    emailVerified: userName || !email ? null : emailVerified,
    hasPassword: account.passwordHash !== null && signInSettings().passwords,
    hasSingleSignOn: (await identitiesOf(db(), actor.id)).some(({ kind }) => kind === "oidc"),
    canChangeAddress: canChangeOwnAddress(account),
  };
}

export async function changeOwnName(actor: Actor, { name }: z.output<typeof ownNameInput>): Promise<void> {
  const before = await ownAccount(actor);
  await db().transaction(async (tx) => {
    await tx.update(users).set({ name }).where(eq(users.id, actor.id));
    const details = { from: before.name, to: name };
    await recordAudit(tx, actor, { subjectId: actor.id, action: "account.renamed", details });
  });
}

function wrongPassword(): Refusal {
  return new Refusal("invalid", "That is not your present password.", "current");
}

/** Gives the account's sign-in epoch, by which the caller can tell that the password has not changed since. */
async function checkOwnPassword(actor: Actor, password: string, address: string, now: Date): Promise<number> {
  const { signInName } = await ownAccount(actor);
  const { signInEpoch } = await checkPassword(signInName, password, address, now).catch((error) => {
    throw error instanceof Refusal && error.code === "signed-out" ? wrongPassword() : error;
  });
  return signInEpoch;
}

/** Ends every sign-in and link of the account, so the caller signs in again with the new password. */
export async function changeOwnPassword(
  actor: Actor,
  { current, password }: z.output<typeof ownPasswordInput>,
  address: string,
  now: Date,
): Promise<void> {
  const signInEpoch = await checkOwnPassword(actor, current, address, now);
  const passwordHash = await hashPassword(password);
  await db().transaction(async (tx) => {
    // A reset may have come in between, and must win.
    const changed = await tx
      .update(users)
      .set({ passwordHash, ...endSignIns })
      .where(and(eq(users.id, actor.id), eq(users.signInEpoch, signInEpoch)))
      .returning({ id: users.id });
    if (changed.length === 0) throw wrongPassword();
    await endLinks(tx, actor.id);
    await recordAudit(tx, actor, { subjectId: actor.id, action: "account.password-changed" });
  });
}

function requireMail(): void {
  if (!canMail()) throw new Refusal("conflict", "This service sends no mail. Ask your instructor or an administrator.");
}

function unlessFailed(outcome: MailOutcome, field?: string): MailOutcome {
  if (outcome.state === "failed") throw new Refusal("conflict", `The mail was not sent. ${outcome.problem}`, field);
  return outcome;
}

export async function askToConfirmEmail(actor: Actor, now: Date): Promise<MailOutcome> {
  requireMail();
  const { signInName, emailVerified } = await ownAccount(actor);
  if (emailVerified !== false) throw new Refusal("conflict", "Your account has no address to confirm.");
  await admitMail(signInName, null, now);
  const link = { purpose: "confirmation", userId: actor.id, sentTo: signInName } as const;
  const [outcome] = await mailLinks([link], () => CONFIRMATION, now);
  return unlessFailed(outcome as MailOutcome);
}

/** Nothing changes until the link is opened from within the account, so a mistyped address does no harm. */
export async function askToChangeAddress(
  actor: Actor,
  { current, email }: z.output<typeof ownAddressInput>,
  address: string,
  now: Date,
): Promise<MailOutcome> {
  requireMail();
  const signInEpoch = await checkOwnPassword(actor, current, address, now);
  await admitMail(email, address, now);
  const [id] = await db().transaction(async (tx) => {
    const account = await lockAccount(tx, actor.id);
    // A reset may have come in between, and must win.
    if (account.signInEpoch !== signInEpoch) throw wrongPassword();
    await requireFreeAddress(tx, account, email);
    await endNewAddressLinks(tx, actor.id);
    const mail = { purpose: "new-address", userId: actor.id, sentTo: email, priority: PRIORITY.urgent } as const;
    return queueMails(tx, [{ ...mail, ...NEW_ADDRESS }], now);
  });
  return unlessFailed(await sendAtOnce(id, now), "email");
}

async function mailWayIn(email: string, now: Date): Promise<void> {
  const account = await accountWithEmail(email);
  // Someone who never opened their invitation thinks of it as a forgotten password too.
  const [place] = await db()
    .select({ id: users.id })
    .from(users)
    .where(and(eq(users.email, email), eq(users.isPlaceholder, true)))
    .orderBy(desc(users.createdAt))
    .limit(1);
  if (account) await mailLinks([{ purpose: "reset", userId: account.id, sentTo: email }], () => RESET, now);
  else if (place)
    await mailLinks([{ purpose: "invitation", userId: place.id, sentTo: email }], () => invitation(null), now);
}

/** Gives the rest of the work, to be done after the reply, so that not even its timing tells who has an account. */
export async function askForReset(email: string, address: string, now: Date): Promise<() => Promise<void>> {
  requirePasswords();
  requireMail();
  await admitMail(email, address, now);
  return () => mailWayIn(email, now);
}
