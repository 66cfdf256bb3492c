import "server-only";
import { and, eq, inArray, isNull } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import type { Assignment } from "@/db/schema/assignments";
import { type EnteredProblem, scriptEntries } from "@/db/schema/scripts";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import type { Answers } from "@/lib/parts/marks";
import { latest } from "@/lib/rules/deadlines";
import { pointsCounted, roundPoints, sumPoints } from "@/lib/rules/points";
import { Refusal } from "@/lib/support/refusal";
import { type Course, requireRole, STAFF } from "../access/roles";
import { type Classmate, findClassmate } from "../access/students";
import { ensurePresentPapers, storePapers } from "../exams/present-papers";
import { gradeChanged } from "../marks/history";
import { applyOverride } from "../marks/overrides";
import { recordSubmission } from "../submissions/record";
import { answerTo } from "./fields";
import type { EntryInput, ScriptsInput } from "./inputs";
import { ensureScripts, type Script, type ScriptProblem } from "./load";
import { ensurePaperSitting, removePaperSitting } from "./paper-sitting";
import { carriedAnswers, corrections, type Plan, planEntry, pointsPlanned } from "./plan";

/** What the student's problems on the paper now earn. */
export interface ScriptReceipt {
  earned: number | null;
  outOf: number;
}

export interface Entering {
  tx: Transaction;
  actor: Actor;
  course: Course;
  assignment: Assignment;
  student: Classmate;
  now: Date;
}

async function submit(entering: Entering, at: ScriptProblem, answers: Answers, reason?: string): Promise<void> {
  const { tx, actor, assignment, student, now } = entering;
  const { work, submissions, problem } = at;
  // A browser's key cannot hold a colon.
  const key = `script:${submissions.length + 1}`;
  const { marks } = await recordSubmission(tx, work, submissions, {
    key,
    answers,
    receivedAt: now,
    enteredBy: actor.id,
  });
  await gradeChanged(tx, actor, assignment, {
    action: "script.entered",
    subjectId: student.id,
    details: {
      problemId: problem.id,
      title: `${assignment.title}: ${problem.title}`,
      before: pointsCounted(work.points, work.variant),
      after: pointsCounted(work.points, { ...work.variant, score: marks.score }),
      reason,
    },
  });
}

function override(
  { tx, actor, course, assignment, student }: Entering,
  at: ScriptProblem,
  points: number | null,
): Promise<void> {
  return applyOverride(tx, actor, {
    courseId: course.id,
    assignmentId: assignment.id,
    userId: student.id,
    problemId: at.problem.id,
    points,
    reason: points === null ? "The script was entered again" : "The script was marked as it was printed",
    comment: "Your paper script was marked against the problem as it was printed.",
  });
}

/** Takes away an override that the last entry set, unless someone has changed it since. */
async function undoOverride(entering: Entering, script: Script, at: ScriptProblem): Promise<void> {
  const last = script.entries.at(-1)?.problems.find(({ problemId }) => problemId === at.problem.id);
  if (last?.treatment === "override" && last.points === at.work.variant.overridePoints)
    await override(entering, at, null);
}

async function storePlan(entering: Entering, script: Script, plan: Plan): Promise<EnteredProblem> {
  const { at, answers, treatment } = plan;
  if (plan.isUnchanged && at.entered) return at.entered;
  const planned = pointsPlanned(plan);
  const points = planned === null ? null : roundPoints(planned);
  if (treatment === "submit") {
    const changes = at.entered ? corrections(at, at.entered.answers, answers) : [];
    const replaced = at.online.length > 0 ? "It replaces the answers given online" : undefined;
    await submit(entering, at, carriedAnswers(plan), changes.length > 0 ? `Corrected ${changes.join("; ")}` : replaced);
  }
  await (treatment === "override" ? override(entering, at, points) : undoOverride(entering, script, at));
  const submissionsSeen = at.submissions.length + Number(treatment === "submit");
  return { problemId: at.problem.id, answers, treatment, points, submissionsSeen };
}

