// A student who sat a timed exam on paper gets a sitting that is already over. So they cannot start it online, and
// their marks and solutions are released with everyone's.
import "server-only";
import { and, eq, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { minutesAfter, phaseAt, wasOnPaper } from "@/lib/rules/deadlines";
import { Refusal } from "@/lib/support/refusal";
import type { Classmate } from "../access/students";

function sittingOf(assignment: Assignment, student: Classmate): SQL | undefined {
  return and(eq(sittings.assignmentId, assignment.id), eq(sittings.userId, student.id));
}

/** Leaves the student's sitting locked. Call it before their variants are locked. */
export async function ensurePaperSitting(
  tx: Transaction,
  assignment: Assignment,
  student: Classmate,
  now: Date,
): Promise<void> {
  const deadlines = (await loadDeadlines(tx, [assignment], student.id))(assignment, student.id);
  if (!deadlines.exam) return;
  if (assignment.published && phaseAt(deadlines, now) === "upcoming")
    throw new Refusal("conflict", "This exam has not opened yet. An instructor must first change when it opens.");
  const endsAt = new Date(Math.min(now.getTime() - 1, deadlines.closesAt.getTime()));
  const times = { startedAt: minutesAfter(endsAt, -deadlines.exam.minutes), endsAt, markedAt: endsAt };
  await tx
    .insert(sittings)
    .values({ assignmentId: assignment.id, userId: student.id, ...times })
    .onConflictDoNothing();
  const [sitting] = await tx.select().from(sittings).where(sittingOf(assignment, student)).for("no key update");
  // A draft that is handed in later would compete with the script unseen.
  if (!sitting?.markedAt)
    throw new Refusal(
      "conflict",
      `${student.name} is sitting this exam online. Save the script once their time is over.`,
    );
}

/** For a script that was entered by mistake: the student may still sit the exam, and is not shown it. */
export async function removePaperSitting(tx: Transaction, assignment: Assignment, student: Classmate): Promise<void> {
  const [sitting] = await tx.select().from(sittings).where(sittingOf(assignment, student)).for("update");
  if (sitting && wasOnPaper(sitting)) await tx.delete(sittings).where(sittingOf(assignment, student));
}
