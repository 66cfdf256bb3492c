import "server-only";
import type { Placeholder } from "drizzle-orm";
import { and, eq, gt, inArray, isNull, max, type SQL } from "drizzle-orm";
import type { Deadlines } from "@/lib/rules/deadlines";
import { deadlinesOf, latest, type Schedule } from "@/lib/rules/deadlines";
import { scheduleOf, waitsForEveryone } from "@/lib/rules/release";
import type { Queryable } from "../connection";
import { type Assignment, assignments as assignmentRows } from "../schema/assignments";
import { enrolments } from "../schema/courses";
import { type Extension, extensions, type Sitting, sittings } from "../schema/exams";

export type DeadlinesFor = (assignment: Assignment, userId: string) => Deadlines;
export type ScheduleFor = (assignment: Assignment, userId: string) => Schedule;

/** For each assignment, by its id, the last moment at which anyone in the course can submit to it. */
export async function loadLastClosings(tx: Queryable, assignments: readonly Assignment[]): Promise<Map<string, Date>> {
  const closings = new Map(assignments.map((assignment) => [assignment.id, deadlinesOf(assignment).closesAt]));
  if (assignments.length === 0) return closings;
  const byId = new Map(assignments.map((assignment) => [assignment.id, assignment]));
  const reach = (id: string, until: Date | null): unknown => closings.set(id, latest(closings.get(id) as Date, until));
  const isStudent = (userId: typeof extensions.userId | typeof sittings.userId) =>
    and(
      eq(enrolments.courseId, assignmentRows.courseId),
      eq(enrolments.userId, userId),
      eq(enrolments.role, "student"),
      isNull(enrolments.removedAt),
    );

  // Whoever has started an exam is bound by their sitting, however long their window is.
  const extended = await tx
    .select({ extension: extensions })
    .from(extensions)
    .innerJoin(assignmentRows, eq(assignmentRows.id, extensions.assignmentId))
    .innerJoin(enrolments, isStudent(extensions.userId))
    .leftJoin(sittings, and(eq(sittings.assignmentId, extensions.assignmentId), eq(sittings.userId, extensions.userId)))
    .where(and(inArray(extensions.assignmentId, [...byId.keys()]), isNull(sittings.userId)));
  for (const { extension } of extended)
    reach(extension.assignmentId, deadlinesOf(byId.get(extension.assignmentId) as Assignment, extension).closesAt);

  const overrunning = await tx
    .select({ id: sittings.assignmentId, endsAt: max(sittings.endsAt) })
    .from(sittings)
    .innerJoin(
      assignmentRows,
      and(eq(assignmentRows.id, sittings.assignmentId), gt(sittings.endsAt, assignmentRows.dueAt)),
    )
    .innerJoin(enrolments, isStudent(sittings.userId))
    .where(inArray(sittings.assignmentId, [...byId.keys()]))
    .groupBy(sittings.assignmentId);
  for (const { id, endsAt } of overrunning) reach(id, endsAt);
  return closings;
}

function byOwner<Row extends { assignmentId: string; userId: string }>(rows: readonly Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.assignmentId + row.userId, row]));
}

/** Each student's own times, without when results are released: enough to take and score work, in fewer queries. */
export async function loadDeadlines(
  tx: Queryable,
  assignments: readonly Assignment[],
  userId?: string,
): Promise<DeadlinesFor> {
  const timed = assignments.filter(({ timeLimitMinutes }) => timeLimitMinutes !== null);
  const wanted = (table: typeof extensions | typeof sittings, list: readonly Assignment[]) =>
    and(
      inArray(
        table.assignmentId,
        list.map(({ id }) => id),
      ),
      userId === undefined ? undefined : eq(table.userId, userId),
    );
  const extended = byOwner(await tx.select().from(extensions).where(wanted(extensions, assignments)));
  const started = byOwner(timed.length > 0 ? await tx.select().from(sittings).where(wanted(sittings, timed)) : []);
  return (assignment, student) =>
    deadlinesOf(assignment, extended.get(assignment.id + student), started.get(assignment.id + student));
}

/** Reads what is needed to tell each student's own times at these assignments; with `userId`, one student's. */
export async function loadSchedules(
  tx: Queryable,
  assignments: readonly Assignment[],
  userId?: string,
): Promise<ScheduleFor> {
  const deadlinesFor = await loadDeadlines(tx, assignments, userId);
  const closings = await loadLastClosings(tx, assignments.filter(waitsForEveryone));
  return (assignment, student) =>
    scheduleOf(assignment, deadlinesFor(assignment, student), closings.get(assignment.id));
}

/** Left-joins a student's extension or sitting to `assignments`, in a prepared query. */
export function ownRowOf(table: typeof extensions | typeof sittings, userId: Placeholder): SQL | undefined {
  return and(eq(table.assignmentId, assignmentRows.id), eq(table.userId, userId));
}

export interface OwnTimes {
  assignment: Assignment;
  extension: Extension | null;
  sitting: Sitting | null;
}

/** One student's schedule, as it bears on `now`. While they can work, the rest of the class is not looked up. */
export async function loadOwnSchedule(
  tx: Queryable,
  { assignment, extension, sitting }: OwnTimes,
  now: Date,
): Promise<Schedule> {
  const deadlines = deadlinesOf(assignment, extension, sitting);
  if (now <= deadlines.closesAt || !waitsForEveryone(assignment)) return scheduleOf(assignment, deadlines);
  return scheduleOf(assignment, deadlines, (await loadLastClosings(tx, [assignment])).get(assignment.id));
}