/** Submissions cannot be deleted, so blank ones take the place of what was entered by mistake. */
async function storeAbsence(entering: Entering, script: Script): Promise<void> {
  const { tx, actor, course, assignment, student } = entering;
  for (const at of script.problems) {
    const last = at.submissions.at(-1);
    if (last?.enteredBy && Object.values(last.answers).some(Boolean))
      await submit(entering, at, {}, "The student handed in no script");
    await undoOverride(entering, script, at);
  }
  const details = { assignmentId: assignment.id, absent: true };
  await recordAudit(tx, actor, { courseId: course.id, action: "paper.changed", subjectId: student.id, details });
}

/** A request that is sent again, or a colleague's that says the same, changes nothing. */
function repeatsLastEntry({ entries, problems }: Script, input: Omit<EntryInput, "seen">): boolean {
  const last = entries.at(-1);
  if (!last || last.absent || input.absent) return last?.absent === true && input.absent;
  return problems.every(({ problem, fields, entered, settled, submissions }) => {
    const typed = input.problems.find(({ problemId }) => problemId === problem.id);
    return (
      entered?.submissionsSeen === submissions.length &&
      (typed?.treatment ?? settled) === entered.treatment &&
      fields.every(({ name }) => answerTo(typed?.answers, name).trim() === answerTo(entered.answers, name))
    );
  });
}

/** `enterScript`, as one step of a larger transaction. With no `seen`, whatever has been entered is replaced. */
export async function storeEntry(
  entering: Entering,
  input: Omit<EntryInput, "seen"> & { seen?: string },
): Promise<ScriptReceipt> {
  const { tx, actor, course, assignment, student, now } = entering;
  const present = (await ensurePresentPapers(tx, assignment.id, [student.id]))(student.id);
  await (input.absent ? removePaperSitting(tx, assignment, student) : ensurePaperSitting(tx, assignment, student, now));
  const problemIds = present.problems.map(({ problem }) => problem.id);
  const own = and(inArray(variants.problemId, problemIds), eq(variants.userId, student.id), isNull(variants.retiredAt));
  // The locks make two members of staff, and the student's own submissions, take turns.
  const lockWork = () => tx.select().from(variants).where(own).orderBy(variants.id).for("no key update");
  await lockWork();

  const [script] = (await ensureScripts(tx, course, assignment, [{ student, code: input.code }])) as [Script];
  const { code } = script;
  if (code === null) throw new Refusal("conflict", `${student.name} has no paper with the code ${input.code}.`);
  if (script.problems.length === 0) throw new Refusal("conflict", "None of this paper's problems is set any more.");
  if (!repeatsLastEntry(script, input)) {
    if (input.seen !== undefined && input.seen !== script.state)
      throw new Refusal(
        "conflict",
        `${student.name}'s script or work has changed since you opened it. Look at it again.`,
      );
    const problems: EnteredProblem[] = [];
    if (input.absent) await storeAbsence(entering, script);
    else for (const plan of planEntry(script, input.problems)) problems.push(await storePlan(entering, script, plan));
    // A later correction needs the paper, even if it was never printed from here.
    if (code === present.code) await storePapers(tx, assignment.id, [{ ...present, userId: student.id }], now);
    const last = script.entries.at(-1);
    await tx.insert(scriptEntries).values({
      assignmentId: assignment.id,
      userId: student.id,
      absent: input.absent,
      code,
      problems,
      enteredBy: actor.id,
      enteredAt: latest(now, last && new Date(last.enteredAt.getTime() + 1)),
    });
  }
  const scored = new Map((await lockWork()).map((variant) => [variant.problemId, variant]));
  const earned = script.problems.flatMap(
    ({ problem, work }) => pointsCounted(problem.points, scored.get(problem.id) ?? work.variant) ?? [],
  );
  return {
    earned: earned.length > 0 ? sumPoints(earned) : null,
    outOf: sumPoints(script.problems.map(({ problem }) => problem.points)),
  };
}

/** Saves one student's script, or that they handed in none. It saves all of it or nothing, whatever the deadline. */
export async function enterScript(
  actor: Actor,
  input: ScriptsInput & EntryInput & { userId: string },
  now: Date,
): Promise<ScriptReceipt> {
  return db().transaction(async (tx) => {
    const staff = await requireRole(actor, input.courseId, STAFF, tx);
    const student = await findClassmate(tx, staff, input.userId);
    const assignment = await findAssignment(tx, input.courseId, input.assignmentId, "share");
    return storeEntry({ tx, actor, course: staff.course, assignment, student, now }, input);
  });
}
