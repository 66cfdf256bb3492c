import "server-only";
import { randomUUID } from "node:crypto";
import { and, eq, inArray, isNull, lte, or } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { loadLastClosings } from "@/db/queries/schedules";
import { assignments, problems } from "@/db/schema/assignments";
import { courses, enrolments } from "@/db/schema/courses";
import { sittings } from "@/db/schema/exams";
import { practiceVariants } from "@/db/schema/practice";
import { templateVersions } from "@/db/schema/templates";
import type { Actor } from "@/lib/auth/actor";
import { randomToken } from "@/lib/auth/secrets";
import { guideView } from "@/lib/help/guide-view";
import { afterMove } from "@/lib/help/progress";
import { hasHelp, namesWithHelp, partsRight, routeTo } from "@/lib/help/route";
import { mark } from "@/lib/marking/mark";
import { DEFAULT_RULES } from "@/lib/parts/marks";
import type { Context } from "@/lib/parts/part-kind";
import { notFound, Refusal } from "@/lib/support/refusal";
import { drawVariant } from "@/lib/variants/draw";
import { restoreVariant, storeVariant } from "@/lib/variants/stored";
import type { MarksView } from "@/lib/views/marks";
import { type ProblemView, problemView } from "@/lib/views/problem";
import { type SolutionView, solutionView } from "@/lib/views/solution";
import { markTrial } from "@/lib/views/trial";
import { closedForExam } from "../access/admission";
import { type Course, enrolled, requireRole, STUDENTS } from "../access/roles";
import { type CatalogueEntry, catalogue } from "../bank/catalogue";
import type { HelpReply } from "../submissions/help";
import type { bankProblemInput } from "../versions/inputs";
import { loadTemplate, pinBankProblem } from "../versions/versions";
import type { practiceAnswersInput, practiceHelpInput } from "./inputs";

type PracticeRow = typeof practiceVariants.$inferSelect;
type Wanted = z.output<typeof bankProblemInput>;

interface Holds {
  /** Why all practice is held back, if it is. */
  pause?: string;
  /** Why the whole problem is held back, if it is. */
  refusal(bankId: string): string | undefined;
  holdsSolution(bankId: string): boolean;
}

/**
 * A problem is held back while someone in one of the student's courses can still submit it, and its solution while an
 * assignment that sets it holds its own. Until the student starts an open exam everything is held back, or the gaps
 * would name its problems.
 */
async function holdsOnPractice(student: Actor, now: Date): Promise<Holds> {
  const opened = await db()
    .select({ assignment: assignments, startedAt: sittings.startedAt })
    .from(assignments)
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .innerJoin(enrolments, and(enrolled(student.id), eq(enrolments.role, "student")))
    .leftJoin(sittings, and(eq(sittings.assignmentId, assignments.id), eq(sittings.userId, student.id)))
    .where(and(eq(assignments.published, true), or(isNull(assignments.opensAt), lte(assignments.opensAt, now))));
  const closings = await loadLastClosings(
    db(),
    opened.map(({ assignment }) => assignment),
  );
  const open = opened.filter(({ assignment }) => now <= (closings.get(assignment.id) as Date));
  const exam = open.find(({ assignment, startedAt }) => assignment.timeLimitMinutes !== null && !startedAt);
  const pause = exam
    ? `Practice is paused while "${exam.assignment.title}" is open and you have not started it.`
    : await closedForExam(db(), student, "Practice", now);
  if (pause) return { pause, refusal: () => pause, holdsSolution: () => true };

  const rows = await db()
    .selectDistinct({ bankId: templateVersions.bankId, assignmentId: problems.assignmentId })
    .from(problems)
    .innerJoin(templateVersions, eq(templateVersions.id, problems.versionId))
    .where(
      inArray(
        problems.assignmentId,
        opened.map(({ assignment }) => assignment.id),
      ),
    );
  const isSetIn = (some: typeof opened, bankId: string): boolean =>
    rows.some((row) => row.bankId === bankId && some.some(({ assignment }) => assignment.id === row.assignmentId));
  const holding = opened.filter(({ assignment }) => assignment.solutionsRelease === "held");
  return {
    refusal: (bankId) =>
      isSetIn(open, bankId)
        ? "This problem is open for marks. You can practise it once its assignment closes for everyone."
        : undefined,
    holdsSolution: (bankId) => isSetIn(holding, bankId),
  };
}

async function requirePractice(student: Actor, courseId: string): Promise<Course> {
  const { course } = await requireRole(student, courseId, STUDENTS);
  if (!course.practiceAllowed) throw new Refusal("forbidden", "Practice is turned off in this course.");
  return course;
}

