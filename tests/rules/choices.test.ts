import { expect, test } from "vitest";
import { uncountedChoices } from "@/lib/rules/choices";
import { submitted, template } from "./made-up";

const BLIND = { sawEarlierMarks: false };
const HANDED_IN = { sawEarlierMarks: false, automatic: true };
const uncounted = (attempts, restatedAfter?) =>
  uncountedChoices(template, submitted(attempts), restatedAfter).map(String);

test.each([
  ["the first, once marks are seen", [{ q: "B" }, { q: "A" }, { q: "B" }], ["", "q", ""]],
  ["the first that is made", [{ x: 1 }, { q: "A" }, { q: "B" }, { x: 2 }], ["", "", "q", ""]],
  [
    "the last, while none are",
    [
      { q: "A", is: BLIND },
      { q: "B", is: BLIND },
      { q: "C", is: BLIND },
    ],
    ["q", "q", ""],
  ],
  ["the last before they are released", [{ q: "A", is: BLIND }, { q: "B", is: BLIND }, { q: "A" }], ["q", "", "q"]],
  [
    "a submission's, and not a draft's",
    [
      { q: "B", is: BLIND },
      { q: "A", is: HANDED_IN },
    ],
    ["", "q"],
  ],
  [
    "a submission's after an exam reopens",
    [
      { q: "B", is: HANDED_IN },
      { q: "A", is: BLIND },
    ],
    ["q", ""],
  ],
  [
    "each part's own",
    [
      { q: "B", big: "yes" },
      { q: "B", big: "no" },
      { q: "A", big: "no" },
    ],
    ["", "big", "big,q"],
  ],
])("the choice that counts is %s", (_, attempts, expected) => expect(uncounted(attempts)).toEqual(expected));

test.each([
  ["a wrong number put right", [{ x: 1 }, { x: 10 }], ""],
  ["a blank filled in", [{}, { y: 16 }], ""],
  [
    "one number put right and another spoilt",
    [
      { x: 1, y: 16 },
      { x: 10, y: 3 },
    ],
    "",
  ],
  [
    "a number that now follows through",
    [
      { x: 1, y: 99 },
      { x: 1, y: 7 },
    ],
    "",
  ],
  [
    "a follow-through put right",
    [
      { x: 1, y: 7 },
      { x: 1, y: 16 },
    ],
    "",
  ],
  ["the same numbers", [{ x: 10 }, { x: 10 }], "big"],
  ["other wrong numbers", [{ x: 1 }, { x: 3 }], "big"],
  ["a number that has nothing to do with it", [{ z: 1 }, { z: Math.PI }], "big"],
  ["a number that was right before", [{ x: 10 }, { x: 1 }, { x: 10 }], "big"],
])("a yes after a no, with %s", (_, working, expected) => {
  const attempts = working.map((numbers, index) => ({ ...numbers, big: index === working.length - 1 ? "yes" : "no" }));
  expect(uncounted(attempts).at(-1)).toBe(expected);
});

test("working gives no second choice at a concept question, nor takes a right answer from an earlier submission", () => {
  expect(
    uncounted([
      { x: 1, q: "B" },
      { x: 10, q: "A" },
    ]),
  ).toEqual(["", "q"]);
  expect(
    uncounted([
      { x: 10, big: "yes", is: BLIND },
      { x: 1, big: "no", is: BLIND },
    ]),
  ).toEqual(["", ""]);
});

test("a problem that is restated gives one more choice to whoever sees marks", () => {
  expect(uncounted([{ q: "B" }, { q: "C" }, { q: "A" }, { q: "B" }], [2])).toEqual(["", "q", "", "q"]);
  expect(
    uncounted(
      [
        { q: "B", is: BLIND },
        { q: "A", is: BLIND },
      ],
      [1],
    ),
  ).toEqual(["q", ""]);
});
