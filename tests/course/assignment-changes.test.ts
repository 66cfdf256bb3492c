import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { deleteAssignment, saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm, describeAssignment } from "@/lib/course/assignments/staff";
import { ensurePapers } from "@/lib/course/exams/papers";
import { loadStudentGrades } from "@/lib/course/gradebook/gradebook";
import { saveScheme, schemeForm } from "@/lib/course/gradebook/scheme";
import { overrideMark } from "@/lib/course/marks/overrides";
import { makeScene, minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, confirmed, enrol } from "../support/made-up";

test("a problem with an override is neither removed nor deleted with its assignment", async () => {
  const scene = await makeScene();
  const { instructor, student, ids, problemId } = scene;
  await overrideMark(instructor, { ...ids, userId: student.id, problemId, points: 7, reason: "On paper", comment: "" });
  const problems = [{ bankId: "band-simple", title: "", points: 10 }];
  await expect(changeAssignment(scene, ids.assignmentId, { problems })).rejects.toThrow("Staff have given marks");
  await expect(deleteAssignment(instructor, ids)).rejects.toThrow("Staff have given marks");
  expect((await scene.own(BEFORE_DUE)).earned).toBe(7);
});

test("a stale form does not release solutions that a colleague has held", async () => {
  const scene = await makeScene();
  const { instructor, ids } = scene;
  const stale = await assignmentForm(instructor, ids.courseId, ids.assignmentId, BEFORE_DUE);
  await changeAssignment(scene, ids.assignmentId, { solutionsRelease: "held" });
  await expect(saveAssignment(instructor, { ...stale, title: "Renamed" })).rejects.toThrow("since you opened the page");
  expect((await scene.open(AFTER_DUE)).solution).toBeNull();
});

test("an assignment whose solutions are out reopens only when the instructor accepts that", async () => {
  const { instructor, ids, own } = await makeScene();
  async function save(change: object) {
    const form = await assignmentForm(instructor, ids.courseId, ids.assignmentId, AFTER_DUE);
    return confirmed(saveAssignment, instructor, { ...form, ...change }, AFTER_DUE);
  }
  await save({ title: "Renamed" });
  const later = "2099-08-01T12:00";
  for (const change of [{ dueAt: later }, { closesAt: later }, { dueAt: later, solutionsRelease: "held" }])
    await expect(save(change)).rejects.toThrow("solutions have been shown");
  expect((await own(AFTER_DUE)).phase).toBe("closed");
  await save({ dueAt: later, despiteSolutions: true });
  expect((await own(AFTER_DUE)).phase).toBe("open");
});

test.each([{ solutionsRelease: "held" }, { published: false }])(
  "solutions that were shown and then hidden by %j still bring the warnings",
  async (hiding) => {
    const { instructor, course, ids, grant } = await makeScene();
    async function save(change: object) {
      const form = await assignmentForm(instructor, ids.courseId, ids.assignmentId, AFTER_DUE);
      return confirmed(saveAssignment, instructor, { ...form, ...change }, AFTER_DUE);
    }
    await save(hiding);
    const dueAt = "2099-08-01T12:00";
    await expect(save({ dueAt, published: true })).rejects.toThrow("Tick the box");
    expect(await grant({ dueAt }, AFTER_DUE)).toEqual({ outcome: "warning", sawSolutions: ["Asha Example"] });
    const newcomer = await enrol(course, "Bo Example");
    expect(await grant({ dueAt, userIds: [newcomer.id] }, AFTER_DUE)).toMatchObject({ outcome: "granted" });
  },
);

test("solutions that were held before the close bring no warning", async () => {
  const scene = await makeScene();
  await changeAssignment(scene, scene.ids.assignmentId, { solutionsRelease: "held" });
  expect(await scene.grant({ dueAt: "2099-08-01T12:00" }, AFTER_DUE)).toMatchObject({ outcome: "granted" });
});

test("an exam's solutions that a late sitter hid again still bring the warning", async () => {
  const { course, start, grant } = await makeScene({ timeLimitMinutes: 30 });
  await start();
  const late = await enrol(course, "Bo Example");
  expect(await grant({ userIds: [late.id], dueAt: "2099-08-01T12:00" }, AFTER_DUE)).toMatchObject({ extended: 1 });
  expect(await grant({ extraMinutes: 10 }, AFTER_DUE)).toEqual({ outcome: "warning", sawSolutions: ["Asha Example"] });
});

test("a longer limit does not reopen, unasked, a sitting whose solutions are out", async () => {
  const { instructor, ids, start } = await makeScene({ timeLimitMinutes: 30, releaseEarly: true });
  await start();
  const form = await assignmentForm(instructor, ids.courseId, ids.assignmentId, minute(40));
  await expect(saveAssignment(instructor, { ...form, timeLimitMinutes: 60 }, minute(40))).rejects.toThrow(
    "Tick the box",
  );
});

test("an exam counts in the category chosen for it, which a stale form does not undo", async () => {
  const scene = await makeScene({ timeLimitMinutes: 30, categoryKey: "end-semester" });
  const { instructor, ids } = scene;
  await changeAssignment(scene, ids.assignmentId, { title: "Final" });
  const scheme = await schemeForm(instructor, ids.courseId);
  expect(scheme.columns).toMatchObject([{ title: "Final", categoryKey: "end-semester" }]);
  await expect(changeAssignment(scene, ids.assignmentId, { categoryKey: "quizzes" })).rejects.toThrow("no longer has");

  const stale = await assignmentForm(instructor, ids.courseId, ids.assignmentId, BEFORE_DUE);
  await saveScheme(instructor, { ...scheme, columns: [{ ...scheme.columns[0], categoryKey: "mid-semester" }] });
  await expect(saveAssignment(instructor, stale)).rejects.toThrow("since you opened the page");
  const { category } = await describeAssignment(instructor, ids.courseId, ids.assignmentId, BEFORE_DUE);
  expect(category).toMatchObject({ name: "Mid-semester", weight: 30 });
});

test("papers and a student's page in the gradebook carry the roster's name", async () => {
  const { instructor, student, ids } = await makeScene();
  await db().update(enrolments).set({ rosterName: "Asha Roster" }).where(eq(enrolments.userId, student.id));
  expect((await ensurePapers(instructor, ids)).papers[0]?.student.name).toBe("Asha Roster");
  expect((await loadStudentGrades(instructor, ids.courseId, student.id, BEFORE_DUE)).name).toBe("Asha Roster");
});
