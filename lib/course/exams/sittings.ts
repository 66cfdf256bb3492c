import "server-only";
import { and, eq, sql } from "drizzle-orm";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { type Params, prepared, together } from "@/db/prepared";
import { loadProblems } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { ownRowOf } from "@/db/queries/schedules";
import { ensureProblemsFor } from "@/db/queries/worth";
import { type Assignment, assignments } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { extensions, sittings } from "@/db/schema/exams";
import type { Actor } from "@/lib/auth/actor";
import {
  type Deadlines,
  deadlinesOf,
  endOfSitting,
  latest,
  minutesAfter,
  phaseAt,
  takesWork,
  wasOnPaper,
} from "@/lib/rules/deadlines";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import { timeText } from "@/lib/support/time-text";
import { barrierTo, NotAdmitted } from "../access/admission";
import { assertRole, enrolled, STUDENTS } from "../access/roles";
import { ensureVariants } from "../submissions/variants";
import { hearFrom, noteRefusal, tryToEnter } from "./devices";

/** A length of time and not an instant, so that the device's own clock never matters. */
export interface ExamClock {
  remainingMs: number;
  /** Whether the drafts left at the end have been marked. */
  marked: boolean;
}

/** Null unless it is a timed exam that has been started. */
export function clockOf({ exam, closesAt }: Deadlines, now: Date): ExamClock | null {
  // The last millisecond still takes work, so zero means that it is over.
  const remainingMs = Math.max(0, closesAt.getTime() - now.getTime() + 1);
  return exam?.startedAt ? { remainingMs, marked: exam.marked } : null;
}

const shareLock = prepared((from, params: Params<{ assignmentId: string }>) =>
  from.select({ id: assignments.id }).from(assignments).where(eq(assignments.id, params.assignmentId)).for("key share"),
);

const selectExam = prepared((from, params: Params<{ userId: string; assignmentId: string }>) =>
  from
    .select({
      assignment: assignments,
      role: enrolments.role,
      timeZone: courses.timeZone,
      extension: extensions,
      sitting: sittings,
    })
    .from(assignments)
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .innerJoin(enrolments, enrolled(params.userId))
    .leftJoin(extensions, ownRowOf(extensions, params.userId))
    .leftJoin(sittings, ownRowOf(sittings, params.userId))
    .where(and(eq(assignments.id, params.assignmentId), eq(assignments.published, true))),
);

const insertSitting = prepared(
  (into, params: Params<{ assignmentId: string; userId: string; startedAt: Date; endsAt: Date }>) =>
    into
      .insert(sittings)
      .values({
        assignmentId: params.assignmentId,
        userId: params.userId,
        startedAt: params.startedAt,
        endsAt: params.endsAt,
      })
      .onConflictDoNothing()
      .returning({ userId: sittings.userId }),
);

/** One query, since a whole class asks at once. */
async function loadOwnExam(
  tx: Queryable,
  student: Actor,
  assignmentId: string,
): Promise<{ assignment: Assignment; timeZone: string; schedule: Deadlines }> {
  const [found] = await selectExam(tx, { userId: student.id, assignmentId: checkedId(assignmentId, "exam") });
  if (!found) throw notFound("exam");
  assertRole(found.role, STUDENTS);
  const { assignment, timeZone, extension, sitting } = found;
  const schedule = deadlinesOf(assignment, extension, sitting);
  if (!schedule.exam) throw notFound("exam");
  return { assignment, timeZone, schedule };
}

/**
 * Starts the student's clock. Starting again only admits another device. The request is judged by `now`, when it arrived, but
 * their time runs from `clock`, so a wait for the database costs them nothing.
 */
