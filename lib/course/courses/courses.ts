import "server-only";
import { asc, eq } from "drizzle-orm";
import type * as z from "zod";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { courses, enrolments } from "@/db/schema/courses";
import type { Actor } from "@/lib/auth/actor";
import { randomToken } from "@/lib/auth/secrets";
import { Refusal } from "@/lib/support/refusal";
import type { courseSettingsInput, newCourseInput } from "../access/inputs";
import {
  type Course,
  courseColumns,
  enrolled,
  INSTRUCTORS,
  type Membership,
  membershipColumns,
  requireRole,
} from "../access/roles";
import { addStarterAssignments } from "../assignments/starter";
import { studentsAreTyping } from "../submissions/activity";
import type { studentOrderInput } from "./order-inputs";

type NewCourse = Omit<Course, "id" | "studentOrder"> & Partial<Pick<Course, "studentOrder">>;

export async function listCourses(actor: Actor): Promise<Membership[]> {
  return db()
    .select(membershipColumns)
    .from(courses)
    .innerJoin(enrolments, enrolled(actor.id))
    .orderBy(asc(courses.isDemo), asc(courses.title));
}

export async function insertCourse(tx: Transaction, actor: Actor, settings: NewCourse): Promise<Course> {
  if (!actor.canCreateCourses) throw new Refusal("forbidden", "Ask an administrator to let you create courses.");
  const joinCode = settings.isDemo ? null : randomToken(12);
  const [course] = (await tx
    .insert(courses)
    .values({ ...settings, joinCode, secret: randomToken(32) })
    .returning(courseColumns)) as [Course];
  await tx.insert(enrolments).values({ courseId: course.id, userId: actor.id, role: "instructor" });
  await recordAudit(tx, actor, { courseId: course.id, action: "course.created" });
  return course;
}

export async function createCourse(
  actor: Actor,
  { starter, ...settings }: z.output<typeof newCourseInput>,
): Promise<Course> {
  return db().transaction(async (tx) => {
    const course = await insertCourse(tx, actor, { ...settings, isDemo: false });
    if (starter) await addStarterAssignments(tx, course, new Date());
    return course;
  });
}

export async function updateCourse(
  actor: Actor,
  { courseId, ...settings }: z.output<typeof courseSettingsInput>,
  now: Date = new Date(),
): Promise<void> {
  await db().transaction(async (tx) => {
    const { course } = await requireRole(actor, courseId, INSTRUCTORS, tx);
    if (settings.numberStyle !== course.numberStyle && (await studentsAreTyping(tx, courseId, now))) {
      const message =
        "Students are answering now, and this would change how their numbers are read. Try again at a quiet hour.";
      throw new Refusal("conflict", message, "numberStyle");
    }
    await tx.update(courses).set(settings).where(eq(courses.id, courseId));
    await recordAudit(tx, actor, { courseId, action: "course.changed", details: settings });
  });
}

export async function setStudentOrder(
  actor: Actor,
  { courseId, studentOrder }: z.output<typeof studentOrderInput>,
): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    await tx.update(courses).set({ studentOrder }).where(eq(courses.id, courseId));
    await recordAudit(tx, actor, { courseId, action: "course.changed", details: { studentOrder } });
  });
}