/** Practice marks would give away a method as surely as its solution, so the whole problem is held back. */
async function findPractice(
  student: Actor,
  { courseId, bankId }: Wanted,
  now: Date,
): Promise<{ course: Course; row?: PracticeRow; solutionIsHeld: boolean }> {
  const course = await requirePractice(student, courseId);
  const holds = await holdsOnPractice(student, now);
  const hold = holds.refusal(bankId);
  if (hold) throw new Refusal("forbidden", hold);
  const own = await db()
    .select()
    .from(practiceVariants)
    .where(and(eq(practiceVariants.courseId, courseId), eq(practiceVariants.userId, student.id)));
  return { course, row: own.find((row) => row.bankId === bankId), solutionIsHeld: holds.holdsSolution(bankId) };
}

async function drawPractice(student: Actor, { courseId, bankId }: Wanted): Promise<PracticeRow> {
  const versionId = await pinBankProblem(db(), courseId, bankId);
  const template = await loadTemplate(db(), versionId);
  const fresh = {
    id: randomUUID(),
    versionId,
    drawn: storeVariant(template, drawVariant(template, randomToken())),
    tried: false,
    help: {},
  };
  const [row] = await db()
    .insert(practiceVariants)
    .values({ courseId, userId: student.id, bankId, ...fresh })
    .onConflictDoUpdate({
      target: [practiceVariants.courseId, practiceVariants.userId, practiceVariants.bankId],
      set: fresh,
    })
    .returning();
  return row as PracticeRow;
}

export async function listPractice(
  student: Actor,
  courseId: string,
  search: string | undefined,
  now: Date,
): Promise<{ pause?: string; entries: (CatalogueEntry & { heldBack: boolean })[] }> {
  await requirePractice(student, courseId);
  const holds = await holdsOnPractice(student, now);
  const entries = catalogue(search).map((entry) => ({ ...entry, heldBack: holds.refusal(entry.id) !== undefined }));
  return { pause: holds.pause, entries };
}

export async function openPractice(
  student: Actor,
  wanted: Wanted,
  now: Date,
): Promise<{
  id: string;
  problem: ProblemView;
  solution: SolutionView | null;
  solutionIsHeld: boolean;
  partsWithHelp: string[];
}> {
  const { course, row, solutionIsHeld } = await findPractice(student, wanted, now);
  const { id, versionId, drawn, tried } = row ?? (await drawPractice(student, wanted));
  const template = await loadTemplate(db(), versionId);
  const shown = [template, restoreVariant(template, drawn), course.numberStyle] as const;
  return {
    id,
    problem: problemView(...shown),
    solution: tried && !solutionIsHeld ? solutionView(...shown) : null,
    solutionIsHeld,
    partsWithHelp: namesWithHelp(template),
  };
}

export async function renewPractice(student: Actor, wanted: Wanted, now: Date): Promise<void> {
  await findPractice(student, wanted, now);
  await drawPractice(student, wanted);
}

/** The practice variant that the student's page shows. */
async function loadShown(
  student: Actor,
  wanted: Wanted & { practiceId: string },
  now: Date,
): Promise<Context & { row: PracticeRow }> {
  const { course, row } = await findPractice(student, wanted, now);
  if (!row) throw notFound("practice problem");
  if (row.id !== wanted.practiceId)
    throw new Refusal("conflict", "You have drawn new numbers since. Reload the page to see them.");
  const template = await loadTemplate(db(), row.versionId);
  return { row, template, variant: restoreVariant(template, row.drawn), numberStyle: course.numberStyle };
}

export async function markPractice(
  student: Actor,
  input: z.output<typeof practiceAnswersInput>,
  now: Date,
): Promise<MarksView> {
  const { row, template, variant, numberStyle } = await loadShown(student, input, now);
  const marks = markTrial(template, variant, input.answers, numberStyle);
  const tried = marks.parts.some(({ mark }) => mark && mark.verdict !== "blank" && mark.verdict !== "unreadable");
  if (tried) await db().update(practiceVariants).set({ tried }).where(eq(practiceVariants.id, row.id));
  return marks;
}

/** Practice marks cost nothing, so the help starts after whatever is right in the answers last checked. */
export async function helpInPractice(
  student: Actor,
  input: z.output<typeof practiceHelpInput>,
  now: Date,
): Promise<HelpReply> {
  const { row, ...context } = await loadShown(student, input, now);
  const { template, variant, numberStyle } = context;
  const part = template.parts.find((it) => it.name === input.part && hasHelp(template, it));
  if (!part) throw notFound("part");
  const route = routeTo(
    template,
    part,
    partsRight([mark(template, variant, input.marked, { ...DEFAULT_RULES, numberStyle })]),
  );
  const help = afterMove(context, route, row.help, input);
  if (help !== row.help) await db().update(practiceVariants).set({ help }).where(eq(practiceVariants.id, row.id));
  return { guide: guideView(context, route, help) };
}
