import "server-only";
import { and, asc, eq, getTableColumns } from "drizzle-orm";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import type { Database, Queryable } from "../connection";
import type { Params } from "../prepared";
import { prepared, preparedForIds } from "../prepared";
import type { Assignment } from "../schema/assignments";
import { assignments, problems } from "../schema/assignments";
import { templateVersions } from "../schema/templates";

export type Problem = typeof problems.$inferSelect & { title: string };

type AssignmentParams = Params<{ courseId: string; assignmentId: string }>;

const oneAssignment = (from: Database, params: AssignmentParams) =>
  from
    .select()
    .from(assignments)
    .where(and(eq(assignments.courseId, params.courseId), eq(assignments.id, params.assignmentId)));

const selectAssignment = {
  read: prepared(oneAssignment),
  share: prepared((from, params: AssignmentParams) => oneAssignment(from, params).for("key share")),
  lock: prepared((from, params: AssignmentParams) => oneAssignment(from, params).for("update")),
};

/** The caller has checked the actor's role in the course. */
export async function findAssignment(
  tx: Queryable,
  courseId: string,
  assignmentId: string,
  lock?: "share" | "lock",
): Promise<Assignment> {
  const ids = { courseId, assignmentId: checkedId(assignmentId, "assignment") };
  const [assignment] = await selectAssignment[lock ?? "read"](tx, ids);
  if (!assignment) throw notFound("assignment");
  return assignment;
}

export async function loadAssignments(tx: Queryable, courseId: string): Promise<Assignment[]> {
  return tx
    .select()
    .from(assignments)
    .where(eq(assignments.courseId, courseId))
    .orderBy(asc(assignments.dueAt), asc(assignments.title));
}

const selectProblems = preparedForIds(problems.assignmentId, (from, wanted) =>
  from
    .select({ ...getTableColumns(problems), title: templateVersions.title })
    .from(problems)
    .innerJoin(templateVersions, eq(templateVersions.id, problems.versionId))
    .where(wanted)
    .orderBy(asc(problems.position)),
);

export async function loadProblems(tx: Queryable, assignmentIds: readonly string[]): Promise<Problem[]> {
  return selectProblems(tx, assignmentIds, {});
}
