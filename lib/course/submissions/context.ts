import "server-only";
import { and, asc, eq, getTableColumns } from "drizzle-orm";
import type { Database, Queryable } from "@/db/connection";
import { type Params, prepared, preparedForIds, together } from "@/db/prepared";
import { loadOwnSchedule, ownRowOf } from "@/db/queries/schedules";
import { type Assignment, assignments, problems } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { extensions, sittings } from "@/db/schema/exams";
import { regradedVariants } from "@/db/schema/regrades";
import { drafts, marks, submissions, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import type { Marks } from "@/lib/parts/marks";
import { awaitsStart, problemsAreVisible, type Schedule } from "@/lib/rules/deadlines";
import { checkedId } from "@/lib/support/ids";
import { notFound, Refusal } from "@/lib/support/refusal";
import type { Template } from "@/lib/templates/model";
import { assertAdmitted } from "../access/admission";
import { assertRole, type Course, courseColumns, enrolled, STUDENTS } from "../access/roles";
import { loadTemplate } from "../versions/versions";

export type VariantRow = typeof variants.$inferSelect;
export type MarkedSubmission = typeof submissions.$inferSelect & { marks: Marks };

/** One student's variant, with everything that governs it. */
export interface Work {
  course: Course;
  assignment: Assignment;
  schedule: Schedule;
  points: number;
  variant: VariantRow;
  template: Template;
}

export type DraftRow = typeof drafts.$inferSelect;
/** A student's own work, as a request of theirs finds it. */
export type OwnWork = Work & { timesRegraded: number; draft: DraftRow | null };

type VariantParams = Params<{ variantId: string; userId: string }>;

const ownVariant = (from: Database, params: VariantParams) =>
  from
    .select()
    .from(variants)
    .where(and(eq(variants.id, params.variantId), eq(variants.userId, params.userId)));

const selectVariant = {
  read: prepared(ownVariant),
  lock: prepared((from, params: VariantParams) => ownVariant(from, params).for("no key update")),
};

export const ruleColumns = {
  course: courseColumns,
  role: enrolments.role,
  assignment: assignments,
  points: problems.points,
  extension: extensions,
  sitting: sittings,
};

const selectRules = prepared((from, params: VariantParams) =>
  from
    .select({
      ...ruleColumns,
      draft: drafts,
      timesRegraded: from.$count(regradedVariants, eq(regradedVariants.variantId, variants.id)),
    })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, and(eq(assignments.id, problems.assignmentId), eq(assignments.published, true)))
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .innerJoin(enrolments, enrolled(params.userId))
    .leftJoin(extensions, ownRowOf(extensions, params.userId))
    .leftJoin(sittings, ownRowOf(sittings, params.userId))
    .leftJoin(drafts, eq(drafts.variantId, variants.id))
    .where(eq(variants.id, params.variantId)),
);

/** The student's own current variant. Anyone else's is not found. A lock lasts until the transaction ends. */
export async function loadOwnWork(
  tx: Queryable,
  student: Actor,
  variantId: string,
  now: Date,
  lock?: "lock",
): Promise<OwnWork> {
  // The lock is a statement of its own. Whoever changes the rules holds it too, so the rules read next are current.
  const ids = { variantId: checkedId(variantId, "problem"), userId: student.id };
  const [[variant], [found]] = await together([selectVariant[lock ?? "read"](tx, ids), selectRules(tx, ids)]);
  if (!variant) throw notFound("problem");
  if (variant.retiredAt)
    throw new Refusal("conflict", "You have been given a fresh variant. Reload the page to see it.");
  if (!found) throw notFound("problem");
  assertRole(found.role, STUDENTS);
  const schedule = await loadOwnSchedule(tx, found, now);
  // Printing papers draws variants before an exam is started.
  if (awaitsStart(schedule) || (schedule.exam?.onPaper && !problemsAreVisible(schedule, now)))
    throw notFound("problem");
  const { course, assignment, points, timesRegraded, draft } = found;
  await assertAdmitted(tx, student, assignment, schedule, now);
  const template = await loadTemplate(tx, variant.versionId);
  return { course, assignment, points, variant, schedule, template, timesRegraded, draft };
}

const selectSubmissions = preparedForIds(submissions.variantId, (from, wanted) =>
  from
    .select({ ...getTableColumns(submissions), marks: { score: marks.score, parts: marks.parts } })
    .from(submissions)
    .innerJoin(marks, eq(marks.submissionId, submissions.id))
    .where(wanted)
    .orderBy(asc(submissions.attempt)),
);

/** In the order in which they were made. */
export async function loadSubmissions(tx: Queryable, variantIds: readonly string[]): Promise<MarkedSubmission[]> {
  return selectSubmissions(tx, variantIds, {});
}
