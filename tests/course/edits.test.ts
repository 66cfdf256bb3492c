import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { loadAssignmentGrades } from "@/db/queries/assignment-grades";
import { findAssignment } from "@/db/queries/assignments";
import { grantExtension, withdrawExtension } from "@/lib/course/assignments/extensions";
import { deleteAssignment, saveAssignment } from "@/lib/course/assignments/save";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { saveScheme, schemeForm } from "@/lib/course/gradebook/scheme";
import { readHistory } from "@/lib/course/marks/history";
import { overrideMark } from "@/lib/course/marks/overrides";
import { saveDraft } from "@/lib/course/submissions/draft";
import { makeScene, minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, confirmed, dryRunOf, enrol, sit } from "../support/made-up";

const pad = (points = 10, pool = "") => ({ bankId: "disc-annular-pad", title: "", points, pool });
const june = (day: number) => new Date(Date.UTC(2099, 5, day, 12));

async function makeEditable(settings = {}) {
  const scene = await makeScene({ solutionsRelease: "held", ...settings });
  const { instructor, student, ids } = scene;
  const form = () => assignmentForm(instructor, ids.courseId, ids.assignmentId, BEFORE_DUE);
  return {
    ...scene,
    form,
    /** The problems as the form has them, with one changed. */
    withProblem: async (id: string, change: object) =>
      (await form()).problems.map((row) => (row.problemId === id ? { ...row, ...change } : row)),
    dry: async (change: object, now = BEFORE_DUE) =>
      dryRunOf(saveAssignment(instructor, { ...(await form()), ...change }, now)),
    save: async (change: object, now = BEFORE_DUE) =>
      confirmed(saveAssignment, instructor, { ...(await form()), ...change }, now),
    /** As the gradebook has it. The student's page and the LMS must agree. */
    async mark(now = AFTER_DUE, who = student) {
      const { rows, columns } = await readGradebook(instructor, ids.courseId, now);
      const { state, points } = rows.find((row) => row.student.id === who.id).cells[0];
      const [forLms] = await loadAssignmentGrades(db(), await findAssignment(db(), ids.courseId, ids.assignmentId), [
        who.id,
      ]);
      const own = await scene.own(now, who);
      expect(forLms.excused).toBe(state === "excused");
      if (state === "marked") expect([forLms.points, own.marksShown ? own.earned : points]).toEqual([points, points]);
      return state === "excused" ? state : `${points}/${columns[0].worth}`;
    },
    override: (points: number, more = {}) =>
      overrideMark(instructor, {
        ...ids,
        userId: student.id,
        problemId: scene.problemId,
        points,
        reason: "On paper",
        comment: "",
        ...more,
      }),
  };
}

describe("a dry run", () => {
  async function answeredLate() {
    const scene = await makeEditable({ closesAt: "2099-06-08T12:00", latePercent: 50 });
    const answerLate = async (who = scene.student) => {
      const { submit, right } = await sit(who, scene.course, scene.problemId);
      await submit(right, june(2));
    };
    await answerLate();
    return { ...scene, answerLate };
  }

  test("says who moves and why, saves nothing until it is confirmed, and is then in the history", async () => {
    const { dry, save, mark, instructor, ids } = await answeredLate();
    expect((await dry({ latePercent: 20 }, june(3))).students).toMatchObject([
      {
        name: "Asha Example",
        direction: "down",
        before: { mark: { points: 5, outOf: 10 }, total: 50 },
        after: { mark: { points: 2, outOf: 10 }, total: 20 },
        reasons: [expect.stringMatching(/from 5 of 10 to 2 of 10, because of the change to what late work earns/)],
      },
    ]);
    const history = async () => (await readHistory(instructor, ids.courseId, {})).entries;
    expect([await mark(), await history()]).toEqual(["5/10", []]);
    await save({ latePercent: 20 }, june(3));
    expect(await mark()).toBe("2/10");
    expect(await history()).toMatchObject([
      { action: "mark.recalculated", by: "Ida Example", details: { before: 5, after: 2, total: [50, 20] } },
    ]);
  });

  test("is not needed for an edit that moves no mark", async () => {
    const { dry, form } = await answeredLate();
    expect(await dry({ title: "Renamed", feedback: "score" }, june(3))).toBeUndefined();
    expect((await form()).title).toBe("Renamed");
  });

  test("confirms only its own edit, and is shown once more if someone else now goes down", async () => {
    const { dry, mark, answerLate, course } = await answeredLate();
    const first = await dry({ latePercent: 20 });
    expect(await dry({ latePercent: 0, confirm: first.confirm })).toMatchObject({
      students: [{ after: { mark: { points: 0 } } }],
    });
    await answerLate(await enrol(course, "Bo Example"));
    const second = await dry({ latePercent: 20, confirm: first.confirm });
    expect([second.isSecond, second.students.length, await mark()]).toEqual([true, 2, "5/10"]);
    await answerLate(await enrol(course, "Cy Example"));
    expect(await dry({ latePercent: 20, confirm: second.confirm })).toBeUndefined();
    expect(await mark()).toBe("2/10");
  });

  test("comes before new weights, a paper exam's new points, a deletion, and an assignment that is past due", async () => {
    const { instructor, student, ids, form } = await makeEditable();
    const { courseId } = ids;
    const column = {
      courseId,
      columnId: null,
      title: "Final",
      points: 50,
      categoryKey: "end-semester",
      released: true,
    };
    const { id: columnId } = await savePaperColumn(instructor, column);
    await savePaperMarks(instructor, { courseId, columnId, marks: [{ userId: student.id, before: "", after: "35" }] });
    const totals = async (edit, input) =>
      (await dryRunOf(edit(instructor, input, AFTER_DUE))).students.map(({ direction, before, after }) => [
        direction,
        before.total,
        after.total,
      ]);
    // 0 % at a weight of 20, and 70 % at 50.
    const scheme = await schemeForm(instructor, courseId);
    const categories = scheme.categories.map((it, index) => ({ ...it, weight: [50, 30, 20][index] }));
    expect(await totals(saveScheme, { ...scheme, categories })).toEqual([["down", 50, 20]]);
    expect(await totals(savePaperColumn, { ...column, columnId, points: 100 })).toEqual([["down", 50, 25]]);
    expect(await totals(deleteAssignment, ids)).toEqual([["up", 50, 70]]);
    const another = { ...(await form()), assignmentId: undefined, categoryKey: "mid-semester", problems: [pad()] };
    expect(await totals(saveAssignment, another)).toEqual([["down", 50, 35]]);
  });
});