export async function startExam(
  student: Actor,
  { assignmentId, code }: { assignmentId: string; code?: string },
  now: Date,
  clock: () => Date = () => now,
): Promise<{ courseId: string; firstProblemId: string | null }> {
  const started = await db().transaction(async (tx) => {
    // Students share this lock and do not wait for each other. It keeps extra time from missing a sitting begun meanwhile.
    const [, { assignment, schedule, timeZone }, problems] = await together([
      shareLock(tx, { assignmentId: checkedId(assignmentId, "exam") }),
      loadOwnExam(tx, student, assignmentId),
      loadProblems(tx, [assignmentId]),
    ]);
    const times = schedule.exam?.startedAt ? undefined : timesFrom(now, clock(), schedule, timeZone);
    const barrier = await barrierTo(tx, student, assignment, schedule, now);
    const refusal = barrier && (await tryToEnter(tx, student, assignment, { barrier, code }, now));
    if (refusal) return refusal;
    // No row comes back if another of the student's devices got there first.
    const [begun] = times ? await insertSitting(tx, { assignmentId, userId: student.id, ...times }) : [];
    const [first] = await ensureProblemsFor(tx, assignment, problems, student.id);
    const { courseId } = assignment;
    const event = {
      courseId,
      action: "exam.started",
      subjectId: student.id,
      details: { assignmentId, ...times },
    } as const;
    // Drawing the first problem here saves the transaction that opening it would need.
    await together([
      begun && recordAudit(tx, student, event),
      first && ensureVariants(tx, first.id, [student.id]),
      !barrier && takesWork(phaseAt(schedule, now)) && hearFrom(tx, student, assignmentId, now),
    ]);
    return { courseId, firstProblemId: first?.id ?? null };
  });
  if (started instanceof Refusal) throw started;
  return started;
}

function timesFrom(
  now: Date,
  startedAt: Date,
  schedule: Deadlines,
  timeZone: string,
): { startedAt: Date; endsAt: Date } {
  const phase = phaseAt(schedule, now);
  if (phase === "upcoming") throw new Refusal("conflict", "This exam is not open yet.");
  if (phase !== "open") throw new Refusal("conflict", `This exam closed on ${timeText(timeZone, schedule.closesAt)}.`);
  return { startedAt, endsAt: endOfSitting(schedule, startedAt) };
}

/** An open page asks for this often, so it also tells the invigilator that the student is still there. */
export async function examClock(student: Actor, assignmentId: string, now: Date): Promise<ExamClock> {
  const { assignment, schedule } = await loadOwnExam(db(), student, assignmentId);
  const clock = clockOf(schedule, now);
  if (!clock) throw new Refusal("conflict", "You have not started this exam.");
  if (clock.remainingMs === 0) return clock;
  const barrier = await barrierTo(db(), student, assignment, schedule, now);
  if (barrier) {
    await noteRefusal(db(), student, assignmentId, barrier, now);
    throw new NotAdmitted(assignmentId, barrier, student);
  }
  await hearFrom(db(), student, assignmentId, now);
  return clock;
}

/**
 * Lengthens the sittings that the exam's rules and extensions now give more time. None is ever shortened. Time just
 * `granted` is added to what is left, so a sitting that has ended reopens for that long.
 * The assignment must be locked.
 */
export async function retimeSittings(
  tx: Transaction,
  assignment: Assignment,
  now: Date,
  granted?: { userIds: ReadonlySet<string>; minutes: number },
): Promise<void> {
  if (assignment.timeLimitMinutes === null) return;
  const rows = await tx
    .select({ sitting: sittings, extension: extensions })
    .from(sittings)
    .leftJoin(
      extensions,
      and(eq(extensions.assignmentId, sittings.assignmentId), eq(extensions.userId, sittings.userId)),
    )
    .where(eq(sittings.assignmentId, assignment.id));
  const moved = rows.flatMap(({ sitting, extension }) => {
    const byRules = wasOnPaper(sitting)
      ? sitting.endsAt
      : endOfSitting(deadlinesOf(assignment, extension), sitting.startedAt);
    const byGrant =
      granted && granted.minutes > 0 && granted.userIds.has(sitting.userId)
        ? minutesAfter(latest(sitting.endsAt, now), granted.minutes)
        : null;
    const endsAt = latest(byRules, byGrant);
    // An end that is still in the past would give the student nothing.
    return endsAt > latest(sitting.endsAt, now) ? [{ student: sitting.userId, ends: endsAt }] : [];
  });
  if (moved.length === 0) return;
  await tx.execute(sql`
    update ${sittings} set ends_at = moved.ends, marked_at = null
    from json_to_recordset(${JSON.stringify(moved)}::text::json) as moved(student uuid, ends timestamptz)
    where ${sittings.assignmentId} = ${assignment.id} and ${sittings.userId} = moved.student`);
}
