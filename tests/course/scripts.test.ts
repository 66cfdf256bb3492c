import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { loadAssignments } from "@/db/queries/assignments";
import { enrolments } from "@/db/schema/courses";
import { createDemoCourse } from "@/lib/course/demo/create";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { startExam } from "@/lib/course/exams/sittings";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { readInsights } from "@/lib/course/insights/overview";
import { sendScores } from "@/lib/course/lms/passback";
import { readHistory } from "@/lib/course/marks/history";
import { requestReview } from "@/lib/course/reviews/requests";
import { optionsMeant, partLetter } from "@/lib/course/scripts/fields";
import { findScripts, nextToEnter } from "@/lib/course/scripts/find";
import { listScripts } from "@/lib/course/scripts/list";
import { loadSubmissions } from "@/lib/course/submissions/context";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, minute, scoreOf } from "../support/exams";
import { launchAs, linkedCourse } from "../support/lms";
import {
  AFTER_DUE,
  annularPad,
  BEFORE_DUE,
  changeAssignment,
  enrol,
  givensOf,
  makeAssignment,
  makePerson,
  sit,
  typed,
} from "../support/made-up";
import { scriptDesk } from "../support/scripts";

/** One problem of ten points, whose four parts are worth the same. Its papers are printed. */
async function printed(settings = {}) {
  const scene = await makeScene(settings);
  const desk = scriptDesk(scene, scene.assignment.id);
  const [{ code, problems }] = await desk.print();
  const { variantId } = problems[0];
  const givens = await givensOf(variantId);
  const cell = async (now = AFTER_DUE) => (await readGradebook(scene.ta, scene.course.id, now)).rows[0].cells[0];
  return { ...scene, desk, code, variantId, givens, right: typed(annularPad(givens)), cell };
}

test("a script is marked with follow-through, as entered by that TA, and is never late", async () => {
  const { desk, givens, variantId, ta, cell, code } = await printed({ closesAt: "2099-06-02T12:00", lateCredit: 0.5 });
  expect(await desk.statuses()).toEqual(["to-enter"]);
  expect(await desk.open()).toMatchObject({ code, history: [] });
  await desk.enter([typed(annularPad(givens, (givens.Ro + givens.Ri) / 3))]);
  const [submission] = await loadSubmissions(db(), [variantId]);
  const verdicts = ["Rf", "P", "A", "theta"].map((name) => submission.marks.parts[name].verdict);
  expect(verdicts).toEqual(["incorrect", "follow-through", "follow-through", "follow-through"]);
  expect(submission.enteredBy).toBe(ta.id);
  expect(await cell()).toMatchObject({ state: "marked", points: 7.5, late: false });
  expect(await desk.statuses()).toEqual(["entered"]);
});

test("a correction counts even if it is lower, costs no penalty, and is in both histories", async () => {
  const { desk, right, course, instructor, cell } = await printed({ attempts: 1, attemptPenalty: 0.2 });
  expect(await desk.enter([right])).toEqual({ earned: 10, outOf: 10 });
  expect(await desk.enter([{ ...right, theta: "1" }], { by: instructor })).toEqual({ earned: 7.5, outOf: 10 });
  expect((await cell()).points).toBe(7.5);
  expect((await desk.open()).history).toMatchObject([
    { by: "Ida Example", deed: `changed 1d from "${right.theta}" to "1"` },
    { by: "Tam Example", deed: expect.stringContaining("entered the script") },
  ]);
  expect((await readHistory(instructor, course.id, {})).entries).toMatchObject([
    { action: "script.entered", details: { before: 10, after: 7.5, reason: expect.stringContaining('to "1"') } },
    { action: "script.entered", by: "Tam Example", details: { before: null, after: 10 } },
  ]);
});

test("of two who save the same script at once, one is refused; a retry changes nothing", async () => {
  const { desk, right, instructor, variantId } = await printed({ timeLimitMinutes: 60 });
  const script = await desk.open();
  const versions = [right, { ...right, theta: "1" }];
  const results = await Promise.allSettled([
    desk.enter([versions[0]], { script }),
    desk.enter([versions[1]], { script, by: instructor }),
  ]);
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["conflict"]);
  const won = results.findIndex(({ status }) => status === "fulfilled");
  expect(await desk.enter([versions[won]], { script })).toEqual(results[won].value);
  await expect(desk.enter("absent", { script })).rejects.toMatchObject({ code: "conflict" });
  expect((await loadSubmissions(db(), [variantId])).map(({ answers }) => answers)).toEqual([versions[won]]);
});

test("an answer that cannot be read is refused, unless a ? says that the script is at fault", async () => {
  const { desk, right, problemId, variantId } = await printed({ timeLimitMinutes: 60 });
  await expect(desk.enter([{ ...right, theta: "12 kg" }])).rejects.toMatchObject({
    field: `${problemId}/theta`,
    message: expect.stringContaining('1d, "12 kg"'),
  });
  expect(await desk.statuses()).toEqual(["to-enter"]);
  for (const theta of ["?", `? ${right.theta}`]) {
    expect((await desk.enter([{ ...right, theta }])).earned).toBe(7.5);
    expect((await loadSubmissions(db(), [variantId])).at(-1).marks.parts.theta.verdict).toBe("unreadable");
  }
});

