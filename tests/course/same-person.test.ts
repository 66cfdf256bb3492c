import { and, eq, isNull } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { variants } from "@/db/schema/work";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";
import { saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { ensurePapers } from "@/lib/course/exams/papers";
import { savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { readPaper, savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { overrideMark, setExcused } from "@/lib/course/marks/overrides";
import { doubtsAbout, likenesses } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { confirmSamePeople } from "@/lib/course/roster/members";
import { givePlace } from "@/lib/course/roster/places";
import { makeScene, minute, scoreOf } from "../support/exams";
import { BEFORE_DUE, enrol, sit } from "../support/made-up";
import { importText } from "../support/people";

/** Asha has joined by the course link, and the roster keeps a place for her too. */
async function listedTwice(settings: Partial<AssignmentInput> = {}) {
  const scene = await makeScene(settings);
  const { instructor, student, course } = scene;
  await importText(scene, "Name,ID\nAsha Example,007");
  const placeId = likenesses(await listMembers(instructor, course.id))[0].place.userId;
  const confirm = () =>
    confirmSamePeople(instructor, { courseId: course.id, pairs: [{ placeId, userId: student.id }] });
  return { ...scene, placeId, confirm };
}

test("both entries, and a stranger to the roster, are marked until they are confirmed", async () => {
  const { instructor, course, confirm } = await listedTwice();
  await enrol(course, "Bo Example");
  async function doubts() {
    const members = await listMembers(instructor, course.id);
    return [...doubtsAbout(members, likenesses(members))].map(([{ name }, doubt]) => `${name} ${doubt}`).sort();
  }
  expect(await doubts()).toEqual([
    "Asha Example Listed twice: joined by link",
    "Asha Example Listed twice: the roster's entry",
    "Bo Example Joined by link: not found on the roster",
  ]);
  await confirm();
  expect(await doubts()).toEqual([]);
});

test("after papers are printed for both, only an instructor makes them one, and the work done stays", async () => {
  const { instructor, student, course, ids, problemId, placeId, confirm, own } = await listedTwice();
  const { variantId, right, submit } = await sit(student, course, problemId);
  await submit(right);
  expect((await ensurePapers(instructor, ids)).papers).toHaveLength(2);
  await expect(db().transaction((tx) => givePlace(tx, student, placeId, student.id))).rejects.toThrow(
    "Ask your instructor",
  );
  await confirm();
  expect((await ensurePapers(instructor, ids)).papers).toMatchObject([
    { student: { id: student.id, studentId: "007" }, problems: [{ variantId }] },
  ]);
  expect((await own(BEFORE_DUE)).earned).toBe(10);
});

test("of two printed draws from a pool, the account's stays", async () => {
  const problems = Array.from({ length: 12 }, () => ({ bankId: "band-simple", title: "", points: 1, pool: "A" }));
  const { instructor, student, ids, confirm } = await listedTwice({ problems, draws: { A: 3 } });
  const { papers } = await ensurePapers(instructor, ids);
  const printed = papers.find((paper) => paper.student.id === student.id);
  await confirm();
  await saveAssignment(instructor, await assignmentForm(instructor, ids.courseId, ids.assignmentId, BEFORE_DUE));
  expect((await ensurePapers(instructor, ids)).papers.map(({ code }) => code)).toEqual([printed.code]);
  expect(await db().$count(variants, and(eq(variants.userId, student.id), isNull(variants.retiredAt)))).toBe(3);
});

test("an extension given to the roster's entry takes the penalty off work that the account submitted", async () => {
  const scene = await listedTwice({ closesAt: "2099-06-08T12:00", latePercent: 40 });
  const { variantId, right, submit } = await sit(scene.student, scene.course, scene.problemId);
  await submit(right, new Date("2099-06-03T12:00Z"));
  await scene.grant({ dueAt: "2099-06-02T12:00" });
  await scene.grant({ dueAt: "2099-06-04T12:00", userIds: [scene.placeId] });
  expect(await scoreOf(variantId)).toMatchObject({ score: 0.4 });
  await scene.confirm();
  expect(await scoreOf(variantId)).toMatchObject({ score: 1, late: false });
});

test("extra time given to the roster's entry lengthens a running clock", async () => {
  const { start, grant, placeId, confirm, own } = await listedTwice({ timeLimitMinutes: 60 });
  await grant({ extraMinutes: 15, userIds: [placeId] });
  await start();
  await confirm();
  expect((await own(minute(1))).schedule.closesAt).toEqual(minute(75));
});

test("marks that disagree are named, and once staff settle them the two become one", async () => {
  const { instructor, student, course, ids, problemId, placeId, confirm } = await listedTwice();
  const courseId = course.id;
  await sit(student, course, problemId);
  const override = (points: number | null) =>
    overrideMark(instructor, { ...ids, userId: placeId, problemId, points, reason: "On paper", comment: "" });
  const column = { courseId, columnId: null, title: "Quiz", points: 50, categoryKey: "assignments", released: true };
  const { id: columnId } = await savePaperColumn(instructor, column);
  const enter = (userId: string, before: string, after: string) =>
    savePaperMarks(instructor, { courseId, columnId, marks: [{ userId, before, after }] });
  await override(4);
  await enter(placeId, "", "absent");
  await enter(student.id, "", "41");
  for (const userId of [placeId, student.id])
    await setExcused(instructor, { ...ids, userId, excused: true, reason: "Ill" });

  await expect(confirm()).rejects.toThrow('has an override in "Made-up assignment". Take that override away');
  await override(null);
  await expect(confirm()).rejects.toThrow('different marks for "Quiz"');
  await enter(placeId, "absent", "41");
  await confirm();
  expect((await readPaper(instructor, { courseId, columnId })).students).toMatchObject([{ id: student.id, mark: 41 }]);
});
