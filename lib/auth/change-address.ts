import "server-only";
import { and, eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { accountLinks } from "@/db/schema/links";
import { mailQueue } from "@/db/schema/mail";
import { ADDRESS_CHANGED } from "@/lib/mail/letters";
import { PRIORITY } from "@/lib/mail/pace";
import { queueMails } from "@/lib/mail/queue";
import { canMail } from "@/lib/mail/send";
import { Refusal } from "@/lib/support/refusal";
import { type Account, accountWithEmail } from "./accounts";
import { endLinks } from "./links";
import { signInSettings } from "./sign-in-settings";

const UNIQUE_VIOLATION = "23505";

function taken(): Refusal {
  return new Refusal("conflict", "Another account signs in with this address.", "email");
}

/** It takes both the password and a mail to the new address. */
export function canChangeOwnAddress({ passwordHash }: Account): boolean {
  return passwordHash !== null && signInSettings().passwords && canMail();
}

export async function requireFreeAddress(tx: Transaction, account: Account, email: string): Promise<void> {
  const holder = await accountWithEmail(email, tx);
  if (holder?.id === account.id) throw new Refusal("invalid", "The account has this address already.", "email");
  if (holder) throw taken();
}

/** So that an address that was typed wrongly loses its link when the right one is typed. */
export async function endNewAddressLinks(tx: Transaction, userId: string): Promise<void> {
  await tx.delete(mailQueue).where(and(eq(mailQueue.userId, userId), eq(mailQueue.purpose, "new-address")));
  await tx.delete(accountLinks).where(and(eq(accountLinks.userId, userId), eq(accountLinks.purpose, "new-address")));
}

/**
 * Makes `email` what a locked account signs in with, unconfirmed. Every link of the account ends, and its old address
 * is told. The caller has made sure that `actor` may do this.
 */
export async function changeAddress(
  tx: Transaction,
  actor: { id: string },
  account: Account,
  email: string,
  now: Date,
): Promise<void> {
  await requireFreeAddress(tx, account, email);
  await tx
    .update(users)
    .set({ email, emailVerified: false, userName: null })
    .where(eq(users.id, account.id))
    .catch((error) => {
      throw error?.cause?.code === UNIQUE_VIOLATION ? taken() : error;
    });
  await endLinks(tx, account.id);
  const details = { from: account.userName ?? account.email, to: email };
  await recordAudit(tx, actor, { subjectId: account.id, action: "account.email-changed", details });
  // The address of an account with a user name is not its own.
  if (!canMail() || !account.email || account.userName) return;
  const notice = { userId: account.id, purpose: null, sentTo: account.email, priority: PRIORITY.urgent };
  await queueMails(tx, [{ ...notice, ...ADDRESS_CHANGED }], now);
}
