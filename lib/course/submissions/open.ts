import "server-only";
import { and, eq, isNull, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { type Params, prepared } from "@/db/prepared";
import { loadOwnSchedule, ownRowOf } from "@/db/queries/schedules";
import { ensureProblemsFor } from "@/db/queries/worth";
import { type Assignment, assignments, problems } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { extensions, sittings } from "@/db/schema/exams";
import { regradedVariants } from "@/db/schema/regrades";
import { reviewRequests } from "@/db/schema/reviews";
import { drafts, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { problemsAreVisible, type Schedule } from "@/lib/rules/deadlines";
import { solutionsAreOut } from "@/lib/rules/release";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import { restoreVariant } from "@/lib/variants/stored";
import { type GivenView, givensView } from "@/lib/views/givens";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";
import { assertAdmitted, closedForExam } from "../access/admission";
import { assertRole, type Course, enrolled, STUDENTS } from "../access/roles";
import { loadTemplate } from "../versions/versions";
import { loadSubmissions, ruleColumns, type VariantRow } from "./context";
import { type ServerDraft, serverDraft } from "./draft";
import { partsWithHelp } from "./help";
import { type ChoiceRule, choiceRuleOf } from "./marks-seen";
import { loadNotes, type OwnNotes } from "./notes";
import { loadNotices, type Notices } from "./notices";
import { type Progress, progressOf } from "./progress";
import { ensureVariants } from "./variants";
import { loadWorking } from "./working";

export interface OpenProblem {
  course: Course;
  assignment: Pick<Assignment, "id" | "title" | "lateCredit" | "attemptPenalty" | "counted">;
  schedule: Schedule;
  /** The student's problems in order, this one among them. */
  siblings: { id: string }[];
  variantId: string;
  versionId: string;
  notices: Notices;
  notes: OwnNotes;
  problem: ProblemView;
  givens: GivenView[];
  draft: (ServerDraft & { savedAt: number }) | null;
  choiceRule: ChoiceRule;
  partsWithHelp: string[];
  progress: Progress;
  /** Present if the assignment asks for the working: its files. */
  working?: string;
  solution: SolutionView | null;
  /** Why a solution that is released is not shown just now. */
  solutionClosed?: string;
}

/** The student's current variant, drawn now if they have none. A problem that is not set for them is not found. */
export async function ensureVariant(tx: Transaction, problemId: string, userId: string): Promise<VariantRow> {
  const [variant] = await ensureVariants(tx, problemId, [userId]);
  if (!variant) throw notFound("problem");
  return variant;
}

/** Whether there can be a notice or a review request to show. Mostly there is none, which saves three queries. */
const HAS_HISTORY = sql<boolean>`
  exists (select from ${regradedVariants} where ${regradedVariants.variantId} = ${variants.id})
  or exists (select from ${reviewRequests} where ${reviewRequests.variantId} = ${variants.id})
  or exists (select from ${variants} as earlier
    where earlier.user_id = ${enrolments.userId} and earlier.problem_id = ${problems.id} and earlier.retired_at is not null)`;

const SIBLINGS = sql<{ id: string }[]>`(
  select json_agg(json_build_object('id', sibling.id) order by sibling.position)
  from ${problems} as sibling where sibling.assignment_id = ${assignments.id})`;

const selectProblem = prepared((from, params: Params<{ courseId: string; userId: string; problemId: string }>) =>
  from
    .select({ ...ruleColumns, variant: variants, draft: drafts, hasHistory: HAS_HISTORY, siblings: SIBLINGS })
    .from(problems)
    .innerJoin(assignments, and(eq(assignments.id, problems.assignmentId), eq(assignments.published, true)))
    .innerJoin(courses, and(eq(courses.id, assignments.courseId), eq(courses.id, params.courseId)))
    .innerJoin(enrolments, enrolled(params.userId))
    .leftJoin(extensions, ownRowOf(extensions, params.userId))
    .leftJoin(sittings, ownRowOf(sittings, params.userId))
    .leftJoin(
      variants,
      and(eq(variants.problemId, problems.id), eq(variants.userId, params.userId), isNull(variants.retiredAt)),
    )
    .leftJoin(drafts, eq(drafts.variantId, variants.id))
    .where(eq(problems.id, params.problemId)),
);

export async function openProblem(
  student: Actor,
  courseId: string,
  problemId: string,
  now: Date,
): Promise<OpenProblem> {
  const [found] = await selectProblem(db(), {
    userId: student.id,
    courseId: checkedId(courseId, "course"),
    problemId: checkedId(problemId, "problem"),
  });
  if (!found) throw notFound("problem");
  assertRole(found.role, STUDENTS);
  const { course, assignment, points, draft, hasHistory } = found;
  const schedule = await loadOwnSchedule(db(), found, now);
  if (!problemsAreVisible(schedule, now)) throw notFound("problem");
  await assertAdmitted(db(), student, assignment, schedule, now);

  const variant = found.variant ?? (await db().transaction((tx) => ensureVariant(tx, problemId, student.id)));
  const template = await loadTemplate(db(), variant.versionId);
  const work = { course, assignment, schedule, points, variant, template };
  const [notices, notes, siblings, submissions] = await Promise.all([
    loadNotices(work, now, { hasHistory }),
    loadNotes(db(), work, now, { hasHistory }),
    ensureProblemsFor(db(), assignment, found.siblings, student.id),
    variant.attemptsUsed > 0 ? loadSubmissions(db(), [variant.id]) : [],
  ]);
  const isSolved = solutionsAreOut(assignment, schedule, now);
  const solutionClosed = isSolved ? await closedForExam(db(), student, "The solution", now) : undefined;
  const values = restoreVariant(template, variant.drawn);
  const { id, title, lateCredit, attemptPenalty, counted } = assignment;
  return {
    course,
    assignment: { id, title, lateCredit, attemptPenalty, counted },
    schedule,
    siblings,
    variantId: variant.id,
    versionId: variant.versionId,
    notices,
    notes,
    problem: problemView(template, values, course.numberStyle),
    givens: givensView({ template, variant: values, numberStyle: course.numberStyle }),
    draft: draft && { ...serverDraft(draft), savedAt: draft.savedAt.getTime() },
    choiceRule: choiceRuleOf(work, now),
    partsWithHelp: partsWithHelp(work, now),
    progress: progressOf(work, submissions, now),
    ...(assignment.asksForWorking && { working: await loadWorking(db(), variant.id) }),
    solutionClosed,
    solution: isSolved && !solutionClosed ? solutionView(template, values, course.numberStyle) : null,
  };
}
