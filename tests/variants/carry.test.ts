import { describe, expect, it } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { carryAnswers, carryOrder } from "@/lib/variants/carry-answers";
import { carryGivens, type Fills, type GivenChoices } from "@/lib/variants/carry-givens";
import { drawVariant } from "@/lib/variants/draw";
import { BY_NAME } from "@/lib/variants/matching";

function restoreProblem(given: string, rest = "ask: { y: {} }", step = "{ is: 2 }") {
  const template = compileTemplate(
    `format: 1\ntitle: t\nstatement: s\ngiven: { ${given} }\nsteps: { y: ${step} }\n${rest}`,
  );
  return { template, variant: drawVariant(template, "1") };
}

describe("givens", () => {
  const carry = (from: string, to: string, choices: Partial<GivenChoices> = {}, rest?: string) =>
    carryGivens(
      restoreProblem(from),
      restoreProblem(to, rest).template,
      { fills: {}, optionalFills: {}, ...choices },
      "1",
    );
  const carried = (from: string, to: string, fills: Fills = {}, rest?: string) => {
    const { values, troubles } = carry(from, to, { fills }, rest);
    return [values?.slice(2, -1), troubles.map(({ given, why }) => `${given}: ${why}`)];
  };
  const OUTSIDE = "a: The new version would not give their value.";

  it("are kept in another unit, and out of the new range", () => {
    const from = "a: { pick: [150], unit: mm }";
    expect(carried(from, "a: { from: 0.1, to: 0.2, step: 0.01, unit: m }")).toEqual([[0.15], []]);
    expect(carried(from, "a: { from: 1, to: 2, step: 1, unit: m }")).toEqual([[0.15], [OUTSIDE]]);
  });

  it("that the new version would not give are replaced only if the instructor says so", () => {
    const [from, to] = ["a: { pick: [3.5] }", "a: { pick: [0.3, 0.35] }"];
    const fill = { a: { how: "value", value: 0.35 } } as const;
    expect(carried(from, to, fill)).toEqual([[3.5], [OUTSIDE]]);
    expect(carry(from, to, { optionalFills: fill }).values?.[2]).toBe(0.35);
    expect(carry("a: { pick: [0.3] }", to, { optionalFills: fill }).values?.[2]).toBe(0.3);
  });

  it.each([
    ["a: { pick: [1], unit: mm }", "a: { pick: [1], unit: N }", "a: It was a length and is now a force."],
    ["a: { pick: [left] }", "a: { pick: [up, down] }", 'a: "left" is no longer one of its words.'],
    ["a: { value: 1 }", "b: { value: 1 }", "b: It is new, so their variants have no value for it."],
  ])("do not go from %s to %s", (from, to, why) => {
    expect(carried(from, to)).toEqual([undefined, [why]]);
  });

  it.each([
    ["", "deg", 0.8 * Math.PI, 144],
    ["deg", "", 144, 0.8 * Math.PI],
    ["deg", "rad", 144, 0.8 * Math.PI],
    ["N", "kN", 144_000, 144],
    ["K", "degC", 417.15, 144],
    ["", "mm", 0.144, undefined],
  ])("whose unit alone goes from '%s' to '%s' are asked about", (before, after, number, quantity) => {
    const [from, to] = [`a: { pick: [144], unit: '${before}' }`, `a: { from: 90, to: 200, step: 1, unit: '${after}' }`];
    expect(carry(from, to)).toMatchObject({ troubles: [{ given: "a", kind: "unit" }] });
    const value = (fills: Fills) => carry(from, to, { fills }).values?.[2];
    expect(value({})).toBeUndefined();
    expect(value({ a: { how: "number" } })).toBeCloseTo(number, 9);
    expect(value({ a: { how: "keep" } })).toEqual(quantity && expect.closeTo(quantity, 9));
  });

  it.each([
    ["a: { value: 3.5 }", "a: { value: 0.35 }", 0.35, 3.5],
    ["a: { value: 180 }", "a: { value: 180, unit: deg }", Math.PI, 180],
    ["k: { pick: [4] }, a: { value: 2 * k }", "k: { pick: [4] }, a: { value: k / 2 }", 2, 8],
  ])("that are fixed follow a correction from %s to %s, unless they are kept", (from, to, corrected, read) => {
    const { values, troubles } = carry(from, to);
    expect([values?.at(-2), troubles]).toMatchObject([expect.closeTo(corrected, 9), [{ given: "a", kind: "fixed" }]]);
    expect(carry(from, to, { optionalFills: { a: { how: "keep" } } }).values?.at(-2)).toBe(read);
    expect(carry(from, from).troubles).toEqual([]);
  });

  it("follow a new name only to the same kind of quantity", () => {
    const fills = { b: { how: "renamed", from: "a" } } as const;
    expect(carried("a: { value: 7, unit: N }", "b: { value: 1, unit: kN }", fills)[0]).toEqual([7]);
    expect(carried("a: { value: 7, unit: N }", "b: { value: 1, unit: m }", fills)[0]).toBeUndefined();
    expect(carried("a: { value: 180 }", "b: { value: 1, unit: deg }", fills)[0]).toEqual([expect.closeTo(Math.PI, 9)]);
  });

  it("are replaced only where impossible, with those stated from them", () => {
    const givens = (a: number) =>
      `a: { pick: [${a === 1 ? "1, 2" : a}] }, b: { value: 2 * a }, c: { pick: [${a === 1 ? "1, 9" : a}] }`;
    const rest = "possible: [a < 5]\nask: { y: {} }";
    const fills = { a: { how: "value", value: 4 } } as const;
    expect(carried(givens(9), givens(1), {}, rest)).toEqual([undefined, [OUTSIDE, "a: Impossible: a < 5 must hold."]]);
    expect(carried(givens(9), givens(1), fills, rest)[0]).toEqual([4, 8, 9]);
    expect(carried(givens(3), givens(1), fills, rest)).toEqual([[3, 6, 3], [OUTSIDE]]);
    expect(carried(givens(9), givens(1), { a: { how: "value", value: 8 } }, rest)[0]).toBeUndefined();
  });
});

