import { expect, it } from "vitest";
import { referenceAnswers } from "@/lib/marking/reference";
import { drawVariant } from "@/lib/variants/draw";
import { problem, yaml } from "../templates/fixtures";

const quiz = (keys: string, secondIsRight = false) =>
  yaml(`
ask:
  q:
    ${keys}
    options:
      - { text: It fades., right: true }
      - { text: It locks., why: Think of the heat., right: ${secondIsRight} }
      - It squeals.
      - { text: It rusts., why: That takes days. }`);

it("reads a letter or an option's text", () => {
  const { verdicts } = problem(quiz("shuffle: false"));
  const all = (answers: string[]) => new Set(answers.flatMap((q) => verdicts({ q })));
  expect(all(["A", "a", "(a)", "A.", "option a", "it fades", "Ａ"])).toEqual(new Set(["correct"]));
  expect(all(["B", "It rusts."])).toEqual(new Set(["incorrect"]));
  expect(all(["E", "A, B", "1", "maybe", "A".repeat(201)])).toEqual(new Set(["unreadable"]));
  expect(all(["", " \u200b"])).toEqual(new Set(["blank"]));
});

it("explains a wrong option without naming the right one", () => {
  expect(problem(quiz("shuffle: false")).marks({ q: "B" }).parts.q).toMatchObject({
    slip: "q-option-2",
    feedback: "Think of the heat.",
  });
});

it("wants every right option and no other", () => {
  const { verdicts } = problem(quiz("multiple: true\n    shuffle: false", true));
  expect(["b and a", "AB", "A", "ABCD", "add"].flatMap((q) => verdicts({ q }))).toEqual([
    "correct",
    "correct",
    "incorrect",
    "incorrect",
    "unreadable",
  ]);
});

it("puts the right option under each letter about equally often", () => {
  const { template } = problem(quiz("points: 1"));
  const letters = Array.from(
    { length: 2000 },
    (_, seed) => referenceAnswers(template, drawVariant(template, String(seed))).q,
  );
  for (const letter of "ABCD") expect(letters.filter((it) => it === letter).length / 2000).toBeCloseTo(0.25, 1);
  for (const seed of "12345")
    expect(problem(quiz("points: 1"), {}, seed).verdicts({ q: "It fades." })).toEqual(["correct"]);
});

it.each(['""', '"  "'])("refuses an option whose text is %s", (blank) => {
  expect(() => problem(quiz("points: 1").replace("It squeals.", blank))).toThrow("Option 3 has no text.");
});
