import { describe, expect, test } from "vitest";
import { answersAsMarked } from "@/lib/marking/adjustments";
import { attemptsLeft, misledAttempts, wasMarkedTooLow } from "@/lib/rules/attempts";
import { percentText, pointsCounted, pointsEarned, rescaledOverride, roundPoints, sumPoints } from "@/lib/rules/points";
import { countedSubmission, loweredScore, scoreEach } from "@/lib/rules/scoring";
import { DUE, LATE, RIGHT, submitted, template } from "./made-up";

const HANDED_IN = { automatic: true };
const CAME_LATE = { receivedAt: LATE, wasOnTime: false };
const fifth = { x: 10 };

function scoring(rules = {}, adjustments = {}) {
  const assignment = {
    counted: "best",
    attemptPenalty: 0,
    lateCredit: 0.5,
    oneChoiceCounts: true,
    attempts: 3,
    ...rules,
  };
  return { assignment, schedule: { dueAt: DUE }, template, variant: { adjustments, extraAttempts: 0 } };
}
const scores = (attempts, rules?, adjustments?) =>
  scoreEach(scoring(rules, adjustments), submitted(attempts, adjustments)).map(({ score }) => Number(score.toFixed(9)));
const counted = (attempts, rules?, adjustments?) =>
  countedSubmission(scoring(rules, adjustments), submitted(attempts))?.attempt;

test.each([
  ["after the due time", CAME_LATE, 0.5],
  ["at its last millisecond, which has moved later", { wasOnTime: false }, 1],
  ["on time by a due time that has moved earlier", { receivedAt: LATE }, 1],
  ["within an extension that is withdrawn", { receivedAt: LATE, byExtension: true }, 0.5],
  ["within an extension that stands", { byExtension: true }, 1],
])("work received %s", (_, is, expected) => expect(scores([{ ...RIGHT, is }])).toEqual([expected]));

test("each attempt costs more, on top of lateness, and never below nothing", () => {
  expect(scores([RIGHT, RIGHT, { ...RIGHT, is: CAME_LATE }, RIGHT], { attemptPenalty: 0.4 })).toEqual([1, 0.6, 0.1, 0]);
});

test("free submissions use no attempt and add to no penalty", () => {
  const attempts = [{ ...RIGHT, is: HANDED_IN }, RIGHT, RIGHT, RIGHT];
  expect(scores(attempts, { attemptPenalty: 0.1 }, { forgiven: [3] })).toEqual([1, 1, 0.9, 0.9]);
  const left = (limit: number | null, extraAttempts = 0) =>
    attemptsLeft(
      { assignment: { attempts: limit }, variant: { extraAttempts, adjustments: { forgiven: [3] } } },
      submitted(attempts),
    );
  expect([left(3), left(3, 2), left(1), left(null)]).toEqual([1, 3, 0, null]);
});

describe("the submission that counts", () => {
  test("is the earliest of the best, to within a float's noise", () => {
    expect([counted([]), counted([fifth, RIGHT, RIGHT, fifth])]).toEqual([undefined, 2]);
    // 0.6 × 1 and 1 × (1 − 0.2 × 2) are equal on paper.
    expect(counted([{ x: 10, y: 16, z: Math.PI }, {}, RIGHT], { attemptPenalty: 0.2 })).toBe(1);
    expect(
      counted(
        [
          { x: 10, y: 16 },
          { ...RIGHT, q: "B" },
        ],
        { attemptPenalty: 0.4999 },
      ),
    ).toBe(2);
  });

  test("or the last, which a free one replaces only if it is better", () => {
    const last = { counted: "last" };
    expect(counted([RIGHT, fifth], last)).toBe(2);
    expect(counted([RIGHT, { ...fifth, is: HANDED_IN }], last)).toBe(1);
    expect(counted([fifth, { ...RIGHT, is: HANDED_IN }], last)).toBe(2);
    expect(
      counted(
        [
          { ...RIGHT, is: HANDED_IN },
          { ...fifth, is: HANDED_IN },
        ],
        last,
      ),
    ).toBe(1);
    expect(counted([{ ...RIGHT, is: HANDED_IN }, fifth], last)).toBe(2);
    expect(counted([RIGHT, fifth, fifth], last, { forgiven: [2, 3] })).toBe(1);
  });
});

