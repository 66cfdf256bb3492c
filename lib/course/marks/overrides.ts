import "server-only";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { findAssignment, loadProblems } from "@/db/queries/assignments";
import { ensureProblemsFor } from "@/db/queries/worth";
import type { Assignment } from "@/db/schema/assignments";
import { excusals, overrideComments } from "@/db/schema/gradebook";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { pointsKnown, pointsText } from "@/lib/rules/points";
import { notFound, Refusal } from "@/lib/support/refusal";
import { assertFormIsFresh } from "@/lib/support/stale-form";
import { requireRole, requireStudent, STAFF } from "../access/roles";
import type { VariantRow } from "../submissions/context";
import { ensureVariant } from "../submissions/open";
import { gradeChanged } from "./history";
import type { ExcusalInput, OverrideInput } from "./inputs";

async function assignmentToGrade(
  tx: Transaction,
  actor: Actor,
  { courseId, userId, assignmentId }: Pick<ExcusalInput, "courseId" | "userId" | "assignmentId">,
): Promise<Assignment> {
  await requireStudent(await requireRole(actor, courseId, STAFF, tx), userId, tx);
  // Shared, so that the points cannot change under an override.
  return findAssignment(tx, courseId, assignmentId, "share");
}

async function lockCurrent(tx: Transaction, problemId: string, userId: string): Promise<VariantRow | undefined> {
  const [variant] = await tx
    .select()
    .from(variants)
    .where(and(eq(variants.problemId, problemId), eq(variants.userId, userId), isNull(variants.retiredAt)))
    .for("no key update");
  return variant;
}

/** `overrideMark`, as one step of a larger transaction. */
export async function applyOverride(tx: Transaction, actor: Actor, input: OverrideInput): Promise<void> {
  const { userId, problemId, points, seenPoints, seenOutOf, reason, comment } = input;
  const assignment = await assignmentToGrade(tx, actor, input);
  const set = await ensureProblemsFor(tx, assignment, await loadProblems(tx, [assignment.id]), userId);
  const problem = set.find(({ id }) => id === problemId);
  if (!problem) throw notFound("problem");
  if (seenOutOf !== undefined && seenOutOf !== problem.points)
    throw new Refusal("conflict", `This problem is now out of ${pointsText(problem.points)}. Reload the page.`);
  if (points !== null && points > problem.points) {
    throw new Refusal("invalid", `This problem is out of ${pointsText(problem.points)}.`, "points");
  }

  let variant = await lockCurrent(tx, problemId, userId);
  if (points === null && (variant?.overridePoints ?? null) === null) {
    throw new Refusal("invalid", "Enter the points. There is no override to take away.", "points");
  }
  if (!variant) {
    await ensureVariant(tx, problemId, userId);
    variant = await lockCurrent(tx, problemId, userId);
  }
  if (!variant) throw new Refusal("conflict", "The student's variant was replaced just now. Reload and try again.");

  // A colleague who has entered the same mark is no obstacle.
  if (variant.overridePoints !== points) assertFormIsFresh("this mark", seenPoints, variant.overridePoints);
  await tx.update(variants).set({ overridePoints: points }).where(eq(variants.id, variant.id));
  await tx.delete(overrideComments).where(eq(overrideComments.variantId, variant.id));
  if (points !== null && comment !== "") await tx.insert(overrideComments).values({ variantId: variant.id, comment });
  await gradeChanged(tx, actor, assignment, {
    action: points === null ? "mark.restored" : "mark.overridden",
    subjectId: userId,
    details: {
      problemId,
      title: `${assignment.title}: ${problem.title}`,
      before: pointsKnown(problem.points, variant),
      after: pointsKnown(problem.points, { ...variant, overridePoints: points }),
      reason,
      comment: points === null ? "" : comment,
    },
  });
}

/** Sets a student's points for one problem, whether or not they have opened it. */
export async function overrideMark(actor: Actor, input: OverrideInput): Promise<void> {
  await db().transaction((tx) => applyOverride(tx, actor, input));
}

export async function setExcused(actor: Actor, input: ExcusalInput): Promise<void> {
  const { userId, assignmentId, excused, reason } = input;
  await db().transaction(async (tx) => {
    const assignment = await assignmentToGrade(tx, actor, input);
    const theirs = and(eq(excusals.assignmentId, assignmentId), eq(excusals.userId, userId));
    const changed = await (excused
      ? tx.insert(excusals).values({ assignmentId, userId }).onConflictDoNothing().returning()
      : tx.delete(excusals).where(theirs).returning());
    if (changed.length === 0) return;
    await gradeChanged(tx, actor, assignment, {
      action: excused ? "student.excused" : "student.unexcused",
      subjectId: userId,
      details: { title: assignment.title, reason },
    });
  });
}
