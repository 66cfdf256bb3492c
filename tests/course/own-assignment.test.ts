import { expect, test } from "vitest";
import { makeScene, minute } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE, enrol, sit } from "../support/made-up";

test("a draft is listed once it holds something, and only for its student", async () => {
  const exam = await makeScene({ timeLimitMinutes: 30 });
  const { draft } = await exam.start();
  const other = await enrol(exam.course, "Ben Example");
  await exam.start(other);
  const hasDraft = async (who = exam.student) => (await exam.own(minute(2), who)).problems[0].hasDraft;
  await draft({ Rf: " ", P: "" });
  expect(await hasDraft()).toBe(false);
  await draft({ Rf: "12", P: "" });
  expect([await hasDraft(), await hasDraft(other)]).toEqual([true, false]);
});

test.each([
  ["at-once", 6],
  ["held", 0],
] as const)("what penalties took is told only with the mark (%s)", async (marksRelease, lost) => {
  const scene = await makeScene({ marksRelease, penaltyPercent: 20, latePercent: 50, closesAt: "2099-08-01T12:00" });
  const { submit, right } = await sit(scene.student, scene.course, scene.problemId);
  await submit({ Rf: "1" }, BEFORE_DUE);
  expect((await submit(right, AFTER_DUE)).progress.submissions.map((it) => it.lost)).toEqual([0, lost]);
});
