import { expect, it } from "vitest";
import { checkTemplate } from "@/lib/variants/check";
import { yaml } from "../templates/fixtures";

const report = (givens: string, tolerance: string) =>
  checkTemplate(
    yaml(`
given: { a: { from: 100, to: 900, step: 1 }, ${givens} }
steps: { x: a * b, y: x * b + b }
statement: "{{a}}, {{b}}"
ask: { x: {}, y: { tolerance: ${tolerance} } }`),
    300,
  );
const messages = ({ warnings }) => warnings.map(({ message }) => message).join(" ");

it("warns when a classmate's answers often follow through", () => {
  // Half of the classmates have the same b, and then their y follows from their x: one part in four.
  const checked = report("b: { pick: [2, 3] }", "1%");
  expect(checked.survey.classmate.followThroughShare).toBeCloseTo(0.25, 1);
  expect(messages(checked)).toContain("A classmate's answers follow through on");
});

it("warns when random answers often follow through", () => {
  const checked = report("b: { from: 2, to: 900, step: 1 }", "40%");
  expect(checked.survey.guesses.followThroughShare).toBeGreaterThan(0.01);
  expect(messages(checked)).toContain("Random answers follow through on");
});

it("is silent when neither does", () => {
  expect(report("b: { from: 2, to: 900, step: 1 }", "0.5%").warnings).toEqual([]);
});
