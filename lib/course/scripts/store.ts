// What saving a script does to each of its problems. The variants must be locked.
import "server-only";
import { eq } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import type { Assignment } from "@/db/schema/assignments";
import type { EnteredProblem } from "@/db/schema/scripts";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { markKey } from "@/lib/marking/rubric";
import type { Answers } from "@/lib/parts/marks";
import { staffMarkedParts } from "@/lib/parts/written";
import { partsAwaiting } from "@/lib/rules/awaiting";
import { roundPoints } from "@/lib/rules/points";
import { firstStanding, isScript } from "@/lib/rules/scripts";
import type { Course } from "../access/roles";
import type { Classmate } from "../access/students";
import { gradeChanged } from "../marks/history";
import { applyOverride } from "../marks/overrides";
import { recordSubmission } from "../submissions/record";
import type { Script, ScriptProblem } from "./load";
import { carriedAnswers, corrections, type Plan, pointsNow, pointsPlanned } from "./plan";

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
      before: pointsNow(work.points, work.variant),
      after: pointsNow(work.points, { ...work.variant, score: marks.score, awaitingParts: partsAwaiting(marks) }),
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

export async function storePlan(entering: Entering, script: Script, plan: Plan): Promise<EnteredProblem> {
  const { at, answers, treatment } = plan;
  if (plan.isUnchanged && at.entered) return at.entered;
  const planned = pointsPlanned(plan);
  const points = planned === null ? null : roundPoints(planned);
  if (treatment === "submit") {
    const changes = at.entered ? corrections(at, at.entered.answers, answers) : [];
    const replaced = at.online.length > 0 ? "It replaces the answers given online" : undefined;
    // Without these, a problem that has nothing to type would look like a script that is taken back.
    const onPaper = Object.fromEntries(staffMarkedParts(at.work.template).map(({ name }) => [name, ""]));
    await submit(
      entering,
      at,
      { ...onPaper, ...carriedAnswers(plan) },
      changes.length > 0 ? `Corrected ${changes.join("; ")}` : replaced,
    );
  }
  await (treatment === "override" ? override(entering, at, points) : undoOverride(entering, script, at));
  const submissionsSeen = at.submissions.length + Number(treatment === "submit");
  return { problemId: at.problem.id, answers, treatment, points, submissionsSeen };
}

/** Staff marks outlast a correction. They must not outlast finding that it was not this student's script. */
export async function forgetStaffMarks({ tx, actor }: Entering, { work: { variant } }: ScriptProblem): Promise<void> {
  const key = markKey({ attempt: 0, enteredBy: actor.id });
  const byPart = Object.entries(variant.adjustments.staffMarks ?? {});
  if (!byPart.some(([, marks]) => key in marks)) return;
  const staffMarks = Object.fromEntries(byPart.map(([name, { [key]: _, ...others }]) => [name, others]));
  variant.adjustments = { ...variant.adjustments, staffMarks };
  await tx.update(variants).set({ adjustments: variant.adjustments }).where(eq(variants.id, variant.id));
}

/** Submissions cannot be deleted, so blank ones take the place of what was entered by mistake. */
export async function storeAbsence(entering: Entering, script: Script): Promise<void> {
  const { tx, actor, course, assignment, student } = entering;
  for (const at of script.problems) {
    if (at.submissions.slice(firstStanding(at.submissions)).some(isScript))
      await submit(entering, at, {}, "The student handed in no script");
    await undoOverride(entering, script, at);
  }
  const details = { assignmentId: assignment.id, absent: true };
  await recordAudit(tx, actor, { courseId: course.id, action: "paper.changed", subjectId: student.id, details });
}