describe("answers", () => {
  const length = (unit: string) => restoreProblem("a: { value: 1 }", undefined, `{ is: 2 m, unit: ${unit} }`);

  it.each([
    ["1500", "point", "1500 mm"],
    ["1,5", "comma", "1,5 mm"],
    ["1.5 cm", "point", "1.5 cm"],
    ["no idea", "point", "no idea"],
  ] as const)("keep the meaning of %s when mm becomes m", (y, numberStyle, expected) => {
    expect(carryAnswers(length("mm"), length("m"), BY_NAME, { answers: { y }, numberStyle })).toEqual({ y: expected });
  });

  const quiz = (...texts: string[]) => {
    const options = texts.map((text, index) => `{ text: ${text}, right: ${index === 0} }`);
    return restoreProblem("a: { value: 1 }", `ask: { q: { label: Which, multiple: true, options: [${options}] } }`);
  };

  it.each([
    ["reordered", ["oak", "ash", "elm"], [0, 1, 2], "A, C"],
    ["reworded", ["ash", "elm", "oaks"], [2, 0, 1], "A, C"],
    ["replaced", ["ash", "elm", "fir"], [0, 1, 2], "B"],
    ["added", ["fir", "ash", "elm", "oak"], [3, 1, 2, 0], "A, C"],
    ["removed", ["elm", "oak"], [1, 0], "A, B"],
  ])("follow options that are %s", (_, texts, order, letters) => {
    // The student saw oak, ash, elm, and chose oak and elm.
    const from = quiz("ash", "elm", "oak");
    from.variant.order = { q: [2, 0, 1] };
    const to = quiz(...texts);
    const matching = { renames: {}, optionPairs: { q: [{ from: "oak", to: "oaks" }] } };
    to.variant.order = carryOrder(from, to.template, matching, "1");
    expect(to.variant.order).toEqual({ q: order });
    expect(carryAnswers(from, to, matching, { answers: { q: "A, C" }, numberStyle: "point" })).toEqual({ q: letters });
  });
});
