import { eq } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { assignments, pendingRescores } from "@/db/schema/assignments";
import { lockClassWork } from "../assignments/class-state";
import type { Assignment } from "../assignments/schedule";
import { type AssignmentWork, loadWork } from "../gradebook/assignment-grades";
import { type Change, recordChanges } from "../gradebook/history";
import { rescoreAssignment } from "../work/rescore";

async function rescore(tx: Transaction, assignment: Assignment): Promise<void> {
  await lockClassWork(tx, assignment.id);
  const [before] = (await loadWork(tx, [assignment])) as [AssignmentWork];
  await rescoreAssignment(tx, assignment, { markAgain: false });
  const [{ done, worth }] = (await loadWork(tx, [assignment])) as [AssignmentWork];
  const changes = [...done].flatMap(([subjectId, { earned }]): Change[] => {
    const earlier = before.done.get(subjectId)?.earned;
    if (earlier === earned) return [];
    const details: Change["details"] = {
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
