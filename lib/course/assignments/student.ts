import "server-only";
import { and, eq, isNull, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { type Params, preparedForIds } from "@/db/prepared";
import { findAssignment, loadAssignments, loadProblems } from "@/db/queries/assignments";
import { loadOwnSchedule, ownRowOf } from "@/db/queries/schedules";
import { ensureProblemsFor } from "@/db/queries/worth";
import { type Assignment, assignments, problems } from "@/db/schema/assignments";
import { extensions, sittings } from "@/db/schema/exams";
import { workings } from "@/db/schema/marking";
import { drafts, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { type Phase, phaseAt, problemsAreVisible, type Schedule } from "@/lib/rules/deadlines";
import { awaitsMarking, pointsCounted, sumPoints } from "@/lib/rules/points";
import { hasNothingLeft, scaledToWorth, worthOf } from "@/lib/rules/pools";
import { disclosureOf, solutionsAreOut } from "@/lib/rules/release";
import { isSupervised } from "@/lib/rules/supervision";
import { notFound } from "@/lib/support/refusal";
import { type Barrier, barrierTo } from "../access/admission";
import { requireRole, STUDENTS } from "../access/roles";
import { HAS_DRAFT } from "./class-state";

export interface OwnProblem {
  id: string;
  title: string;
  points: number;
  /** Absent until the problem is first opened. */
  variantId?: string;
  submitted: boolean;
  /** Less any that a regrade gave back. */
  attemptsUsed: number;
  hasDraft: boolean;
  /** Two devices have saved different answers to a part, and the student has yet to choose. */
  hasAlternatives: boolean;
  /** It is submitted, but without the working that the assignment asks for. */
  lacksWorking: boolean;
  /** Null before a submission, while marks are withheld, and while it is `awaiting` marking. */
  earned: number | null;
  awaiting: boolean;
}

/** An assignment as one student sees it. */
export interface OwnAssignment {
  id: string;
  title: string;
  schedule: Schedule;
  phase: Phase;
  /** What keeps this device out of a supervised exam. */
  barrier?: Barrier;
  isSupervised: boolean;
  rules: Pick<Assignment, "attempts" | "attemptPenalty" | "lateCredit" | "counted">;
  /** Empty until it opens, and for a timed exam until it is started on an admitted device. */
  problems: OwnProblem[];
  points: number;
  /** Out of `points`. Null while any problem is `awaiting` marking. */
  earned: number | null;
  awaiting: boolean;
  /** What the student's own problems are worth. It is less than `points` if one was dropped, or came too late for them. */
  ownPoints: number;
  marksShown: boolean;
  solutionsShown: boolean;
}

const selectTimes = preparedForIds(assignments.id, (from, wanted, params: Params<{ userId: string }>) =>
  from
    .select({ id: assignments.id, extension: extensions, sitting: sittings })
    .from(assignments)
    .leftJoin(extensions, ownRowOf(extensions, params.userId))
    .leftJoin(sittings, ownRowOf(sittings, params.userId))
    .where(wanted),
);

const HAS_ALTERNATIVES = sql<boolean>`exists (select from ${drafts}
  where ${drafts.variantId} = ${variants.id} and ${drafts.alternatives} <> '{}')`;

const HAS_WORKING = sql<boolean>`exists (select from ${workings}
  where ${workings.variantId} = ${variants.id} and ${workings.files} <> '')`;

const selectWork = preparedForIds(problems.assignmentId, (from, wanted, params: Params<{ userId: string }>) => {
  const { problemId, attemptsUsed, adjustments, score, overridePoints, awaitingParts } = variants;
  return from
    .select({
      variantId: variants.id,
      problemId,
      attemptsUsed,
      adjustments,
      score,
      overridePoints,
      awaitingParts,
      hasDraft: HAS_DRAFT,
      hasAlternatives: HAS_ALTERNATIVES,
      hasWorking: HAS_WORKING,
    })
    .from(variants)
    .innerJoin(problems, eq(problems.id, problemId))
    .where(and(wanted, eq(variants.userId, params.userId), isNull(variants.retiredAt)));
});

async function asSeenBy(student: Actor, list: readonly Assignment[], now: Date): Promise<OwnAssignment[]> {
  const published = list.filter((assignment) => assignment.published);
  const ids = published.map(({ id }) => id);
  const [all, work, times] = await Promise.all([
    loadProblems(db(), ids),
    selectWork(db(), ids, { userId: student.id }),
    selectTimes(db(), ids, { userId: student.id }),
  ]);
  const workAt = new Map(work.map((variant) => [variant.problemId, variant]));

  const seen = published.map(async (assignment): Promise<OwnAssignment> => {
    const { extension = null, sitting = null } = times.find(({ id }) => id === assignment.id) ?? {};
    const schedule = await loadOwnSchedule(db(), { assignment, extension, sitting }, now);
    const barrier = await barrierTo(db(), student, assignment, schedule, now);
    const visible = problemsAreVisible(schedule, now) && !barrier;
    const whole = all.filter(({ assignmentId }) => assignmentId === assignment.id);
    const phase = phaseAt(schedule, now);
    const marksShown = disclosureOf(assignment, schedule, now) !== "nothing";
    const own = (visible ? await ensureProblemsFor(db(), assignment, whole, student.id) : whole).map(
      ({ id, title, points }): OwnProblem => {
        const {
          variantId,
          hasDraft = false,
          hasAlternatives = false,
          hasWorking = false,
          adjustments = {},
          attemptsUsed = 0,
          score = null,
          overridePoints = null,
          awaitingParts = [],
        } = workAt.get(id) ?? {};
        const awaiting = marksShown && awaitsMarking(points, { awaiting: awaitingParts.length > 0, overridePoints });
        return {
          id,
          title,
          points,
          variantId,
          submitted: attemptsUsed > 0,
          attemptsUsed: attemptsUsed - (adjustments.forgiven?.length ?? 0),
          hasDraft,
          hasAlternatives,
          lacksWorking: assignment.asksForWorking && attemptsUsed > 0 && !hasWorking,
          awaiting,
          earned: marksShown && !awaiting ? pointsCounted(points, { score, overridePoints }) : null,
        };
      },
    );
    const marked = own.flatMap(({ earned }) => earned ?? []);
    const awaiting = own.some((problem) => problem.awaiting);
    const worth = worthOf(assignment, whole);
    const ownPoints = visible ? sumPoints(own.map(({ points }) => points)) : worth;
    const { id, title, attempts, attemptPenalty, lateCredit, counted } = assignment;
    return {
      id,
      title,
      schedule,
      phase,
      barrier,
      isSupervised: isSupervised(assignment),
      marksShown,
      solutionsShown: solutionsAreOut(assignment, schedule, now),
      rules: { attempts, attemptPenalty, lateCredit, counted },
      problems: visible ? own : [],
      points: worth,
      ownPoints,
      awaiting,
      earned:
        marked.length > 0 && !awaiting && !hasNothingLeft(ownPoints, worth)
          ? scaledToWorth(sumPoints(marked), ownPoints, worth)
          : null,
    };
  });
  return Promise.all(seen);
}

export async function loadOwnAssignments(student: Actor, courseId: string, now: Date): Promise<OwnAssignment[]> {
  await requireRole(student, courseId, STUDENTS);
  return asSeenBy(student, await loadAssignments(db(), courseId), now);
}

export async function ownAssignment(
  student: Actor,
  courseId: string,
  assignmentId: string,
  now: Date,
): Promise<OwnAssignment> {
  await requireRole(student, courseId, STUDENTS);
  const [assignment] = await asSeenBy(student, [await findAssignment(db(), courseId, assignmentId)], now);
  if (!assignment) throw notFound("assignment");
  return assignment;
}
