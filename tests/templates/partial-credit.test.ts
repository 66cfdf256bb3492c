import { expect, test } from "vitest";
import { mark } from "@/lib/marking/mark";
import { referenceAnswers } from "@/lib/marking/reference";
import { uncountedChoices } from "@/lib/rules/choices";
import { compileTemplate } from "@/lib/templates/compile";
import { carryAnswers } from "@/lib/variants/carry-answers";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";
import { problemView } from "@/lib/views/problem";

const source = (ask, rest = "statement: A force of {{F}} acts.") => `format: 1
title: Lever
given: { F: { value: 1000, unit: N }, side: { pick: [left] } }
steps:
  M: { is: F * 2 m, unit: N m }
  half: { is: M / 2, unit: N m }
  third: { is: 1 / 3 }
  none: { is: third - third }
ask: ${ask}
${rest}
`;

function problem(ask, rest = undefined) {
  const template = compileTemplate(source(ask, rest));
  const variant = drawVariant(template, "1");
  return { template, variant, marks: (answers) => mark(template, variant, answers) };
}

test("a named answer earns its credit, a later part follows from it, and follow-through beats a lower credit", () => {
  const { marks } = problem(
    "{ M: { answers: [{ is: F * 1 m, credit: 40% }] }, half: { answers: [{ is: 500, credit: 10% }] } }",
  );
  expect(marks({ M: "1 kNm", half: "500" }).parts).toMatchObject({
    M: { verdict: "partly-correct", credit: 0.4 },
    half: { verdict: "follow-through", credit: 1 },
  });
  expect(marks({ M: "2000", half: "500" }).score).toBe(0.55);
});

test("right options with no credit of their own share what is left", () => {
  const { marks } = problem(
    "{ q: { multiple: true, shuffle: false, options: [{ text: a, right: true, credit: 50% }, { text: b, right: true }, { text: c, right: true }, { text: d, credit: -25% }] } }",
  );
  expect(["ABC", "B", "ABD", "D"].map((q) => marks({ q }).score)).toEqual([1, 0.25, 0.5, 0]);
});

test("only one choice counts, though it earned part of the points, while a word may be typed again", () => {
  const { template, marks } = problem(
    "{ q: { shuffle: false, options: [{ text: a, right: true }, { text: b, credit: 50% }] }, w: { spellings: [key] } }",
  );
  const tries = [
    { q: "B", w: "pin" },
    { q: "A", w: "key" },
  ].map((answers, at) => ({ attempt: at + 1, sawEarlierMarks: at > 0, marks: marks(answers) }));
  expect(uncountedChoices(template, tries as never)).toEqual([[], ["q"]]);
});

test("a spelling may hold a value, takes a phone's quotes, and is kept by a regrade", () => {
  const from = problem(`{ w: { wildcards: true, spellings: [{ text: "*hook*", credit: 50% }, "Young's*{{side}}"] } }`);
  expect(["young’s left", "a hook", "young's right"].map((w) => from.marks({ w }).score)).toEqual([1, 0.5, 0]);
  expect(from.marks(referenceAnswers(from.template, from.variant)).score).toBe(1);
  const to = problem("{ w: { spellings: [modulus] } }");
  const carried = carryAnswers(
    from,
    to,
    { renames: {}, optionPairs: {} },
    { answers: { w: "Modulus" }, numberStyle: "point" },
  );
  expect(to.marks(carried).score).toBe(1);
});

test.each(["third: { tolerance: 0.0001%", "none: { tolerance: 1%"])(
  "the check refuses %s } unless it is kept",
  (part) => {
    expect(checkTemplate(source(`{ ${part} } }`), 3).faults).not.toEqual([]);
    expect(checkTemplate(source(`{ ${part}, keepTolerance: true } }`), 3).faults).toEqual([]);
  },
);

test("an image stands where a text places it, or else after the statement", () => {
  const images = `images: { a: { file: a.png, description: 'A "lever"' }, b: { file: b.png, description: B } }`;
  const { template, variant } = problem(
    "{ M: {} }",
    `${images}\nstatement: "{{image b}} M = {{blank M}} ![x](https://example.org/x.png)"`,
  );
  const { statementHtml, fields } = problemView(template, variant, "point");
  expect(statementHtml.match(/<img src="[^"]*" alt="[^"]*"|data-blank="1"/g)).toEqual([
    '<img src="/api/images/b.png" alt="B"',
    'data-blank="1"',
    '<img src="/api/images/a.png" alt="A &quot;lever&quot;"',
  ]);
  expect(fields[0].blank).toBe(1);
});

test.each([
  ["{ M: { answers: [{ is: F }] } }", undefined, "force"],
  ["{ M: { answers: [{ is: 5, credit: 0.5 }] } }", undefined, "percentage"],
  ["{ M: { answers: [{ from: 5 }] } }", undefined, "both its ends"],
  ["{ M: { answers: [{ say: Hello }] } }", undefined, "needs a credit"],
  ["{ M: { unit: kN } }", undefined, "its own unit"],
  ["{ M: { spellings: [a] } }", undefined, "name of its own"],
  ["{ w: { spellings: [{ text: a, credit: 0% }] } }", undefined, "No spelling earns"],
  ["{ M: {} }", 'statement: "{{blank N}}"', "no part N"],
  ["{ M: {} }", 'statement: "{{image a}}"', "no image a"],
  ['{ M: { before: "{{blank M}}" } }', undefined, "only in the statement"],
])("refuses %s %s", (ask, rest, message) => {
  expect(() => problem(ask, rest)).toThrow(message);
});
