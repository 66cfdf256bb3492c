import "server-only";
import { and, eq, inArray, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { type EnteredProblem, scriptEntries } from "@/db/schema/scripts";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { latest } from "@/lib/rules/deadlines";
import { sumPoints } from "@/lib/rules/points";
import { Refusal } from "@/lib/support/refusal";
import { requireRole, STAFF } from "../access/roles";
import { findClassmate } from "../access/students";
import { ensurePresentPapers, storePapers } from "../exams/present-papers";
import type { VariantRow } from "../submissions/context";
import { answerTo } from "./fields";
import type { EntryInput, ScriptsInput } from "./inputs";
import { ensureScripts, type Script } from "./load";
import { ensurePaperSitting, removePaperSitting } from "./paper-sitting";
import { isAwaiting, planEntry, pointsNow } from "./plan";
import { type Entering, forgetStaffMarks, storeAbsence, storePlan } from "./store";

/** What the student's problems on the paper now earn. */
export interface ScriptReceipt {
  earned: number | null;
  outOf: number;
  /** Present while staff must still mark some parts. `earned` is then null. */
  awaiting?: true;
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

function receiptOf({ problems }: Script, scored: readonly VariantRow[]): ScriptReceipt {
  const outOf = sumPoints(problems.map(({ work }) => work.points));
  const now = problems.map(({ work }) => ({
    ...work,
    variant: scored.find(({ id }) => id === work.variant.id) ?? work.variant,
  }));
  if (now.some(({ points, variant }) => isAwaiting(points, variant))) return { earned: null, outOf, awaiting: true };
  const earned = now.flatMap(({ points, variant }) => pointsNow(points, variant) ?? []);
  return { earned: earned.length > 0 ? sumPoints(earned) : null, outOf };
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
    const last = script.entries.at(-1);
    if (input.absent || last?.absent) for (const at of script.problems) await forgetStaffMarks(entering, at);
    const problems: EnteredProblem[] = [];
    if (input.absent) await storeAbsence(entering, script);
    else for (const plan of planEntry(script, input.problems)) problems.push(await storePlan(entering, script, plan));
    // A later correction needs the paper, even if it was never printed from here.
    if (code === present.code) await storePapers(tx, assignment.id, [{ ...present, userId: student.id }], now);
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
  return receiptOf(script, await lockWork());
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
