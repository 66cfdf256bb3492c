import { expect, test } from "vitest";
import { drawsToMake, hasNothingLeft, isSetFor, scaledToWorth, worthOf } from "@/lib/rules/pools";

const pools = [
  { name: "A", draw: 2, size: 3, points: 5 },
  { name: "Z", draw: 1, size: 2, points: 0 },
];
const PROBLEMS = Object.entries({ common: 10, A1: 5, A2: 5, A3: 5, Adropped: 0, Z1: 0, Z2: 0 }).map(([id, points]) => ({
  id,
  points,
  pool: id === "common" ? null : id[0],
}));
const own = (drawn: string[], frozen?: string[]) => ({ drawn: new Set(drawn), frozen });

test.each([
  ["nothing yet", own([]), ["2 of A1,A2,A3", "1 of Z1,Z2"], 20],
  ["one of two", own(["A2", "Z1"]), ["1 of A1,A3"], 20],
  ["a dropped problem", own(["A1", "Adropped", "Z2"]), [], 15],
  ["a frozen set without the common problem", own(["A1"], ["A1"]), [], 5],
  ["a frozen set with a problem that has moved into the pool", own(["A3"], ["common", "A1"]), ["1 of A1"], 15],
])("a student who holds %s", (_, draws, toMake, worth) => {
  expect(drawsToMake(pools, PROBLEMS, draws).map(({ count, from }) => `${count} of ${from}`)).toEqual(toMake);
  expect(worthOf({ pools }, PROBLEMS, draws)).toBe(worth);
});

test("a student has what everyone has and what they drew, within a frozen set", () => {
  const setFor = (draws) => PROBLEMS.filter((problem) => isSetFor(draws, problem)).map(({ id }) => id);
  expect([setFor(own(["A1"])), setFor(own(["A1", "A2"], ["A2"]))]).toEqual([["common", "A1"], ["A2"]]);
});

test("a pool with too few problems left is worth what is left", () => {
  expect([worthOf({ pools }, PROBLEMS), worthOf({ pools }, PROBLEMS.slice(3))]).toEqual([20, 5]);
});

test("a mark keeps its share, and there is none when nothing is left", () => {
  expect([scaledToWorth(5, 15, 20), scaledToWorth(7.5, 20, 20), scaledToWorth(0, 0, 20)]).toEqual([6.666667, 7.5, 0]);
  expect([hasNothingLeft(0, 20), hasNothingLeft(0, 0), hasNothingLeft(5, 20)]).toEqual([true, false, false]);
});
