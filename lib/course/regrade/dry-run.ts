import "server-only";
import { db } from "@/db/connection";
import type { PartChange } from "@/db/schema/regrades";
import type { Actor } from "@/lib/auth/actor";
import { answersAsMarked, scoreOfParts } from "@/lib/marking/adjustments";
import { referenceAnswers } from "@/lib/marking/reference";
import type { Answers } from "@/lib/parts/marks";
import { attemptsSpent } from "@/lib/rules/attempts";
import { pointsCounted } from "@/lib/rules/points";
import { awaitingSubmissions } from "@/lib/rules/scoring";
import { createPause } from "@/lib/support/yielding";
import { restoreVariant } from "@/lib/variants/stored";
import type { ReadingChange } from "@/lib/views/reading-changes";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { loadStaffView } from "../insights/class-work";
import { changeInPoints, differ } from "../submissions/part-changes";
import { loadTemplate } from "../versions/versions";
import { type Change, changeFor } from "./change";
import { differences } from "./differences";
import type { DryRunInput } from "./inputs";
import { extendPlan } from "./plan";
import type { VariantPlan } from "./plan-variant";
import { type GivenNeed, givenNeeds, type OptionQuestion, optionQuestions } from "./questions";
import { findSubject } from "./subject";

/** `kept` would have gone down but for a floor, and `overridden` would have changed but for an override. */
export type Direction = "up" | "down" | "kept" | "overridden" | "same";

export interface PartRow extends PartChange {
  typed?: string;
  referenceBefore?: string;
  referenceAfter?: string;
}

export interface StudentRow {
  userId: string;
  name: string;
  direction: Direction;
  /** The points that the gradebook has, and will have. */
  before: number | null;
  after: number | null;
  attemptBefore?: number;
  attemptAfter?: number;
  /** How many attempts they get back, since they made them after seeing a mark that was too low. */
  attemptsBack: number;
  stuck: boolean;
  givens: ReadingChange[];
  parts: PartRow[];
}

/** A change to what students read, as the first of them will find it. */
export interface ReadingRow extends ReadingChange {
  students: number;
}

export interface DryRun {
  points: number;
  differences: string[];
  reading: ReadingRow[];
  needs: GivenNeed[];
  optionQuestions: OptionQuestion[];
  /** How many variants do not fit the version, with the choices made so far. */
  stuck: number;
  canApply: boolean;
  /** Everyone who has opened the problem, in order of name. */
  students: StudentRow[];
}

function directionOf({ before, after }: VariantPlan): Direction {
  const was = before.counted?.score ?? 0;
  const is = after.counted?.score ?? 0;
  if (differ(was, is)) return before.variant.overridePoints !== null ? "overridden" : is > was ? "up" : "down";
  const marks = after.counted?.marks;
  return marks && differ(marks.score, scoreOfParts(after.template, marks.parts)) ? "kept" : "same";
}

function spentOn({ variant, submissions }: VariantPlan["before"]): number {
  return attemptsSpent(variant.adjustments, submissions);
}

function partRows({ numberStyle }: Change, { before, after, parts }: VariantPlan): PartRow[] {
  const counted = after.submissions.find(({ attempt }) => attempt === after.counted?.attempt);
  if (!counted || parts.length === 0) return [];
  const typed = answersAsMarked(after.variant.adjustments, counted);
  const [was, is] = [before, after].map(({ template, variant }) =>
    referenceAnswers(template, restoreVariant(template, variant.drawn), numberStyle),
  );
  const at = (answers: Answers | undefined, name: string | undefined): string | undefined =>
    answers && name && Object.hasOwn(answers, name) ? answers[name] : undefined;
  const written = after.template.parts.filter(({ kind }) => kind === "written").map(({ name }) => name);
  return parts.map(({ oldName, name, ...part }) => ({
    ...part,
    typed: name && written.includes(name) ? undefined : at(typed, name),
    referenceBefore: at(was, oldName),
    referenceAfter: at(is, name),
  }));
}

function readingRows(plans: readonly VariantPlan[]): ReadingRow[] {
  const rows = new Map<string, ReadingRow>();
  for (const change of plans.flatMap(({ reading }) => reading)) {
    const row = rows.get(change.about) ?? { ...change, students: 0 };
    rows.set(change.about, { ...row, students: row.students + 1 });
  }
  return [...rows.values()];
}

function awaitingNote({ subject: { assignment } }: Change, plans: readonly VariantPlan[]): string[] {
  const { length } = plans.filter(
    ({ after, schedule }) =>
      after.variant.overridePoints === null &&
      awaitingSubmissions({ ...after, assignment, schedule }, after.submissions).length > 0,
  );
  const who = length === 1 ? "1 student" : `${length} students`;
  return length > 0
    ? [`${who} will be awaiting marking. Their points below are only what they have earned so far.`]
    : [];
}

/** What a regrade or an undo would do. It writes nothing and locks nothing. */
export async function dryRun(actor: Actor, input: DryRunInput): Promise<DryRun> {
  const { course } = await requireRole(actor, input.courseId, INSTRUCTORS);
  const subject = await findSubject(db(), course.id, input.problemId);
  const change = await changeFor(db(), subject, input, course.numberStyle);
  const plans = await extendPlan(db(), change, new Map());
  const byStudent = new Map(plans.map((plan) => [plan.before.variant.userId, plan]));
  const { points } = subject.problem;
  const pointsOf = ({ variant, counted }: VariantPlan["before"]): number | null =>
    pointsCounted(points, { ...variant, score: counted?.score ?? null });

  const pause = createPause();
  const students: StudentRow[] = [];
  for (const { id: userId, name } of (await loadStaffView(actor, course.id, subject.assignment.id)).students.values()) {
    const plan = byStudent.get(userId);
    if (!plan) continue;
    students.push({
      userId,
      name,
      direction: directionOf(plan),
      stuck: plan.stuck,
      before: pointsOf(plan.before),
      after: pointsOf(plan.after),
      attemptBefore: plan.before.counted?.attempt,
      attemptAfter: plan.after.counted?.attempt,
      attemptsBack: Math.max(0, spentOn(plan.before) - spentOn(plan.after)),
      givens: plan.reading.filter(({ kind }) => kind === "given"),
      parts: partRows(change, plan).map((part) => changeInPoints(part, points)),
    });
    await pause();
  }
  const stuck = plans.filter((plan) => plan.stuck).length;
  const questions = optionQuestions(change, plans);
  return {
    points,
    students,
    stuck,
    differences: [
      ...differences(await loadTemplate(db(), subject.version.id), change.template, change.renames),
      ...awaitingNote(change, plans),
    ],
    reading: readingRows(plans),
    needs: givenNeeds(change, plans),
    optionQuestions: questions,
    canApply: (stuck === 0 || change.leaveBehind) && questions.every(({ answered }) => answered),
  };
}
