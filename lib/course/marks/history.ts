import "server-only";
import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { db, type Transaction } from "@/db/connection";
import { insertAuditEvents } from "@/db/queries/audit";
import { MARK_ACTIONS, type MarkEvent } from "@/db/queries/audit-events";
import { queueScores } from "@/db/queries/lms-outbox";
import { nameInCourse } from "@/db/queries/names";
import { users } from "@/db/schema/accounts";
import type { Assignment } from "@/db/schema/assignments";
import { auditEvents } from "@/db/schema/audit";
import { enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { checkedId } from "@/lib/support/ids";
import { requireRole, STAFF, studentsSeenBy } from "../access/roles";

const PAGE_SIZE = 100;

/** With no actor, an upgrade made them. */
export async function recordChanges(
  tx: Transaction,
  actor: Actor | null,
  courseId: string,
  changes: readonly MarkEvent[],
): Promise<void> {
  await insertAuditEvents(
    tx,
    actor,
    changes.map((change) => ({ ...change, courseId })),
  );
}

/** Every change that staff make to a student's grade for an assignment ends here, inside its transaction. */
export async function gradeChanged(
  tx: Transaction,
  actor: Actor,
  assignment: Assignment,
  change: MarkEvent,
): Promise<void> {
  const details = { ...change.details, assignmentId: assignment.id };
  await recordChanges(tx, actor, assignment.courseId, [{ ...change, details }]);
  await queueScores(tx, assignment, [change.subjectId]);
}

export interface History {
  /** Newest first. */
  entries: (MarkEvent & { id: string; at: Date; by: string | null; student: string })[];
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
        inArray(action, MARK_ACTIONS),
        userId === undefined ? undefined : eq(subjectId, checkedId(userId, "student")),
        assignmentId === undefined ? undefined : sql`${details}->>'assignmentId' = ${assignmentId}`,
      ),
    )
    .orderBy(desc(createdAt), id)
    .offset(page * PAGE_SIZE)
    .limit(PAGE_SIZE + 1);
  return { entries: rows.slice(0, PAGE_SIZE) as History["entries"], more: rows.length > PAGE_SIZE };
}
