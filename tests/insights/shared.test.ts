import { expect, test } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { chanceText } from "@/lib/insights/shared/chance-text";
import { findSharedAnswers } from "@/lib/insights/shared/search";
import { Spread } from "@/lib/insights/shared/spread";
import { numberParts, type VariantWork } from "@/lib/insights/work";
import { compileTemplate } from "@/lib/templates/compile";
import type { NumberPart } from "@/lib/templates/model";
import { drawVariant } from "@/lib/variants/draw";
import { bank, rightAnswers, workOf } from "./made-up-class";

const pad = bank("disc-annular-pad");
const [ann, ben] = [drawVariant(pad, "ann"), drawVariant(pad, "ben")];
const anns = rightAnswers(pad, ann);
const annsMistaken = { ...anns, P: (Number(anns.P) * 1.37).toPrecision(4), A: (Number(anns.A) * 1.37).toPrecision(4) };
const copier = workOf("ben", pad, ben, [anns]);
const source = workOf("ann", pad, ann, []);
const pairsIn = async (works: VariantWork[]) =>
  (await findSharedAnswers(works)).map(({ sheet, source }) => `${sheet.work.userId} from ${source.work.userId}`);
const chanceIn = async (works: VariantWork[]) => (await findSharedAnswers(works))[0]?.chance as number;

test("a copy is found though it was rounded, put in other units and put right afterwards", async () => {
  const copy = { ...rightAnswers(pad, ann, 3), P: `${(Number(anns.P) / 1000).toPrecision(3)} kN` };
  expect(await pairsIn([source, workOf("ben", pad, ben, [copy, rightAnswers(pad, ben)])])).toEqual(["ben from ann"]);
});

test("copied mistakes point to their maker, though the copier submitted first", async () => {
  const works = [workOf("ann", pad, ann, [annsMistaken], 9), workOf("ben", pad, ben, [annsMistaken], 1)];
  expect(await pairsIn(works)).toEqual(["ben from ann"]);
  expect((await findSharedAnswers(works))[0]?.fitting).toHaveLength(4);
});

test("classmates with equal givens who make the same mistake are not shown", async () => {
  const works = [workOf("ann", pad, ann, [annsMistaken]), workOf("twin", pad, ann, [annsMistaken], 5)];
  expect(await pairsIn(works)).toEqual([]);
});

test("the same guesses are not shown", async () => {
  const guesses = { Rf: "123", P: "999", A: "100", theta: "45" };
  expect(await pairsIn([workOf("ann", pad, ann, [guesses]), workOf("ben", pad, ben, [guesses], 5)])).toEqual([]);
});

test("a retired variant is a source for others, but not for its own student", async () => {
  expect(await pairsIn([{ ...source, retired: true }, copier])).toEqual(["ben from ann"]);
  expect(await pairsIn([{ ...source, userId: "ben", retired: true }, copier])).toEqual([]);
});

test("a copy is found across versions whose slots differ", async () => {
  const edited = findInBank("disc-annular-pad")?.source.replace("given:\n", "given:\n  extra: { value: 3 }\n");
  const later = compileTemplate(edited as string);
  expect(await pairsIn([source, workOf("ben", later, drawVariant(later, "ben"), [anns])])).toEqual(["ben from ann"]);
});

test("the chance grows with the classmates and the problems searched", async () => {
  const classOf = (size: number) =>
    Array.from({ length: size - 2 }, (_, id) => workOf(`s${id}`, pad, drawVariant(pad, `s${id}`), []));
  const alone = await chanceIn([source, copier, ...classOf(200)]);
  expect((await chanceIn([source, copier, ...classOf(600)])) / alone).toBeCloseTo(3, 9);
  const once = [source, copier, ...classOf(200)];
  expect((await chanceIn([...once, ...once.map((work) => ({ ...work, problemId: "2" }))])) / alone).toBeCloseTo(2, 9);
});

test("a part that follows from earlier ones adds no more than its own givens allow", async () => {
  const template = compileTemplate(`
format: 1
title: Chain
given: { x: { from: 100, to: 900, step: 1 }, k: { pick: [3, 5] } }
steps: { a: { is: 1.7 * x }, b: { is: a + 400 }, c: { is: k * b } }
statement: "{{x}} and {{k}}"
ask: { a: {}, b: {}, c: {} }
`);
  const [a, b, c] = numberParts(template) as [NumberPart, NumberPart, NumberPart];
  const spread = await Spread.of(template, []);
  // Of 801 values of x, a window of ±1 % holds 10 at the middle of the range.
  expect(spread.chanceOfFit(a, [], 0.01)).toBeGreaterThan(0.01);
  expect(spread.chanceOfFit(a, [], 0.01)).toBeLessThan(0.025);
  expect(spread.chanceOfFit(b, [a], 0.001)).toBe(1);
  expect(spread.chanceOfFit(c, [a, b], 0.001)).toBeCloseTo(0.5, 1);
});

test("the search lets other work run", async () => {
  let ran = false;
  setImmediate(() => {
    ran = true;
  });
  await findSharedAnswers(Array.from({ length: 200 }, (_, id) => ({ ...source, userId: `s${id}` })));
  expect(ran).toBe(true);
});

test("a chance is never rounded in the finding's favour", () => {
  expect([0.049, 0.01, 0.00026, 1e-9].map(chanceText)).toEqual([
    "about 1 in 20",
    "about 1 in 100",
    "about 1 in 3\u202f000",
    "less than 1 in a million",
  ]);
});
