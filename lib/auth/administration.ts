import "server-only";
import { and, asc, desc, eq, inArray, isNotNull, or, sql } from "drizzle-orm";
import type * as z from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { identities } from "@/db/schema/identities";
import { invitation, RESET } from "@/lib/mail/letters";
import { canMail } from "@/lib/mail/send";
import { loadFailures, loadQueueStatus, type MailFailures, type QueueStatus } from "@/lib/mail/status";
import { notFound, Refusal } from "@/lib/support/refusal";
import { searchFor } from "@/lib/support/search";
import { type Account, accountWithEmail, lockAccount, whyNoReset } from "./accounts";
import type { Actor } from "./actor";
import { canChangeOwnAddress, changeAddress } from "./change-address";
import { identitiesOf } from "./identities";
import type { accountLinkInput, addressInput, newStaffInput, Rights, rightsInput } from "./inputs";
import { type Delivery, endLinks, issueLinks, mailLinks } from "./links";
import { publicUrl } from "./public-url";

export const MOST_ACCOUNTS_LISTED = 100;

export type ListedAccount = Pick<Account, "id" | "name" | "email" | "userName" | "emailVerified" | "isPlaceholder"> & {
  rights: Rights;
};

export async function isAdministrator(userId: string, tx: Queryable = db()): Promise<boolean> {
  return (await tx.$count(users, and(eq(users.id, userId), eq(users.isAdministrator, true)))) > 0;
}

async function requireAdministrator(actor: Actor, tx: Queryable = db()): Promise<void> {
  if (!(await isAdministrator(actor.id, tx))) throw new Refusal("forbidden", "Only an administrator can do that.");
}

