import "server-only";
import { randomUUID } from "node:crypto";
import { and, eq, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { findAssignment, loadProblems } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { loadScheme } from "@/db/queries/grading-scheme";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { assignments } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { assignmentCategories } from "@/db/schema/gradebook";
import type { Actor } from "@/lib/auth/actor";
import { mustChooseCategory } from "@/lib/rules/categories";
import { Refusal } from "@/lib/support/refusal";
import { assertFormIsFresh } from "@/lib/support/stale-form";
import { instantIn } from "@/lib/support/time";
import type { Confirmable } from "../access/inputs";
import { readNetworks } from "../access/networks";
import { type Course, INSTRUCTORS, requireRole } from "../access/roles";
import { newRoomCode } from "../exams/devices";
import { retimeSittings } from "../exams/sittings";
import { withDryRun } from "../marks/dry-run";
import { rescoreAssignment } from "../submissions/rescore";
import type { ClassState, StudentState } from "./class-state";
import { editAssignment } from "./edit";
import { freezeProblemSets, liftFrozenSets } from "./frozen-sets";
import type { AssignmentInput } from "./inputs";
import { CHOOSE_A_CATEGORY } from "./inputs";
import { keepDroppedInPools, poolsOf, reconcileDraws } from "./pools";
import { revisionOf } from "./revision";
import { removeProblems, setProblems } from "./set-problems";
import { whoSawSolutions } from "./solutions-seen";

type Settings = typeof assignments.$inferInsert;

function helpCostOf({ help, helpPercent, timeLimitMinutes }: AssignmentInput): number | null | undefined {
  if (help === "off" || timeLimitMinutes) return null;
  if (help !== "cost") return help && 0;
  if (!helpPercent) throw new Refusal("invalid", "Enter what help costs, or make it free.", "helpPercent");
  return helpPercent / 100;
}

function supervisionOf(
  { timeLimitMinutes, needsCode, networks }: AssignmentInput,
  before?: Assignment,
): Pick<Settings, "roomCode" | "networks"> {
  if (!timeLimitMinutes) return { roomCode: null, networks: [] };
  return {
    roomCode: needsCode === undefined ? undefined : needsCode ? (before?.roomCode ?? newRoomCode()) : null,
    networks: networks === undefined ? undefined : readNetworks(networks),
  };
}

function settingsOf({ timeZone, id: courseId }: Course, input: AssignmentInput, before?: Assignment): Settings {
  const optional = (field: "opensAt" | "closesAt"): Date | null =>
    input[field] ? instantIn(timeZone, input[field], field) : null;
  const opensAt = optional("opensAt");
  const dueAt = instantIn(timeZone, input.dueAt, "dueAt");
  const closesAt = optional("closesAt");
  if (opensAt && opensAt >= dueAt) throw new Refusal("invalid", "It must open before it is due.", "opensAt");
  if (closesAt && closesAt < dueAt) throw new Refusal("invalid", "Late work cannot end before it is due.", "closesAt");
  const { timeLimitMinutes = null, releaseEarly = false } = input;
  if (timeLimitMinutes !== null && closesAt)
    throw new Refusal("invalid", "A timed exam takes no late work. Leave this empty.", "closesAt");
  const { title, published, attempts, counted, oneChoiceCounts, feedback, marksRelease, solutionsRelease } = input;
  return {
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
    oneChoiceCounts,
    helpCost: helpCostOf(input),
    asksForWorking: input.asksForWorking,
    hidesNames: input.hidesNames,
    ...supervisionOf(input, before),
    timeLimitMinutes,
    releaseEarly,
    pools: poolsOf(input),
    lateCredit: input.latePercent / 100,
    attemptPenalty: input.penaltyPercent / 100,
    followThroughCredit: input.followThroughPercent / 100,
  };
}

/** Work done without a clock cannot be put on one, nor the other way round. An exam would hand a draft in. */
function assertKindCanChange({ students }: ClassState): void {
  const hasBegun = ({ schedule, work }: StudentState): boolean =>
    Boolean(schedule.exam?.startedAt) ||
    [...work.values()].some(({ attemptsUsed, hasDraft }) => attemptsUsed > 0 || hasDraft);
  if (![...students.values()].some(hasBegun)) return;
  throw new Refusal(
    "conflict",
    "Students have begun, so a time limit can no longer be added or removed. Make a new assignment instead.",
    "timeLimitMinutes",
  );
}

async function assertUnchanged(tx: Transaction, assignment: Assignment, { revision }: AssignmentInput): Promise<void> {
  if (revision === undefined) return;
  const { categoryKeyOf } = await loadScheme(tx, assignment.courseId);
  const present = revisionOf(assignment, await loadProblems(tx, [assignment.id]), categoryKeyOf(assignment.id));
  assertFormIsFresh("this assignment", revision, present);
}

async function assertReopeningAccepted(
  tx: Transaction,
  before: ClassState,
  after: Assignment,
  { despiteSolutions }: AssignmentInput,
  now: Date,
): Promise<void> {
  if (despiteSolutions || !after.published) return;
  const scheduleFor = await loadDeadlines(tx, [after]);
  const reopens = [...before.students].some(
    ([id, { isPastClose }]) => (isPastClose || !before.assignment.published) && now <= scheduleFor(after, id).closesAt,
  );
  if (!reopens || (await whoSawSolutions(tx, before)).size === 0) return;
  throw new Refusal(
    "conflict",
    despiteSolutions === undefined
      ? "It has closed since you opened the page, and its solutions have been shown. Reload the page."
      : "Not saved: this reopens it, and its solutions have been shown. Tick the box to go ahead.",
    "despiteSolutions",
  );
}

async function assertCategoryChosen(
  tx: Transaction,
  before: Assignment | undefined,
  input: AssignmentInput,
): Promise<void> {
  if (input.categoryKey !== undefined) return;
  const { categories, categoryKeyOf } = await loadScheme(tx, input.courseId);
  const present = { timeLimitMinutes: before?.timeLimitMinutes, categoryKey: categoryKeyOf(before?.id ?? "") };
  if (mustChooseCategory(categories, present, Boolean(input.timeLimitMinutes)))
    throw new Refusal("invalid", CHOOSE_A_CATEGORY, "categoryKey");
}

async function setCategory(tx: Transaction, { id, courseId }: Assignment, categoryKey?: string): Promise<void> {
  if (categoryKey === undefined) return;
  if (!(await loadScheme(tx, courseId)).categories.some(({ key }) => key === categoryKey))
    throw new Refusal("conflict", "The gradebook no longer has this category. Choose another.", "categoryKey");
  await tx
    .insert(assignmentCategories)
    .values({ assignmentId: id, categoryKey })
    .onConflictDoUpdate({ target: assignmentCategories.assignmentId, set: { categoryKey } });
}

async function create(
  tx: Transaction,
  actor: Actor,
  course: Course,
  input: AssignmentInput,
  now: Date,
): Promise<Assignment> {
  const settings = { ...settingsOf(course, input), id: randomUUID(), oneChoiceCounts: input.oneChoiceCounts ?? true };
  async function change(): Promise<Assignment> {
    const [assignment] = (await tx.insert(assignments).values(settings).returning()) as [Assignment];
    await setProblems(tx, assignment, input.problems);
    await setCategory(tx, assignment, input.categoryKey);
    return assignment;
  }
  // One that is past due gives everyone a zero at once.
  const movesMarks = settings.published && settings.dueAt < now;
  const { title, id: columnId } = settings;
  return movesMarks ? withDryRun(tx, { actor, courseId: course.id, now, input, title, columnId, change }) : change();
}

async function update(
  tx: Transaction,
  course: Course,
  before: ClassState,
  sent: AssignmentInput,
  now: Date,
): Promise<Assignment> {
  const input = keepDroppedInPools(sent, before.problems);
  const { id, timeLimitMinutes, followThroughCredit } = before.assignment;
  const settings = settingsOf(course, input, before.assignment);
  if ((timeLimitMinutes === null) !== (settings.timeLimitMinutes === null)) assertKindCanChange(before);
  const [saved] = (await tx.update(assignments).set(settings).where(eq(assignments.id, id)).returning()) as [
    Assignment,
  ];
  await retimeSittings(tx, saved, now);
  await assertReopeningAccepted(tx, before, saved, input, now);
  await setProblems(tx, saved, input.problems);
  await setCategory(tx, saved, input.categoryKey);
  const after = await freezeProblemSets(tx, before, saved, now);
  await liftFrozenSets(tx, after, now);
  await reconcileDraws(tx, after);
  await rescoreAssignment(tx, after, { markAgain: followThroughCredit !== after.followThroughCredit });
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
    const { assignmentId, categoryKey, problems } = input;
    const before = assignmentId === undefined ? undefined : await findAssignment(tx, course.id, assignmentId, "lock");
    if (before) await assertUnchanged(tx, before, input);
    await assertCategoryChosen(tx, before, input);
    const edited =
      before &&
      (await editAssignment(tx, { actor, assignment: before, input, now }, (state) =>
        update(tx, course, state, input, now),
      ));
    const after = edited?.after.assignment ?? (await create(tx, actor, course, input, now));
    await recordAudit(tx, actor, {
      courseId: course.id,
      action: before ? "assignment.changed" : "assignment.created",
      details: { before, after, problems, categoryKey },
    });
    return after;
  });
}

export async function deleteAssignment(
  actor: Actor,
  input: { courseId: string; assignmentId: string } & Confirmable,
  now: Date = new Date(),
): Promise<void> {
  const { courseId, assignmentId } = input;
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const assignment = await findAssignment(tx, courseId, assignmentId, "lock");
    if ((await tx.$count(sittings, and(eq(sittings.assignmentId, assignment.id), isNull(sittings.markedAt)))) > 0)
      throw new Refusal("conflict", "Students are sitting this exam, so it stays.");
    await editAssignment(tx, { actor, assignment, input, now }, async ({ problems }) => {
      await removeProblems(tx, problems);
      await tx.delete(assignments).where(eq(assignments.id, assignment.id));
      return { ...assignment, published: false, pools: [] };
    });
    await recordAudit(tx, actor, { courseId, action: "assignment.deleted", details: { before: assignment } });
  });
}
