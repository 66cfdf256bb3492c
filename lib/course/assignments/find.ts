import { and, asc, eq, getTableColumns } from "drizzle-orm";
import type { Database, Queryable } from "@/db/connection";
import { given, prepared, preparedForIds } from "@/db/prepared";
import { assignments, problems } from "@/db/schema/assignments";
import { templateVersions } from "@/db/schema/templates";
import { checkedId, notFound } from "@/lib/auth/refusal";
import type { Assignment } from "./schedule";

export type Problem = typeof problems.$inferSelect & { title: string };

const oneAssignment = (from: Database) =>
  from
    .select()
    .from(assignments)
    .where(and(eq(assignments.courseId, given("courseId")), eq(assignments.id, given("assignmentId"))));

const selectAssignment = {
  read: prepared(oneAssignment),
  share: prepared((from) => oneAssignment(from).for("key share")),
  lock: prepared((from) => oneAssignment(from).for("update")),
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

export async function assignmentsIn(tx: Queryable, courseId: string): Promise<Assignment[]> {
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

export async function problemsIn(tx: Queryable, assignmentIds: readonly string[]): Promise<Problem[]> {
  return selectProblems(tx, assignmentIds);
}
