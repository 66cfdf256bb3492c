import "server-only";
import type { Transaction } from "@/db/connection";
import { assignmentCategories } from "@/db/schema/gradebook";
import type { Actor } from "@/lib/auth/actor";
import { minutesAfter } from "@/lib/rules/deadlines";
import { onClockOf } from "@/lib/support/time";
import { randomFrom } from "@/lib/variants/draw";
import type { Course } from "../access/roles";
import { loadClassmates } from "../access/students";
import { insertFromBank } from "../assignments/starter";
import { ensurePresentPapers, storePapers } from "../exams/present-papers";
import { storeEntry } from "../scripts/enter";
import { ensureScripts } from "../scripts/load";
import { madeUpAnswers } from "./made-up-answers";

const TITLE = "Class test, on paper";
const BANK_IDS = ["band-simple", "cone-brake"];
const MINUTES = 60;
const LEFT_TO_ENTER = 3;

/** Adds an exam that the course's students sat on paper. One was absent, and a few scripts are left for a visitor to enter. */
export async function addPaperExam(tx: Transaction, typist: Actor, course: Course, now: Date): Promise<void> {
  const morning = onClockOf(course.timeZone, now).subtract({ days: 2 }).withPlainTime("09:00");
  const opensAt = new Date(morning.epochMilliseconds);
  const times = { opensAt, dueAt: minutesAfter(opensAt, MINUTES), timeLimitMinutes: MINUTES };
  const settings = { courseId: course.id, title: TITLE, published: true, marksRelease: "after-close" } as const;
  const assignment = await insertFromBank(tx, { ...settings, ...times }, BANK_IDS);
  await tx.insert(assignmentCategories).values({ assignmentId: assignment.id, categoryKey: "mid-semester" });

  const students = await loadClassmates(tx, { course, role: "instructor", sectionLimit: null });
  const userIds = students.map(({ id }) => id);
  const paperOf = await ensurePresentPapers(tx, assignment.id, userIds);
  const papers = userIds.map((userId) => ({ ...paperOf(userId), userId }));
  await storePapers(tx, assignment.id, papers, opensAt);

  const random = randomFrom(TITLE);
  const wanted = students.slice(0, -LEFT_TO_ENTER).map((student) => ({ student }));
  for (const [index, { student, problems }] of (await ensureScripts(tx, course, assignment, wanted)).entries()) {
    const typed = problems.map(({ problem, asPrinted: { template, variant } }) => ({
      problemId: problem.id,
      answers: madeUpAnswers(template, variant, 0.4, random),
    }));
    const entry = { code: paperOf(student.id).code, absent: index === wanted.length - 1, problems: typed };
    await storeEntry({ tx, actor: typist, course, assignment, student, now }, entry);
  }
}
