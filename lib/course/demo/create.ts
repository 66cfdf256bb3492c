import "server-only";
import { db, type Transaction } from "@/db/connection";
import { loadProblems } from "@/db/queries/assignments";
import { users } from "@/db/schema/accounts";
import type { Assignment } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { randomToken } from "@/lib/auth/secrets";
import { deadlinesOf } from "@/lib/rules/deadlines";
import { scheduleOf } from "@/lib/rules/release";
import { endOfDay } from "@/lib/support/time";
import { randomFrom } from "@/lib/variants/draw";
import { restoreVariant } from "@/lib/variants/stored";
import { isTimeZone } from "../access/inputs";
import type { Course, Role } from "../access/roles";
import { insertFromBank } from "../assignments/starter";
import { insertCourse } from "../courses/courses";
import type { MarkedSubmission } from "../submissions/context";
import { ensureVariant } from "../submissions/open";
import { recordSubmission } from "../submissions/record";
import { loadTemplate } from "../versions/versions";
import { madeUpAnswers } from "./made-up-answers";
import { addMarkedWork } from "./marked-work";
import { addPaperExam } from "./paper-exam";
import { addSupervisedExam } from "./supervised-exam";

const STUDENT_NAMES = ["Ada", "Bo", "Chitra", "Dev", "Eun", "Femi", "Gita", "Hugo", "Ines", "Jun", "Kofi", "Lena"].map(
  (name) => `${name} Example`,
);
const HOUR_MS = 3_600_000;

const ASSIGNMENTS = [
  { title: "Disc brakes", dueInDays: -9, bankIds: ["disc-annular-pad", "disc-circular-pad"] },
  { title: "Drum brakes and linings", dueInDays: -3, bankIds: ["shoe-internal-pair", "lining-selection"] },
  { title: "Band brakes", dueInDays: 6, bankIds: ["band-differential", "concept-self-locking", "design-band-brake"] },
];

async function addPeople(tx: Transaction, course: Course, names: readonly string[], role: Role): Promise<string[]> {
  const added = await tx
    .insert(users)
    .values(names.map((name) => ({ name, isDemo: true })))
    .returning({ id: users.id });
  await tx.insert(enrolments).values(added.map(({ id }) => ({ courseId: course.id, userId: id, role })));
  return added.map(({ id }) => id);
}

/** The answers are made up, but they are marked and stored as real ones are. */
async function addWork(
  tx: Transaction,
  course: Course,
  assignment: Assignment,
  studentIds: readonly string[],
  now: Date,
): Promise<void> {
  const random = randomFrom(assignment.title);
  const schedule = scheduleOf(assignment, deadlinesOf(assignment));
  const isOpen = assignment.dueAt > now;
  const problems = await loadProblems(tx, [assignment.id]);
  for (const [index, userId] of studentIds.entries()) {
    // The first student is the one a visitor tries, so their open work is left undone.
    if (index === 0 ? isOpen : random() < (isOpen ? 0.4 : 0.1)) continue;
    const hoursEarly = isOpen || random() > 0.15 ? 2 + 40 * random() : -10;
    const startsAt = Math.min(assignment.dueAt.getTime(), now.getTime()) - hoursEarly * HOUR_MS;
    for (const { id, points } of problems) {
      const variant = await ensureVariant(tx, id, userId);
      const template = await loadTemplate(tx, variant.versionId);
      const earlier: MarkedSubmission[] = [];
      do {
        const answers = madeUpAnswers(template, restoreVariant(template, variant.drawn), 0.35, random);
        const request = {
          key: randomToken(),
          answers,
          receivedAt: new Date(startsAt + (earlier.length * HOUR_MS) / 4),
        };
        earlier.push(
          await recordSubmission(tx, { course, assignment, schedule, points, variant, template }, earlier, request),
        );
      } while (earlier.length < 3 && earlier.at(-1)?.marks.score !== 1 && random() < 0.5);
    }
  }
}

export async function createDemoCourse(actor: Actor, zone: string, now: Date = new Date()): Promise<Course> {
  const timeZone = isTimeZone(zone) ? zone : "UTC";
  return db().transaction(async (tx) => {
    const course = await insertCourse(tx, actor, {
      title: "Demo: Machine Design",
      timeZone,
      numberStyle: "point",
      practiceAllowed: true,
      isDemo: true,
    });
    await addPeople(tx, course, ["Tam Example"], "ta");
    const studentIds = await addPeople(tx, course, STUDENT_NAMES, "student");
    for (const { title, dueInDays, bankIds } of ASSIGNMENTS) {
      const dueAt = endOfDay(timeZone, now, dueInDays);
      const closesAt = endOfDay(timeZone, now, dueInDays + 1);
      const settings = { courseId: course.id, title, published: true, dueAt, closesAt, attempts: 3, lateCredit: 0.5 };
      await addWork(tx, course, await insertFromBank(tx, { ...settings, helpCost: 0 }, bankIds), studentIds, now);
    }
    await addMarkedWork(tx, course, actor, studentIds, now);
    await addPaperExam(tx, actor, course, now);
    await addSupervisedExam(tx, course, studentIds, now);
    return course;
  });
}
