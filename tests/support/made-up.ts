import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { loadProblems } from "@/db/queries/assignments";
import { enrolments } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import { hashPassword, insertAccount } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import type { Course, Role } from "@/lib/course/access/roles";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { createCourse } from "@/lib/course/courses/courses";
import { NeedsConfirmation } from "@/lib/course/marks/dry-run";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";

export const PASSWORD = "made-up password";
/** Made-up assignments are due at DUE, so a test picks which side of it to be. */
export const DUE = new Date("2099-06-01T12:00:00Z");
/** A deadline includes its minute. */
export const lastMomentOf = (deadline: Date) => new Date(deadline.getTime() + 59_999);
export const BEFORE_DUE = new Date("2099-05-01T12:00:00Z");
export const AFTER_DUE = new Date("2099-07-01T12:00:00Z");

let passwordHash: Promise<string> | undefined;

export type Person = Actor & { email: string };

export async function makePerson(name: string, rights = {}): Promise<Person> {
  const email = `${randomUUID()}@example.edu`;
  passwordHash ??= hashPassword(PASSWORD);
  const actor = await insertAccount(
    db(),
    { name, email, password: PASSWORD },
    { passwordHash: await passwordHash, ...rights },
  );
  return { ...actor, email };
}

export async function enrol(course: Course, name: string, role: Role = "student") {
  const person = await makePerson(name);
  await db().insert(enrolments).values({ courseId: course.id, userId: person.id, role });
  return person;
}

export async function makeCourse(settings = {}) {
  const instructor = await makePerson("Ida Example", { canCreateCourses: true });
  const defaults = {
    title: "Made-up course",
    timeZone: "UTC",
    numberStyle: "point",
    practiceAllowed: true,
    starter: false,
  } as const;
  const course = await createCourse(instructor, { ...defaults, ...settings });
  return {
    course,
    instructor,
    ta: await enrol(course, "Tam Example", "ta"),
    student: await enrol(course, "Asha Example"),
  };
}

export type MadeUpCourse = Awaited<ReturnType<typeof makeCourse>>;

/** The dry run that an edit stops at. It is undefined if the edit needed none, and so was saved. */
export async function dryRunOf(edit: Promise<unknown>) {
  try {
    await edit;
  } catch (error) {
    if (error instanceof NeedsConfirmation) return error.dryRun;
    throw error;
  }
}

/** Makes an edit, and confirms its dry run if it has one. */
export async function confirmed<Input, Result>(
  edit: (actor: Actor, input: Input, now: Date) => Promise<Result>,
  actor: Actor,
  input: Input,
  now = new Date(),
) {
  const first = edit(actor, input, now);
  const dryRun = await dryRunOf(first);
  return dryRun ? edit(actor, { ...input, confirm: dryRun.confirm }, now) : first;
}

/** Published, with three attempts at one problem worth ten points, unless `settings` say otherwise. */
export async function makeAssignment({ course, instructor }: MadeUpCourse, settings: Partial<AssignmentInput> = {}) {
  const assignment = await confirmed(saveAssignment, instructor, {
    ...(await assignmentForm(instructor, course.id, undefined, new Date())),
    title: "Made-up assignment",
    published: true,
    dueAt: "2099-06-01T12:00",
    problems: [{ bankId: "disc-annular-pad", title: "", points: 10 }],
    ...settings,
  });
  const problems = await loadProblems(db(), [assignment.id]);
  return { assignment, problems, problemId: problems[0]?.id as string };
}

export async function changeAssignment(
  { course, instructor }: MadeUpCourse,
  assignmentId: string,
  change: Partial<AssignmentInput>,
) {
  return confirmed(saveAssignment, instructor, {
    ...(await assignmentForm(instructor, course.id, assignmentId, new Date())),
    ...change,
  });
}

/** The course's formulas for disc-annular-pad, from SI givens to the units of its fields. */
export function annularPad(
  { T, Ro, Ri, mu, p }: Record<string, number>,
  Rf = ((2 / 3) * (Ro ** 3 - Ri ** 3)) / (Ro ** 2 - Ri ** 2),
) {
  const P = T / (2 * mu * Rf);
  const A = P / p;
  return { Rf: Rf * 1e3, P, A: A * 1e6, theta: (((2 * A) / (Ro ** 2 - Ri ** 2)) * 180) / Math.PI };
}

export function typed(numbers: Record<string, number>) {
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, value.toPrecision(6)]));
}

export async function givensOf(variantId: string) {
  const [variant] = await db().select().from(variants).where(eq(variants.id, variantId));
  return variant?.drawn.givens as Record<string, number>;
}

/** Opens a disc-annular-pad problem, and gives its right answers and a way to submit. */
export async function sit(student: Actor, course: Course, problemId: string) {
  const { variantId } = await openProblem(student, course.id, problemId, BEFORE_DUE);
  const givens = await givensOf(variantId);
  const submit = (answers: Record<string, string>, receivedAt = BEFORE_DUE, key = randomUUID()) =>
    submitAnswers(student, { variantId, key, answers, receivedAt });
  return { variantId, givens, right: typed(annularPad(givens)), submit };
}
