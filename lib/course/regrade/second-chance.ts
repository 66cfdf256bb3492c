import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import type { MarkDetails } from "@/db/queries/audit-events";
import { loadDeadlines } from "@/db/queries/schedules";
import { overrideComments } from "@/db/schema/gradebook";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { attemptsSpent } from "@/lib/rules/attempts";
import { pointsCounted, pointsKnown } from "@/lib/rules/points";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { requireRole, requireStudent, STAFF } from "../access/roles";
import { gradeChanged } from "../marks/history";
import { loadSubmissions, type VariantRow } from "../submissions/context";
import { ensureVariant } from "../submissions/open";
import type { SecondChanceInput } from "./inputs";
import { findSubject, type Subject } from "./subject";

/** The student's current variant, locked, if they can still submit to it. */
async function lockOpenVariant(
  tx: Transaction,
  actor: Actor,
  { courseId, variantId }: SecondChanceInput,
  now: Date,
): Promise<Subject & { variant: VariantRow }> {
  const staff = await requireRole(actor, courseId, STAFF, tx);
  const wanted = eq(variants.id, checkedId(variantId, "problem"));
  const [found] = await tx.select().from(variants).where(wanted);
  if (!found) throw notFound("problem");
  const subject = await findSubject(tx, courseId, found.problemId, "lock");
  const { name } = await requireStudent(staff, found.userId, tx);
  const [variant] = await tx
    .select()
    .from(variants)
    .where(and(wanted, isNull(variants.retiredAt)))
    .for("no key update");
  if (!variant) throw new Refusal("conflict", `${name} has already been given a fresh variant. Reload the page.`);
  const { assignment } = subject;
  if (now > (await loadDeadlines(tx, [assignment], variant.userId))(assignment, variant.userId).closesAt)
    throw new Refusal("conflict", `${name} can no longer submit. Give them an extension or extra time first.`);
  return { ...subject, variant };
}

function detailsOf({ assignment, problem, version }: Subject, { reason }: SecondChanceInput): MarkDetails {
  return { reason, problemId: problem.id, title: `${assignment.title}: ${version.title}` };
}

/** New numbers and a full set of attempts. The old work is kept but no longer counts, while an override still does. */
export async function giveFreshVariant(actor: Actor, input: SecondChanceInput, now: Date): Promise<void> {
  await db().transaction(async (tx) => {
    const { variant, ...subject } = await lockOpenVariant(tx, actor, input, now);
    const { overridePoints, userId, problemId } = variant;
    await tx.update(variants).set({ retiredAt: now, overridePoints: null }).where(eq(variants.id, variant.id));
    const fresh = await ensureVariant(tx, problemId, userId);
    await tx.update(variants).set({ overridePoints }).where(eq(variants.id, fresh.id));
    await tx.update(overrideComments).set({ variantId: fresh.id }).where(eq(overrideComments.variantId, variant.id));
    const { points } = subject.problem;
    await gradeChanged(tx, actor, subject.assignment, {
      action: "variant.replaced",
      subjectId: userId,
      details: {
        ...detailsOf(subject, input),
        before: pointsKnown(points, variant),
        after: pointsCounted(points, { score: null, overridePoints }),
      },
    });
  });
}

export async function giveExtraAttempt(actor: Actor, input: SecondChanceInput, now: Date): Promise<void> {
  await db().transaction(async (tx) => {
    const { variant, ...subject } = await lockOpenVariant(tx, actor, input, now);
    const { attempts } = subject.assignment;
    if (attempts === null) throw new Refusal("conflict", "This assignment has no limit on attempts.");
    // The limit may have been lowered below what the student has used.
    const spent = attemptsSpent(variant.adjustments, await loadSubmissions(tx, [variant.id]));
    const extraAttempts = Math.max(variant.extraAttempts, spent - attempts) + 1;
    await tx.update(variants).set({ extraAttempts }).where(eq(variants.id, variant.id));
    await gradeChanged(tx, actor, subject.assignment, {
      action: "attempt.added",
      subjectId: variant.userId,
      details: detailsOf(subject, input),
    });
  });
}
