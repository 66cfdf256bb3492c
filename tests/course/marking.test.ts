import { and, eq } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { db } from "@/db/connection";
import { loadAssignmentGrades } from "@/db/queries/assignment-grades";
import { enrolments } from "@/db/schema/courses";
import { ownAssignment } from "@/lib/course/assignments/student";
import { addMarkedWork } from "@/lib/course/demo/marked-work";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { readInsights } from "@/lib/course/insights/overview";
import { changeRubric } from "@/lib/course/marking/change-rubric";
import { giveMark } from "@/lib/course/marking/give-mark";
import { listMarking, readPart } from "@/lib/course/marking/overview";
import { overrideMark } from "@/lib/course/marks/overrides";
import { loadOwnWork, loadSubmissions } from "@/lib/course/submissions/context";
import { openProblem } from "@/lib/course/submissions/open";
import { recordSubmission } from "@/lib/course/submissions/record";
import { minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, confirmed, dryRunOf, enrol, makeCourse } from "../support/made-up";
import { makeWritten, WRITTEN } from "../support/written-work";

const AWAITING = { state: "awaiting", points: null, total: null };

/** Four points for the numbers, three for the sketch and one for the text. */
async function eightOfTen(settings = {}) {
  const scene = await makeWritten(settings);
  const ben = await scene.join();
  await ben.handIn();
  await ben.mark("sketch", [1, 0, 0]);
  await ben.mark("why", [0.5]);
  return { ...scene, ben };
}

describe("work that awaits marking", () => {
  test("is a zero nowhere, until its last part is marked", async () => {
    const scene = await makeWritten();
    const { assignment, courseId, instructor } = scene;
    const ben = await scene.join();
    await ben.handIn();
    await ben.mark("sketch", [1, 1, 1]);

    expect(await ben.cell()).toEqual(AWAITING);
    expect((await ben.open()).progress).toMatchObject({
      awaiting: true,
      earned: null,
      submissions: [{ earned: null, score: null }],
    });
    expect(await ownAssignment(ben.student, courseId, assignment.id, BEFORE_DUE)).toMatchObject({
      awaiting: true,
      earned: null,
    });
    expect(await loadAssignmentGrades(db(), assignment, [ben.student.id])).toMatchObject([
      { points: null, awaitingMarking: true },
    ]);
    const { bytes } = await exportGradebook(instructor, { courseId, format: "csv" }, AFTER_DUE);
    expect(new TextDecoder().decode(bytes)).toMatch(/^Ben Example,.*,Awaiting marking,,,,\r$/m);
    const insights = await readInsights(instructor, courseId, assignment.id, "last");
    expect(insights).toMatchObject({
      awaiting: 1,
      distribution: { scored: 0, unscored: { userIds: [scene.student.id] } },
    });
    expect(insights.problems[0].parts.map(({ name }) => name)).toEqual(["T", "C", "sketch"]);

    await ben.mark("why", [0]);
    expect(await ben.cell()).toEqual({ state: "marked", points: 7, total: 70 });
  });

  test("a blank part earns nothing, and waits for nobody", async () => {
    const ben = await (await makeWritten()).join();
    await ben.submit(ben.right);
    expect(await ben.cell()).toMatchObject({ state: "marked", points: 4 });
  });

  test("an override settles it, and it awaits again when that is taken away", async () => {
    const scene = await makeWritten();
    const ben = await scene.join();
    await ben.handIn();
    const { courseId, problemId } = scene;
    const override = (points) =>
      overrideMark(scene.ta, {
        courseId,
        problemId,
        assignmentId: scene.assignment.id,
        userId: ben.student.id,
        points,
        reason: "Why",
        comment: "",
      });
    await override(6);
    expect([await ben.cell(), await scene.desk("why")]).toMatchObject([{ points: 6 }, { work: null, left: 0 }]);
    await override(null);
    expect([await ben.cell(), await scene.desk("why")]).toMatchObject([AWAITING, { left: 1 }]);
  });

  test("withheld marks give away neither a rubric nor a comment", async () => {
    const { ben } = await eightOfTen({ marksRelease: "held" });
    await ben.mark("sketch", [1, 1, 0], { comment: "Neat work" });
    expect(JSON.stringify(await ben.open())).not.toMatch(/Neat work|The force is shown|half of the diameter/);
  });

  test("the model answer comes with the solution", async () => {
    const { ben, courseId, problemId } = await eightOfTen();
    const { solution } = await openProblem(ben.student, courseId, problemId, AFTER_DUE);
    expect(solution.notesHtml).toMatch(/Explain.*The arm is half of the diameter/s);
  });

  test("a paper script awaits a mark from the paper, and keeps it when its entry is corrected", async () => {
    const scene = await makeWritten();
    const ben = await scene.join();
    const enter = (answers) =>
      db().transaction(async (tx) => {
        const work = await loadOwnWork(tx, ben.student, ben.variantId, BEFORE_DUE, "lock");
        const earlier = await loadSubmissions(tx, [ben.variantId]);
        await recordSubmission(tx, work, earlier, {
          key: `script:${earlier.length}`,
          answers,
          receivedAt: BEFORE_DUE,
          enteredBy: scene.ta.id,
        });
      });
    await enter(ben.wrong);
    expect(await ben.cell()).toEqual(AWAITING);
    await ben.mark("sketch", [1, 1, 0]);
    await ben.mark("why", [1]);
    expect((await ben.cell()).points).toBe(7);
    await enter(ben.right);
    expect((await ben.cell()).points).toBe(10);
    await enter({});
    expect(await ben.cell()).toMatchObject({ state: "marked", points: 0 });
  });
});

