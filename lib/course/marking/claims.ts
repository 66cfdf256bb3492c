// A marker holds the work that they have open, so that no two markers are handed the same.
import "server-only";
import { and, asc, eq, inArray, isNull, lte, ne, or, type SQL, sql } from "drizzle-orm";
import { db, type Queryable } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { problems } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { excusals } from "@/db/schema/gradebook";
import { markingClaims } from "@/db/schema/marking";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { minutesAfter } from "@/lib/rules/deadlines";
import { type Membership, studentsSeenBy } from "../access/roles";
import type { ClaimInput, PartInput } from "./inputs";
import { loadHistory, loadSubject, type Subject } from "./subject";

const CLAIM_MINUTES = 10;

/** Joins `enrolments` to `variants`, for the current variants of this marker's current students. */
export function markedBy(staff: Membership): SQL | undefined {
  return and(
    eq(enrolments.userId, variants.userId),
    studentsSeenBy(staff),
    isNull(enrolments.removedAt),
    isNull(variants.retiredAt),
  );
}

/** Nobody waits for the mark of a student who is overridden or excused, or at a dropped problem. The query must have `problems`. */
export const MARK_IS_WANTED = sql`${problems.points} > 0 and ${variants.overridePoints} is null and not exists (
  select from ${excusals} where ${excusals.assignmentId} = ${problems.assignmentId} and ${excusals.userId} = ${variants.userId})`;

/** Takes or renews the claim. If a colleague holds it, this gives their name. */
export async function claim(
  tx: Queryable,
  actor: Actor,
  { variantId, part }: { variantId: string; part: string },
  now: Date,
): Promise<string | undefined> {
  const held = { markerId: actor.id, expiresAt: minutesAfter(now, CLAIM_MINUTES) };
  const taken = await tx
    .insert(markingClaims)
    .values({ variantId, part, ...held })
    .onConflictDoUpdate({
      target: [markingClaims.variantId, markingClaims.part],
      set: held,
      setWhere: or(eq(markingClaims.markerId, actor.id), lte(markingClaims.expiresAt, now)),
    })
    .returning();
  if (taken.length > 0) return undefined;
  const [holder] = await tx
    .select({ name: users.name })
    .from(markingClaims)
    .innerJoin(users, eq(users.id, markingClaims.markerId))
    .where(and(eq(markingClaims.variantId, variantId), eq(markingClaims.part, part)));
  return holder?.name ?? "A colleague";
}

/** Lets go of whatever this marker holds at the part, but for `kept`. */
export async function releaseClaims(tx: Queryable, actor: Actor, subject: Subject, kept?: string): Promise<void> {
  const ofProblem = tx.select({ id: variants.id }).from(variants).where(eq(variants.problemId, subject.problem.id));
  await tx
    .delete(markingClaims)
    .where(
      and(
        eq(markingClaims.markerId, actor.id),
        eq(markingClaims.part, subject.partName),
        inArray(markingClaims.variantId, ofProblem),
        kept === undefined ? undefined : ne(markingClaims.variantId, kept),
      ),
    );
}

/**
 * The variants that await marking at the part, each with whether a colleague holds it. They come in an order that says
 * nothing about their students: from just past `after` and round again, or else with the marker's own first.
 */
export function loadQueue(
  tx: Queryable,
  actor: Actor,
  { staff, problem, partName }: Subject,
  now: Date,
  after?: string,
): Promise<{ id: string; isHeld: boolean }[]> {
  const { markerId, expiresAt } = markingClaims;
  const isLive = sql`${expiresAt} > ${now.toISOString()}::text::timestamptz`;
  return tx
    .select({ id: variants.id, isHeld: sql<boolean>`coalesce(${markerId} <> ${actor.id} and ${isLive}, false)` })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(enrolments, markedBy(staff))
    .leftJoin(markingClaims, and(eq(markingClaims.variantId, variants.id), eq(markingClaims.part, partName)))
    .where(and(eq(problems.id, problem.id), sql`${variants.awaitingParts} ? ${partName}`, MARK_IS_WANTED))
    .orderBy(after ? lte(variants.id, after) : sql`${markerId} is distinct from ${actor.id}`, asc(variants.id));
}

/** For a page that is still in use. */
export async function renewClaim(actor: Actor, input: ClaimInput, now: Date): Promise<{ heldBy?: string }> {
  await loadHistory(db(), await loadSubject(db(), actor, input), input.variantId);
  return { heldBy: await claim(db(), actor, input, now) };
}

export async function leaveDesk(actor: Actor, input: PartInput): Promise<void> {
  await releaseClaims(db(), actor, await loadSubject(db(), actor, input));
}
