import { expect, test } from "vitest";
import { readAnswers } from "@/lib/marking/read-answers";
import { isWithin, readTolerance } from "@/lib/templates/tolerance";
import { NO_UNIT } from "@/lib/units/unit";
import { problem, yaml } from "../templates/fixtures";

const tolerance = (text: string) => readTolerance(text, NO_UNIT, []);

test.each([
  ["figures", 3, ["3sf", "3 s.f.", "3 sigfigs", "3 sig fig", "3 significant figures", "3 figure", "3 figures"]],
  ["figures", 1, ["1 sf"]],
  ["figures", 10, ["10 sf"]],
  ["places", 2, ["2dp", "2 decimal", "2 decimals", "2 decimal place", "2 decimal-places"]],
  ["places", 10, ["10 dp"]],
  ["absolute", 0, ["0"]],
  ["absolute", 1500, ["1,500.0"]],
])("a tolerance of %s %d", (kind, size, texts) => {
  expect(texts.map(tolerance)).toEqual(texts.map(() => ({ kind, size })));
});

test.each(["x 1%", "1% x", "x 3 sf", "3 sf x", "x 2 dp", "2 dp x", "0 sf", "11 sf", "11 dp", "-1", "1 ±"])(
  "%s is no tolerance",
  (text) => expect(() => tolerance(text)).toThrow("A tolerance is like"),
);

test("only zero is zero to three figures, and a margin widens a tolerance", () => {
  const part = (text: string) => ({ field: { unit: NO_UNIT }, tolerance: tolerance(text) });
  expect([isWithin(part("3 sf"), 0, 0), isWithin(part("3 sf"), 0.001, 0)]).toEqual([true, false]);
  expect([isWithin(part("1%"), 101.05, 100), isWithin(part("1%"), 101.05, 100, 0.001)]).toEqual([false, true]);
  expect(isWithin(part("0.3"), 0.1 + 0.2, 0)).toBe(true);
});

test("options are read by their letters, or by a text of one sign", () => {
  const options = '[{ text: "+", right: true }, { text: "-", right: true }, { text: none }]';
  const { template, variant } = problem(yaml(`ask: { q: { multiple: true, shuffle: false, options: ${options} } }`));
  expect(["b, a", "+"].map((q) => readAnswers(template, variant, { q }, "point").get("q"))).toEqual([
    { kind: "read", value: "AB", readAs: "A, B" },
    { kind: "read", value: "A", readAs: "A" },
  ]);
});
