// A made-up course with homework and a supervised exam, beside the same course in the model.
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { ensurePapers } from "@/lib/course/exams/papers";
import { makeAssignment } from "../../../support/made-up";
import { addVersion } from "../../../support/regrading";
import { MINUTE } from "../model-assignment";
import { CATEGORIES, diceFrom, formFields, joinFromLms, makeOnlyLinkedCourse, NAMES, START } from "../term";
import { compare } from "./compare";
import { MixedAssignment } from "./model-assignment";
import { type Marking, NUMBERS, newWork, WRITTEN } from "./model-work";

const RUBRICS = [
  { Forces: 3, Arm: 1, Untidy: -1 },
  { Forces: 3, Arm: 1, Untidy: -1 },
  { Untidy: -1, Forces: 3, Arm: 1 },
  { Forces: 2, Arm: 2, Untidy: -2 },
  { Forces: 1, Arm: 3 },
];

export function sourceFor({ parts, key: { times, plus, rubric, wording } }: Marking) {
  const items = Object.entries(rubric).map(([text, points]) => `{ for: ${text}, points: ${points} }`);
  const written = `  sketch: { label: Sketch it, handIn: files, rubric: [${items}] }
  why: { label: Explain it, handIn: text, points: 2 }
`;
  return `format: 1
title: Made up
given: { k: { from: 11, to: 49, step: 1 } }
steps: { a: { label: a, is: ${times} * k }, b: { label: b, is: a + ${plus} * k } }
statement: ${wording} k is {{k}}.
ask:
  a: { points: 2 }
  b: { points: 2 }
${parts.includes("sketch") ? written : ""}`;
}

function mixedDice(seed: string) {
  const { pick, chance, rules } = diceFrom(seed);
  return {
    ...{ pick, chance },
    key: () => ({
      times: pick([2, 3]),
      plus: pick([5, 8]),
      rubric: pick(RUBRICS),
      wording: chance(0.8) ? "Here" : "Now",
    }),
    rules: () => ({ ...rules(), oneChoiceCounts: false, attempts: pick([2, 3, null]) }),
    help: () => ({ help: pick(["cost", "cost", "cost", "free", "off"]), helpPercent: pick([20, 50]) }),
    supervision: () =>
      pick([
        { needsCode: true, networks: "" },
        { needsCode: false, networks: "192.0.2.0/24" },
        { needsCode: true, networks: "192.0.2.0/24 2001:db8:1::/48" },
      ]),
  };
}

/** Reads k from the statement, as a student does. */
export const workFrom = ({ statementHtml }) => newWork(Number(/k is (\d+)/.exec(statementHtml)[1]));

export async function makeTerm(seed: string) {
  const dice = mixedDice(seed);
  const made = await makeOnlyLinkedCourse();
  await db().delete(enrolments).where(eq(enrolments.userId, made.student.id));
  const assignments = [];
  for (const [index, timeLimitMinutes] of [null, 40].entries()) {
    const due = START + dice.pick([60, 120]) * MINUTE;
    const more = timeLimitMinutes
      ? { close: 0, ...dice.supervision(), marksRelease: "at-once" }
      : { close: due + dice.pick([0, 60]) * MINUTE, ...dice.help() };
    const settings = { ...dice.rules(), published: true, due, timeLimitMinutes, draw: 0, ...more };
    const model = new MixedAssignment(settings, NAMES.length);
    for (const parts of [[...NUMBERS, ...WRITTEN], [...NUMBERS]]) {
      const problem = { parts, key: dice.key(), options: {}, points: 10, lastPoints: 10, work: new Map(), undo: [] };
      model.problems.push({
        ...problem,
        printed: problem.key,
        templateId: (await addVersion(made, sourceFor(problem))).templateId,
      });
    }
    const { assignment, problems } = await makeAssignment(made, {
      ...formFields(settings),
      title: `Work ${index}`,
      categoryKey: CATEGORIES[index],
      solutionsRelease: timeLimitMinutes ? "held" : "after-close",
      draws: {},
      problems: model.problems.map(({ templateId, points }) => ({ templateId, title: "", points })),
    });
    for (const [place, { id }] of problems.entries()) model.problems[place].id = id;
    const ids = { courseId: made.courseId, assignmentId: assignment.id };
    const { title, roomCode } = assignment;
    assignments.push({ model, ids, title, roomCode, activity: made.lms.addActivity(assignment.id) });
  }

  const students = await joinFromLms(made, assignments);
  for (const { model, ids } of assignments) {
    for (const paper of (await ensurePapers(made.ta, ids)).papers) {
      const student = students.findIndex(({ actor }) => actor.id === paper.student.id);
      model.students[student].paperCode = paper.code;
      for (const [place, { problem, variantId }] of paper.problems.entries())
        model.problems[place].work.set(student, { ...workFrom(problem), variantId });
    }
  }
  return { ...made, dice, assignments, students, compare, now: START, weights: [20, 30], log: [] as string[] };
}

export type Term = Awaited<ReturnType<typeof makeTerm>>;
