import { expect, test } from "vitest";
import { attemptsLeft } from "@/lib/rules/attempts";
import { countedSubmission } from "@/lib/rules/scoring";

const DUE = new Date("2099-06-01T12:00Z");
const variant = { adjustments: {}, extraAttempts: 0 };

/** A number is a submission made online with that score, and an array of one is a script. */
function made(scores: (number | [number])[]) {
  return scores.map((score, index) => ({
    ...{ attempt: index + 1, receivedAt: DUE, wasOnTime: true, byExtension: false, automatic: false },
    answers: { T: "1" },
    enteredBy: Array.isArray(score) ? "a TA" : null,
    marks: { score: Number(score), parts: {} },
  }));
}

test.each([
  ["best", [1, [0.4]], 0.4],
  ["last", [1, [0.4]], 0.4],
  ["best", [[0.9], [0.4]], 0.4],
  ["last", [[0.9], [0.4]], 0.4],
  ["best", [0.2, 0.3, [1]], 1],
  ["best", [1, [0.4], 0.6], 0.6],
  ["best", [[0.4], 0.2], 0.4],
  ["last", [[0.4], 0.2], 0.2],
])("where the %s counts, with a penalty for attempts, %j scores %s", (counted, scores, expected) => {
  const assignment = { counted, attemptPenalty: 0.1, lateCredit: 0.5, oneChoiceCounts: false };
  const scoring = { assignment, schedule: { dueAt: DUE }, template: { parts: [] }, variant };
  expect(countedSubmission(scoring, made(scores))?.score).toBe(expected);
});

test("a script spends no attempt", () => {
  expect(attemptsLeft({ assignment: { attempts: 2 }, variant }, made([0.5, [1], [0]]))).toBe(1);
});
