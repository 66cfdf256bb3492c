import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import type * as z from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { courses, enrolments } from "@/db/schema/courses";
import {
  type Account,
  accountWithEmail,
  endSignIns,
  findAccount,
  hashPassword,
  lockAccount,
} from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { isAdministrator } from "@/lib/auth/administration";
import { changeAddress } from "@/lib/auth/change-address";
import type { choosePasswordInput } from "@/lib/auth/inputs";
import type { AccountLink, Purpose } from "@/lib/auth/link-tokens";
import { endLinks, findLink } from "@/lib/auth/links";
import { Refusal } from "@/lib/support/refusal";
import { enrolled, type Role } from "../access/roles";
import { enrolmentOf, givePlace, reachesBeyond, verifyEmail } from "./places";

interface Opened {
  link: AccountLink;
  person: Account;
  /** The course that an invitation is to. */
  course?: { id: string; title: string };
}

export interface LinkView {
  purpose: Purpose;
  name: string;
  courseTitle: string | null;
  /** What they will sign in with. Null if they must choose a user name. */
  signInName: string | null;
  suggestedUserName: string;
  /** The address that the link would change the account's to. */
  newAddress: string | null;
  /** Another account has the invited address. */
  hasAccount: boolean;
}

async function roleIn(tx: Queryable, courseId: string, userId: string): Promise<Role | undefined> {
  const current = and(enrolmentOf(courseId, userId), isNull(enrolments.removedAt));
  return (await tx.select({ role: enrolments.role }).from(enrolments).where(current))[0]?.role;
}

/** Whoever was shown a link must be entitled to it when it is used, and not only when it was made. */
async function isStillAllowed(tx: Queryable, { shownTo, courseId }: AccountLink, person: Account): Promise<boolean> {
  if (!shownTo) return true;
  if (!courseId) return isAdministrator(shownTo, tx);
  const role = await roleIn(tx, courseId, person.id);
  if (!role || (role === "instructor" && !person.isPlaceholder)) return false;
  return (await roleIn(tx, courseId, shownTo)) === "instructor" && !(await reachesBeyond(tx, person, courseId));
}

async function open(tx: Transaction, token: string, now: Date): Promise<Opened | undefined> {
  const seen = await findLink(token, now, tx);
  if (!seen) return undefined;
  const person = await lockAccount(tx, seen.userId);
  // Read again under the lock, so that of two requests at once only one finds it.
  const link = await findLink(token, now, tx);
  if (!link || !(await isStillAllowed(tx, link, person))) return undefined;
  if (link.sentTo && link.sentTo !== person.email && link.purpose !== "new-address") return undefined;
  if (link.purpose !== "invitation") return { link, person };
  const [course] = await tx
    .select({ id: courses.id, title: courses.title })
    .from(courses)
    .innerJoin(enrolments, enrolled(person.id));
  return person.isPlaceholder && (course || person.canCreateCourses) ? { link, person, course } : undefined;
}

async function requireOpen(tx: Transaction, token: string, now: Date, purposes: readonly Purpose[]): Promise<Opened> {
  const opened = await open(tx, token, now);
  if (opened && purposes.includes(opened.link.purpose)) return opened;
  throw new Refusal("not-found", "This link has been used, has expired or was withdrawn. Ask for a new one.");
}

/** Looking does not use a link up: mail scanners look too. */
export async function viewLink(token: string, now: Date): Promise<LinkView | undefined> {
  return db().transaction(async (tx) => {
    const opened = await open(tx, token, now);
    if (!opened) return undefined;
    const { link, person, course } = opened;
    const hasAccount =
      person.isPlaceholder && person.email !== null && (await accountWithEmail(person.email, tx)) !== undefined;
    const [enrolment] = await tx.select().from(enrolments).where(eq(enrolments.userId, person.id)).limit(1);
    return {
      purpose: link.purpose,
      name: person.name,
      courseTitle: course?.title ?? null,
      signInName: hasAccount && !link.sentTo ? null : (person.userName ?? person.email),
      suggestedUserName: (enrolment?.login ?? enrolment?.studentId ?? "").split("@")[0]?.toLowerCase() ?? "",
      newAddress: link.purpose === "new-address" ? link.sentTo : null,
      hasAccount,
    };
  });
}

