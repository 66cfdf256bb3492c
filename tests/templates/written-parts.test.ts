import { describe, expect, test } from "vitest";
import { mark } from "@/lib/marking/mark";
import { shareTyped } from "@/lib/marking/rubric";
import { compileTemplate } from "@/lib/templates/compile";
import { drawVariant } from "@/lib/variants/draw";
import { marksView } from "@/lib/views/marks";

const compile = (part: string) =>
  compileTemplate(`format: 1
title: Lever
given: { F: { from: 100, to: 900, step: 10, unit: N } }
steps: { M: { is: F * 2 m, unit: N m } }
statement: A force of {{F}} acts 2 m from the pivot.
ask:
  M: {}
  ${part}
`);

describe("a part that staff mark", () => {
  test("is worth what its rubric can give", () => {
    const template = compile("s: { handIn: files, rubric: [{ for: A, points: 2 }, B, { for: C, points: -1 }] }");
    expect(template.parts[1]).toMatchObject({ points: 3, rubric: [{ points: 2 }, { points: 1 }, { points: -1 }] });
  });

  test("has one item for all its points if it has no rubric", () => {
    expect(compile("s: { handIn: text, points: 5 }").parts[1]).toMatchObject({ rubric: [{ points: 5 }] });
  });

  test.each([
    ["s: { rubric: [A] }", "add handIn"],
    ["F: { handIn: text }", "a name of its own"],
    ["s: { handIn: text, tolerance: 2% }", "tolerance does not apply"],
    ["s: { handIn: text, points: 3, rubric: [A, B] }", "gives at most 2"],
    ["s: { handIn: text, rubric: [A, A] }", "say the same"],
    ["s: { handIn: text, rubric: [{ for: A, points: -1 }] }", "No rubric item earns"],
    ['s: { handIn: text, rubric: ["{{G}}"] }', "G"],
  ])("refuses %s", (part, message) => {
    expect(() => compile(part)).toThrow(message);
  });

  test.each([
    ["handIn: text", "word ".repeat(1500), "awaiting"],
    ["handIn: text", "x".repeat(10_001), "unreadable"],
    ["handIn: text", " ", "blank"],
    ["handIn: text, points: 0", "Because", "received"],
    ["handIn: files", "0b6f3c1e-7a52-4c0d-9a57-3f6a1d2e8b90", "awaiting"],
    ["handIn: files", "photo.jpg", "unreadable"],
  ])("is given no credit by the engine (%s, case %#)", (keys, text, verdict) => {
    const template = compile(`s: { ${keys} }`);
    expect(mark(template, drawVariant(template, "1"), { s: text }).parts.s).toMatchObject({ verdict, credit: 0 });
  });
});

test("practice scores only the parts that the engine marks", () => {
  const template = compile("s: { handIn: text, points: 3 }");
  const variant = drawVariant(template, "1");
  const answers = { M: String(2 * Number(variant.values[template.givens[0].slot])), s: "Because" };
  expect(marksView(template, answers, mark(template, variant, answers), "hints").score).toBe(1);
});

test.each([
  ["1,5", 2, 0.75],
  ["", 2, 0],
  ["0.5", -1, 0.5],
  ["-1", -1, 1],
  ["0", 0, 1],
  ["-1", 2, undefined],
  ["2.1", 2, undefined],
  ["1e0", 2, undefined],
])("a marker who types %j at an item of %d points gives the share %s", (text, points, share) => {
  expect(shareTyped(text, points)).toBe(share);
});
