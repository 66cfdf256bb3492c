import { describe, expect, it } from "vitest";
import { wholeBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import type { Template } from "@/lib/templates/model";
import { drawVariant, randomFrom } from "@/lib/variants/draw";
import { yaml } from "../templates/fixtures";
import { askedParts, mistakesIn, typed } from "./made-mistakes";

function verdictsOf(template, variant, answers) {
  const { parts } = mark(template, variant, answers);
  return askedParts(template).map(({ name }) => parts[name].verdict);
}

const shareOf = (all, wanted) => all.filter((it) => it === wanted).length / all.length;

/** A chain that nobody tuned the search on: three to five givens, and sums, products, powers and roots of them. */
function madeUpTemplate(seed: number) {
  const random = randomFrom(`template/${seed}`);
  const any = (list) => list[Math.floor(random() * list.length)];
  const givens = ["x", "y", "z", "u", "w"].slice(0, 3 + (seed % 3));
  const forms = ["A * B", "A / B", "A + B", "sqrt(A) * B", "A^2 / B", "A * exp(B / (B + 4))", "A * (1 + B) / 3"];
  const steps = [];
  for (let index = 0; index < 6; index++) {
    const earlier = index === 0 ? givens.at(-1) : `s${any([index - 1, index - 1, Math.floor(random() * index)])}`;
    steps.push(
      `s${index}: ${any(forms)
        .replaceAll("A", earlier)
        .replaceAll("B", givens[index % givens.length])}`,
    );
  }
  const asked = any([
    ["s1", "s3", "s5"],
    ["s2", "s3", "s4", "s5"],
    ["s3", "s4", "s5"],
    ["s0", "s2", "s4", "s5"],
  ]);
  const ranges = givens.map(
    (name) => `${name}: { from: ${any([1, 2, 3])}, to: ${any([5, 6, 9])}, step: ${any([0.1, 0.2])} }`,
  );
  return compileTemplate(
    yaml(`given: { ${ranges.join(", ")} }\nsteps: { ${steps.join(", ")} }\nask: { ${asked.join(", ")} }`),
  );
}

const isCalculation = (template: Template) => askedParts(template).filter(({ kind }) => kind === "number").length > 1;

describe.each([
  [
    "the bank",
    () =>
      wholeBank()
        .map(({ template }) => template)
        .filter(isCalculation),
  ],
  ["made-up templates", () => Array.from({ length: 40 }, (_, seed) => madeUpTemplate(seed))],
])("over %s", (_, templates) => {
  const drawn = (template, count) => Array.from({ length: count }, (_, seed) => drawVariant(template, `rates/${seed}`));

  it.each([false, true])("one mistake of any kind costs one part at least 95 times in 100 (rounding: %s)", (rounds) => {
    const costs = { given: [], "unasked step": [], "asked step": [] };
    for (const template of templates()) {
      for (const variant of drawn(template, 2)) {
        for (const { kind, answers } of mistakesIn(template, variant, { rounds })) {
          const verdicts = verdictsOf(template, variant, answers);
          if (shareOf(verdicts, "correct") < 1) costs[kind].push(verdicts.filter((it) => it === "incorrect").length);
        }
      }
    }
    for (const [kind, parts] of Object.entries(costs)) {
      if (process.env.SHOW_RATES) console.log(kind, parts.length, shareOf(parts, 1));
      expect(parts.length, kind).toBeGreaterThan(100);
      expect(shareOf(parts, 1), kind).toBeGreaterThanOrEqual(0.95);
    }
  });

  it("a classmate's sheet follows through on under 5 % of parts, and guesses on under 1 %", () => {
    const random = randomFrom("guesses");
    const sheets = { classmate: [], within10: [], within2: [] };
    for (const template of templates()) {
      const variants = drawn(template, 41);
      for (const [index, variant] of variants.slice(1).entries()) {
        const guessed = (factor) =>
          variant.values.map((it) => (typeof it === "number" ? it * factor ** (2 * random() - 1) : it));
        const values = { classmate: variants[index].values, within10: guessed(10), within2: guessed(2) };
        for (const name of Object.keys(sheets))
          sheets[name].push(...verdictsOf(template, variant, typed(template, values[name])));
      }
    }
    const [classmate, ...guesses] = Object.values(sheets).map((verdicts) => shareOf(verdicts, "follow-through"));
    if (process.env.SHOW_RATES) console.log({ classmate, guesses });
    expect(classmate).toBeLessThan(0.05);
    expect(Math.max(...guesses)).toBeLessThan(0.01);
  });
});
