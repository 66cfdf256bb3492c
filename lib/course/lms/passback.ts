import "server-only";
import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { type AssignmentGrade, loadAssignmentGrades } from "@/db/queries/assignment-grades";
import { loadSchedules, type ScheduleFor } from "@/db/queries/schedules";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { ltiCourses, ltiLineItems, ltiMembers, ltiPlatforms } from "@/db/schema/lti";
import { postScore, type Score } from "@/lib/lti/grades";
import type { Platform } from "@/lib/lti/platform";
import { PlatformFault } from "@/lib/lti/request";
import { latest, minutesAfter, type Schedule } from "@/lib/rules/deadlines";
import { disclosureOf } from "@/lib/rules/release";
import { askToCompare, compareGrades } from "./compare";
import { NO_SCORE, scoreFor } from "./score-for";
import {
  type Cell,
  CLAIM_LASTS_MS,
  claimCells,
  markInDoubt,
  type Outcome,
  releaseCell,
  takeInOutbox,
} from "./score-queue";

const FIRST_PAUSE_MS = 10_000;
const LONGEST_PAUSE_MS = 3_600_000;
/** An exam can be released sooner than foreseen, when the last student to sit it starts early. */
const EXAM_RECHECK_MINUTES = 5;
/** Leaves the last delivery time to end within its claim. */
const LONGEST_ROUND_MS = CLAIM_LASTS_MS / 2;

const SETTLED: Outcome = { state: "settled", dueAt: null };

interface Round {
  now: Date;
  endsAt: number;
  /** By column. One that takes no scores is not tried again in the same round. */
  faults: Map<string, PlatformFault>;
  /** The ids of the platforms that are busy or do not answer. */
  outages: Set<string>;
}

interface Column {
  url: string;
  platform: Platform;
  assignment: Assignment;
  sendsZeros: boolean;
}

interface Reading {
  column: Column;
  /** By the student's id in the LMS. */
  grades: Map<string | undefined, AssignmentGrade>;
  scheduleFor: ScheduleFor;
}

function holds({ inDoubt, sentPoints, sentWorth, sentKind }: Cell, { points, worth, kind }: Score): boolean {
  return (
    !inDoubt && sentPoints === points && sentWorth === worth && (sentKind === "awaiting") === (kind === "awaiting")
  );
}

/** Undefined if the student can see the mark. A release by hand comes through the outbox, and one by the clock cannot. */
function withholding(assignment: Assignment, schedule: Schedule, now: Date): Outcome | undefined {
  if (!assignment.published || assignment.marksRelease === "held") return { state: "withheld", dueAt: null };
  if (disclosureOf(assignment, schedule, now) !== "nothing") return undefined;
  const release = latest(schedule.closesAt, schedule.withheldUntil).getTime() + 1;
  const recheck = schedule.withheldUntil ? minutesAfter(now, EXAM_RECHECK_MINUTES).getTime() : release;
  return { state: "withheld", dueAt: new Date(Math.min(release, recheck)) };
}

function afterFault(cell: Cell, { kind, message: problem }: PlatformFault, now: Date): Outcome {
  if (kind === "refused") return { state: "refused", dueAt: null, problem, inDoubt: cell.inDoubt };
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** cell.failures, LONGEST_PAUSE_MS);
  return { state: "pending", dueAt: new Date(now.getTime() + pause), problem, failures: cell.failures + 1 };
}

async function deliver({ platform, url }: Column, cell: Cell, score: Score, round: Round): Promise<Outcome> {
  const { now } = round;
  const fault = round.faults.get(cell.lineItemId);
  if (fault) return afterFault(cell, fault, now);
  const untried = { state: "pending", failures: cell.failures, problem: cell.problem } as const;
  // Another column's failure is not this one's. Its pause does not grow, so its turn comes while the other waits.
  if (round.outages.has(platform.id)) return { ...untried, dueAt: new Date(now.getTime() + FIRST_PAUSE_MS / 2) };
  if (performance.now() > round.endsAt || !(await markInDoubt(cell))) return { ...untried, dueAt: now };
  try {
    await postScore(platform, url, { subject: cell.subject, score, stamp: cell.stamp });
  } catch (error) {
    if (!(error instanceof PlatformFault)) throw error;
    if (error.kind === "outage") round.outages.add(platform.id);
    if (error.kind === "outage" || error.kind === "shut") round.faults.set(cell.lineItemId, error);
    return afterFault(cell, error, now);
  }
  const comparison = cell.comparison === "lost" ? "lost" : null;
  return {
    ...SETTLED,
    inDoubt: false,
    sentPoints: score.points,
    sentWorth: score.worth,
    sentKind: score.kind,
    comparison,
  };
}