test("a blank script is a zero, and an absent student is missing", async () => {
  const blank = await printed();
  await blank.desk.enter([{}]);
  expect(await blank.cell()).toMatchObject({ state: "marked", points: 0 });
  const away = await printed();
  await away.desk.enter("absent");
  expect(await away.cell()).toMatchObject({ state: "missing" });
  expect(await away.desk.statuses()).toEqual(["absent"]);
});

test("online answers are shown, and replaced only if staff say so", async () => {
  const { desk, right, student, course, problemId, cell } = await printed();
  const script = await desk.open();
  await (await sit(student, course, problemId)).submit(right);
  expect(await desk.statuses()).toEqual(["online"]);
  const lower = [{ Rf: right.Rf }];
  await expect(desk.enter(lower, { script })).rejects.toMatchObject({ code: "conflict" });
  expect((await desk.open()).problems[0]).toMatchObject({
    earned: 10,
    treatment: undefined,
    doubt: { online: expect.arrayContaining([{ label: "Friction radius", typed: right.Rf }]) },
  });
  await expect(desk.enter(lower)).rejects.toThrow("also answered this problem online");
  await desk.enter(lower, { treatment: "skip" });
  expect((await cell()).points).toBe(10);
  await desk.enter(lower, { treatment: "submit" });
  expect((await cell()).points).toBe(2.5);
});

test("after a script, a timed exam cannot be started, and its results come with everyone's", async () => {
  const scene = await printed({ timeLimitMinutes: 60 });
  const { desk, right, student, ids, variantId, course } = scene;
  await desk.enter([{ ...right, theta: "1" }], { now: BEFORE_DUE });
  await changeAssignment(scene, ids.assignmentId, { dueAt: "2099-06-05T12:00" });
  await startExam(student, ids, minute(1));
  const late = submitAnswers(student, { variantId, key: "a-new-key", answers: right, receivedAt: minute(2) });
  await expect(late).rejects.toMatchObject({ code: expect.stringMatching(/conflict|not-found/) });
  expect(await scene.own(minute(2))).toMatchObject({ phase: "ended", earned: null, solutionsShown: false });

  const { progress, solution } = await scene.open(AFTER_DUE);
  expect(progress).toMatchObject({ earned: 7.5, submissions: [{ fromScript: true }] });
  expect(solution).not.toBeNull();
  await requestReview(student, { courseId: course.id, variantId, part: "theta", message: "I wrote 71." }, AFTER_DUE);
  expect((await scene.open(AFTER_DUE)).notes.requests).toHaveLength(1);
});

test("a script waits for an exam to open, and for the student's own time online to end", async () => {
  const early = await printed({ timeLimitMinutes: 60, opensAt: "2099-05-20T09:00" });
  await expect(early.desk.enter([early.right], { now: BEFORE_DUE })).rejects.toThrow("not opened yet");
  await expect(early.open(BEFORE_DUE)).rejects.toMatchObject({ code: "not-found" });

  const { desk, right, start, variantId } = await printed({ timeLimitMinutes: 60 });
  await (await start()).draft(right);
  await expect(desk.enter([{}], { now: minute(5) })).rejects.toThrow("is sitting this exam online");
  await markEndedExams(minute(61));
  await desk.enter([{ Rf: right.Rf }], { now: minute(62), treatment: "submit" });
  expect((await scoreOf(variantId)).score).toBe(0.25);
});

test("a script entered for the wrong student is taken away, and they can still sit the exam", async () => {
  const scene = await printed({ timeLimitMinutes: 60, attempts: 1 });
  await scene.desk.enter([scene.right], { now: BEFORE_DUE });
  expect(await scene.desk.enter("absent", { now: BEFORE_DUE })).toMatchObject({ earned: 0 });
  await expect(scene.open(minute(1))).rejects.toMatchObject({ code: "not-found" });
  await (await scene.start(scene.student, minute(1))).submit({ Rf: scene.right.Rf }, minute(2));
  expect((await scene.cell()).points).toBe(2.5);
});

test("scripts of a draft count once it is published", async () => {
  const scene = await printed({ timeLimitMinutes: 60, published: false });
  await scene.desk.enter([scene.right], { now: BEFORE_DUE });
  await expect(scene.own(AFTER_DUE)).rejects.toMatchObject({ code: "not-found" });
  await changeAssignment(scene, scene.ids.assignmentId, { published: true });
  expect((await scene.own(AFTER_DUE)).earned).toBe(10);
});