/** The account that an invitation opens for someone who is not signed in. */
async function accountFor(tx: Transaction, { link, person }: Opened, userName: string | null): Promise<Account> {
  const holder = person.email === null ? undefined : await accountWithEmail(person.email, tx);
  // Mail to the address could reset that account's password anyway. A link that was handed out never reaches it.
  if (holder && link.sentTo) {
    await givePlace(tx, holder, person.id, holder.id);
    return holder;
  }
  const needsUserName = holder !== undefined || person.email === null;
  if (needsUserName && !userName) throw new Refusal("invalid", "Choose a user name.", "userName");
  if (needsUserName && userName && (await findAccount(userName, tx)))
    throw new Refusal("conflict", "Someone has this user name. Choose another.", "userName");
  const change = { isPlaceholder: false, userName: needsUserName ? userName : null };
  await tx.update(users).set(change).where(eq(users.id, person.id));
  return { ...person, ...change };
}

/** Uses an invitation or a reset link to set a password. Every other sign-in and link of the account ends. */
export async function choosePassword(
  { token, password, userName }: z.output<typeof choosePasswordInput>,
  now: Date,
): Promise<{ signInName: string; courseId: string | null }> {
  const purposes: Purpose[] = ["invitation", "reset"];
  // Hashing is slow, so it is done for a good link only, and with no lock held.
  await db().transaction((tx) => requireOpen(tx, token, now, purposes));
  const passwordHash = await hashPassword(password);
  return db().transaction(async (tx) => {
    const opened = await requireOpen(tx, token, now, purposes);
    const { link, person, course } = opened;
    const account = link.purpose === "invitation" ? await accountFor(tx, opened, userName) : person;
    // An instructor could have used the link themselves, so the address must earn its trust again.
    const trust = link.courseId ? { emailVerified: false } : {};
    await tx
      .update(users)
      .set({ passwordHash, ...endSignIns, ...trust })
      .where(eq(users.id, account.id));
    await endLinks(tx, account.id);
    if (link.sentTo) await verifyEmail(tx, account, link.sentTo);
    const details = { purpose: link.purpose, shownTo: link.shownTo };
    await recordAudit(tx, account, {
      courseId: course?.id ?? link.courseId,
      action: "link.used",
      subjectId: account.id,
      details,
    });
    return { signInName: account.userName ?? account.email ?? "", courseId: course?.id ?? null };
  });
}

/** Uses an invitation, or a link that confirms or changes an address, for the account that is signed in. */
export async function acceptLink(
  actor: Actor,
  token: string,
  now: Date,
): Promise<{ courseId: string | null; purpose: Purpose }> {
  return db().transaction(async (tx) => {
    const { link, person, course } = await requireOpen(tx, token, now, ["invitation", "confirmation", "new-address"]);
    if (link.purpose === "invitation") await givePlace(tx, actor, person.id, actor.id);
    // Or a stranger could sign up with someone's address, and have them confirm it by a careless click.
    else if (person.id !== actor.id)
      throw new Refusal("forbidden", "This link is for another account. Sign in to that one first.");
    if (link.purpose === "new-address" && link.sentTo) await changeAddress(tx, actor, person, link.sentTo, now);
    const { email, userName } = await lockAccount(tx, actor.id);
    if (link.sentTo && link.sentTo === email && !userName) {
      await endLinks(tx, actor.id);
      await verifyEmail(tx, actor, link.sentTo);
    }
    const details = { purpose: link.purpose, shownTo: link.shownTo };
    await recordAudit(tx, actor, { courseId: course?.id ?? null, action: "link.used", subjectId: actor.id, details });
    return { courseId: course?.id ?? null, purpose: link.purpose };
  });
}