describe("a second choice", () => {
  const twice = [{ ...RIGHT, q: "B" }, RIGHT];

  test("earns nothing, unless the assignment allows it or the problem was restated", () => {
    expect(scores(twice)).toEqual([0.8, 0.8]);
    expect(scores(twice, { oneChoiceCounts: false })).toEqual([0.8, 1]);
    expect(scores(twice, {}, { restatedAfter: [1] })).toEqual([0.8, 1]);
    expect(scoreEach(scoring(), submitted(twice))[1].marks.parts.q).toMatchObject({
      verdict: "correct",
      credit: 0,
      uncounted: true,
    });
  });

  test("takes away nothing that a regrade gave", () => {
    expect(scores(twice, {}, { parts: { q: "granted" } })).toEqual([1, 1]);
    expect(scores(twice, {}, { parts: { x: "dropped" } })).toEqual([0.75, 0.75]);
    expect(scores(twice, {}, { floors: { 2: 0.9 } })).toEqual([0.8, 0.9]);
  });
});

test("a regrade's rewording is what is marked", () => {
  const submission = { attempt: 2, answers: { x: "1" } };
  expect(answersAsMarked({ answers: { 2: { x: "1 mm" } } }, submission)).toEqual({ x: "1 mm" });
  expect([answersAsMarked({ answers: { 1: {} } }, submission), answersAsMarked({}, submission)]).toEqual([
    { x: "1" },
    { x: "1" },
  ]);
});

test("a warning gives the most that the next submission can score, when the mark is or may be higher", () => {
  const warning = (attempts, now: Date, markIsShown: boolean, rules = {}) =>
    loweredScore(scoring({ counted: "last", ...rules }), submitted(attempts), { now, markIsShown });
  expect([warning([RIGHT], LATE, true), warning([fifth], LATE, false)]).toEqual([0.5, 0.5]);
  expect(warning([fifth, { ...RIGHT, is: HANDED_IN }], LATE, true)).toBe(0.5);
  expect(warning([RIGHT], DUE, true, { attemptPenalty: 0.25 })).toBe(0.75);
  const none = [
    warning([fifth], LATE, true),
    warning([RIGHT], DUE, true),
    warning([], LATE, false),
    warning([RIGHT], LATE, true, { counted: "best" }),
  ];
  expect(none).toEqual([undefined, undefined, undefined, undefined]);
});

test("a mark was too low if it rises in all, or at any part", () => {
  const marked = (answers, adjustments?) => ({ template, parts: submitted([answers], adjustments)[0].marks.parts });
  const tooLow = (before, after, formerName = (name) => name) => wasMarkedTooLow(before, after, formerName);
  expect(tooLow(marked(fifth), marked(fifth, { parts: { q: "dropped" } }))).toBe(true);
  expect(tooLow(marked(fifth), marked({ q: "A" }))).toBe(true);
  expect([tooLow(marked(fifth), marked(fifth)), tooLow(marked(RIGHT), marked(fifth))]).toEqual([false, false]);
  expect(tooLow(marked(fifth), marked({ q: "A" }), () => undefined)).toBe(false);
});

test("only attempts made with such a mark in sight were misled", () => {
  const low = { is: { markedTooLow: true } };
  expect(misledAttempts(submitted([{}, low, {}, { is: { sawEarlierMarks: false } }, { is: HANDED_IN }, low]))).toEqual([
    3, 6,
  ]);
  expect(misledAttempts(submitted([{}, {}]))).toEqual([]);
});

describe("points", () => {
  test("come from the override if there is one, up to the problem's worth", () => {
    const points = (score: number | null, overridePoints: number | null) =>
      pointsCounted(10, { score, overridePoints });
    expect([
      points(0.25, null),
      points(1, 0),
      points(null, 7),
      points(1, 12),
      points(null, null),
      points(0, null),
    ]).toEqual([2.5, 0, 7, 10, null, 0]);
  });

  test("are kept to a millionth, add up exactly, and are shown with halves up", () => {
    expect([pointsEarned(10, 1 / 3), sumPoints(Array(10).fill(0.1))]).toEqual([3.333333, 1]);
    expect([roundPoints(1.005), roundPoints(1.004999), percentText(0.12345)]).toEqual([1.01, 1, "12.35\u00a0%"]);
  });

  test("of an override keep their share, and never more than all", () => {
    expect([rescaledOverride(10, 10, 20), rescaledOverride(1, 3, 10), rescaledOverride(12, 10, 5)]).toEqual([
      20, 3.33, 5,
    ]);
  });
});

test("a part that rises from half credit was marked too low, and a dropped one that was wrong was not", () => {
  const [{ marks }] = submitted([RIGHT]);
  const credits = (x: number, q: number) => ({
    template,
    parts: { ...marks.parts, x: { ...marks.parts.x, credit: x }, q: { ...marks.parts.q, credit: q } },
  });
  expect(wasMarkedTooLow(credits(0.5, 1), credits(1, 0), (name) => name)).toBe(true);
  const blank = (adjustments?) => ({ template, parts: submitted([{}], adjustments)[0].marks.parts });
  expect(wasMarkedTooLow(blank(), blank({ parts: { q: "dropped" } }), (name) => name)).toBe(false);
});