/** Changes take turns, so two administrators cannot demote each other at once. */
function administer<Result>(actor: Actor, change: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db().transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('administration'))`);
    await requireAdministrator(actor, tx);
    return change(tx);
  });
}

function rightsOf(account: Account): Rights {
  return account.isAdministrator ? "administrator" : account.canCreateCourses ? "instructor" : "none";
}

async function saveRights(tx: Transaction, actor: Actor, userId: string, rights: Rights): Promise<void> {
  const columns = { isAdministrator: rights === "administrator", canCreateCourses: rights !== "none" };
  await tx.update(users).set(columns).where(eq(users.id, userId));
  await recordAudit(tx, actor, { subjectId: userId, action: "account.rights-changed", details: { rights } });
}

/** Those with rights; or, given something to search for, any account. */
export async function listAccounts(actor: Actor, search: string): Promise<ListedAccount[]> {
  await requireAdministrator(actor);
  const hasRights = or(eq(users.canCreateCourses, true), eq(users.isAdministrator, true));
  const matches = searchFor(search);
  const signsInElsewhere = inArray(users.id, db().select({ id: identities.userId }).from(identities));
  const found = await db()
    .select()
    .from(users)
    .where(search.trim() ? or(hasRights, isNotNull(users.passwordHash), signsInElsewhere) : hasRights)
    .orderBy(desc(users.isAdministrator), asc(users.name));
  const matching = found.filter(({ name, email, userName }) => matches(name, email, userName));
  return matching.slice(0, MOST_ACCOUNTS_LISTED).map((account) => {
    const { id, name, email, userName, emailVerified, isPlaceholder } = account;
    return { id, name, email, userName, emailVerified, isPlaceholder, rights: rightsOf(account) };
  });
}

async function lockRealAccount(tx: Transaction, userId: string): Promise<Account> {
  const found = await lockAccount(tx, userId);
  const isReal = found.passwordHash || rightsOf(found) !== "none" || (await identitiesOf(tx, userId)).length > 0;
  if (found.isDemo || !isReal) throw notFound("account");
  return found;
}

/** An invitation for someone who has not come yet, otherwise a password reset. */
export async function issueAccountLink(
  actor: Actor,
  { userId, byMail }: z.output<typeof accountLinkInput>,
  now: Date,
): Promise<Delivery> {
  const account = await administer(actor, async (tx) => {
    const found = await lockRealAccount(tx, userId);
    const obstacle = whyNoReset(found);
    if (obstacle) throw new Refusal("conflict", obstacle);
    await recordAudit(tx, actor, { subjectId: userId, action: "link.issued", details: { byMail } });
    return found;
  });
  const { name, email } = account;
  const purpose = account.isPlaceholder ? "invitation" : "reset";
  const letter = purpose === "reset" ? RESET : invitation(null);
  const [outcome] =
    byMail && canMail() && email && !account.userName
      ? await mailLinks([{ purpose, userId, sentTo: email }], () => letter, now)
      : [];
  const { state, problem = null } = outcome ?? {};
  const delivery = { userId, name, email, mailed: state === "sent", queued: state === "waiting", url: null, problem };
  if (state && !problem) return delivery;
  const [path] = await administer(actor, (tx) => issueLinks(tx, [{ purpose, userId, shownTo: actor.id }], now));
  return { ...delivery, url: publicUrl(path as string) };
}

/** For someone who cannot do it themselves. The new address is unconfirmed, so it brings no roster place or rights. */
export async function setAddress(
  actor: Actor,
  { userId, email }: z.output<typeof addressInput>,
  now: Date,
): Promise<void> {
  await administer(actor, async (tx) => {
    const account = await lockRealAccount(tx, userId);
    if (account.isPlaceholder)
      throw new Refusal("conflict", 'Choose "No rights" to withdraw this invitation, and add the person again.');
    // Or whoever finds an administrator's browser open could keep the account without knowing its password.
    if (userId === actor.id && canChangeOwnAddress(account))
      throw new Refusal("conflict", "Change your own address on your account page.");
    await changeAddress(tx, actor, account, email, now);
  });
}

export async function loadMailStatus(actor: Actor): Promise<QueueStatus & { failures: MailFailures[] }> {
  await requireAdministrator(actor);
  return { ...(await loadQueueStatus()), failures: await loadFailures() };
}

/**
 * Rights go straight to an account only if its address is verified. Otherwise they wait on a placeholder for whoever
 * is given the invitation. Null means that none was needed.
 */
export async function addStaff(
  actor: Actor,
  { name, email, rights }: z.output<typeof newStaffInput>,
  now: Date,
): Promise<Delivery | null> {
  const placeId = await administer(actor, async (tx) => {
    const listed = await tx.$count(users, and(eq(users.email, email), eq(users.canCreateCourses, true)));
    if (listed > 0) throw new Refusal("conflict", "Someone with this address is in the list already.", "email");
    const account = await accountWithEmail(email, tx);
    if (account && (await lockAccount(tx, account.id)).emailVerified) {
      await saveRights(tx, actor, account.id, rights);
      return null;
    }
    const [{ id }] = (await tx.insert(users).values({ name, email, isPlaceholder: true }).returning()) as [Account];
    await saveRights(tx, actor, id, rights);
    return id;
  });
  return placeId === null ? null : issueAccountLink(actor, { userId: placeId, byMail: true }, now);
}

export async function setRights(actor: Actor, { userId, rights }: z.output<typeof rightsInput>): Promise<void> {
  await administer(actor, async (tx) => {
    const account = await lockAccount(tx, userId);
    if (rightsOf(account) === "none" && rights !== "none" && !account.emailVerified)
      throw new Refusal("conflict", "Anyone could have typed this address. Add the person above, which invites them.");
    await saveRights(tx, actor, userId, rights);
    if (account.isPlaceholder && rights === "none") {
      await endLinks(tx, userId);
      await tx.update(users).set({ email: null }).where(eq(users.id, userId));
    }
    const left = await tx.$count(users, and(eq(users.isAdministrator, true), eq(users.isPlaceholder, false)));
    if (left === 0) throw new Refusal("conflict", "The service needs an administrator. Make someone else one first.");
  });
}
