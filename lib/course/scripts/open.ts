import "server-only";
import { inArray } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import type { ScriptEntry, Treatment } from "@/db/schema/scripts";
import type { Actor } from "@/lib/auth/actor";
import { answersAsMarked } from "@/lib/marking/adjustments";
import type { Answers } from "@/lib/parts/marks";
import { answeredParts } from "@/lib/parts/registry";
import { staffMarkedParts } from "@/lib/parts/written";
import { countedSubmission } from "@/lib/rules/scoring";
import { timeText } from "@/lib/support/time-text";
import type { NumberStyle } from "@/lib/units/digits";
import { BY_NAME } from "@/lib/variants/matching";
import { problemView } from "@/lib/views/problem";
import { needsRereading, type ReadingChange, readingChanges } from "@/lib/views/reading-changes";
import { type Course, requireRole, STAFF } from "../access/roles";
import { type Classmate, findClassmate } from "../access/students";
import { restoreProblem } from "../submissions/earlier-version";
import { answerTo, type ScriptField } from "./fields";
import type { ScriptsInput } from "./inputs";
import { ensureScripts, type Script, type ScriptProblem } from "./load";
import { corrections, doubtAbout, pointsNow } from "./plan";

/** What staff must know to choose a problem's treatment. */
export interface Doubt {
  reason: string;
  treatments: Treatment[];
  /** Between the printed problem and the present one. */
  changes: ReadingChange[];
  /** The answers given online that count now. */
  online: { label: string; typed: string }[];
}

export interface ProblemToEnter {
  problemId: string;
  number: number;
  title: string;
  points: number;
  statementHtml: string;
  fields: ScriptField[];
  /** How many of its parts staff mark on the script itself. */
  untyped: number;
  /** As last entered. */
  answers: Answers;
  treatment: Treatment | undefined;
  doubt: Doubt | null;
  earned: number | null;
  /** An override that did not come from the script counts in its place. */
  isOverridden: boolean;
}

/** Plain JSON. It holds no reference answer, so that nothing leads the typist. */
export interface ScriptView extends Pick<Script, "codes" | "code" | "state"> {
  student: Classmate;
  numberStyle: NumberStyle;
  problems: ProblemToEnter[];
  /** The titles of the student's problems that are not on the paper. */
  unprinted: string[];
  /** Newest first. */
  history: { id: string; by: string; at: string; deed: string }[];
}

function doubtOf(at: ScriptProblem): Doubt | null {
  const { treatments, work, page, asPrinted, online, submissions } = at;
  if (!treatments.includes("skip")) return null;
  const { template, variant, course } = work;
  const present = restoreProblem(template, variant.drawn);
  const changes = page?.changed === false ? [] : readingChanges(asPrinted, present, BY_NAME, course.numberStyle);
  const attempt = countedSubmission(work, submissions)?.attempt;
  const counting = online.find((submission) => submission.attempt === attempt) ?? online.at(-1);
  const answers = counting && answersAsMarked(variant.adjustments, counting);
  return {
    reason: doubtAbout(at),
    treatments,
    // Other numbers change every text that prints them, which would only repeat the givens.
    changes: changes.filter((change) => (page ? needsRereading(change) : change.kind === "given")),
    online: answers
      ? answeredParts(template).map(({ name, label }) => ({ label, typed: answerTo(answers, name) }))
      : [],
  };
}

function problemToEnter(at: ScriptProblem): ProblemToEnter {
  const { problem, number, fields, asPrinted, work, entered, settled } = at;
  const view = problemView(asPrinted.template, asPrinted.variant, work.course.numberStyle);
  const { overridePoints } = work.variant;
  return {
    problemId: problem.id,
    number,
    title: view.title,
    points: problem.points,
    statementHtml: view.statementHtml,
    fields,
    untyped: staffMarkedParts(asPrinted.template).length,
    answers: entered?.answers ?? {},
    treatment: settled,
    doubt: doubtOf(at),
    earned: pointsNow(problem.points, work.variant),
    isOverridden: overridePoints !== null && !(entered?.treatment === "override" && entered.points === overridePoints),
  };
}

function deedOf({ problems, code }: Script, entry: ScriptEntry, before: ScriptEntry | undefined): string {
  if (entry.absent) return "noted that there is no script";
  if (!before || before.absent || before.code !== entry.code) return `entered the script of paper ${entry.code}`;
  const changes = problems.flatMap((at) => {
    const [old, typed] = [before, entry].map((it) => it.problems.find(({ problemId }) => problemId === at.problem.id));
    const choice = old?.treatment === typed?.treatment ? [] : [`what counts for problem ${at.number}`];
    return [...corrections(at, old?.answers, typed?.answers), ...choice];
  });
  return entry.code === code && changes.length > 0 ? `changed ${changes.join("; ")}` : "entered the script again";
}

async function loadHistory(tx: Transaction, { timeZone }: Course, script: Script): Promise<ScriptView["history"]> {
  const { entries } = script;
  const ids = entries.map(({ enteredBy }) => enteredBy);
  const staff = await tx.select({ id: users.id, name: users.name }).from(users).where(inArray(users.id, ids));
  return entries
    .map((entry, index) => ({
      id: entry.id,
      by: staff.find(({ id }) => id === entry.enteredBy)?.name ?? "",
      at: timeText(timeZone, entry.enteredAt),
      deed: deedOf(script, entry, entries[index - 1]),
    }))
    .reverse();
}

/** One student's script, as the form for typing it in shows it. */
export async function openScript(
  actor: Actor,
  { courseId, assignmentId, userId, code: asked }: ScriptsInput & { userId: string; code?: string },
): Promise<ScriptView> {
  return db().transaction(async (tx) => {
    const staff = await requireRole(actor, courseId, STAFF, tx);
    const { course } = staff;
    const student = await findClassmate(tx, staff, userId);
    const assignment = await findAssignment(tx, courseId, assignmentId, "share");
    const [script] = (await ensureScripts(tx, course, assignment, [{ student, code: asked }])) as [Script];
    const { codes, code, state, problems, unprinted } = script;
    return {
      student,
      codes,
      code,
      state,
      numberStyle: course.numberStyle,
      problems: problems.map(problemToEnter),
      unprinted: unprinted.map(({ title }) => title),
      history: await loadHistory(tx, course, script),
    };
  });
}
