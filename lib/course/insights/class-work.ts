import "server-only";
import { asc, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { findAssignment, loadProblems, type Problem } from "@/db/queries/assignments";
import type { Assignment } from "@/db/schema/assignments";
import { problems } from "@/db/schema/assignments";
import { marks, submissions, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { addTo, type VariantWork } from "@/lib/insights/work";
import { answersAsMarked } from "@/lib/marking/adjustments";
import { firstStanding, isScript } from "@/lib/rules/scripts";
import { withPauses } from "@/lib/support/yielding";
import { restoreVariant } from "@/lib/variants/stored";
import { type Course, requireRole, STAFF } from "../access/roles";
import { loadStudents } from "../access/students";
import { loadTemplate } from "../versions/versions";

export interface Student {
  id: string;
  name: string;
  section: string | null;
  removedAt: Date | null;
}

export interface StaffView {
  course: Course;
  assignment: Assignment;
  problems: Problem[];
  /** Those whom the actor may see, by id, in order of name. */
  students: Map<string, Student>;
}

export type ScoredWork = VariantWork & { score: number | null; overridePoints: number | null };

export async function loadStaffView(actor: Actor, courseId: string, assignmentId: string): Promise<StaffView> {
  const membership = await requireRole(actor, courseId, STAFF);
  const assignment = await findAssignment(db(), courseId, assignmentId);
  const students = await loadStudents(db(), membership, "all");
  return {
    course: membership.course,
    assignment,
    problems: await loadProblems(db(), [assignment.id]),
    students: new Map(students.map(({ id, name, section, removedAt }) => [id, { id, name, section, removedAt }])),
  };
}

/** Every variant of an assignment, retired ones and other sections' included. The caller decides what to show. */
export async function loadAssignmentWork(assignmentId: string): Promise<ScoredWork[]> {
  const submitted = await db()
    .select({
      variantId: submissions.variantId,
      attempt: submissions.attempt,
      enteredBy: submissions.enteredBy,
      receivedAt: submissions.receivedAt,
      answers: submissions.answers,
      numberStyle: submissions.numberStyle,
      parts: marks.parts,
    })
    .from(submissions)
    .innerJoin(marks, eq(marks.submissionId, submissions.id))
    .innerJoin(variants, eq(variants.id, submissions.variantId))
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(eq(problems.assignmentId, assignmentId))
    .orderBy(asc(submissions.attempt));
  const attempts = new Map<string, typeof submitted>();
  for (const row of submitted) addTo(attempts, row.variantId, row);
  // A script replaces all before it, so a typing mistake that was corrected is not the student's.
  for (const [variantId, all] of attempts) {
    const standing = all.slice(firstStanding(all));
    const given = standing.filter((it) => !it.enteredBy || isScript(it));
    attempts.set(variantId, given.length > 0 ? given : standing);
  }

  const drawn = await db()
    .select({ row: variants })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(eq(problems.assignmentId, assignmentId))
    .orderBy(asc(variants.id));
  const works: ScoredWork[] = [];
  for await (const { row } of withPauses(drawn)) {
    const { userId, problemId, score, overridePoints } = row;
    const template = await loadTemplate(db(), row.versionId);
    works.push({
      userId,
      problemId,
      score,
      overridePoints,
      template,
      variant: restoreVariant(template, row.drawn),
      helped: Object.keys(row.adjustments.help ?? {}),
      retired: row.retiredAt !== null,
      // A regrade may have changed the names and units that the answers were typed for.
      attempts: (attempts.get(row.id) ?? []).map((it) => ({ ...it, answers: answersAsMarked(row.adjustments, it) })),
    });
  }
  return works;
}