describe("a new submission", () => {
  test("is marked afresh, and the best still counts", async () => {
    const { ben } = await eightOfTen();
    await ben.handIn();
    expect(await ben.cell()).toEqual(AWAITING);
    await ben.mark("sketch", [0, 0, 1]);
    // Four and at most two cannot beat eight, so its text need not be marked.
    expect((await ben.cell()).points).toBe(8);
    expect((await ben.open()).progress.submissions).toMatchObject([{ counts: true }, { unmarked: "unneeded" }]);
  });

  test("with unchanged work offers the earlier mark, and a correction reaches both attempts", async () => {
    const { ben, desk } = await eightOfTen();
    const [{ answers }] = await loadSubmissions(db(), [ben.variantId]);
    await ben.submit({ ...answers, C: "1" });
    expect((await desk("sketch")).work).toMatchObject({ attempt: 2, earlier: { isOwn: false, shares: [1, 0, 0] } });
    await ben.mark("sketch", [0, 1, 0]);
    await ben.mark("why", [0.5]);
    expect((await ben.cell()).points).toBe(6);
  });

  test("is the only one to mark where the last counts, and takes its penalty", async () => {
    const scene = await makeWritten({ counted: "last", penaltyPercent: 10 });
    const ben = await scene.join();
    await ben.handIn();
    await ben.handIn();
    await ben.mark("sketch", [1, 1, 0]);
    await ben.mark("why", [1]);
    expect((await ben.cell()).points).toBe(9);
    await changeAssignment(scene.made, scene.assignment.id, { counted: "best" });
    expect([await ben.cell(), await scene.desk("why")]).toMatchObject([AWAITING, { work: { attempt: 1 } }]);
  });
});

describe("markers", () => {
  async function classOf(size: number) {
    const scene = await makeWritten();
    const students = [];
    for (let count = 0; count < size; count++) students.push(await scene.join(`Student number ${count}`));
    for (const student of students) await student.handIn();
    return { ...scene, students };
  }

  test("are never handed the same work, until a claim runs out", async () => {
    const { desk, course, place } = await classOf(3);
    const markers = await Promise.all([1, 2, 3, 4].map((number) => enrol(course, `TA ${number}`, "ta")));
    const desks = await Promise.all(markers.map((marker) => desk("why", {}, marker)));
    const handed = desks.flatMap(({ work }) => work?.variantId ?? []);
    expect([handed.length, new Set(handed).size]).toEqual([3, 3]);

    const idle = markers[desks.findIndex(({ work }) => !work)];
    expect(await desk("why", {}, idle, minute(9))).toMatchObject({ work: null, withOthers: 3 });
    const { work } = await desk("why", {}, idle, minute(10));
    const first = markers[desks.findIndex((it) => it.work?.variantId === work.variantId)];
    const { variantId, attempt, revision } = work;
    const save = (marker, share) =>
      giveMark(marker, { ...place("why"), variantId, attempt, revision, shares: [share], comment: "" }, minute(11));
    await expect(save(first, 0)).rejects.toThrow(`${idle.name} has this work open`);
    await save(idle, 1);
    await save(idle, 1);
    await expect(save(first, 0)).rejects.toThrow("has changed since you opened it");
  });

  test("get their own work back after a reload, and go round the class when they skip", async () => {
    const { desk } = await classOf(3);
    const seen = [(await desk("why")).work.variantId];
    for (let turn = 0; turn < 3; turn++) {
      seen.push((await desk("why", { after: seen.at(-1) })).work.variantId);
      expect((await desk("why")).work.variantId).toBe(seen.at(-1));
    }
    expect([new Set(seen).size, seen[3]]).toEqual([3, seen[0]]);
  });

  test("see only their own sections, and no name where the assignment hides them", async () => {
    const { desk, courseId, ta, students, made, assignment, place } = await classOf(2);
    const set = (who, change) =>
      db()
        .update(enrolments)
        .set(change)
        .where(and(eq(enrolments.courseId, courseId), eq(enrolments.userId, who.id)));
    await set(ta, { sectionLimit: ["B"] });
    await set(students[1].student, { section: "B" });
    expect(await desk("why")).toMatchObject({ left: 1, work: { who: "Student number 1" } });
    await expect(students[0].mark("why", [1])).rejects.toMatchObject({ code: "not-found" });

    await changeAssignment(made, assignment.id, { hidesNames: true });
    await students[1].mark("why", [1]);
    const shown = JSON.stringify([await desk("sketch"), await readPart(ta, place("why"))]);
    expect(shown).not.toMatch(new RegExp(`Student number|${students[1].student.id}`));
    expect((await listMarking(ta, courseId))[0].parts).toMatchObject([
      { awaiting: 1, marked: 0 },
      { awaiting: 0, marked: 1 },
    ]);
  });
});

