import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { auditEvents } from "@/db/schema/audit";
import { enrolments } from "@/db/schema/courses";
import { grantExtension, listDeadlines, withdrawExtension } from "@/lib/course/assignments/extensions";
import { openPractice } from "@/lib/course/practice/practice";
import { makeScene, scoreOf } from "../support/exams";
import {
  AFTER_DUE,
  BEFORE_DUE,
  changeAssignment,
  confirmed,
  DUE,
  enrol,
  lastMomentOf,
  makePerson,
  sit,
} from "../support/made-up";

const june = (day: number) => new Date(Date.UTC(2099, 5, day, 12));
const noon = (day: number) => lastMomentOf(june(day));

test("no deadline moves earlier: not by a shorter extension, nor when the class's dates pass it", async () => {
  const scene = await makeScene({ closesAt: "2099-06-08T12:00" });
  const times = async () => (await scene.own(BEFORE_DUE)).schedule;
  expect(await scene.grant({ dueAt: "2099-05-20T12:00" })).toMatchObject({ extended: 0, unchanged: ["Asha Example"] });
  expect(await times()).toMatchObject({ dueAt: noon(1), closesAt: noon(8) });
  await scene.grant({ dueAt: "2099-06-05T12:00" });
  await scene.grant({ dueAt: "2099-06-03T12:00", closesAt: "2099-06-04T12:00" });
  expect(await times()).toMatchObject({ dueAt: noon(5), closesAt: noon(8) });
  await changeAssignment(scene, scene.assignment.id, { dueAt: "2099-06-20T12:00", closesAt: "" });
  expect(await times()).toMatchObject({ dueAt: noon(20), closesAt: noon(20) });
  await changeAssignment(scene, scene.assignment.id, { dueAt: "2099-06-01T12:00" });
  expect(await times()).toMatchObject({ dueAt: noon(5), closesAt: noon(5) });
});

test("late work is scored again when an extension is given, kept through an edit, and withdrawn", async () => {
  const scene = await makeScene({ closesAt: "2099-06-08T12:00", latePercent: 40 });
  const { variantId, right, submit } = await sit(scene.student, scene.course, scene.problemId);
  await submit(right, june(2));
  await scene.grant({ dueAt: "2099-06-03T12:00", reason: "Ill" }, june(2));
  expect(await scoreOf(variantId)).toMatchObject({ score: 1, late: false });
  await changeAssignment(scene, scene.assignment.id, { title: "Renamed" });
  expect(await scoreOf(variantId)).toMatchObject({ score: 1, late: false });
  await confirmed(withdrawExtension, scene.instructor, { ...scene.ids, userId: scene.student.id });
  expect(await scoreOf(variantId)).toMatchObject({ score: 0.4, late: true });
  const audit = await db().select().from(auditEvents).where(eq(auditEvents.subjectId, scene.student.id));
  expect(audit.map(({ action }) => action).sort()).toEqual([
    "extension.granted",
    "extension.withdrawn",
    "mark.recalculated",
    "mark.recalculated",
  ]);
});

test("a section is extended, and a TA limited to another does not see it", async () => {
  const scene = await makeScene();
  const bo = await enrol(scene.course, "Bo Example");
  await db().update(enrolments).set({ section: "B" }).where(eq(enrolments.userId, bo.id));
  await scene.grant({ userIds: [], sections: ["B"], dueAt: "2099-06-05T12:00" });
  const seen = async () =>
    (await listDeadlines(scene.ta, scene.course.id, scene.assignment.id, june(2))).students.map(
      ({ name, phase }) => `${name} ${phase}`,
    );
  expect(await seen()).toEqual(["Asha Example closed", "Bo Example open"]);
  await db()
    .update(enrolments)
    .set({ sectionLimit: ["C"] })
    .where(eq(enrolments.userId, scene.ta.id));
  expect(await seen()).toEqual([]);
});

test("reopening after solutions are out needs a warning accepted, and hides them again", async () => {
  const scene = await makeScene();
  const terms = { dueAt: "2099-06-09T12:00" };
  expect(await scene.grant(terms, june(2))).toEqual({ outcome: "warning", sawSolutions: ["Asha Example"] });
  expect((await scene.open(june(2))).solution).not.toBeNull();
  await scene.grant({ ...terms, despiteSolutions: true }, june(2));
  expect(await scene.open(june(2))).toMatchObject({ solution: null, progress: { phase: "open" } });
});

test("someone who missed an exam saw no solution, and needs a new date rather than minutes", async () => {
  const scene = await makeScene({ timeLimitMinutes: 60 });
  expect(await scene.grant({ extraMinutes: 10 }, june(2))).toMatchObject({ stillClosed: ["Asha Example"] });
  expect(await scene.grant({ dueAt: "2099-06-09T12:00" }, june(2))).toMatchObject({ extended: 1, stillClosed: [] });
});

test("practice is held back while a classmate can still submit", async () => {
  const scene = await makeScene();
  const bo = await enrol(scene.course, "Bo Example");
  await scene.grant({ userIds: [bo.id], dueAt: "2099-06-09T12:00" });
  const practise = (now: Date) =>
    openPractice(scene.student, { courseId: scene.course.id, bankId: "disc-annular-pad" }, now);
  await expect(practise(june(9))).rejects.toThrow("open for marks");
  await expect(practise(AFTER_DUE)).resolves.toHaveProperty("problem");
  await db()
    .update(enrolments)
    .set({ removedAt: june(2) })
    .where(eq(enrolments.userId, bo.id));
  await expect(practise(june(9))).resolves.toHaveProperty("problem");
});

test("bad requests are refused, and change nothing", async () => {
  const scene = await makeScene();
  const dueAt = "2099-06-09T12:00";
  const outsider = await makePerson("Out Example");
  for (const actor of [scene.ta, scene.student]) {
    const input = { ...scene.ids, userIds: [scene.student.id], dueAt };
    await expect(grantExtension(actor, input, DUE)).rejects.toMatchObject({ code: "forbidden" });
  }
  for (const [terms, message] of [
    [{ dueAt, userIds: [scene.student.id, outsider.id] }, "no such student"],
    [{ dueAt, userIds: [] }, "at least one"],
    [{ dueAt, sections: ["Z"] }, "Nobody is in section Z"],
    [{ dueAt, closesAt: "2099-06-08T12:00" }, "cannot end before"],
    [{ extraMinutes: 5 }, "Only a timed exam"],
    [{}, "Enter a new time"],
  ])
    await expect(scene.grant(terms)).rejects.toThrow(message);
  expect((await scene.own(DUE)).schedule.dueAt).toEqual(noon(1));
});
