import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { changeOwnName } from "@/lib/auth/own-account";
import { ensurePapers } from "@/lib/course/exams/papers";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { findPaper, savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { saveScheme, schemeForm } from "@/lib/course/gradebook/scheme";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { readInsights } from "@/lib/course/insights/overview";
import { readHistory } from "@/lib/course/marks/history";
import { overrideMark, setExcused } from "@/lib/course/marks/overrides";
import { listPractice } from "@/lib/course/practice/practice";
import { reviewQueue } from "@/lib/course/reviews/queue";
import { ownNotes, requestReview } from "@/lib/course/reviews/requests";
import { makeScene } from "../support/exams";
import { BEFORE_DUE, makeAssignment, makeCourse, sit } from "../support/made-up";
import { makeRegradable, RIGHT } from "../support/regrading";

const STALE = "since you opened the page";

async function answered() {
  const scene = await makeScene();
  const { student, course, problemId, ids } = scene;
  const { variantId, right, submit } = await sit(student, course, problemId);
  await submit(right);
  const change = { ...ids, userId: student.id, problemId, reason: "A reason", comment: "" };
  return { ...scene, ...ids, variantId, change };
}

test("marks go by the roster's name and address, whatever a student calls their account", async () => {
  const { student, ta, courseId, assignmentId, variantId, change } = await answered();
  const roster = { rosterName: "Asha Roster", rosterEmail: "asha.roster@example.edu" };
  await db().update(enrolments).set(roster).where(eq(enrolments.userId, student.id));
  await changeOwnName(student, { name: "Someone Else" });
  await overrideMark(ta, { ...change, points: 7 });
  await requestReview(student, { courseId, variantId, part: "Rf", message: "Why?" }, BEFORE_DUE);

  const lines = async (format: string) =>
    Buffer.from((await exportGradebook(ta, { courseId, format }, BEFORE_DUE)).bytes)
      .toString()
      .split("\r\n");
  expect(await lines("moodle")).toContain("asha.roster@example.edu,7");
  expect(await lines("canvas")).toContain("Asha Roster,,,,,7");
  expect((await readHistory(ta, courseId, {})).entries).toMatchObject([{ student: "Asha Roster", by: "Tam Example" }]);
  expect((await reviewQueue(ta, courseId)).reviews).toMatchObject([{ student: "Asha Roster" }]);
  expect((await readInsights(ta, courseId, assignmentId, "first")).students).toMatchObject([{ name: "Asha Roster" }]);
});

test("insights leave out a student who is excused", async () => {
  const { ta, courseId, assignmentId, change } = await answered();
  const read = () => readInsights(ta, courseId, assignmentId, "first");
  expect((await read()).distribution.scored).toBe(1);
  await setExcused(ta, { ...change, excused: true });
  expect(await read()).toMatchObject({ students: [], distribution: { scored: 0 }, problems: [{ parts: [] }] });
});

test("after a regrade changes a unit, staff read old answers in the unit that they were typed in", async () => {
  const { made, assignment, join, publish, apply } = await makeRegradable(RIGHT);
  const userIds = [];
  for (const name of ["Ben", "Cai", "Dee"]) {
    const { student, F, d, right, submit } = await join(name);
    await submit({ ...right, T: (1.5 * ((F * d) / 2)).toFixed(3) });
    userIds.push(student.id);
  }
  await apply({ version: await publish(RIGHT.replace("unit: N*m", "unit: kN*m")) });
  const { problems } = await readInsights(made.ta, made.course.id, assignment.id, "first");
  expect(problems[0]?.parts[0]?.ratios).toMatchObject([{ ratio: expect.closeTo(1.5, 2) }]);
  const work = await reviewWork(made.ta, made.course.id, userIds[0], assignment.id, BEFORE_DUE);
  expect(work.problems[0]?.variants).toMatchObject([{ draft: null }]);
});

test("an override from a stale page does not replace a colleague's", async () => {
  const { ta, instructor, change, own } = await answered();
  await overrideMark(instructor, { ...change, points: 7, seenPoints: null });
  await expect(overrideMark(ta, { ...change, points: 3, seenPoints: null })).rejects.toThrow(STALE);
  expect((await own(BEFORE_DUE)).earned).toBe(7);
  await overrideMark(ta, { ...change, points: 3, seenPoints: 7 });
  expect((await own(BEFORE_DUE)).earned).toBe(3);
});

test("a stale page neither releases a paper exam again nor undoes a change of weights", async () => {
  const { instructor, course } = await makeCourse();
  const courseId = course.id;
  const seen = { title: "Paper", points: 50, categoryKey: "mid-semester", released: true };
  const scheme = await schemeForm(instructor, courseId);
  const { id: columnId } = await savePaperColumn(instructor, { courseId, columnId: null, ...seen });
  const save = (change: object) => savePaperColumn(instructor, { courseId, columnId, ...seen, ...change, seen });
  await save({ released: false });
  await expect(save({ title: "Renamed" })).rejects.toThrow(STALE);
  expect(await findPaper(db(), { courseId, columnId })).toMatchObject({ title: "Paper", released: false });

  const categories = scheme.categories.map((category, index) => ({ ...category, weight: [10, 40, 50][index] }));
  await saveScheme(instructor, { ...scheme, categories, seen: scheme });
  await expect(saveScheme(instructor, { ...scheme, seen: scheme })).rejects.toThrow(STALE);
  expect((await schemeForm(instructor, courseId)).categories).toEqual(categories);
});

test("the parts of a printed exam are not named to a student who has not started it", async () => {
  const { instructor, student, ids, problemId } = await makeScene({ timeLimitMinutes: 30, releaseEarly: true });
  const variantId = (await ensurePapers(instructor, ids)).papers[0]?.problems[0]?.variantId as string;
  await overrideMark(instructor, { ...ids, userId: student.id, problemId, points: 1, reason: "Why", comment: "" });
  await expect(ownNotes(student, ids.courseId, variantId, BEFORE_DUE)).rejects.toThrow("no such problem");
});

test("an exam in a course where a student is a TA does not pause their practice", async () => {
  const [{ student, course }, assisted] = [await makeCourse(), await makeCourse()];
  await makeAssignment(assisted, { timeLimitMinutes: 30 });
  await db().insert(enrolments).values({ courseId: assisted.course.id, userId: student.id, role: "ta" });
  const { entries } = await listPractice(student, course.id, "band", BEFORE_DUE);
  expect(new Set(entries.map(({ heldBack }) => heldBack))).toEqual(new Set([false]));
});
