import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { queueScores } from "@/db/queries/lms-outbox";
import { enrolments } from "@/db/schema/courses";
import { type LmsRole, ltiLaunches, ltiLineItems } from "@/db/schema/lti";
import { type Account, accountWithEmail, lockAccount, type SignedIn } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import { accountOf, attachIdentity, type Identity, insertAccountFor, lockIdentity } from "@/lib/auth/identities";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { type Launch, type LaunchProof, provenLaunch, spentLaunch } from "@/lib/lti/handshake";
import { Refusal } from "@/lib/support/refusal";
import { bindLaunchedColumn, isOwnAssignment } from "./columns";
import { askToCompare } from "./compare";
import { type CourseLink, insertLink, linkOfLaunch, mayLink, refreshLink } from "./course-link";
import { fillInDetails } from "./details";
import { admitMember, holderOf } from "./members";
import { askRoster } from "./staff-roles";

/** Where a launch leads. Null while it has a question to ask on its own page. */
export type Destination = { courseId: string; assignmentId: string | null } | null;

export interface LaunchResult {
  signedIn: SignedIn | null;
  destination: Destination;
}

function identityOf({ platform, message }: Launch): Identity {
  return { kind: "lti", issuer: platform.issuer, subject: message.subject };
}

function roleOf({ message: { role, deepLinking } }: Launch, link: CourseLink | undefined): LmsRole {
  if (!role) throw new Refusal("forbidden", "Brakepoint is open only to this course's students, TAs and instructors.");
  if (!mayLink(role) && !link)
    throw new Refusal("forbidden", "This course is not linked to Brakepoint yet. Its instructor must open it first.");
  if (role === "student" && deepLinking)
    throw new Refusal("forbidden", "Only the course's staff can add an assignment.");
  return role;
}

/** Whether the course knows them by an account of its own, which only a sign-in to that account can connect. */
export async function hasAccountInCourse(
  tx: Queryable,
  launch: Launch,
  link: CourseLink | undefined,
): Promise<boolean> {
  return (link && (await holderOf(tx, link.courseId, launch.message.subject)))?.isPlaceholder === false;
}

/** A reason to ask before making a second account, and never a reason to open the first. */
async function mayHaveAccount(tx: Queryable, { message: { role, email } }: Launch): Promise<boolean> {
  if (role !== "student" || signInSettings().provider) return true;
  return email !== null && (await accountWithEmail(email, tx)) !== undefined;
}

/** Until then, an instructor who made a new account by mistake can still choose their own. */
async function isInUse(tx: Queryable, { id, canCreateCourses }: Account): Promise<boolean> {
  return canCreateCourses || (await tx.$count(enrolments, eq(enrolments.userId, id))) > 0;
}

async function accountFor(
  tx: Transaction,
  launch: Launch,
  link: CourseLink | undefined,
  { self, choice }: { self?: Actor; choice?: "connect" | "new" },
): Promise<Account | undefined> {
  const identity = identityOf(launch);
  const { name, isTestUser } = launch.message;
  await lockIdentity(tx, identity);
  const known = await accountOf(tx, identity);
  if (known && (await isInUse(tx, known))) return known;
  if (choice === "connect" && !isTestUser) {
    if (!self) throw new Refusal("signed-out", "Sign in to your Brakepoint account first.");
    if (self.id === known?.id) return known;
    const own = await lockAccount(tx, self.id);
    await attachIdentity(tx, identity, own, "until-password-change");
    return own;
  }
  if (await hasAccountInCourse(tx, launch, link)) return undefined;
  const isNew = choice === "new" || isTestUser || !(self || (await mayHaveAccount(tx, launch)));
  return isNew ? (known ?? insertAccountFor(tx, identity, name)) : undefined;
}

async function arrive(
  tx: Transaction,
  account: Account,
  launch: Launch,
  { link, rosterRole }: { link: CourseLink; rosterRole: LmsRole | null },
  now: Date,
): Promise<Destination> {
  const { courseId } = link;
  const { assignmentId, lineItemUrl, deepLinking } = launch.message;
  await admitMember(tx, account, link, { ...launch.message, launchRole: roleOf(launch, link), rosterRole }, now);
  await fillInDetails(tx, courseId, [launch.message]);
  await refreshLink(tx, link, launch);
  if (deepLinking) return null;
  if (!assignmentId || !(await isOwnAssignment(tx, courseId, assignmentId))) return { courseId, assignmentId: null };
  if (lineItemUrl) {
    await bindLaunchedColumn(tx, courseId, assignmentId, lineItemUrl);
    // They may have just been enrolled again, or the link published: a refused or lost score may go through now.
    await queueScores(tx, { courseId, id: assignmentId }, [account.id]);
    await askToCompare(tx, eq(ltiLineItems.assignmentId, assignmentId), now, "soon");
  }
  return { courseId, assignmentId };
}

/** Signs in and enrols whoever launched, once. `self` is whoever the browser is signed in as already. */
export async function enterLaunch(
  proof: LaunchProof,
  who: { self?: Actor; choice?: "connect" | "new" },
  now: Date,
): Promise<LaunchResult> {
  const launch = await provenLaunch(proof, now);
  if (launch.userId) throw spentLaunch();
  const rosterRole = await askRoster(launch, await linkOfLaunch(db(), launch));
  return db().transaction(async (tx) => {
    const link = await linkOfLaunch(tx, launch);
    roleOf(launch, link);
    const account = await accountFor(tx, launch, link, who);
    if (!account) return { signedIn: null, destination: null };
    const entered = await tx
      .update(ltiLaunches)
      .set({ userId: account.id })
      .where(and(eq(ltiLaunches.id, launch.id), isNull(ltiLaunches.userId)))
      .returning({ id: ltiLaunches.id });
    if (entered.length === 0) throw spentLaunch();
    const destination = link ? await arrive(tx, account, launch, { link, rosterRole }, now) : null;
    return { signedIn: { id: account.id, signInEpoch: account.signInEpoch }, destination };
  });
}

/** A launch that has signed in this very person. */
export async function ownLaunch(actor: Actor, proof: LaunchProof, now: Date): Promise<Launch> {
  const launch = await provenLaunch(proof, now);
  if (launch.userId !== actor.id) throw spentLaunch();
  return launch;
}

export async function linkCourse(actor: Actor, proof: LaunchProof, courseId: string, now: Date): Promise<Destination> {
  const launch = await ownLaunch(actor, proof, now);
  const rosterRole = await askRoster(launch, undefined);
  return db().transaction(async (tx) => {
    const link = await insertLink(tx, actor, launch, courseId);
    return arrive(tx, await lockAccount(tx, actor.id), launch, { link, rosterRole }, now);
  });
}
