import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { startExam } from "@/lib/course/exams/sittings";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { overrideMark } from "@/lib/course/marks/overrides";
import { giveFreshVariant } from "@/lib/course/regrade/second-chance";
import { saveDraft } from "@/lib/course/submissions/draft";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, minute, scoreOf } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, DUE, enrol, givensOf, sit } from "../support/made-up";
import { makeRegradable } from "../support/regrading";

const june = (day: number) => new Date(Date.UTC(2099, 5, day, 12));

describe("options", () => {
  const QUIZ = `format: 1
title: Fade
statement: What does a hot lining do?
ask:
  q: { shuffle: false, options: [{ text: It fades., right: true }, It locks., It squeals., It rusts.] }`;
  const LOCKS = `format: 1
title: Locking
given: { k: { from: 11, to: 19, step: 1 } }
steps: { arm: 2 * k, locks: arm > 10 }
statement: k is {{k}}.
ask: { arm: {}, locks: {} }`;

  async function setUp(source: string, settings = {}) {
    const { made, assignment, problemId } = await makeRegradable(source, settings);
    return async function play(attempts: ((k: number) => Record<string, string>)[], draft?: Record<string, string>) {
      const student = await enrol(made.course, "Bo Example");
      if (assignment.timeLimitMinutes) await startExam(student, { assignmentId: assignment.id }, BEFORE_DUE);
      const { variantId } = await openProblem(student, made.course.id, problemId, BEFORE_DUE);
      const { k } = await givensOf(variantId);
      for (const answers of attempts)
        await submitAnswers(student, { variantId, key: randomUUID(), answers: answers(k), receivedAt: BEFORE_DUE });
      if (draft) await saveDraft(student, variantId, draft, minute(1));
      await markEndedExams(minute(61));
      return (await scoreOf(variantId)).score;
    };
  }
  const choosing = (letters: string) => [...letters].map((q) => () => ({ q }));

  test.each([
    ["homework", {}, [1, 0, 0, 0]],
    ["an exam", { timeLimitMinutes: 60 }, [0, 0, 1, 0]],
    ["homework with held marks", { marksRelease: "held" }, [0, 0, 1, 0]],
    ["an assignment that keeps the earlier rule", { oneChoiceCounts: false }, [1, 0, 1, 1]],
  ])("tried in turn, in %s", async (_, settings, expected) => {
    const play = await setUp(QUIZ, settings);
    const scores = [];
    for (const letters of ["ABC", "BCD", "CDA", "DAB"]) scores.push(await play(choosing(letters)));
    expect(scores).toEqual(expected);
  });

  test("in an exam a student can go back to a choice, and a draft is no second guess", async () => {
    const play = await setUp(QUIZ, { timeLimitMinutes: 60 });
    const scores = [
      await play(choosing("ABA")),
      await play(choosing("A"), { q: "B" }),
      await play(choosing("B"), { q: "A" }),
      await play([], { q: "A" }),
    ];
    expect(scores).toEqual([1, 1, 0, 1]);
  });

  test.each([{}, { timeLimitMinutes: 60 }])(
    "a yes that comes with corrected working is earned, with %j",
    async (settings) => {
      const play = await setUp(LOCKS, settings);
      expect(await play([() => ({ arm: "3", locks: "no" }), (k) => ({ arm: `${2 * k}`, locks: "yes" })])).toBe(1);
      const flipped = (first: string, second: string) =>
        [first, second].map((locks) => (k) => ({ arm: `${2 * k}`, locks }));
      expect((await play(flipped("no", "yes"))) + (await play(flipped("yes", "no")))).toBe(1.5);
    },
  );
});