async function settleCell({ column, grades, scheduleFor }: Reading, cell: Cell, round: Round): Promise<Outcome> {
  const grade = grades.get(cell.subject);
  if (!grade) return SETTLED;
  const { now } = round;
  const { assignment, sendsZeros } = column;
  const schedule = scheduleFor(assignment, grade.userId);
  const { score, changesAt } = scoreFor(grade, schedule, { sendsZeros, now });
  if (holds(cell, score)) return { ...SETTLED, dueAt: changesAt, sentKind: score.kind };
  const withheld = withholding(assignment, schedule, now);
  // Taking back a zero gives no mark away, and one must not stand against a student who has been given more time.
  const hasWrongZero = cell.sentKind === "missing" && score.kind !== "missing";
  if (withheld && !hasWrongZero) return withheld;
  const outcome = await deliver(column, cell, withheld ? NO_SCORE : score, round);
  return outcome.state === "settled" ? { ...outcome, dueAt: changesAt, ...withheld } : outcome;
}

/** The grades and the rules for their release are read at one instant, so that a mark made secret cannot slip out. */
function readColumn(lineItemId: string, subjects: string[]): Promise<Reading | undefined> {
  return db().transaction(
    async (tx) => {
      const [column] = await tx
        .select({
          url: ltiLineItems.url,
          platform: ltiPlatforms,
          assignment: assignments,
          sendsZeros: ltiCourses.sendsZeros,
        })
        .from(ltiLineItems)
        .innerJoin(assignments, eq(assignments.id, ltiLineItems.assignmentId))
        .innerJoin(ltiCourses, eq(ltiCourses.courseId, ltiLineItems.courseId))
        .innerJoin(ltiPlatforms, eq(ltiPlatforms.id, ltiCourses.platformId))
        .where(eq(ltiLineItems.id, lineItemId));
      if (!column) return undefined;
      const { assignment } = column;
      const members = await tx
        .select()
        .from(ltiMembers)
        .where(
          and(
            eq(ltiMembers.courseId, assignment.courseId),
            inArray(ltiMembers.subject, subjects),
            eq(ltiMembers.role, "student"),
          ),
        );
      const subjectOf = new Map(members.map(({ userId, subject }) => [userId, subject]));
      const grades = await loadAssignmentGrades(tx, assignment, [...subjectOf.keys()]);
      return {
        column,
        grades: new Map(grades.map((grade) => [subjectOf.get(grade.userId), grade])),
        scheduleFor: await loadSchedules(tx, [assignment], grades.length === 1 ? grades[0]?.userId : undefined),
      };
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}

async function settleColumn(lineItemId: string, cells: readonly Cell[], round: Round): Promise<void> {
  const read = await readColumn(
    lineItemId,
    cells.map(({ subject }) => subject),
  );
  if (!read) return;
  const sent: Cell[] = [];
  for (const cell of cells) {
    const outcome = await settleCell(read, cell, round);
    await releaseCell(cell, outcome);
    if (outcome.sentPoints !== undefined) sent.push(cell);
  }
  if (sent.length === 0) return;
  const differed = sent.some(({ comparison }) => (comparison ?? "same") !== "same");
  await askToCompare(db(), eq(ltiLineItems.id, lineItemId), round.now, differed ? "at-once" : "soon");
}

/** Sends the scores that are due, and reads back the grades that are. Any number of instances may do so at once. */
export async function sendScores(now: Date): Promise<void> {
  const round: Round = { now, endsAt: performance.now() + LONGEST_ROUND_MS, faults: new Map(), outages: new Set() };
  await takeInOutbox(now);
  while (performance.now() < round.endsAt) {
    const cells = await claimCells(now);
    if (cells.length === 0) break;
    for (const id of new Set(cells.map(({ lineItemId }) => lineItemId))) {
      await settleColumn(
        id,
        cells.filter(({ lineItemId }) => lineItemId === id),
        round,
      );
    }
  }
  await compareGrades(now);
}