test("each student's own draw, option letters, formulas and design are typed in from their paper", async () => {
  const fixed = ["concept-self-locking", "design-band-brake", "derive-band-torque"];
  const pooled = ["band-simple", "cone-brake", "disc-annular-pad"];
  const problems = [...fixed, ...pooled].map((bankId) => ({
    ...{ bankId, title: "", points: 5 },
    ...(pooled.includes(bankId) && { pool: "A" }),
  }));
  const scene = await makeScene({ problems, draws: { A: 1 } });
  for (const name of ["Bo", "Cy", "Di"]) await enrol(scene.course, name);
  const desk = scriptDesk(scene, scene.assignment.id);
  for (const { student: who, problems: onPaper } of await desk.print()) {
    const titles = (await desk.open(who)).problems.map(({ title }) => title);
    expect(titles).toEqual(onPaper.map(({ problem }) => problem.title));
    const key = onPaper.map(({ reference }) => reference);
    expect(await desk.enter(key, { who })).toEqual({ earned: 20, outOf: 20 });
    const unread = key.map((answers) =>
      Object.fromEntries(Object.entries(answers).map(([name, it]) => [name, `?${it}`])),
    );
    expect((await desk.enter(unread, { who })).earned).toBe(0);
  }
});

test("a TA who is limited to a section lists, opens and enters only its scripts", async () => {
  const { desk, course, ta, right } = await printed();
  const script = await desk.open();
  const bo = await enrol(course, "Bo Example");
  await db().update(enrolments).set({ section: "B" }).where(eq(enrolments.userId, bo.id));
  await db()
    .update(enrolments)
    .set({ sectionLimit: ["B"] })
    .where(eq(enrolments.userId, ta.id));
  expect((await listScripts(ta, desk.ids)).scripts).toMatchObject([{ name: "Bo Example" }]);
  await expect(desk.open()).rejects.toMatchObject({ code: "not-found" });
  await expect(desk.enter([right], { script })).rejects.toMatchObject({ code: "not-found" });
  expect((await desk.enter([{}], { who: bo })).earned).toBe(0);
});

test("the demo's paper exam has entered scripts, an absent student and some left to enter", async () => {
  const visitor = await makePerson("Ida Example", { canCreateCourses: true });
  const course = await createDemoCourse(visitor, "UTC");
  const isPaper = ({ title }) => title.includes("on paper");
  const { id } = (await loadAssignments(db(), course.id)).find(isPaper);
  const { scripts } = await listScripts(visitor, { courseId: course.id, assignmentId: id });
  expect(scripts.map(({ status }) => status).slice(-5)).toEqual(["entered", "absent", ...Array(3).fill("to-enter")]);
  expect(new Set(scripts.map(({ earned }) => earned)).size).toBeGreaterThan(2);
});

test("a script is found by its code, a name or an ID, and the next is the next still to enter", () => {
  const scripts = [
    { id: "a", name: "Zoë Abe", studentId: "12", codes: ["0A1B2C", "FFF111"], status: "to-enter" },
    { id: "b", name: "Bo Abel", studentId: "123", codes: ["0A1999"], status: "entered" },
    { id: "c", name: "Cy Dunn", studentId: null, codes: [], status: "to-enter" },
  ];
  const found = (text) => findScripts(scripts, text).map(({ script, code }) => script.id + (code ?? ""));
  expect(["oa1b2c", "0a1", "abe", "zoe", "12", "x"].map(found)).toEqual([
    ["a0A1B2C"],
    ["a", "b"],
    ["a", "b"],
    ["a"],
    ["a"],
    [],
  ]);
  expect([undefined, "a", "c"].map((id) => nextToEnter(scripts, id).id)).toEqual(["a", "c", "a"]);
});

test("options are typed as letters or as the start of a word, and parts are lettered past z", () => {
  const meant = (values, text, multiple = false) =>
    optionsMeant({ multiple, options: values.map((value) => ({ value })) }, text).join();
  expect(["ca", "A, C", "aa", "ad"].map((text) => meant(["A", "B", "C"], text, true))).toEqual(["A,C", "A,C", "", ""]);
  const words = ["cork", "cotton", "6205"];
  expect(["COR", "co", "62", "6205"].map((text) => meant(words, text))).toEqual(["cork", "", "", "6205"]);
  expect([0, 25, 26, 27].map(partLetter)).toEqual(["a", "z", "aa", "ab"]);
});

test("a script's mark reaches the LMS and the insights, and so does its correction", async () => {
  const linked = await linkedCourse("canvas");
  const { lms, instructor, courseId } = linked;
  const { assignment } = await makeAssignment(linked, { timeLimitMinutes: 60 });
  const user = lms.addUser("Bo Example", "student");
  const { actor: who } = await launchAs(lms, user, lms.addActivity(assignment.id));
  const desk = scriptDesk(linked, assignment.id);
  const { reference } = (await desk.print()).find(({ student }) => student.id === who.id).problems[0];
  for (const [index, [answers, points]] of [
    [reference, 10],
    [{ Rf: reference.Rf }, 2.5],
  ].entries()) {
    await desk.enter([answers], { who });
    await sendScores(new Date(AFTER_DUE.getTime() + index * 5000));
    expect(lms.gradeOf(user)).toBe(`${points}/10`);
    const { students } = await readInsights(instructor, courseId, assignment.id, "first");
    expect(students.find(({ id }) => id === who.id).points).toBe(points);
  }
});
