import { and, eq, gt, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { assignmentCategories } from "@/db/schema/gradebook";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/auth/refusal";
import { type Course, INSTRUCTORS, requireRole } from "../access";
import { recordAudit } from "../audit";
import { retimeSittings } from "../exams/sittings";
import { loadScheme } from "../gradebook/scheme";
import { instantIn } from "../time";
import { rescoreAssignment } from "../work/rescore";
import { findAssignment, problemsIn } from "./find";
import type { AssignmentInput } from "./inputs";
import { poolsOf, reconcileDraws } from "./pools";
import { revisionOf } from "./revision";
import type { Assignment } from "./schedule";
import { removeProblems, setProblems } from "./set-problems";
import { recordHiddenSolutions, type Standing, standingAt, whoSawSolutions } from "./solutions-seen";

type Settings = typeof assignments.$inferInsert;

function settingsOf({ timeZone, id: courseId }: Course, input: AssignmentInput): Settings {
  const optional = (field: "opensAt" | "closesAt"): Date | null =>
    input[field] ? instantIn(timeZone, input[field], field) : null;
  const [opensAt, dueAt, closesAt] = [
    optional("opensAt"),
    instantIn(timeZone, input.dueAt, "dueAt"),
    optional("closesAt"),
  ];
  if (opensAt && opensAt >= dueAt) throw new Refusal("invalid", "It must open before it is due.", "opensAt");
  if (closesAt && closesAt < dueAt) throw new Refusal("invalid", "Late work cannot end before it is due.", "closesAt");
  const { timeLimitMinutes = null, releaseEarly = false } = input;
  if (timeLimitMinutes !== null && closesAt)
    throw new Refusal("invalid", "A timed exam takes no late work. Leave this empty.", "closesAt");
  const { title, published, attempts, counted, feedback, marksRelease, solutionsRelease } = input;
  return {
    ...{
      courseId,
      title,
      published,
      opensAt,
      dueAt,
      closesAt,
      attempts,
      counted,
      feedback,
      marksRelease,
      solutionsRelease,
    },
    timeLimitMinutes,
    releaseEarly,
    pools: poolsOf(input),
    lateCredit: input.latePercent / 100,
    attemptPenalty: input.penaltyPercent / 100,
    followThroughCredit: input.followThroughPercent / 100,
  };
}

/** Work done without a clock cannot be put on one, nor the other way round. */
async function assertKindCanChange(tx: Transaction, { id }: Assignment): Promise<void> {
  const answered = await tx
    .select({ id: variants.id })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(eq(problems.assignmentId, id), gt(variants.attemptsUsed, 0)))
    .limit(1);
  if (answered.length > 0 || (await tx.$count(sittings, eq(sittings.assignmentId, id))) > 0) {
    throw new Refusal(
      "conflict",
      "Students have begun, so a time limit can no longer be added or removed.",
      "timeLimitMinutes",
    );
  }
}

async function assertUnchanged(tx: Transaction, assignment: Assignment, { revision }: AssignmentInput): Promise<void> {
  if (revision === undefined) return;
  const { categoryKeyOf } = await loadScheme(tx, assignment.courseId);
  if (revision !== revisionOf(assignment, await problemsIn(tx, [assignment.id]), categoryKeyOf(assignment.id)))
    throw new Refusal("conflict", "Someone has changed this assignment since you opened the page. Reload it.");
}

async function assertReopeningAccepted(
  tx: Transaction,
  assignment: Assignment,
  [before, after]: [Standing, Standing],
  { despiteSolutions }: AssignmentInput,
): Promise<void> {
  const reopens = [...before.shutOut].some((id) => !after.shutOut.has(id));
  if (despiteSolutions || !reopens || (await whoSawSolutions(tx, assignment, before)).size === 0) return;
  throw new Refusal(
    "conflict",
    despiteSolutions === undefined
      ? "It has closed since you opened the page, and its solutions have been shown. Reload the page."
      : "Not saved: this reopens it, and its solutions have been shown. Tick the box to go ahead.",
    "despiteSolutions",
  );
}

async function setCategory(tx: Transaction, { id, courseId }: Assignment, categoryKey: string): Promise<void> {
  if (!(await loadScheme(tx, courseId)).categories.some(({ key }) => key === categoryKey))
    throw new Refusal("conflict", "The gradebook no longer has this category. Choose another.", "categoryKey");
  await tx
    .insert(assignmentCategories)
    .values({ assignmentId: id, categoryKey })
    .onConflictDoUpdate({ target: assignmentCategories.assignmentId, set: { categoryKey } });
}

async function create(tx: Transaction, settings: Settings, input: AssignmentInput): Promise<Assignment> {
  const [assignment] = (await tx.insert(assignments).values(settings).returning()) as [Assignment];
  await setProblems(tx, assignment, input.problems);
  return assignment;
}

/** `before` must be locked. */
async function change(
  tx: Transaction,
  actor: Actor,
  before: Assignment,
  settings: Settings,
  input: AssignmentInput,
  now: Date,
): Promise<Assignment> {
  await assertUnchanged(tx, before, input);
  const stood = await standingAt(tx, before, now);
  const [after] = (await tx.update(assignments).set(settings).where(eq(assignments.id, before.id)).returning()) as [
    Assignment,
  ];
  await retimeSittings(tx, after);
  const stands = await standingAt(tx, after, now);
  await assertReopeningAccepted(tx, after, [stood, stands], input);
  await recordHiddenSolutions(tx, actor, after, [stood, stands]);

  await setProblems(tx, after, input.problems);
  await reconcileDraws(tx, after);
  await rescoreAssignment(tx, after, { markAgain: before.followThroughCredit !== after.followThroughCredit });
  // Last, when every variant is locked and no submission can slip in.
  if ((before.timeLimitMinutes === null) !== (after.timeLimitMinutes === null)) await assertKindCanChange(tx, after);
  return after;
}

/** Creates or changes an assignment. Work already submitted is scored again under the new rules. */
export async function saveAssignment(
  actor: Actor,
  input: AssignmentInput,
  now: Date = new Date(),
): Promise<Assignment> {
  return db().transaction(async (tx) => {
    const { course } = await requireRole(actor, input.courseId, INSTRUCTORS, tx);
    const settings = settingsOf(course, input);
    const { assignmentId, categoryKey, problems: wanted } = input;
    const before = assignmentId === undefined ? undefined : await findAssignment(tx, course.id, assignmentId, "lock");
    const after = await (before ? change(tx, actor, before, settings, input, now) : create(tx, settings, input));
    if (categoryKey !== undefined) await setCategory(tx, after, categoryKey);
    await recordAudit(tx, actor, {
      courseId: course.id,
      action: before ? "assignment.changed" : "assignment.created",
      details: { before, after, problems: wanted, categoryKey },
    });
    return after;
  });
}

export async function deleteAssignment(
  actor: Actor,
  { courseId, assignmentId }: { courseId: string; assignmentId: string },
): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const assignment = await findAssignment(tx, courseId, assignmentId, "lock");
    if ((await tx.$count(sittings, and(eq(sittings.assignmentId, assignment.id), isNull(sittings.markedAt)))) > 0)
      throw new Refusal("conflict", "Students are sitting this exam, so it stays.");
    await removeProblems(tx, await problemsIn(tx, [assignment.id]));
    await tx.delete(assignments).where(eq(assignments.id, assignment.id));
    await recordAudit(tx, actor, { courseId, action: "assignment.deleted", details: { before: assignment } });
  });
}
