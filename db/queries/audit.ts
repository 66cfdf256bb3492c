import "server-only";
import { and, eq, isNull, sql } from "drizzle-orm";
import type { Queryable } from "../connection";
import { type Params, preparedSql } from "../prepared";
import { auditEvents } from "../schema/audit";
import type { AuditEvent, DetailsOf } from "./audit-events";

// A transaction that waited for a lock began before the change that it follows, so its own time would misplace it.
const insertEvents = preparedSql(
  (_, params: Params<{ actorId: string | null; events: string }>) => sql`
  insert into ${auditEvents} (course_id, actor_id, subject_id, action, details, created_at)
  select "courseId", ${params.actorId}::uuid, "subjectId", action, coalesce(details, '{}'), clock_timestamp()
  from json_to_recordset(${params.events}::text::json) as event("courseId" uuid, "subjectId" uuid, action text, details jsonb)`,
);

/** Call it in the transaction that makes the change. With no actor, an upgrade or the command line made it. */
export async function insertAuditEvents(
  tx: Queryable,
  actor: { id: string } | null,
  events: readonly AuditEvent[],
): Promise<void> {
  if (events.length > 0) await insertEvents(tx, { actorId: actor?.id ?? null, events: JSON.stringify(events) });
}

export function recordAudit(tx: Queryable, actor: { id: string } | null, event: AuditEvent): Promise<void> {
  return insertAuditEvents(tx, actor, [event]);
}

/** The trail cannot be changed, so a person who takes over a place gets a copy of its history. */
export async function copyAuditEvents(tx: Queryable, fromUserId: string, toUserId: string): Promise<void> {
  await tx.execute(sql`
    insert into ${auditEvents} (course_id, actor_id, subject_id, action, details, created_at)
    select course_id, actor_id, ${toUserId}::uuid, action, details, created_at
    from ${auditEvents} where subject_id = ${fromUserId}`);
}

/** The details of an assignment's events of one kind, among those that concern no single person. */
export async function loadAssignmentEvents<Action extends AuditEvent["action"]>(
  tx: Queryable,
  assignment: { id: string; courseId: string },
  action: Action,
): Promise<DetailsOf<Action>[]> {
  const rows = await tx
    .select({ details: auditEvents.details })
    .from(auditEvents)
    .where(
      and(
        eq(auditEvents.courseId, assignment.courseId),
        isNull(auditEvents.subjectId),
        eq(auditEvents.action, action),
        sql`${auditEvents.details} ->> 'assignmentId' = ${assignment.id}`,
      ),
    );
  return rows.map(({ details }) => details as DetailsOf<Action>);
}
