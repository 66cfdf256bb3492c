import "server-only";
import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import type { MarkEvent } from "@/db/queries/audit-events";
import { problems } from "@/db/schema/assignments";
import { regradedVariants, regrades } from "@/db/schema/regrades";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { pointsCounted } from "@/lib/rules/points";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { recordChanges } from "../marks/history";
import { isInBankOnly } from "../versions/choices";
import { pinBankProblem } from "../versions/versions";
import { type Change, changeFor } from "./change";
import type { ApplyInput } from "./inputs";
import { extendPlan, type Plan } from "./plan";
import { underNewNames, type VariantPlan } from "./plan-variant";
import { optionQuestions } from "./questions";
import { storeMarksAndRecord, storeVariants } from "./store";
import { findSubject } from "./subject";

export interface Applied {
  /** How many students' points changed. */
  changed: number;
  leftBehind: number;
}

function assertAllFit(change: Change, plans: readonly VariantPlan[]): void {
  if (optionQuestions(change, plans).some(({ answered }) => !answered))
    throw new Refusal(
      "conflict",
      "Say what became of each option that is gone. Nothing was changed. The dry run asks.",
    );
  if (change.leaveBehind || !plans.some(({ stuck }) => stuck)) return;
  throw new Refusal(
    "conflict",
    "Some students' givens do not fit that version, so nothing was changed. The dry run offers the choices.",
  );
}

function assertSomethingChanges({ subject: { problem }, ...change }: Change, plans: readonly VariantPlan[]): void {
  const sameProblem = change.version === problem.versionId && isDeepStrictEqual(change.parts, problem.partOptions);
  const sameWork = ({ before, after }: VariantPlan): boolean =>
    isDeepStrictEqual([before.variant, before.submissions], [after.variant, after.submissions]);
  if (!change.undoes && sameProblem && plans.every(sameWork))
    throw new Refusal("invalid", "This would change nothing. Choose a version, or an option for a part.");
}

/** One row in the history of each student whose points change. Gives how many that is. */
async function auditStudents(
  tx: Transaction,
  actor: Actor,
  { assignment, problem, version }: Change["subject"],
  { regradeId, reason }: { regradeId: string; reason: string },
): Promise<number> {
  const title = `${assignment.title}: ${version.title}`;
  const { scoreBefore, scoreAfter } = regradedVariants;
  const rows = await tx
    .select({ userId: variants.userId, overridePoints: variants.overridePoints, scoreBefore, scoreAfter })
    .from(regradedVariants)
    .innerJoin(variants, eq(variants.id, regradedVariants.variantId))
    .where(eq(regradedVariants.regradeId, regradeId));
  const common = { regradeId, reason, title, assignmentId: assignment.id, problemId: problem.id };
  const changes = rows.flatMap(({ userId, overridePoints, scoreBefore, scoreAfter }): MarkEvent[] => {
    const before = pointsCounted(problem.points, { overridePoints, score: scoreBefore });
    const after = pointsCounted(problem.points, { overridePoints, score: scoreAfter });
    return before === after
      ? []
      : [{ action: "mark.regraded", subjectId: userId, details: { ...common, before, after } }];
  });
  await recordChanges(tx, actor, assignment.courseId, changes);
  return changes.length;
}

/** Regrades a problem, or undoes its last regrade: for every student or for none. */
export async function applyRegrade(actor: Actor, input: ApplyInput, now: Date): Promise<Applied> {
  const { courseId, problemId, reason } = input;
  return db().transaction(async (tx) => {
    const { course } = await requireRole(actor, courseId, INSTRUCTORS, tx);
    const subject = await findSubject(tx, courseId, problemId, "lock");
    const change = await changeFor(tx, subject, input, course.numberStyle);
    if (isInBankOnly(change.version)) change.version = await pinBankProblem(tx, courseId, subject.version.bankId ?? "");
    const { version, parts, neverLower, renames, optionPairs, fills, optionalFills, undoes } = change;
    const regradeId = randomUUID();
    const regrade = {
      problemId,
      reason,
      neverLower,
      renames,
      optionPairs,
      fills,
      undoes: undoes?.id,
      versionBefore: subject.problem.versionId,
      versionAfter: version,
      optionsBefore: subject.problem.partOptions,
      optionsAfter: parts,
    };
    const number = subject.history.length + 1;
    await tx.insert(regrades).values({ ...regrade, id: regradeId, number, actorId: actor.id, createdAt: now });

    const plan: Plan = new Map();
    const catchUp = async (lock?: "lock"): Promise<void> => {
      const added = await extendPlan(tx, change, plan, lock);
      assertAllFit(change, added);
      await storeMarksAndRecord(tx, regradeId, added);
    };
    // Students go on working while the class is marked, and then while what they sent meanwhile is.
    await catchUp();
    await catchUp();
    // From here nobody draws a variant of this problem, and once the variants are locked nobody submits.
    await tx.select({ id: problems.id }).from(problems).where(eq(problems.id, problemId)).for("update");
    await catchUp("lock");

    const plans = [...plan.values()];
    assertSomethingChanges(change, plans);
    const changedRubrics = underNewNames(subject.problem.changedRubrics, change);
    await tx
      .update(problems)
      .set({ versionId: version, partOptions: parts, changedRubrics })
      .where(eq(problems.id, problemId));
    await storeVariants(tx, change, plans);
    const applied = {
      changed: await auditStudents(tx, actor, subject, { regradeId, reason }),
      leftBehind: plans.filter(({ stuck }) => stuck).length,
    };
    const action = undoes ? "regrade.undone" : "problem.regraded";
    await recordAudit(tx, actor, { courseId, action, details: { regradeId, ...regrade, optionalFills, ...applied } });
    return applied;
  });
}
