// A made-up course in the product, beside the same course in the model.
import seedrandom from "seedrandom";
import { db } from "@/db/connection";
import { loadProblems } from "@/db/queries/assignments";
import { ltiOutbox, ltiPlatforms } from "@/db/schema/lti";
import { launchAs, linkedCourse } from "../../support/lms";
import { makeAssignment } from "../../support/made-up";
import { addVersion } from "../../support/regrading";
import { compare } from "./compare";
import { MINUTE, ModelAssignment, type Problem, type Settings } from "./model-assignment";
import type { Key } from "./model-problem";

export const START = Date.UTC(2099, 4, 1, 12);
export const NAMES = ["Ann Example", "Bo Example", "Cy Example"];
export const CATEGORIES = ["assignments", "mid-semester"];

export function sourceFor({ times, plus, option, limit }: Key) {
  const options = [..."ABC"].map((letter) => `{ text: Option ${letter}., right: ${letter === option} }`);
  return `format: 1
title: Made up
given: { k: { from: 11, to: 49, step: 1 } }
steps: { a: ${times} * k, b: k + ${plus}, odd: k > ${limit} }
statement: k is {{k}}.
ask:
  a: { points: 2 }
  b: {}
  q: { shuffle: false, options: [${options}] }
  odd: {}
`;
}

export const formTime = (time: number) => new Date(time).toISOString().slice(0, 16);

export function formFields({ due, close, draw, ...same }: Settings) {
  return { ...same, dueAt: formTime(due), closesAt: close > due ? formTime(close) : "", draws: { A: draw } };
}

export function diceFrom(seed: string) {
  const random = seedrandom(seed);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  return {
    pick,
    chance: (share: number) => random() < share,
    key: (): Key => ({ times: pick([2, 3]), plus: pick([100, 200]), option: pick([..."ABC"]), limit: pick([5, 30]) }),
    rules: () => ({
      attempts: pick([1, 2, 3, 3, null]),
      counted: pick(["best", "last"] as const),
      penaltyPercent: pick([0, 10, 60]),
      latePercent: pick([0, 40, 100]),
      oneChoiceCounts: pick([true, true, false]),
      marksRelease: pick(["at-once", "at-once", "at-once", "after-close", "held"] as const),
    }),
  };
}

export async function makeOnlyLinkedCourse() {
  // The sender of grades serves every course.
  await db().delete(ltiPlatforms);
  await db().delete(ltiOutbox);
  return linkedCourse("moodle");
}

export async function joinFromLms(made, assignments) {
  const students = [];
  for (const name of NAMES) {
    const inLms = made.lms.addUser(name, "student");
    const launches = [];
    for (const { activity } of assignments) launches.push(await launchAs(made.lms, inLms, activity));
    students.push({ inLms, actor: launches[0].actor });
  }
  return students;
}

export async function makeTerm(seed: string) {
  const dice = diceFrom(seed);
  const made = await makeOnlyLinkedCourse();
  const loadTemplate = new Map<Problem, string>();

  /** Each has a template of its own. Its id is known once it is saved. */
  async function newProblem(points: number, inPool: boolean) {
    const problem: Problem = {
      id: "",
      key: dice.key(),
      options: {},
      points,
      lastPoints: points,
      inPool,
      work: new Map(),
      undo: [],
    };
    loadTemplate.set(problem, (await addVersion(made, sourceFor(problem.key))).templateId);
    return problem;
  }
  const formRows = (problems: Problem[]) =>
    problems.map((it) => ({
      ...(it.id ? { problemId: it.id } : { templateId: loadTemplate.get(it) }),
      title: "",
      points: it.points,
      pool: it.inPool ? "A" : "",
    }));
  async function learnIds(assignmentId: string, problems: Problem[]) {
    for (const [index, { id }] of (await loadProblems(db(), [assignmentId])).entries()) problems[index].id = id;
  }

  const assignments = [];
  for (const [index, timeLimitMinutes] of [null, 40].entries()) {
    const due = START + dice.pick([60, 120]) * MINUTE;
    const close = timeLimitMinutes ? 0 : due + dice.pick([0, 60]) * MINUTE;
    const settings = { ...dice.rules(), published: true, due, close, timeLimitMinutes, draw: dice.pick([1, 1, 2]) };
    const model = new ModelAssignment(settings, NAMES.length);
    for (const inPool of dice.pick([
      [false, true, true, true],
      [true, true],
    ]))
      model.problems.push(await newProblem(inPool ? 6 : 10, inPool));
    const { assignment } = await makeAssignment(made, {
      ...formFields(settings),
      title: `Work ${index}`,
      categoryKey: CATEGORIES[index],
      solutionsRelease: "held",
      problems: formRows(model.problems),
    });
    await learnIds(assignment.id, model.problems);
    const ids = { courseId: made.courseId, assignmentId: assignment.id };
    assignments.push({ model, ids, title: assignment.title, activity: made.lms.addActivity(assignment.id) });
  }

  return {
    ...made,
    dice,
    assignments,
    students: await joinFromLms(made, assignments),
    compare,
    loadTemplate,
    newProblem,
    formRows,
    learnIds,
    now: START,
    weights: [20, 30],
    devices: new Map(),
    log: [] as string[],
  };
}

export type Term = Awaited<ReturnType<typeof makeTerm>>;
