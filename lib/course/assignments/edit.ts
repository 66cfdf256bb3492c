import type { Transaction } from "@/db/connection";
import type { Assignment } from "@/db/schema/assignments";
import type { Actor } from "@/lib/auth/actor";
import type { Confirmable } from "../access/inputs";
import { withDryRun } from "../marks/dry-run";
import { type ClassState, loadClassState, lockClassWork } from "./class-state";
import { editReasons } from "./edit-reasons";
import { editWarnings } from "./edit-warnings";
import { recordHidden, whoSawSolutions } from "./solutions-seen";

interface AssignmentEdit {
  actor: Actor;
  /** As it is before the edit. It must be locked. */
  assignment: Assignment;
  input: Confirmable;
  now: Date;
  userIds?: readonly string[];
}

/** Every change to an assignment's rules, problems or times goes through here. `change` gives the assignment as it leaves it. */
export async function editAssignment(
  tx: Transaction,
  { actor, assignment, input, now, userIds }: AssignmentEdit,
  change: (before: ClassState) => Promise<Assignment>,
): Promise<{ before: ClassState; after: ClassState }> {
  const { courseId, id: columnId, title } = assignment;
  return withDryRun(tx, {
    actor,
    courseId,
    now,
    input,
    title,
    columnId,
    userIds,
    lock: () => lockClassWork(tx, columnId, userIds),
    async change() {
      const before = await loadClassState(tx, assignment, now);
      const sawSolutions = await whoSawSolutions(tx, before);
      const after = await loadClassState(tx, await change(before), now);
      await recordHidden(tx, actor, before, after);
      return { before, after, sawSolutions };
    },
    explain: ({ before, after, sawSolutions }) => ({
      warnings: editWarnings(before, after, sawSolutions),
      reasonsFor: (userId) => editReasons(before, after, userId),
    }),
  });
}
