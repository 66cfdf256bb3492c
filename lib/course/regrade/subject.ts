import "server-only";
import { and, desc, eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import type { Assignment } from "@/db/schema/assignments";
import { assignments, problems } from "@/db/schema/assignments";
import { courses } from "@/db/schema/courses";
import { regrades } from "@/db/schema/regrades";
import { templateVersions } from "@/db/schema/templates";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import type { TemplateVersion } from "../versions/versions";

export type Regrade = typeof regrades.$inferSelect;

/** The problem that is regraded. */
export interface Subject {
  assignment: Assignment;
  problem: typeof problems.$inferSelect;
  version: TemplateVersion;
  secret: string;
  /** Newest first. */
  history: Regrade[];
}

/**
 * The caller has checked the actor's role. The lock keeps out other regrades, fresh variants, extensions and changes
 * of the rules, but lets students open, draw and submit.
 */
export async function findSubject(tx: Queryable, courseId: string, problemId: string, lock?: "lock"): Promise<Subject> {
  const query = () =>
    tx
      .select({ assignment: assignments, problem: problems, version: templateVersions, secret: courses.secret })
      .from(problems)
      .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
      .innerJoin(courses, eq(courses.id, assignments.courseId))
      .innerJoin(templateVersions, eq(templateVersions.id, problems.versionId))
      .where(and(eq(problems.id, checkedId(problemId, "problem")), eq(courses.id, courseId)));
  // A query that waited for its lock has the other tables as they were before the wait.
  if (lock) await query().for("no key update", { of: assignments });
  const [found] = await query();
  if (!found) throw notFound("problem");
  const history = await tx
    .select()
    .from(regrades)
    .where(eq(regrades.problemId, problemId))
    .orderBy(desc(regrades.number));
  return { ...found, history };
}

/** Regrades are undone newest first. */
export function nextToUndo(history: readonly Regrade[]): Regrade | undefined {
  const undone = new Set(history.map(({ undoes }) => undoes));
  return history.find(({ id, undoes }) => undoes === null && !undone.has(id));
}