describe("a faulty problem in a pool", () => {
  async function drawnAndAnswered(draw: number, settings = {}) {
    const scene = await makeEditable({ problems: [1, 2, 3].map(() => pad(10, "A")), draws: { A: draw }, ...settings });
    const drawn = async (who = scene.student, now = AFTER_DUE) =>
      (await scene.own(now, who)).problems.map(({ id }) => id);
    const own = await drawn();
    for (const id of own) {
      const { submit, right } = await sit(scene.student, scene.course, id);
      await submit(id === own[0] ? { Rf: "1" } : { ...right, theta: "" });
    }
    return { ...scene, drawn, faulty: own[0], first: own };
  }

  test.each([
    ["in its pool", { points: 0 }, AFTER_DUE],
    ["outside its pool", { points: 0, pool: "" }, AFTER_DUE],
    ["while the assignment is open", { points: 0 }, BEFORE_DUE],
  ])("is dropped by 0 points %s: its students keep their share of the rest", async (_, change, now) => {
    const { save, mark, withProblem, faulty, drawn, first } = await drawnAndAnswered(2);
    expect(await mark()).toBe("7.5/20");
    await save({ problems: await withProblem(faulty, change) }, now);
    expect([await mark(), await drawn()]).toEqual(["15/20", first]);
    await save({ problems: await withProblem(faulty, { points: 10 }) }, now);
    expect(await mark()).toBe("7.5/20");
  });

  test("excuses whoever had no other, and is drawn by nobody who has not opened it", async () => {
    const { save, mark, withProblem, faulty, drawn, course } = await drawnAndAnswered(1);
    const others = [];
    for (let held = false; !held; held = (await drawn(others.at(-1)))[0] === faulty)
      others.push(await enrol(course, "Bo Example"));
    await save({ problems: await withProblem(faulty, { points: 0 }) }, AFTER_DUE);
    expect([await mark(), await mark(AFTER_DUE, others.at(-1))]).toEqual(["excused", "0/10"]);
    for (let count = 0; count < 8; count++) others.push(await enrol(course, "Cy Example"));
    for (const other of others) expect(await drawn(other)).toEqual([expect.not.stringContaining(faulty)]);
  });

  test("a larger draw gives nothing to those who can no longer answer", async () => {
    const { save, mark, drawn, first } = await drawnAndAnswered(2);
    await save({ draws: { A: 3 } }, AFTER_DUE);
    expect([await mark(), await drawn()]).toEqual(["11.25/30", first]);
  });
});

