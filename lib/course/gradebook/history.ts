import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { db, type Transaction } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { auditEvents } from "@/db/schema/audit";
import { enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { checkedId } from "@/lib/auth/refusal";
import type { PaperMark } from "@/lib/rules/totals";
import { requireRole, STAFF, studentsSeenBy } from "../access";
import { inBatches } from "../assignments/batches";
import type { Assignment } from "../assignments/schedule";
import { queueScores } from "../lms/outbox";
import { nameInCourse } from "../people/names";

const ACTIONS = [
  "mark.overridden",
  "mark.restored",
  "student.excused",
  "student.unexcused",
  "paper.marked",
  "mark.regraded",
  "mark.recalculated",
  "variant.replaced",
  "attempt.added",
] as const;
const PAGE_SIZE = 100;

export type ChangeDetails = {
  assignmentId?: string;
  columnId?: string;
  problemId?: string;
  /** What was changed, as it was called at the time. */
  title: string;
  before?: PaperMark | null;
  after?: PaperMark | null;
  reason?: string;
  comment?: string;
  /** For a mark that an edit has moved: what it was out of, and the course's total, before and after. */
  outOf?: [before: number | null, after: number | null];
  total?: [before: number | null, after: number | null];
};

export interface Change {
  action: (typeof ACTIONS)[number];
  /** The student. */
  subjectId: string;
  details: ChangeDetails;
}

/** With no actor, an upgrade made them. */
export async function recordChanges(
  tx: Transaction,
  actor: Actor | null,
  courseId: string,
  changes: readonly Change[],
): Promise<void> {
  // A transaction that waited for a lock began before the change that it follows, so its own time would misplace it.
  const common = { courseId, actorId: actor?.id, createdAt: sql`clock_timestamp()` };
  for (const batch of inBatches(changes))
    await tx.insert(auditEvents).values(batch.map((each) => ({ ...each, ...common })));
}

/** Every change that staff make to a student's grade for an assignment ends here, inside its transaction. */
export async function gradeChanged(
  tx: Transaction,
  actor: Actor,
  assignment: Assignment,
  change: Change,
): Promise<void> {
  const details = { ...change.details, assignmentId: assignment.id };
  await recordChanges(tx, actor, assignment.courseId, [{ ...change, details }]);
  await queueScores(tx, assignment, [change.subjectId]);
}

export interface History {
  /** Newest first. */
  entries: (Change & { id: string; at: Date; by: string | null; student: string })[];
  more: boolean;
}

export async function readHistory(
  actor: Actor,
  courseId: string,
  { userId, assignmentId, page = 0 }: { userId?: string; assignmentId?: string; page?: number },
): Promise<History> {
  const staff = await requireRole(actor, courseId, STAFF);
  const actors = alias(users, "actors");
  const { id, action, subjectId, details, createdAt } = auditEvents;
  const rows = await db()
    .select({ id, action, subjectId, details, at: createdAt, by: actors.name, student: nameInCourse })
    .from(auditEvents)
    .innerJoin(enrolments, and(eq(enrolments.userId, subjectId), studentsSeenBy(staff)))
    .leftJoin(actors, eq(actors.id, auditEvents.actorId))
    .innerJoin(users, eq(users.id, subjectId))
    .where(
      and(
        eq(auditEvents.courseId, courseId),
        inArray(action, ACTIONS),
        userId === undefined ? undefined : eq(subjectId, checkedId(userId, "student")),
        assignmentId === undefined ? undefined : sql`${details}->>'assignmentId' = ${assignmentId}`,
      ),
    )
    .orderBy(desc(createdAt), id)
    .offset(page * PAGE_SIZE)
    .limit(PAGE_SIZE + 1);
  return { entries: rows.slice(0, PAGE_SIZE) as History["entries"], more: rows.length > PAGE_SIZE };
}
