import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { readInsights } from "@/lib/course/insights/overview";
import { helpInPractice, openPractice } from "@/lib/course/practice/practice";
import { giveHelp } from "@/lib/course/submissions/help";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, givensOf, makeCourse, typed } from "../support/made-up";
import { makeRegradable } from "../support/regrading";
import { WINCH, winch } from "../support/winch";

async function stuck(settings = {}, source = WINCH) {
  const course = await makeRegradable(source, { help: "cost", helpPercent: 20, ...settings });
  const {
    student,
    course: { id: courseId },
  } = course.made;
  const open = () => openProblem(student, courseId, course.problemId, BEFORE_DUE);
  const { variantId } = await open();
  const right = winch(await givensOf(variantId));
  const ask = (part, move = {}, now = BEFORE_DUE) => giveHelp(student, variantId, { part, move: "open", ...move }, now);
  const accept = async (part) => ask(part, { accepts: (await ask(part)).price?.key });
  /** Goes on until the stop's formula is shown. */
  async function reach(part, key) {
    let { guide } = await accept(part);
    for (let at = guide.stops.at(-1); at.key !== key || at.stage === "idea"; at = guide.stops.at(-1)) {
      ({ guide } = await ask(part, { move: "next", stop: at.key, from: at.stage }));
    }
    return guide;
  }
  const check = async (stop, value, answers = {}) =>
    (await ask("p", { move: "check", stop, text: String(value), answers })).guide.stops.find(({ key }) => key === stop)
      .check;
  const submit = async (answers) =>
    (await submitAnswers(student, { variantId, key: randomUUID(), answers: typed(answers), receivedAt: BEFORE_DUE }))
      .progress;
  return { ...course, student, courseId, open, right, ask, accept, reach, check, submit };
}

test("the price comes first, covers each part on the way, and is paid once", async () => {
  const { ask, accept, submit, right, made, courseId, student, assignment } = await stuck();
  const { price } = await ask("p");
  expect(price.parts).toEqual([
    { label: "Slack-side tension", points: 0.5 },
    { label: "Pull on each millimetre of radius", points: 1.5 },
  ]);
  const crafted = [
    { accepts: "[]" },
    { move: "next", stop: "K", from: "idea" },
    { move: "check", stop: "K", text: "3", answers: {} },
  ];
  for (const move of crafted) expect(await ask("p", move)).toEqual({ price });

  await accept("p");
  expect((await ask("P2")).guide.stops).toMatchObject([{ title: "Hint" }]);
  const progress = await submit({ P2: right.P2, p: right.p });
  expect(progress.earned).toBe(8);
  expect(progress.submissions[0].parts[1].mark).toMatchObject({
    verdict: "correct",
    earned: 6,
    feedbackHtml: expect.stringMatching(/cost 20\s%/),
  });

  const { problems } = await reviewWork(made.ta, courseId, student.id, assignment.id, BEFORE_DUE);
  expect(problems[0].variants[0].help.map(({ cost }) => cost)).toEqual([0.2, 0.2]);
  const insights = await readInsights(made.ta, courseId, assignment.id, "last");
  expect(insights.problems[0].help.map(({ userIds }) => userIds)).toEqual([[student.id], [student.id]]);
});

test("it starts after a part that is right, which costs nothing, and leaves earlier attempts alone", async () => {
  const { accept, submit, right } = await stuck();
  await submit({ P2: right.P2, p: 1 });
  const { guide } = await accept("p");
  expect(guide.total).toBe(3);
  const { submissions } = await submit({ P2: right.P2, p: right.p });
  expect(submissions.map(({ earned }) => earned)).toEqual([2.5, 8.5]);
});

test("where it starts gives away no verdict that is not shown", async () => {
  const { ask, submit, right } = await stuck({ feedback: "score" });
  const before = await ask("p");
  await submit({ P2: right.P2, p: 1 });
  expect(await ask("p")).toEqual(before);
});

test("a price that has changed is shown again, and one that was accepted stays", async () => {
  const { ask, made, assignment, submit, right } = await stuck();
  const { price } = await ask("P2");
  await changeAssignment(made, assignment.id, { helpPercent: 40 });
  const higher = (await ask("P2", { accepts: price.key })).price;
  expect(higher.share).toBe(0.4);
  await ask("P2", { accepts: higher.key });
  await changeAssignment(made, assignment.id, { helpPercent: 90, followThroughPercent: 50 });
  expect((await submit({ P2: right.P2, p: right.p })).earned).toBe(9);
});

