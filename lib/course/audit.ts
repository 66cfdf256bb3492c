import type { Queryable } from "@/db/connection";
import { given, prepared } from "@/db/prepared";
import { auditEvents } from "@/db/schema/audit";
import type { Actor } from "@/lib/auth/actor";

export interface AuditEvent {
  courseId: string | null;
  /** Such as `member.removed`. */
  action: string;
  /** The person whom it concerns. */
  subjectId?: string;
  details?: Record<string, unknown>;
}

const insertEvent = prepared((into) =>
  into.insert(auditEvents).values({
    courseId: given("courseId"),
    actorId: given("actorId"),
    subjectId: given("subjectId"),
    action: given("action"),
    details: given("details"),
  }),
);

/** Call it in the transaction that makes the change. With no actor, an upgrade made it. */
export async function recordAudit(tx: Queryable, actor: Actor | null, event: AuditEvent): Promise<void> {
  const { subjectId = null, details = {} } = event;
  await insertEvent(tx, { ...event, subjectId, details, actorId: actor?.id ?? null });
}
