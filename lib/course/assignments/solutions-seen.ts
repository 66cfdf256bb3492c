import "server-only";
import { and, gt, inArray } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { loadAssignmentEvents, recordAudit } from "@/db/queries/audit";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { type ClassState, studentPairs } from "./class-state";

const HIDDEN_AGAIN = "solutions.hidden-again";

/** Those who can see the solutions, and those who could until a change hid them again. */
export async function whoSawSolutions(tx: Queryable, { assignment, students }: ClassState): Promise<Set<string>> {
  const hidings = await loadAssignmentEvents(tx, assignment, HIDDEN_AGAIN);
  const seeing = [...students].filter(([, { seesSolutions }]) => seesSolutions).map(([id]) => id);
  return new Set([...seeing, ...hidings.flatMap(({ userIds }) => userIds)]);
}

/** Call it with any change that can hide solutions or marks. Afterwards nothing else tells that they were out. */
export async function recordHidden(tx: Queryable, actor: Actor, from: ClassState, to: ClassState): Promise<void> {
  const { courseId, id: assignmentId } = to.assignment;
  const pairs = studentPairs(from, to);
  const userIds = pairs.filter(({ before, after }) => before.seesSolutions && !after.seesSolutions).map(({ id }) => id);
  if (userIds.length > 0)
    await recordAudit(tx, actor, { courseId, action: HIDDEN_AGAIN, details: { assignmentId, userIds } });

  const sawMarks = pairs.filter(({ before, after }) => before.seesMarks && !after.seesMarks).map(({ id }) => id);
  if (sawMarks.length === 0) return;
  const problemIds = to.problems.map(({ id }) => id);
  await tx
    .update(variants)
    .set({ marksSeen: true })
    .where(
      and(inArray(variants.problemId, problemIds), inArray(variants.userId, sawMarks), gt(variants.attemptsUsed, 0)),
    );
}
