import "server-only";
import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { type AssignmentGrade, loadAssignmentGrades } from "@/db/queries/assignment-grades";
import { loadSchedules, type ScheduleFor } from "@/db/queries/schedules";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { ltiCourses, ltiLineItems, ltiMembers, ltiPlatforms } from "@/db/schema/lti";
import type { Platform } from "@/lib/lti/platform";
import { PlatformFault } from "@/lib/lti/request";
import { postScore, type Score } from "@/lib/lti/services";
import { latest, minutesAfter, type Schedule } from "@/lib/rules/deadlines";
import { disclosureOf } from "@/lib/rules/release";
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
  /** By platform. One that is down is not waited for again in the same round. */
  outages: Map<string, PlatformFault>;
}

interface Column {
  url: string;
  platform: Platform;
  assignment: Assignment;
}

interface Reading {
  column: Column;
  /** By the student's id in the LMS. */
  grades: Map<string | undefined, AssignmentGrade>;
  scheduleFor: ScheduleFor;
}

function scoreOf({ points, worth, excused }: AssignmentGrade): Score | null {
  return points === null || excused || worth === 0 ? null : { points, worth };
}

function holds({ inDoubt, sentPoints, sentWorth }: Cell, score: Score | null): boolean {
  return !inDoubt && sentPoints === (score?.points ?? null) && sentWorth === (score?.worth ?? null);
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

async function deliver({ platform, url }: Column, cell: Cell, score: Score | null, round: Round): Promise<Outcome> {
  const outage = round.outages.get(platform.id);
  if (outage) return afterFault(cell, outage, round.now);
  if (performance.now() > round.endsAt || !(await markInDoubt(cell)))
    return { state: "pending", dueAt: round.now, failures: cell.failures, problem: cell.problem };
  try {
    await postScore(platform, url, { subject: cell.subject, score, stamp: cell.stamp });
    return { ...SETTLED, inDoubt: false, sentPoints: score?.points ?? null, sentWorth: score?.worth ?? null };
  } catch (error) {
    if (!(error instanceof PlatformFault)) throw error;
    if (error.kind === "outage") round.outages.set(platform.id, error);
    return afterFault(cell, error, round.now);
  }
}

/** The grades and the rules for their release are read at one instant, so that a mark made secret cannot slip out. */
function readColumn(lineItemId: string, subjects: string[]): Promise<Reading | undefined> {
  return db().transaction(
    async (tx) => {
      const [column] = await tx
        .select({ url: ltiLineItems.url, platform: ltiPlatforms, assignment: assignments })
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
        .where(and(eq(ltiMembers.courseId, assignment.courseId), inArray(ltiMembers.subject, subjects)));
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
  const { column, grades, scheduleFor } = read;
  for (const cell of cells) {
    const grade = grades.get(cell.subject);
    const outcome =
      !grade || holds(cell, scoreOf(grade))
        ? SETTLED
        : (withholding(column.assignment, scheduleFor(column.assignment, grade.userId), round.now) ??
          (await deliver(column, cell, scoreOf(grade), round)));
    await releaseCell(cell, outcome);
  }
}

/** Sends the scores that are due. Any number of instances may do so at once. */
export async function sendScores(now: Date): Promise<void> {
  const round: Round = { now, endsAt: performance.now() + LONGEST_ROUND_MS, outages: new Map() };
  await takeInOutbox(now);
  while (performance.now() < round.endsAt) {
    const cells = await claimCells(now);
    if (cells.length === 0) return;
    for (const id of new Set(cells.map(({ lineItemId }) => lineItemId))) {
      await settleColumn(
        id,
        cells.filter(({ lineItemId }) => lineItemId === id),
        round,
      );
    }
  }
}