describe("a change of the rubric's points", () => {
  test("waits for its dry run, then scores earlier and later marks alike", async () => {
    const { ben, join, instructor, place, apply, publish } = await eightOfTen();
    const input = { ...place("sketch"), seen: [3, 1, -1], points: [2, 2, -1] };
    const dryRun = await dryRunOf(changeRubric(instructor, input, AFTER_DUE));
    expect(dryRun.students).toMatchObject([
      { direction: "down", before: { mark: { points: 8 } }, after: { mark: { points: 7 } } },
    ]);
    expect((await ben.cell()).points).toBe(8);
    await confirmed(changeRubric, instructor, input, AFTER_DUE);
    expect((await ben.cell()).points).toBe(7);
    await expect(changeRubric(instructor, input, AFTER_DUE)).rejects.toThrow("Someone has changed this rubric");

    await apply({ version: await publish(WRITTEN.replace("The force is shown", "The force is drawn")) });
    const cy = await join("Cy Example");
    await cy.handIn({ why: "" });
    await cy.mark("sketch", [0, 1, 0]);
    expect([(await ben.cell()).points, (await cy.cell()).points]).toEqual([7, 6]);

    // A version with points of its own ends the change, and undoing that brings it back for marks given meanwhile too.
    await apply({ version: await publish(WRITTEN.replace("No labels, points: -1", "No labels, points: -2")) });
    await cy.mark("sketch", [1, 0, 0]);
    expect([(await ben.cell()).points, (await cy.cell()).points]).toEqual([8, 7]);
    await apply("undo");
    expect([(await ben.cell()).points, (await cy.cell()).points]).toEqual([7, 6]);
  });
});

describe("a regrade keeps a marker's work", () => {
  const FIRST = "      - { for: The force is shown, points: 3 }\n";
  const LAST = "      - { for: No labels, points: -1 }\n";
  test.each([
    ["when a formula changes", WRITTEN.replace("F * d / 2", "F * d"), {}, 5],
    ["when the part is renamed", WRITTEN.replace("sketch:", "drawing:"), { renames: { drawing: "sketch" } }, 8],
    ["when items change places", WRITTEN.replace(FIRST, "").replace(LAST, LAST + FIRST), {}, 8],
    [
      "at an item's new points",
      WRITTEN.replace("shown, points: 3", "shown, points: 2").replace('", points: 1', '", points: 2'),
      {},
      7,
    ],
    ["as its share, when an item goes", WRITTEN.replace(LAST, ""), {}, 8],
  ])("%s", async (_, source, more, points) => {
    const { ben, apply, publish } = await eightOfTen();
    await apply({ version: await publish(source), ...more });
    expect((await ben.cell()).points).toBe(points);
    await apply("undo");
    expect((await ben.cell()).points).toBe(8);
  });

  test("and so does its undoing, for a mark given in between", async () => {
    const scene = await makeWritten();
    const ben = await scene.join();
    await ben.handIn();
    const request = { parts: { why: "granted" } } as const;
    expect((await scene.dry(request)).differences.at(-1)).toMatch("1 student will be awaiting marking");
    await scene.apply(request);
    await ben.mark("sketch", [1, 0, 0]);
    expect((await ben.cell()).points).toBe(9);
    await scene.apply("undo");
    expect(await ben.cell()).toEqual(AWAITING);
    await ben.mark("why", [0]);
    expect((await ben.cell()).points).toBe(7);
  });
});

test("the demo's work is part marked, and part left for a visitor", async () => {
  const { course, instructor, ta } = await makeCourse();
  const ids = [];
  for (let count = 0; count < 7; count++) ids.push((await enrol(course, `Student ${count}`)).id);
  await db().transaction((tx) => addMarkedWork(tx, course, ta, ids, new Date()));
  expect((await listMarking(instructor, course.id))[0].parts).toMatchObject([
    { awaiting: 2, marked: 4 },
    { awaiting: 2, marked: 4 },
  ]);
});
