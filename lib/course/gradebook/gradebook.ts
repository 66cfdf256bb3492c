import "server-only";
import { db } from "@/db/connection";
import type { Actor } from "@/lib/auth/actor";
import { createPause } from "@/lib/support/yielding";
import { type Course, requireRole, requireStudent, STAFF, STUDENTS } from "../access/roles";
import { type Enrolled, loadStudents, type Student } from "../access/students";
import { type Column, type Grades, type Layout, loadGrades } from "../marks/load-grades";

export type { Column, Grades };

export interface Gradebook extends Layout {
  course: Course;
  rows: (Grades & { student: Student })[];
}

export type StudentGrades = Layout & Grades;

export async function readGradebook(actor: Actor, courseId: string, now: Date, which?: Enrolled): Promise<Gradebook> {
  const staff = await requireRole(actor, courseId, STAFF);
  const [students, { gradesOf, ...layout }] = await Promise.all([
    loadStudents(db(), staff, which),
    loadGrades(db(), courseId, now),
  ]);
  const pause = createPause();
  const rows: Gradebook["rows"] = [];
  for (const student of students) {
    rows.push({ student, ...gradesOf(student.id, "staff") });
    await pause();
  }
  return { course: staff.course, ...layout, rows };
}

export async function loadOwnGrades(student: Actor, courseId: string, now: Date): Promise<StudentGrades> {
  await requireRole(student, courseId, STUDENTS);
  const { gradesOf, ...layout } = await loadGrades(db(), courseId, now, { only: student.id });
  return { ...layout, ...gradesOf(student.id, "student") };
}

/** One row of the gradebook, with the total that the student themselves sees. */
export async function loadStudentGrades(
  actor: Actor,
  courseId: string,
  userId: string,
  now: Date,
): Promise<StudentGrades & { name: string; totalShown: number | null }> {
  const { id, name } = await requireStudent(await requireRole(actor, courseId, STAFF), userId);
  const { gradesOf, ...layout } = await loadGrades(db(), courseId, now, { only: id });
  return { ...layout, ...gradesOf(id, "staff"), name, totalShown: gradesOf(id, "student").total };
}
