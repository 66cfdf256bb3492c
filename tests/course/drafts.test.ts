import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { readDraft, saveDraft } from "@/lib/course/submissions/draft";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { makeScene, minute, scoreOf } from "../support/exams";
import { AFTER_DUE, BEFORE_DUE } from "../support/made-up";
import { makeRegradable, RIGHT } from "../support/regrading";

const BLANK = { Rf: "", P: "", A: "", theta: "" };

async function sitting(settings = {}) {
  const exam = await makeScene({ timeLimitMinutes: 60, ...settings });
  const sat = await exam.start();
  /** As a page saves parts that it showed empty, unless `replaces` says otherwise. */
  const save = (answers: Record<string, string>, replaces = {}, now = minute(1)) =>
    saveDraft(exam.student, sat.variantId, answers, now, {
      replaces: { ...Object.fromEntries(Object.keys(answers).map((part) => [part, [""]])), ...replaces },
    });
  async function finalScore() {
    await markEndedExams(minute(61));
    return (await scoreOf(sat.variantId)).score;
  }
  return { ...exam, ...sat, save, finalScore };
}

test("parts typed on several devices at once are all handed in, whatever the times that they carry", async () => {
  const { save, right, finalScore } = await sitting();
  await Promise.all(Object.entries(right).map(([part, text], index) => save({ [part]: text }, {}, minute(9 - index))));
  expect(await finalScore()).toBe(1);
});

test("a device that reconnects displaces nothing, and staff can see what it had", async () => {
  const { save, right, finalScore, own, ta, student, ids } = await sitting();
  await save(right);
  expect((await save({ Rf: "1", P: "" })).draft).toMatchObject({ answers: right, alternatives: { Rf: ["1"] } });
  expect((await own(minute(2))).problems[0].hasAlternatives).toBe(true);
  expect(await finalScore()).toBe(1);
  const { problems } = await reviewWork(ta, ids.courseId, student.id, ids.assignmentId, AFTER_DUE);
  expect(problems[0].variants[0].draft.alternatives).toEqual({ Rf: ["1"] });
});

test("the answer that the student chooses is handed in", async () => {
  const { save, right, finalScore } = await sitting();
  await save({ Rf: "1" });
  await save({ Rf: right.Rf });
  expect((await save({ Rf: right.Rf }, { Rf: ["1", right.Rf] })).draft.alternatives).toEqual({});
  expect(await finalScore()).toBe(0.25);
});

test("a submission from one device leaves another's parts in the draft, and is news to it", async () => {
  const { save, right, student, variantId, finalScore } = await sitting();
  await save({ P: right.P });
  const answers = { ...BLANK, Rf: right.Rf };
  await submitAnswers(student, {
    variantId,
    key: randomUUID(),
    answers,
    replaces: { Rf: [""] },
    receivedAt: minute(2),
  });
  expect(await readDraft(student, variantId, {}, minute(3))).toMatchObject({
    submitted: 1,
    draft: { answers: { Rf: right.Rf, P: right.P } },
  });
  expect(await finalScore()).toBe(0.5);
});

test("pages that send whole drafts still save, and do not blank each other's parts", async () => {
  const { draft, right, finalScore } = await sitting();
  await draft({ ...BLANK, Rf: "1" });
  await draft({ ...BLANK, P: right.P });
  await draft({ ...BLANK, Rf: right.Rf });
  expect(await finalScore()).toBe(0.5);
});

test("a draft that is handed in raises the last submission's mark, and never lowers it", async () => {
  const cleared = await sitting({ counted: "last" });
  await cleared.submit(cleared.right);
  await cleared.draft({ ...BLANK, Rf: cleared.right.Rf });
  const finished = await sitting({ counted: "last" });
  await finished.submit({ Rf: finished.right.Rf });
  await finished.draft(finished.right);
  expect([await cleared.finalScore(), await finished.finalScore()]).toEqual([1, 1]);
  expect((await cleared.open(AFTER_DUE)).progress.submissions).toMatchObject([
    { earned: 10, counts: true },
    { earned: 2.5, counts: false },
  ]);
});

test("a regrade rewords both answers, and a page from before it can still choose", async () => {
  const c = await makeRegradable(RIGHT);
  const ann = await c.join();
  const page = { versionId: ann.versionId, timesRegraded: 0 };
  const save = (T: string, replaced: string[]) =>
    saveDraft(ann.student, ann.variantId, { T }, BEFORE_DUE, { ...page, replaces: { T: replaced } });
  await save("120", [""]);
  await save("130", [""]);
  await c.apply({
    version: await c.publish(RIGHT.replaceAll("  T:", "  M:").replace("N*m", "kN*m")),
    renames: { M: "T" },
  });
  expect((await ann.open()).draft).toMatchObject({ answers: { M: "120 N·m" }, alternatives: { M: ["130 N·m"] } });
  expect((await save("130", ["120", "130"])).draft).toBeNull();
  const { answers, alternatives } = (await ann.open()).draft;
  expect([answers, alternatives]).toEqual([{ M: "130 N·m" }, {}]);
});
