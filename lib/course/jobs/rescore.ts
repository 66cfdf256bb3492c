import "server-only";
import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { type AssignmentWork, loadWork } from "@/db/queries/assignment-grades";
import type { MarkEvent } from "@/db/queries/audit-events";
import type { Assignment } from "@/db/schema/assignments";
import { assignments, pendingRescores } from "@/db/schema/assignments";
import { lockClassWork } from "../assignments/class-state";
import { recordChanges } from "../marks/history";
import { rescoreAssignment } from "../submissions/rescore";

async function rescore(tx: Transaction, assignment: Assignment): Promise<void> {
  await lockClassWork(tx, assignment.id);
  const [before] = (await loadWork(tx, [assignment])) as [AssignmentWork];
  await rescoreAssignment(tx, assignment, { markAgain: false });
  const [{ done, worth }] = (await loadWork(tx, [assignment])) as [AssignmentWork];
  const changes = [...done].flatMap(([subjectId, { earned }]): MarkEvent[] => {
    const earlier = before.done.get(subjectId)?.earned;
    if (earlier === earned) return [];
    const details: MarkEvent["details"] = {
      title: assignment.title,
      assignmentId: assignment.id,
      before: earlier,
      after: earned,
      outOf: [worth, worth],
      reason: "This release of Brakepoint corrects a rule of scoring.",
    };
    return [{ action: "mark.recalculated", subjectId, details }];
  });
  await recordChanges(tx, null, assignment.courseId, changes);
}

/** Scores again the assignments that a migration has listed. Each mark that moves is in the history and goes to the LMS. */
export async function rescorePending(): Promise<void> {
  for (const { assignmentId } of await db().select().from(pendingRescores)) {
    await db().transaction(async (tx) => {
      const [assignment] = await tx.select().from(assignments).where(eq(assignments.id, assignmentId)).for("update");
      const [claimed] = await tx
        .delete(pendingRescores)
        .where(eq(pendingRescores.assignmentId, assignmentId))
        .returning();
      if (assignment && claimed) await rescore(tx, assignment);
    });
  }
}
