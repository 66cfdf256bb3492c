import { and, eq } from "drizzle-orm";
import readXlsxFile from "read-excel-file/node";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { loadAssignmentGrades } from "@/db/queries/assignment-grades";
import { enrolments } from "@/db/schema/courses";
import { variants } from "@/db/schema/work";
import { deleteAssignment } from "@/lib/course/assignments/save";
import { checkExport, exportGradebook } from "@/lib/course/gradebook/export";
import { loadOwnGrades, loadStudentGrades, readGradebook } from "@/lib/course/gradebook/gradebook";
import { schemeInput } from "@/lib/course/gradebook/inputs";
import { deletePaperColumn, savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { readPaper, savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { saveScheme, schemeForm } from "@/lib/course/gradebook/scheme";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { readHistory } from "@/lib/course/marks/history";
import { overrideMark, setExcused } from "@/lib/course/marks/overrides";
import { answerReview, reviewQueue } from "@/lib/course/reviews/queue";
import { ownNotes, requestReview } from "@/lib/course/reviews/requests";
import { openProblem } from "@/lib/course/submissions/open";
import {
  AFTER_DUE,
  BEFORE_DUE,
  changeAssignment,
  confirmed,
  enrol,
  makeAssignment,
  makeCourse,
  sit,
} from "../support/made-up";

async function setUp(settings = {}) {
  const made = await makeCourse();
  const { course, student, ta, instructor } = made;
  const { assignment, problemId, problems } = await makeAssignment(made, settings);
  const courseId = course.id;
  const ids = { courseId, userId: student.id, assignmentId: assignment.id };
  const column = {
    courseId,
    columnId: null,
    title: "Midterm",
    points: 50,
    categoryKey: "mid-semester",
    released: false,
  };
  const paper = { courseId, columnId: (await savePaperColumn(instructor, column)).id };
  return {
    ...made,
    ...{ courseId, ids, assignment, problemId, problems, paper, column: { ...column, ...paper } },
    override: (points, more = {}, actor = ta) =>
      overrideMark(actor, { ...ids, problemId, points, reason: "Staff only", comment: "Well argued", ...more }),
    enter: (before, after, actor = ta) =>
      savePaperMarks(actor, { ...paper, marks: [{ userId: student.id, before, after }] }),
    row: async (now = AFTER_DUE) =>
      (await readGradebook(ta, courseId, now)).rows.find((row) => row.student.id === student.id),
    describe: (person, details) =>
      db()
        .update(enrolments)
        .set(details)
        .where(and(eq(enrolments.courseId, courseId), eq(enrolments.userId, person.id))),
  };
}

test("an override outlasts a later submission, can be taken away, and leaves a history", async () => {
  const t = await setUp({ closesAt: "2099-08-01T12:00" });
  expect((await t.row()).cells[0]).toMatchObject({ state: "missing", points: 0 });
  await Promise.all([t.override(7), t.override(7)]);
  const { submit, right, variantId } = await sit(t.student, t.course, t.problemId);
  await submit(right, AFTER_DUE);
  expect((await t.row()).cells[0]).toEqual({ state: "marked", points: 7, late: true, overridden: true });
  const notes = await ownNotes(t.student, t.courseId, variantId, AFTER_DUE);
  expect(notes.override).toEqual({ points: 7, outOf: 10, comment: "Well argued" });
  await expect(t.override(10.5)).rejects.toThrow("out of 10");

  await t.override(null, {}, t.instructor);
  const [{ points }] = await loadAssignmentGrades(db(), t.assignment);
  expect(points).toBe(10 * t.assignment.lateCredit);
  const { entries } = await readHistory(t.ta, t.courseId, t.ids);
  expect(entries.map(({ by, details }) => [by, details.before, details.after])).toEqual([
    ["Ida Example", 7, points],
    ["Tam Example", 7, 7],
    ["Tam Example", null, 7],
  ]);
});

test("ten problems of 0.1 make 1, and a half millionth rounds as it does on the student's page", async () => {
  const t = await setUp({ problems: Array(10).fill({ bankId: "disc-annular-pad", title: "", points: 0.1 }) });
  for (const { id } of t.problems) await t.override(0.1, { problemId: id });
  expect(await loadAssignmentGrades(db(), t.assignment)).toEqual([
    { userId: t.student.id, points: 1, worth: 1, excused: false },
  ]);
  await db().update(variants).set({ overridePoints: null, score: 0.000125 }).where(eq(variants.userId, t.student.id));
  expect((await t.row()).cells[0].points).toBe(0.00013);
});

test("nothing that a student is sent depends on a withheld mark", async () => {
  const t = await setUp({ marksRelease: "held" });
  const { variantId } = await sit(t.student, t.course, t.problemId);
  const seen = async () => [
    await loadOwnGrades(t.student, t.courseId, AFTER_DUE),
    await ownNotes(t.student, t.courseId, variantId, AFTER_DUE),
  ];
  const before = await seen();
  await t.override(7);
  await t.enter("", "45");
  expect(await seen()).toEqual(before);
  const request = { courseId: t.courseId, variantId, part: "Rf", message: "Why?" };
  await expect(requestReview(t.student, request, AFTER_DUE)).rejects.toThrow("once the marks are released");
  // (20 × 70 + 30 × 90) / 50
  expect(await loadStudentGrades(t.ta, t.courseId, t.student.id, AFTER_DUE)).toMatchObject({
    total: 82,
    totalShown: null,
  });

  await changeAssignment(t, t.assignment.id, { marksRelease: "at-once" });
  expect((await seen())[0].total).toBe(70);
  await savePaperColumn(t.instructor, { ...t.column, released: true });
  expect((await seen())[0].total).toBe(82);
});

test("categories and excusals change the total, and go with a deleted assignment", async () => {
  const t = await setUp();
  await t.enter("", "40");
  const form = await schemeForm(t.instructor, t.courseId);
  expect(schemeInput.safeParse({ ...form, categories: form.categories.slice(0, 2) }).error.message).toContain(
    "up to 50",
  );
  form.columns[0].categoryKey = "end-semester";
  await confirmed(saveScheme, t.instructor, form);
  expect(await t.row()).toMatchObject({ percents: [null, 80, 0], total: 30 });
  expect((await t.row(BEFORE_DUE)).total).toBe(80);
  await setExcused(t.ta, { ...t.ids, excused: true, reason: "Ill" });
  expect(await t.row()).toMatchObject({ total: 80, cells: [{ state: "excused" }, { points: 40 }] });
  await t.override(3);
  await db().update(variants).set({ overridePoints: null }).where(eq(variants.userId, t.student.id));
  await confirmed(deleteAssignment, t.instructor, t.ids);
  expect((await t.row()).cells).toHaveLength(1);
});

test("a paper mark is not overwritten unseen, nor left above its column's points", async () => {
  const t = await setUp();
  expect(await t.enter("", "41,50")).toEqual(["41.5"]);
  await expect(t.enter("", "20")).rejects.toThrow("changed Asha Example's mark to 41.5");
  await expect(t.enter("41.5", "51")).rejects.toThrow("not from 0 to 50");
  await expect(savePaperColumn(t.instructor, { ...t.column, points: 40 })).rejects.toThrow("41.5 points");
  await t.enter("41.5", "ab");
  expect((await t.row()).cells[1]).toMatchObject({ state: "missing", points: 0 });
  await t.enter("absent", "");
  expect((await t.row()).cells[1].state).toBe("pending");
});

test("a review is asked once, queued, and answered once", async () => {
  const t = await setUp();
  const { submit, variantId } = await sit(t.student, t.course, t.problemId);
  const ask = (student = t.student) =>
    requestReview(student, { courseId: t.courseId, variantId, part: "Rf", message: "Why?" }, BEFORE_DUE);
  await expect(ask()).rejects.toThrow("has been marked");
  await submit({ Rf: "1" });
  await expect(ask(await enrol(t.course, "Bo Example"))).rejects.toMatchObject({ code: "not-found" });
  await Promise.allSettled([ask(), ask()]);
  const { notes } = await openProblem(t.student, t.courseId, t.problemId, BEFORE_DUE);
  expect(notes.requests).toMatchObject([{ part: "Rf", message: "Why?", reply: null }]);
  const { reviews, count } = await reviewQueue(t.ta, t.courseId);
  expect(count).toBe(1);

  const answer = (points, seen = {}) =>
    answerReview(t.ta, { courseId: t.courseId, requestId: reviews[0].id, reply: "Fair", points, ...seen }, AFTER_DUE);
  await expect(answer(11)).rejects.toThrow("out of 10");
  await t.describe(t.ta, { sectionLimit: ["B"] });
  expect((await reviewQueue(t.ta, t.courseId)).count).toBe(0);
  await expect(answer(null)).rejects.toMatchObject({ code: "not-found" });
  await t.describe(t.ta, { sectionLimit: null });
  await t.override(6);
  await expect(answer(4, { seenPoints: null })).rejects.toThrow("Someone has changed this mark");
  await answer(4, { seenPoints: 6 });
  await expect(answer(5)).rejects.toThrow("Tam Example has already answered");
  expect(await ownNotes(t.student, t.courseId, variantId, AFTER_DUE)).toMatchObject({
    override: { points: 4 },
    requests: [{ reply: "Fair" }],
  });
});

test("skipping review requests goes round the whole queue, and an answer leads to the oldest", async () => {
  const t = await setUp();
  const students = [t.student, await enrol(t.course, "Bo Example"), await enrol(t.course, "Cy Example")];
  for (const [minute, student] of students.entries()) {
    const { submit, variantId } = await sit(student, t.course, t.problemId);
    await submit({ Rf: "1" });
    const request = { courseId: t.courseId, variantId, part: "Rf", message: "Why?" };
    await requestReview(student, request, new Date(BEFORE_DUE.getTime() + minute * 60_000));
  }
  const workOf = ({ id }) => reviewWork(t.ta, t.courseId, id, t.assignment.id, BEFORE_DUE);
  const works = await Promise.all(students.map(workOf));
  expect(works.map(({ nextReview }) => nextReview.student)).toEqual(["Bo Example", "Cy Example", "Asha Example"]);
  const reply = { courseId: t.courseId, requestId: works[1].reviews[0].id, reply: "Fair", points: null };
  await answerReview(t.ta, reply, AFTER_DUE);
  expect((await workOf(students[1])).nextReview.student).toBe("Asha Example");
});

test("students, other courses' staff and TAs of other sections are kept out", async () => {
  const t = await setUp();
  await t.enter("", "9");
  await t.describe(t.ta, { sectionLimit: ["B"] });
  const outsider = (await makeCourse()).instructor;
  const scheme = await schemeForm(t.instructor, t.courseId);
  const aboutAsha = [
    (actor) => t.override(1, {}, actor),
    (actor) => t.enter("9", "1", actor),
    (actor) => setExcused(actor, { ...t.ids, excused: true, reason: "Ill" }),
    (actor) => reviewWork(actor, t.courseId, t.student.id, t.assignment.id, AFTER_DUE),
    (actor) => loadStudentGrades(actor, t.courseId, t.student.id, AFTER_DUE),
  ];
  const forInstructors = [
    (actor) => saveScheme(actor, scheme),
    (actor) => savePaperColumn(actor, t.column),
    (actor) => deletePaperColumn(actor, t.paper),
  ];
  const lists = [
    (actor) => readGradebook(actor, t.courseId, AFTER_DUE),
    (actor) => readHistory(actor, t.courseId, {}),
    (actor) => readPaper(actor, t.paper),
    (actor) =>
      exportGradebook(actor, { courseId: t.courseId, format: "csv" }, AFTER_DUE).then(({ bytes }) =>
        Buffer.from(bytes).toString(),
      ),
  ];
  for (const run of [...aboutAsha, ...forInstructors, ...lists]) {
    await expect(run(t.student)).rejects.toMatchObject({ code: "forbidden" });
    await expect(run(outsider)).rejects.toMatchObject({ code: "not-found" });
  }
  for (const run of aboutAsha) await expect(run(t.ta)).rejects.toMatchObject({ code: "not-found" });
  for (const run of forInstructors) await expect(run(t.ta)).rejects.toMatchObject({ code: "forbidden" });
  for (const run of lists) {
    expect(JSON.stringify(await run(t.instructor))).toContain("Asha");
    expect(JSON.stringify(await run(t.ta))).not.toContain("Asha");
  }
});

test("every export has the same marks, with text as text and numbers as numbers", async () => {
  const t = await setUp({ title: "HW (1)" });
  const odd = await enrol(t.course, "=1+1");
  const canvas = { Student: "Example, Asha", ID: "1001", Section: "ME 201 A" };
  await t.describe(t.student, { studentId: "0012", login: "asha", section: "A", lmsIdentity: { canvas } });
  await t.override(8.5);
  await t.enter("", "EX");
  const file = async (format, columns) =>
    Buffer.from((await exportGradebook(t.ta, { courseId: t.courseId, format, columns }, AFTER_DUE)).bytes);
  const lines = async (format, columns) => (await file(format, columns)).toString().trim().split("\r\n");

  expect((await lines("csv")).slice(1)).toEqual([
    `"'=1+1",,,${odd.email},,0,,0,,,0`,
    `Asha Example,0012,asha,${t.student.email},A,8.5,EX,85,,,85`,
  ]);
  const [{ data }] = await readXlsxFile(await file("xlsx"));
  expect(data.slice(1)).toEqual([
    ["=1+1", null, null, odd.email, null, 0, null, 0, null, null, 0],
    ["Asha Example", "0012", "asha", t.student.email, "A", 8.5, "EX", 85, null, null, 85],
  ]);
  expect((await lines("moodle"))[0], "while the midterm is withheld").toBe("Email address,HW (1)");
  expect((await lines("moodle", new Map([[t.paper.columnId, ""]])))[0]).toBe("Email address,Midterm");
  await confirmed(savePaperColumn, t.instructor, { ...t.column, released: true });
  expect(await lines("canvas")).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,HW [1],Midterm",
    "Points Possible,,,,,10,50",
    `"'=1+1",,,,,0,`,
    '"Example, Asha",1001,0012,asha,ME 201 A,8.5,EX',
  ]);
  expect(await lines("moodle")).toEqual(["Email address,HW (1),Midterm", `${odd.email},0,`, `${t.student.email},8.5,`]);
  expect(await lines("blackboard", new Map([[t.assignment.id, "664617"]]))).toEqual([
    "Last Name,First Name,Username,Student ID,HW (1) [Total Pts: 10] |664617",
    "Asha Example,,asha,0012,8.5",
  ]);
  expect(await lines("brightspace")).toEqual([
    "OrgDefinedId,Username,HW (1) Points Grade,Midterm Points Grade,End-of-Line Indicator",
    "#0012,#asha,8.5,,#",
  ]);
  expect(await checkExport(t.ta, t.courseId, "blackboard", AFTER_DUE)).toMatchObject({
    leftOut: [{ name: "=1+1", reason: "Has no login." }],
    blankedExcusals: 1,
  });
  await expect(file("constructor")).rejects.toMatchObject({ code: "not-found" });
});

test("an assignment that becomes an exam must say where it counts", async () => {
  const made = await makeCourse();
  const exam = { timeLimitMinutes: 30, categoryKey: undefined };
  const { assignment } = await makeAssignment(made, { categoryKey: undefined });
  await expect(makeAssignment(made, exam)).rejects.toMatchObject({ field: "categoryKey" });
  await expect(changeAssignment(made, assignment.id, exam)).rejects.toMatchObject({ field: "categoryKey" });
  await changeAssignment(made, assignment.id, { ...exam, categoryKey: "assignments" });
  expect(await changeAssignment(made, assignment.id, { ...exam, timeLimitMinutes: 40 })).toMatchObject({
    timeLimitMinutes: 40,
  });
});
