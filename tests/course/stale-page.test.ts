import { expect, test } from "vitest";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { startExam } from "@/lib/course/exams/sittings";
import { saveDraft } from "@/lib/course/submissions/draft";
import { minute } from "../support/exams";
import { BEFORE_DUE, DUE } from "../support/made-up";
import { makeRegradable, openDrum, RIGHT } from "../support/regrading";

const WITH_SHARE = RIGHT.replace("given:", "given:\n  k: { label: Share, from: 0.6, to: 0.9, step: 0.01 }")
  .replace("F * d", "k * F * d")
  .replace("across.", "across, and {{k}} of it grips.");
const share = (text: string) => ({ k: { how: "value", text } }) as const;

/** A student whose page stays open while staff regrade. */
async function leftOpen(settings = {}) {
  const c = await makeRegradable(RIGHT, settings);
  const { course, student } = c.made;
  if ("timeLimitMinutes" in settings)
    await startExam(student, { courseId: course.id, assignmentId: c.assignment.id }, BEFORE_DUE);
  const ann = await openDrum(c.made, student, c.problemId);
  const load = async () => {
    const { versionId, notices } = await ann.open();
    return { versionId, timesRegraded: notices.timesRegraded };
  };
  const addShare = async () => c.apply({ version: await c.publish(WITH_SHARE), fills: share("0.5") });
  return { ...c, ann, load, addShare, page: await load() };
}

test("answers to the old numbers use no attempt, however often they are sent, and are kept", async () => {
  const { ann, page, load, addShare } = await leftOpen({ attempts: 1 });
  await addShare();
  const key = "the-same-key";
  for (const sent of [page, page, { versionId: page.versionId }])
    expect(await ann.submit(ann.right, { ...sent, key })).toMatchObject({
      outcome: "changed",
      progress: { attemptsLeft: 1 },
    });
  expect((await ann.open()).draft?.answers).toEqual(ann.right);
  expect((await saveDraft(ann.student, ann.variantId, ann.right, BEFORE_DUE, page)).changed).toBe(true);

  const reworked = { ...ann.right, T: String((ann.F * ann.d) / 4) };
  expect((await ann.submit(reworked, { ...(await load()), key })).progress.earned).toBe(10);
});

test("a retry of what arrived before the regrade gets its receipt", async () => {
  const { ann, page, addShare } = await leftOpen();
  const send = () => ann.submit(ann.right, { ...page, key: "the-same-key" });
  await send();
  await addShare();
  expect(await send()).toMatchObject({ outcome: "recorded", attempt: 1, progress: { attemptsLeft: 2 } });
});

test("a version that comes back is told apart by its givens", async () => {
  const { ann, page: first, load, addShare, apply } = await leftOpen();
  await addShare();
  const second = await load();
  await apply("undo");
  expect((await ann.submit(ann.right, first)).progress.earned).toBe(10);
  await apply({ version: second.versionId, fills: share("0.8") });
  expect((await ann.submit({ T: "1" }, second)).outcome).toBe("changed");
  expect((await ann.submit({ T: "1" })).outcome).toBe("recorded");
});

test.each([
  [
    "a new part",
    RIGHT.replace("steps:", "steps:\n  r: { label: Radius, is: d / 2, unit: mm }").concat("  r: {}\n"),
    "changed",
  ],
  ["a word", RIGHT.replace("across", "in radius"), "changed"],
  ["another quantity", RIGHT.replace("pi * d, unit: mm", "pi * d^2, unit: mm^2"), "changed"],
  ["only a formula", RIGHT.replace("pi * d", "2 * pi * d"), "recorded"],
])("a regrade that changes %s", async (_, source, outcome) => {
  const { ann, page, apply, publish } = await leftOpen();
  await apply({ version: await publish(source) });
  expect((await ann.submit(ann.right, page)).outcome).toBe(outcome);
});

test("a bare number keeps its part and unit through several regrades", async () => {
  const { ann, page, apply, publish } = await leftOpen();
  const renamed = (name: string) => RIGHT.replaceAll("  T:", `  ${name}:`).replace("unit: N*m", "unit: kN*m");
  await apply({ version: await publish(renamed("M")), renames: { M: "T" } });
  await apply({ parts: { C: "granted" } });
  await apply({ version: await publish(renamed("Q")), renames: { Q: "M" } });
  expect((await saveDraft(ann.student, ann.variantId, ann.right, BEFORE_DUE, page)).changed).toBe(false);
  expect((await ann.open()).draft?.answers).toEqual({ Q: `${ann.right.T} N·m`, C: ann.right.C });
  expect((await ann.submit(ann.right, page)).progress.earned).toBe(10);
});

test("what is still right earns its points when there is no time to look again", async () => {
  const homework = await leftOpen();
  await homework.addShare();
  const lastSeconds = { ...homework.page, receivedAt: new Date(DUE.getTime() - 5000) };
  expect((await homework.ann.submit(homework.ann.right, lastSeconds)).progress.earned).toBe(2.5);

  const { ann, page, addShare, state } = await leftOpen({ timeLimitMinutes: 30 });
  await addShare();
  expect((await ann.submit(ann.right, { ...page, receivedAt: minute(29.9) })).outcome).toBe("changed");
  await markEndedExams(minute(31));
  expect((await state()).marked).toMatchObject([{ automatic: true, answers: ann.right, marks: { score: 0.25 } }]);
});
