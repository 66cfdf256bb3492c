import type { Transaction } from "@/db/connection";
import type { Assignment } from "@/db/schema/assignments";
import { assignments } from "@/db/schema/assignments";
import { assignmentCategories } from "@/db/schema/gradebook";
import { endOfDay, onClockOf } from "@/lib/support/time";
import type { Course } from "../access/roles";
import { setProblems } from "./set-problems";
import { STARTER_ASSIGNMENTS, STARTER_PAPERS, type StarterPaper } from "./starter-term";

export function usualPoints(bankId: string): number {
  return bankId.startsWith("concept-") ? 2 : 10;
}

export async function insertFromBank(
  tx: Transaction,
  settings: typeof assignments.$inferInsert,
  bankIds: readonly string[],
): Promise<Assignment> {
  const [assignment] = (await tx
    .insert(assignments)
    .values({ oneChoiceCounts: true, ...settings })
    .returning()) as [Assignment];
  await setProblems(
    tx,
    assignment,
    bankIds.map((bankId) => ({ bankId, title: bankId, points: usualPoints(bankId) })),
  );
  return assignment;
}

/** A student who starts this late still has the whole time. */
const LATE_START_MINUTES = 15;

/** The first assignment is due in two weeks. */
const daysUntilDue = (week: number): number => 7 * (week + 1);

async function addPaper(tx: Transaction, course: Course, paper: StarterPaper, now: Date): Promise<void> {
  const { title, categoryKey, afterWeek, minutes, bankIds } = paper;
  // It has an opening time, so that to publish it does not start it.
  const morning = onClockOf(course.timeZone, now)
    .add({ days: daysUntilDue(afterWeek) + 4 })
    .withPlainTime("09:00");
  const settings = {
    courseId: course.id,
    title,
    opensAt: new Date(morning.epochMilliseconds),
    dueAt: new Date(morning.add({ minutes: minutes + LATE_START_MINUTES }).epochMilliseconds),
    timeLimitMinutes: minutes,
    // As on paper, a student may correct an answer, and is told nothing until the end.
    counted: "last",
    marksRelease: "after-close",
  } as const;
  const { id } = await insertFromBank(tx, settings, bankIds);
  await tx.insert(assignmentCategories).values({ assignmentId: id, categoryKey });
}

/** Drafts of a term's weekly assignments and its two timed papers, for the instructor to date and publish. */
export async function addStarterAssignments(tx: Transaction, course: Course, now: Date): Promise<void> {
  for (const [index, [title, bankIds]] of Object.entries(STARTER_ASSIGNMENTS).entries()) {
    const dueAt = endOfDay(course.timeZone, now, daysUntilDue(index + 1));
    await insertFromBank(tx, { courseId: course.id, title, dueAt, attempts: 3, lateCredit: 0.5, helpCost: 0 }, bankIds);
  }
  for (const paper of STARTER_PAPERS) await addPaper(tx, course, paper, now);
}