describe("where the last submission counts", () => {
  async function afterOne(settings, answers = (right) => right) {
    const scene = await makeScene({ counted: "last", closesAt: "2099-06-08T12:00", latePercent: 50, ...settings });
    const { variantId, right, submit } = await sit(scene.student, scene.course, scene.problemId);
    await submit(answers(right));
    const again = (receivedAt: Date, warnIfLower = true) =>
      submitAnswers(scene.student, {
        variantId,
        key: randomUUID(),
        answers: { ...right, Rf: "1" },
        receivedAt,
        warnIfLower,
      });
    return { ...scene, again };
  }
  const quarter = ({ Rf }) => ({ Rf });

  test.each([
    [{}, june(2), 5],
    [{ penaltyPercent: 10 }, BEFORE_DUE, 9],
  ])("one that must lower the mark under %j waits to be confirmed", async (settings, now, most) => {
    const { again, open } = await afterOne(settings);
    expect(await again(now)).toMatchObject({ outcome: "would-lower", most, progress: { earned: 10, attemptsLeft: 2 } });
    expect((await open(now)).draft.answers.Rf).toBe("1");
    expect(await again(now, false)).toMatchObject({ outcome: "recorded", attempt: 2 });
  });

  test("one that could raise the mark, or cannot change it, brings no warning", async () => {
    expect((await (await afterOne({}, quarter)).again(june(2))).outcome).toBe("recorded");
    expect((await (await afterOne({ counted: "best" })).again(june(2))).outcome).toBe("recorded");
    const { again, ta, ids, student, problemId } = await afterOne({});
    await overrideMark(ta, { ...ids, userId: student.id, problemId, points: 9, reason: "On paper", comment: "" });
    expect((await again(june(2))).outcome).toBe("recorded");
  });

  test("the warning is the same whatever a withheld mark is, and keeps no work out at the last moment", async () => {
    for (const answers of [undefined, quarter]) {
      const { again } = await afterOne({ marksRelease: "held" }, answers);
      expect(await again(june(2))).toMatchObject({ outcome: "would-lower", most: 5, progress: { earned: null } });
      expect((await again(june(8))).outcome).toBe("recorded");
    }
  });
});

describe("work is taken", () => {
  test("neither while unpublished nor before the opening, even from a page that is open", async () => {
    const scene = await makeScene();
    const { submit, right, variantId } = await sit(scene.student, scene.course, scene.problemId);
    for (const [change, message] of [
      [{ published: false }, "no such problem"],
      [{ published: true, opensAt: "2099-05-01T12:01" }, "not open yet"],
    ]) {
      await changeAssignment(scene, scene.assignment.id, change);
      await expect(submit(right)).rejects.toThrow(message);
      await expect(saveDraft(scene.student, variantId, right, BEFORE_DUE)).rejects.toThrow(message);
    }
    expect((await submit(right, minute(1))).outcome).toBe("recorded");
  });

  test("through an extension's own late window, as late work", async () => {
    const scene = await makeScene({ latePercent: 40 });
    await scene.grant({ closesAt: "2099-06-05T12:00" });
    const { submit, right } = await sit(scene.student, scene.course, scene.problemId);
    await expect(submit(right, new Date("2099-06-05T12:01Z"))).rejects.toThrow("closed on");
    expect((await submit(right, new Date("2099-06-05T12:00:59Z"))).progress.earned).toBe(4);
  });

  test("in an exam to the end of the minute at which it is due", async () => {
    const { start, student } = await makeScene({ timeLimitMinutes: 60 });
    const { submit, right } = await start(student, DUE);
    await expect(submit(right, new Date("2099-06-01T12:01Z"))).rejects.toThrow("Your time ended");
    expect((await submit(right, new Date("2099-06-01T12:00:59Z"))).outcome).toBe("recorded");
  });
});

test("a variant that was replaced is left out of the gradebook", async () => {
  const { student, ta, course, problemId } = await makeScene();
  const old = await sit(student, course, problemId);
  await old.submit(old.right);
  await giveFreshVariant(ta, { courseId: course.id, variantId: old.variantId, reason: "Saw the key" }, BEFORE_DUE);
  const cell = async () => (await readGradebook(ta, course.id, AFTER_DUE)).rows[0].cells[0];
  expect(await cell()).toMatchObject({ state: "missing", points: 0 });
  const fresh = await sit(student, course, problemId);
  await fresh.submit({ Rf: fresh.right.Rf });
  expect(await cell()).toMatchObject({ state: "marked", points: 2.5 });
});
