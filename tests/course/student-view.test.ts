import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { enrolments } from "@/db/schema/courses";
import { listCourses } from "@/lib/course/courses/courses";
import { ensureStudentView, testStudent } from "@/lib/course/demo/student-view";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { AFTER_DUE, BEFORE_DUE, makeAssignment, makeCourse, sit } from "../support/made-up";

const problemsOf = (courseId: string) =>
  db()
    .select({ id: problems.id })
    .from(problems)
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(eq(assignments.courseId, courseId));

test("a TA answers the published work as a student, and the real course does not change", async () => {
  const made = await makeCourse();
  const courseId = made.course.id;
  const { problemId } = await makeAssignment(made);
  await makeAssignment(made, { title: "Not ready", published: false });
  const before = await readGradebook(made.instructor, courseId, AFTER_DUE);

  const copyId = await ensureStudentView(made.ta, courseId);
  const student = await testStudent(made.ta, courseId, copyId);
  const copied = await problemsOf(copyId);
  expect(copied).toHaveLength(1);
  const { variantId, right } = await sit(student, { ...made.course, id: copyId }, copied[0].id);
  expect(
    await submitAnswers(student, { variantId, key: "made-up-key", answers: right, receivedAt: BEFORE_DUE }),
  ).toMatchObject({
    outcome: "recorded",
  });

  expect(await readGradebook(made.instructor, courseId, AFTER_DUE)).toEqual(before);
  expect((await listCourses(made.ta)).map(({ course }) => course.id)).toEqual([courseId]);
  await expect(openProblem(student, courseId, problemId, BEFORE_DUE)).rejects.toMatchObject({ code: "not-found" });
});

test("a copy is used until the course changes, and only by the member of staff who made it", async () => {
  const made = await makeCourse();
  const courseId = made.course.id;
  await makeAssignment(made);
  const copyId = await ensureStudentView(made.ta, courseId);
  expect(await ensureStudentView(made.ta, courseId)).toBe(copyId);
  await makeAssignment(made, { title: "Another" });
  expect(await problemsOf(await ensureStudentView(made.ta, courseId))).toHaveLength(2);

  await expect(ensureStudentView(made.student, courseId)).rejects.toMatchObject({ code: "forbidden" });
  await expect(testStudent(made.instructor, courseId, copyId)).rejects.toMatchObject({ code: "not-found" });
  await db().update(enrolments).set({ removedAt: BEFORE_DUE }).where(eq(enrolments.userId, made.ta.id));
  await expect(testStudent(made.ta, courseId, copyId)).rejects.toMatchObject({ code: "not-found" });
});
