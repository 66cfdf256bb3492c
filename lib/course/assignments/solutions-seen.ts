import { and, eq, isNull, sql } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { auditEvents } from "@/db/schema/audit";
import { enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { recordAudit } from "../audit";
import { type Assignment, awaitsStart, phaseAt, solutionsAreOut } from "./schedule";
import { loadSchedules } from "./schedules";

const HIDDEN_AGAIN = "solutions.hidden-again";

/** Where an assignment's students stand at one moment, by their ids. */
export interface Standing {
  /** Those who can see the solutions. */
  seeing: Set<string>;
  /** Those who can neither submit nor are waiting for it to open. */
  shutOut: Set<string>;
}

export async function standingAt(tx: Queryable, assignment: Assignment, now: Date): Promise<Standing> {
  const scheduleFor = await loadSchedules(tx, [assignment]);
  const students = await tx
    .select({ id: enrolments.userId })
    .from(enrolments)
    .where(and(eq(enrolments.courseId, assignment.courseId), eq(enrolments.role, "student")));
  const standing: Standing = { seeing: new Set(), shutOut: new Set() };
  for (const { id } of students) {
    const schedule = scheduleFor(assignment, id);
    if (!assignment.published || now > schedule.closesAt) standing.shutOut.add(id);
    if (assignment.published && !awaitsStart(schedule) && solutionsAreOut(assignment, phaseAt(schedule, now)))
      standing.seeing.add(id);
  }
  return standing;
}

/** Those who can see the solutions, and those who could until a change hid them again. */
export async function whoSawSolutions(
  tx: Queryable,
  assignment: Assignment,
  { seeing }: Standing,
): Promise<Set<string>> {
  const hidings = await tx
    .select({ details: auditEvents.details })
    .from(auditEvents)
    .where(
      and(
        eq(auditEvents.courseId, assignment.courseId),
        isNull(auditEvents.subjectId),
        eq(auditEvents.action, HIDDEN_AGAIN),
        sql`${auditEvents.details} ->> 'assignmentId' = ${assignment.id}`,
      ),
    );
  return new Set([...seeing, ...hidings.flatMap(({ details }) => details.userIds as string[])]);
}

/** Call it with any change that can hide solutions. Afterwards only the audit trail knows that they were out. */
export async function recordHiddenSolutions(
  tx: Queryable,
  actor: Actor,
  { courseId, id: assignmentId }: Assignment,
  [before, after]: [Standing, Standing],
): Promise<void> {
  const userIds = [...before.seeing].filter((id) => !after.seeing.has(id));
  if (userIds.length > 0)
    await recordAudit(tx, actor, { courseId, action: HIDDEN_AGAIN, details: { assignmentId, userIds } });
}
