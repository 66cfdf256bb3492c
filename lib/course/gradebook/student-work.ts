import "server-only";
import { isDeepStrictEqual } from "node:util";
import { and, asc, eq, inArray } from "drizzle-orm";
import { db } from "@/db/connection";
import { findAssignment, loadProblems, type Problem } from "@/db/queries/assignments";
import { loadSchedules } from "@/db/queries/schedules";
import { ensureProblemsFor } from "@/db/queries/worth";
import type { Assignment } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { excusals, overrideComments } from "@/db/schema/gradebook";
import { workings } from "@/db/schema/marking";
import { drafts, variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { answersAsMarked, type HelpTaken, helpWith } from "@/lib/marking/adjustments";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers } from "@/lib/parts/marks";
import type { Schedule } from "@/lib/rules/deadlines";
import { type Draft, isBlank } from "@/lib/rules/drafts";
import { worthOf } from "@/lib/rules/pools";
import { disclosureOf } from "@/lib/rules/release";
import { restoreVariant } from "@/lib/variants/stored";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";
import { requireRole, requireStudent, STAFF } from "../access/roles";
import { type Review, reviewAfter, reviewsSeenBy } from "../reviews/queue";
import { enrolmentOf } from "../roster/places";
import { loadSubmissions } from "../submissions/context";
import { type Progress, progressOf } from "../submissions/progress";
import { loadTemplate } from "../versions/versions";

export interface ReviewedVariant {
  id: string;
  problemId: string;
  retiredAt: Date | null;
  override: { points: number; comment: string } | null;
  problem: ProblemView;
  solution: SolutionView;
  reference: Answers;
  progress: Progress;
  /** The parts that the student had help with, and the share of each that it costs. */
  help: (HelpTaken & { label: string })[];
  draft: (Draft & { savedAt: Date }) | null;
  /** The unmarked working that the student has added. */
  working: { files: string; savedAt: Date } | null;
}

export interface StudentWork {
  student: { id: string; name: string; studentId?: string | null; section?: string | null };
  assignment: Assignment;
  schedule: Schedule;
  excused: boolean;
  /** The whole assignment's, which the student's own problems may fall short of. */
  worth: number;
  /** Whether another attempt or a fresh variant could still be used. */
  canSubmit: boolean;
  /** Whether the student cannot see these marks yet. */
  withheld: boolean;
  reviews: Review[];
  nextReview: Review | undefined;
  /** A problem has no variant until the student opens it. */
  problems: (Problem & { variants: ReviewedVariant[] })[];
}

/** One student's variants of an assignment, with every submission and the references. */
export async function reviewWork(
  actor: Actor,
  courseId: string,
  userId: string,
  assignmentId: string,
  now: Date,
): Promise<StudentWork> {
  const staff = await requireRole(actor, courseId, STAFF);
  const { course } = staff;
  const assignment = await findAssignment(db(), courseId, assignmentId);
  const student = await requireStudent(staff, userId);
  const schedule = (await loadSchedules(db(), [assignment], student.id))(assignment, student.id);
  const whole = await loadProblems(db(), [assignment.id]);
  const problems = await ensureProblemsFor(db(), assignment, whole, student.id);
  const theirs = and(
    eq(variants.userId, student.id),
    inArray(
      variants.problemId,
      problems.map(({ id }) => id),
    ),
  );
  const drawn = await db()
    .select({ variant: variants, draft: drafts, comment: overrideComments.comment, working: workings })
    .from(variants)
    .leftJoin(drafts, eq(drafts.variantId, variants.id))
    .leftJoin(workings, eq(workings.variantId, variants.id))
    .leftJoin(overrideComments, eq(overrideComments.variantId, variants.id))
    .where(theirs)
    .orderBy(asc(variants.createdAt));
  const submissions = await loadSubmissions(
    db(),
    drawn.map(({ variant }) => variant.id),
  );

  const reviewed = await Promise.all(
    drawn.map(async ({ variant, draft, comment, working }): Promise<ReviewedVariant> => {
      const template = await loadTemplate(db(), variant.versionId);
      const values = restoreVariant(template, variant.drawn);
      const points = problems.find(({ id }) => id === variant.problemId)?.points ?? 0;
      const own = submissions.filter(({ variantId }) => variantId === variant.id);
      // A draft holds only the parts that were typed in.
      const filled = (answers: Answers = {}): Answers =>
        Object.fromEntries(Object.entries(answers).filter(([, text]) => !isBlank(text)));
      const unsubmitted =
        Object.keys(draft?.alternatives ?? {}).length > 0 ||
        !own.some((it) => isDeepStrictEqual(filled(answersAsMarked(variant.adjustments, it)), filled(draft?.answers)));
      return {
        id: variant.id,
        problemId: variant.problemId,
        retiredAt: variant.retiredAt,
        override: variant.overridePoints === null ? null : { points: variant.overridePoints, comment: comment ?? "" },
        problem: problemView(template, values, course.numberStyle),
        solution: solutionView(template, values, course.numberStyle),
        reference: referenceAnswers(template, values, course.numberStyle),
        progress: progressOf({ course, assignment, schedule, points, variant, template }, own, now, "hints"),
        help: template.parts.flatMap(({ name, label }) => {
          const taken = helpWith(variant.adjustments, name);
          return taken ? { ...taken, label } : [];
        }),
        draft: unsubmitted ? draft : null,
        working: working?.files ? working : null,
      };
    }),
  );
  const { reviews } = await reviewsSeenBy(db(), staff, { where: theirs });
  const [nextReview, excused, [onRoster]] = await Promise.all([
    reviewAfter(staff, reviews),
    db().$count(excusals, and(eq(excusals.assignmentId, assignment.id), eq(excusals.userId, student.id))),
    db()
      .select({ studentId: enrolments.studentId, section: enrolments.section })
      .from(enrolments)
      .where(enrolmentOf(courseId, student.id)),
  ]);
  return {
    student: { ...student, ...onRoster },
    assignment,
    schedule,
    excused: excused > 0,
    worth: worthOf(assignment, whole),
    canSubmit: now <= schedule.closesAt,
    withheld: disclosureOf(assignment, schedule, now) === "nothing",
    reviews,
    nextReview,
    problems: problems.map((problem) => ({
      ...problem,
      variants: reviewed.filter(({ problemId }) => problemId === problem.id),
    })),
  };
}
