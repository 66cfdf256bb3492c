import { beforeAll, expect, test } from "vitest";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { openProblem } from "@/lib/course/submissions/open";
import {
  AFTER_DUE,
  annularPad,
  BEFORE_DUE,
  type MadeUpCourse,
  makeAssignment,
  makeCourse,
  sit,
  typed,
} from "../support/made-up";

let made: MadeUpCourse;
beforeAll(async () => {
  made = await makeCourse();
});

/** Submits the mean radius, followed through. */
async function slip(settings) {
  const { assignment, problemId } = await makeAssignment(made, settings);
  const { submit, givens } = await sit(made.student, made.course, problemId);
  const receipt = await submit(typed(annularPad(givens, (givens.Ro + givens.Ri) / 2)));
  const open = (now: Date) => openProblem(made.student, made.course.id, problemId, now);
  const listed = async (now: Date) =>
    (await loadOwnAssignments(made.student, made.course.id, now)).find(({ id }) => id === assignment.id);
  return { receipt, open, listed };
}

test.each([
  ["hints", true, true],
  ["verdicts", true, false],
  ["score", false, false],
])("feedback %s shows the score; verdicts: %s; hints: %s", async (feedback, verdicts, hints) => {
  const { receipt, open } = await slip({ feedback });
  for (const { progress } of [receipt, await open(BEFORE_DUE)]) {
    expect(progress.earned).toBe(7.5);
    expect(JSON.stringify(progress).includes("follow-through")).toBe(verdicts);
    expect(JSON.stringify(progress).includes("mean radius")).toBe(hints);
  }
});

test.each([
  ["after-close", 7.5],
  ["held", null],
])("marks released %s show nowhere before the close", async (marksRelease, afterwards) => {
  const { receipt, open, listed } = await slip({ marksRelease });
  for (const shown of [receipt, (await open(BEFORE_DUE)).progress, await listed(BEFORE_DUE)]) {
    expect(JSON.stringify(shown)).not.toMatch(/verdict|"(?:earned|score)":\d|"counts":true/);
  }
  expect((await open(AFTER_DUE)).progress.earned).toBe(afterwards);
  expect((await listed(AFTER_DUE))?.earned).toBe(afterwards);
});

test("the solution waits until late work ends, and for the instructor if they hold it", async () => {
  const late = await slip({ closesAt: "2099-06-10T12:00" });
  expect((await late.open(new Date("2099-06-05T12:00Z"))).solution).toBeNull();
  expect((await late.open(AFTER_DUE)).solution?.steps.map(({ name }) => name)).toEqual(["Rf", "P", "A", "theta"]);
  expect((await (await slip({ solutionsRelease: "held" })).open(AFTER_DUE)).solution).toBeNull();
});

test.each([[{ published: false }], [{ opensAt: "2099-05-15T00:00" }]])(
  "with %o a student cannot see the problem",
  async (settings) => {
    const { problemId } = await makeAssignment(made, settings);
    await expect(openProblem(made.student, made.course.id, problemId, BEFORE_DUE)).rejects.toMatchObject({
      code: "not-found",
    });
    expect(JSON.stringify(await loadOwnAssignments(made.student, made.course.id, BEFORE_DUE))).not.toContain(problemId);
  },
);
