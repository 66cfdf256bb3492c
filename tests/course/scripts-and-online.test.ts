import { expect, test } from "vitest";
import { loadAssignmentWork } from "@/lib/course/insights/class-work";
import { listMarking } from "@/lib/course/marking/overview";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, scoreOf } from "../support/exams";
import { BEFORE_DUE, changeAssignment, sit } from "../support/made-up";
import { makeRegradable } from "../support/regrading";
import { scriptDesk } from "../support/scripts";
import { makeWritten } from "../support/written-work";

/** Four parts of equal worth. */
async function homework(settings = {}) {
  const scene = await makeScene(settings);
  const work = await sit(scene.student, scene.course, scene.problemId);
  const desk = scriptDesk(scene, scene.assignment.id);
  const enter = (typed, treatment?) => desk.enter(typed, { now: BEFORE_DUE, treatment });
  return { ...scene, ...work, desk, enter, score: async () => (await scoreOf(work.variantId)).score };
}

test("a script that is taken back stops counting, and the student's later answers stay", async () => {
  const { enter, submit, right, score, desk, assignment } = await homework();
  await enter([right]);
  await submit({ Rf: right.Rf });
  await enter("absent");
  expect(await score()).toBe(0.25);
  expect((await desk.open()).problems[0].doubt).not.toBeNull();
  expect(await loadAssignmentWork(assignment.id)).toMatchObject([{ attempts: [{ attempt: 2 }] }]);
});

test("a student's answers are no repeat of a script that was not theirs", async () => {
  const { enter, submit, right, score } = await homework();
  await enter([right]);
  await enter("absent");
  expect((await submit(right)).outcome).toBe("recorded");
  expect(await score()).toBe(1);
});

test("attempts that a script replaced bring no penalty, and so no warning of one", async () => {
  const { enter, submit, right, score, student, variantId } = await homework({ counted: "last", penaltyPercent: 60 });
  await submit({ Rf: "1" });
  await enter([{ ...right, theta: "1" }], "submit");
  const request = { variantId, key: "a-new-key", answers: right, receivedAt: BEFORE_DUE, warnIfLower: true };
  expect((await submitAnswers(student, request)).outcome).toBe("recorded");
  expect(await score()).toBe(1);
});

test("a script's problem awaits marking even if it has nothing to type", async () => {
  const essay = "format: 1\ntitle: Essay\nstatement: Why?\nask:\n  why: { label: Explain, handIn: text, points: 2 }\n";
  const { made, assignment } = await makeRegradable(essay);
  expect(await scriptDesk(made, assignment.id).enter([{}])).toEqual({ earned: null, outOf: 10, awaiting: true });
});

test("markers are not handed work at a problem that is worth 0", async () => {
  const { made, assignment, problemId, join, desk, ta, courseId } = await makeWritten();
  await (await join()).handIn();
  await changeAssignment(made, assignment.id, { problems: [{ problemId, title: "", points: 0 }] });
  expect(await desk("why")).toMatchObject({ work: null, left: 0 });
  expect((await listMarking(ta, courseId))[0].parts).toMatchObject([{ awaiting: 0 }, { awaiting: 0 }]);
});