test("a step is checked with units, slips and follow-through, a few times", async () => {
  const { reach, check, right } = await stuck();
  await reach("p", "K");
  expect(await check("K", "3 kg")).toMatchObject({ checksLeft: 5, last: { verdict: "unreadable" } });
  expect((await check("K", right.K * 10)).last.feedbackHtml).toContain("power of ten");
  await reach("p", "P1");
  const P2 = String(right.P2);
  expect((await check("P1", 10 * right.P1, { P2 })).last.verdict).toBe("follow-through");
  expect((await check("P1", `${right.P1 / 1000} kN`, { P2 })).last.verdict).toBe("correct");
  for (const guess of [1, 2, 3, 4]) await check("K", guess + 0.0123);
  await expect(check("K", right.K)).rejects.toThrow("all 5 checks");
});

test("checking a step says nothing about an asked part, and the guide holds no value to be found", async () => {
  const { reach, check, right, ask } = await stuck({ help: "free" });
  await expect(check("P1", 1)).rejects.toThrow("moved on");
  const guide = await reach("p", "p");
  const words = JSON.stringify(guide);
  for (const value of Object.values(right)) expect(words).not.toContain(String(Number(value.toPrecision(4))));
  expect(words).toMatch(/over \d+°/);
  for (const stop of ["P2", "p"]) await expect(check(stop, right[stop])).rejects.toThrow("cannot be checked");

  expect((await check("P1", right.P1)).last).toMatchObject({
    verdict: "blank",
    feedbackHtml: expect.stringContaining("Slack-side"),
  });
  const replies = [];
  for (const P2 of [right.P2, 1.37 * right.P2])
    replies.push((await check("P1", right.K * P2, { P2: String(P2) })).last);
  expect(replies.map(({ verdict }) => verdict)).toEqual(["correct", "correct"]);
  expect(replies[0].feedbackHtml).toBe(replies[1].feedbackHtml);
  // Neither the reference nor a slip from it gets a different reply from any other wrong number.
  for (const value of [right.P1, 10 * right.P1]) {
    expect((await check("P1", value, { P2: String(1.37 * right.P2) })).last).toMatchObject({
      verdict: "incorrect",
      feedbackHtml: "",
    });
  }
  expect((await ask("p")).guide.stops).toHaveLength(4);
});

test("a step that an asked part only passes on has no field", async () => {
  const source = WINCH.replace("is: 2 * P1 / D, unit: N/mm", "is: 'max(P1, 1 N)', unit: N");
  const guide = await (await stuck({}, source)).reach("p", "P1");
  expect(guide.stops.map(({ check }) => check !== undefined)).toEqual([true, false, false]);
});

test.each([
  ["by default", { help: undefined }],
  ["while marks are withheld", { marksRelease: "after-close" }],
])("there is no help %s", async (_, settings) => {
  const { ask, open } = await stuck(settings);
  expect((await open()).partsWithHelp).toEqual([]);
  await expect(ask("p")).rejects.toThrow("turned off");
});

test("there is no help in an exam, or after the close", async () => {
  expect((await makeRegradable(WINCH, { help: "free", timeLimitMinutes: 60 })).assignment.helpCost).toBeNull();
  await expect((await stuck()).ask("p", {}, AFTER_DUE)).rejects.toThrow("closed");
});

test("the cost follows a renamed part through a regrade, and an undo keeps help taken since", async () => {
  const { accept, submit, right, publish, apply, open } = await stuck();
  await accept("P2");
  await submit({ P2: right.P2, p: 1 });
  const version = await publish(WINCH.replaceAll("P2", "Ps"));
  await apply({ version, renames: { Ps: "P2" } });
  expect((await open()).progress.earned).toBe(2);
  await accept("p");
  await submit({ Ps: right.P2, p: right.p });
  await apply("undo");
  expect((await open()).progress.earned).toBe(8);
});

test("practice always has help, and remembers it", async () => {
  const { student, course } = await makeCourse();
  const wanted = { courseId: course.id, bankId: "disc-annular-pad" };
  const { id: practiceId, partsWithHelp } = await openPractice(student, wanted, BEFORE_DUE);
  expect(partsWithHelp).toEqual(["Rf", "P", "A", "theta"]);
  const ask = (move) => helpInPractice(student, { ...wanted, practiceId, marked: {}, part: "P", ...move }, BEFORE_DUE);
  await ask({ move: "next", stop: "Rf", from: "idea" });
  await ask({ move: "next", stop: "Rf", from: "idea" });
  expect((await ask({ move: "open" })).guide).toMatchObject({ total: 2, stops: [{ key: "Rf", stage: "formula" }] });
});