describe("an exam", () => {
  async function satRight(settings = {}) {
    const scene = await makeEditable({ timeLimitMinutes: 60, ...settings });
    const sitting = await scene.start();
    await sitting.draft(sitting.right);
    return { ...scene, ...sitting, plusOne: async () => ({ problems: [...(await scene.form()).problems, pad()] }) };
  }

  test("that has ended gives a new problem only to whoever gets more time, until that is withdrawn", async () => {
    const { dry, save, mark, plusOne, own, grant, instructor, ids, student } = await satRight();
    await markEndedExams(AFTER_DUE);
    expect(await dry(await plusOne(), AFTER_DUE)).toMatchObject({
      warnings: [expect.stringContaining("Time is over for 1 student")],
      students: [{ direction: "same", after: { mark: { points: 20, outOf: 20 } } }],
    });
    await save(await plusOne(), AFTER_DUE);
    const state = async (now: Date) => [await mark(now), (await own(now)).problems.length];
    expect(await state(AFTER_DUE)).toEqual(["20/20", 1]);
    await grant({ extraMinutes: 5 }, AFTER_DUE);
    const later = new Date(AFTER_DUE.getTime() + 600_000);
    expect(await state(later)).toEqual(["10/20", 2]);
    await confirmed(withdrawExtension, instructor, { ...ids, userId: student.id }, later);
    expect(await state(later)).toEqual(["20/20", 1]);
  });

  test.each([
    ["being unpublished", async () => ({ published: false }), /stops the exam for 1 student/],
    ["losing a problem", async () => ({ problems: [pad()] }), /deletes for good what 1 student typed/],
    ["gaining a problem", (scene) => scene.plusOne(), /another problem to 1 student sitting/],
  ])("that is running warns of %s, and is left as it was", async (_, changeFor, warning) => {
    const scene = await satRight();
    expect((await scene.dry(await changeFor(scene), minute(5))).warnings).toContainEqual(
      expect.stringMatching(warning),
    );
    expect((await scene.open(minute(6))).draft.answers).toEqual(scene.right);
  });

  test.each([[{}], [{ marksRelease: "held" }]])(
    "whose verdicts were out warns before extra minutes, after %j",
    async (change) => {
      const { save, instructor, ids, student } = await satRight();
      await markEndedExams(minute(61));
      const warnings = async (now: Date) =>
        (await dryRunOf(grantExtension(instructor, { ...ids, userIds: [student.id], extraMinutes: 5 }, now)))
          ?.warnings ?? [];
      expect(await warnings(minute(62))).toEqual([]);
      await markEndedExams(AFTER_DUE);
      await save(change, AFTER_DUE);
      expect(await warnings(AFTER_DUE)).toEqual([expect.stringContaining("could already see their marks")]);
    },
  );

  test("cannot be made of homework that has drafts, and warns if its problems were opened", async () => {
    const { dry, student, course, problemId } = await makeEditable();
    const { variantId } = await sit(student, course, problemId);
    expect((await dry({ timeLimitMinutes: 30 })).warnings).toEqual([expect.stringContaining("already opened")]);
    await saveDraft(student, variantId, { Rf: "1" }, BEFORE_DUE);
    await expect(dry({ timeLimitMinutes: 30 })).rejects.toThrow("Students have begun");
  });
});

test.each([
  [{ dueAt: "2099-04-01T12:00" }, /shuts out 1 student/],
  [{ opensAt: "2099-05-20T12:00" }, /shuts out 1 student/],
  [{ attempts: 1 }, /leaves 1 student with no attempt/],
])("homework in progress warns of %j", async (change, warning) => {
  const { dry, student, course, problemId } = await makeEditable();
  await (await sit(student, course, problemId)).submit({ Rf: "1" });
  expect((await dry(change)).warnings).toEqual([expect.stringMatching(warning)]);
});

test("an override keeps its share as the points change, also by way of 0", async () => {
  const { override, save, mark, withProblem, problemId } = await makeEditable();
  await override(7.5);
  const marks = [];
  for (const points of [20, 0, 0, 4]) {
    await save({ problems: await withProblem(problemId, { points }) });
    marks.push(await mark());
  }
  expect(marks).toEqual(["15/20", "0/0", "0/0", "3/4"]);
  await expect(override(4.01)).rejects.toThrow("out of 4");
  await expect(override(4, { seenOutOf: 10 })).rejects.toThrow("now out of 4");
});

describe("a withdrawn extension", () => {
  async function extended() {
    const scene = await makeEditable({ closesAt: "2099-06-08T12:00", latePercent: 40 });
    await scene.grant({ dueAt: "2099-06-05T12:00" });
    const input = { ...scene.ids, userId: scene.student.id };
    return { ...scene, ...(await sit(scene.student, scene.course, scene.problemId)), input };
  }

  test("makes late the work that it alone kept on time", async () => {
    const { submit, right, mark, instructor, input } = await extended();
    await submit(right, june(3));
    expect((await dryRunOf(withdrawExtension(instructor, input, june(4)))).students).toMatchObject([
      { direction: "down", reasons: [expect.stringContaining("now late")] },
    ]);
    await confirmed(withdrawExtension, instructor, input, june(4));
    expect(await mark()).toBe("4/10");
  });

  test("leaves on time what met the class's due time of that day", async () => {
    const { submit, right, mark, save, instructor, input } = await extended();
    await submit(right);
    await save({ dueAt: "2099-04-01T12:00" });
    await confirmed(withdrawExtension, instructor, input, june(4));
    expect(await mark()).toBe("10/10");
  });
});
