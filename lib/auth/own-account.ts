import "server-only";
import { and, desc, eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { CONFIRMATION, invitation, RESET } from "@/lib/mail/letters";
import { canMail } from "@/lib/mail/send";
import { Refusal } from "@/lib/support/refusal";
import { accountWithEmail, checkPassword, endSignIns, hashPassword } from "./accounts";
import type { Actor } from "./actor";
import { identitiesOf } from "./identities";
import type { ownNameInput, ownPasswordInput } from "./inputs";
import { endLinks, mailLinks } from "./links";
import { requirePasswords, signInSettings } from "./sign-in-settings";
import { admitMail } from "./throttle";

export interface OwnAccount {
  name: string;
  signInName: string;
  /** Null for someone who signs in with a user name. */
  emailVerified: boolean | null;
  hasPassword: boolean;
  hasSingleSignOn: boolean;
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

/** Ends every sign-in and link of the account, so the caller signs in again with the new password. */
export async function changeOwnPassword(
  actor: Actor,
  { current, password }: z.output<typeof ownPasswordInput>,
  address: string,
  now: Date,
): Promise<void> {
  const { signInName } = await ownAccount(actor);
  const wrong = new Refusal("invalid", "That is not your present password.", "current");
  const { signInEpoch } = await checkPassword(signInName, current, address, now).catch((error) => {
    throw error instanceof Refusal && error.code === "signed-out" ? wrong : error;
  });
  const passwordHash = await hashPassword(password);
  await db().transaction(async (tx) => {
    // A reset may have come in between, and must win.
    const changed = await tx
      .update(users)
      .set({ passwordHash, ...endSignIns })
      .where(and(eq(users.id, actor.id), eq(users.signInEpoch, signInEpoch)))
      .returning({ id: users.id });
    if (changed.length === 0) throw wrong;
    await endLinks(tx, actor.id);
    await recordAudit(tx, actor, { subjectId: actor.id, action: "account.password-changed" });
  });
}

function requireMail(): void {
  if (!canMail()) throw new Refusal("conflict", "This service sends no mail. Ask your instructor or an administrator.");
}

export async function askToConfirmEmail(actor: Actor, now: Date): Promise<void> {
  requireMail();
  const { signInName, emailVerified } = await ownAccount(actor);
  if (emailVerified !== false) throw new Refusal("conflict", "Your account has no address to confirm.");
  await admitMail(signInName, null, now);
  const [problem] = await mailLinks(
    [{ purpose: "confirmation", userId: actor.id, sentTo: signInName }],
    () => CONFIRMATION,
    now,
  );
  if (problem) throw new Refusal("conflict", `The mail was not sent. ${problem}`);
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
