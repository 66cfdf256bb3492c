import { describe, expect, it } from "vitest";
import { readAnswers } from "@/lib/marking/read-answers";
import { referenceAnswers } from "@/lib/marking/reference";
import { compileTemplate } from "@/lib/templates/compile";
import { carryAnswers } from "@/lib/variants/carry-answers";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";
import { BY_NAME } from "@/lib/variants/matching";
import { problemView } from "@/lib/views/problem";
import { readingChanges } from "@/lib/views/reading-changes";
import { solutionView } from "@/lib/views/solution";
import { asking, BAND, length, marker } from "./formula-templates";

const SIZES = `a: ${length(100, 200)}, b: ${length(20, 80)}`;
const bandIn = (names: string) => BAND.replace("[P1, R, mu, wrap]", `[${names}]`);

function problem(source: string) {
  const template = compileTemplate(source);
  return { template, variant: drawVariant(template, "1") };
}

describe("the right formula", () => {
  it.each([
    ["steps are written out", bandIn("P1, D, mu, wrap"), "(P1 - P1/exp(μ·θ))·D/2", "P1 D (1 - e^-μθ)/2", "P1 D"],
    ["a listed step is turned round", BAND, "(P1 - P1/exp(μ·θ))·R", "P1R(1-e^-μθ)", "P1R(1-e^-μθ)/2"],
    ["a later step is listed", bandIn("P2, R, mu, wrap"), "(P2·exp(μ·θ) - P2)·R", "P2R(e^μθ-1)", "P2R(1-e^-μθ)"],
    ["listed names depend on each other", bandIn("P1, P2, R, D, mu, wrap"), "(P1 - P2)·D/2", "P2R(e^μθ-1)", "P2R"],
    [
      "a given cancels",
      asking(`${SIZES}, k: { from: 1, to: 2, step: 0.1 }`, "c: { is: k * a, unit: mm }, y: c / a + 1", "formula: [k]"),
      "k + 1",
      "1+k",
      "2k",
    ],
    [
      "a listed given is fixed",
      asking(`${SIZES}, n: 2`, "y: { is: 2 * n * a, unit: mm }", "formula: [a, n]"),
      "2·n·a",
      "2an",
      "n²a",
    ],
    [
      "a listed step is fixed",
      asking(`${SIZES}, n: 2`, "m: n + 1, y: { is: m * a, unit: mm }", "formula: [a, m]"),
      "m·a",
      "am",
      "3a",
    ],
    [
      "a listed given has two values",
      asking(`${SIZES}, n: { pick: [1, 2] }`, "y: { is: n^2 * a, unit: mm }", "formula: [a, n]"),
      "n^2·a",
      "nna",
      "(3n-2)a",
    ],
    [
      "a fixed number is not listed",
      asking(`${SIZES}, n: 4, t: { unit: deg, value: 30 }`, "y: { is: n * a * sin(t), unit: mm }", "formula: [a]"),
      "4·a·sin(30°)",
      "2a",
      "4a",
    ],
    [
      "a given follows from another",
      asking(`${SIZES}, c: { unit: mm, value: 2 * a }`, "y: { is: c + b, unit: mm }", "formula: [a, b]"),
      "2·a + b",
      "a+a+b",
      "a+b",
    ],
    [
      "a condition keeps to one branch",
      asking(SIZES, `y: { is: "if(a > 3 * b, a - 3 * b, b)", unit: mm }`, "formula: [a, b]", "require: [a > 3 * b]"),
      "a - 3·b",
      "|3b-a|",
      "b",
    ],
    [
      "it changes sign in part of the range",
      asking(SIZES, "y: { is: a - 2 * b, unit: mm }", "formula: [a, b]"),
      "a - 2·b",
      "-2b+a",
      "|a-2b|",
    ],
    [
      "it is the root of an equation",
      asking(SIZES, "y: { solve: y^2 = a * b, between: [0, 500], unit: mm }", "formula: [a, b]"),
      "sqrt(a·b)",
      "(ab)^0.5",
      "(a+b)/2",
    ],
    [
      "it has a second method",
      asking(SIZES, "y: { is: sqrt(a^2 + b^2), also: a + b^2 / (2 * a), unit: mm }", "formula: [a, b]"),
      "sqrt(a^2 + b^2)",
      "a+b²/2a",
      "a+b",
    ],
    [
      "the author rounded a number",
      asking(SIZES, "y: { is: 0.785 * a^2, unit: mm^2 }", "formula: [a]"),
      "0.785·a^2",
      "πa²/4",
      "0.786a²",
    ],
    [
      "it uses gravity",
      asking(SIZES, "y: { is: sqrt(2 * g * a), unit: m/s }", "formula: [a]"),
      "sqrt(2·g·a)",
      "√(2ga)",
      "√(ga)",
    ],
    [
      "it is in a book's units",
      asking(
        `d: ${length(100, 300)}, N: { unit: rpm, from: 100, to: 900, step: 10 }`,
        "y: { is: pi * d * N / 60000, in: { d: mm, N: rpm }, unit: m/s }",
        "formula: [d, N]",
      ),
      "π·d·N/60000",
      "πdN/(60*1000)",
      "dN/2",
    ],
    [
      "a name is a table's cell",
      asking(
        `${SIZES}, lining: { row: linings }`,
        "y: { is: lining.mu * a, unit: mm }",
        "formula: [lining.mu, a]",
        "tables: { linings: { columns: { name: Lining, mu: Friction }, rows: [[Cotton, 0.5], [Resin, 0.32]] } }",
      ),
      "μ·a",
      "a mu",
      "a/2",
    ],
    [
      "the author words it",
      BAND.replace("    slips:", "    answer: P1 R (1 - e^(-mu * wrap))\n    slips:"),
      "P1·R·(1 - exp(-μ·θ))",
      "P1R-P1R/e^μθ",
      "P1R",
    ],
  ])("is found when %s", (_, source, reference, right, wrong) => {
    const { template, variant } = problem(source);
    expect(Object.values(referenceAnswers(template, variant))).toEqual([reference]);
    const marked = marker(source);
    expect([reference, right, wrong].map((typed) => marked(typed).verdict)).toEqual([
      "correct",
      "correct",
      "incorrect",
    ]);
  });

  it("is not one that holds only for the student's own numbers", () => {
    const { template, variant } = problem(BAND);
    const [mu, wrap] = ["mu", "wrap"].map((name) => variant.values[template.byName.get(name).slot]);
    expect(marker(BAND)(`${1 - Math.exp(-mu * wrap)} P1 R`).verdict).toBe("incorrect");
  });

  it("ends the step's derivation in the solution, and is nowhere in the problem", () => {
    const { template, variant } = problem(BAND);
    expect(solutionView(template, variant, "point").steps.at(-1).derivationHtml).toContain(
      String.raw`T = \left(P_{1} - \frac{P_{1}}{e^{\mu \, \theta}}\right) \, R`,
    );
    expect(JSON.stringify(problemView(template, variant, "point"))).not.toMatch(/exp\(|e\^|P2|Did you/);
  });
});

describe("check", () => {
  it("has no warning, though every classmate has the same answer", () => {
    expect(checkTemplate(BAND, 50)).toMatchObject({ faults: [], warnings: [] });
  });

  const doubling = Array.from({ length: 40 }, (_, at) => `s${at + 1}: s${at} + s${at}`).join(", ");
  it.each([
    [bandIn("P1, mu, wrap"), "T cannot be written in P1, mu, wrap alone. It also needs D."],
    [bandIn("P1, R, wrap"), "T cannot be written in P1, R, wrap alone. It also needs mu."],
    [bandIn("P1, T"), "T is what is asked"],
    [bandIn("P1, R, mu, warp"), "Unknown name warp. Did you mean wrap?"],
    [bandIn(""), "List the names"],
    [BAND.replace("[P1, R, mu, wrap]", "P1 * R"), "This must be the names that the formula may use"],
    [BAND.replace("(P1 + P2) * R", "(P1 - P2) * R"), "The slip added is the right formula"],
    [BAND.replace("Friction,", String.raw`Friction, symbol: \theta,`), "mu and wrap have the same symbol"],
    [BAND.replace("    slips:", "    answer: P1 * R\n    slips:"), "does not give the values of the step T"],
    [BAND.replace("    slips:", "    answer: (P1 - P2) * R\n    slips:"), "The answer uses P2"],
    [BAND.replace("    slips:", "    tolerance: 2%\n    slips:"), "tolerance does not apply here"],
    [asking(SIZES, "c: { is: a + b, unit: mm }, y: { is: c, unit: mm }", "formula: [a, b, c]"), "c always equals y"],
    [asking(SIZES, "y: a > 2 * b", "formula: [a, b]"), "Only a step that gives a number"],
    [asking(SIZES, "y: { is: a + 5 mm, unit: mm }", "formula: [a]"), "It holds a number with a unit"],
    [asking(SIZES, `y: { is: "roundUp(a, b)", unit: mm }`, "formula: [a, b]"), "It uses roundUp"],
    [asking(SIZES, `y: { is: "if(a > 3 * b, a, b)", unit: mm }`, "formula: [a, b]"), "different forms"],
    [
      asking(`${SIZES}, c: { unit: mm, value: 5 }`, "y: { is: a * c / b, unit: mm }", "formula: [a, b]"),
      "also needs c",
    ],
    [asking(SIZES, `s0: a / b, ${doubling}, y: s40`, "formula: [a, b]"), "It is too long"],
  ])("refuses case %#", (source, message) => {
    expect(checkTemplate(source, 5).faults.map((fault) => fault.message)).toEqual([expect.stringContaining(message)]);
  });
});

it("counts two ways of typing one formula as the same answer", () => {
  const { template, variant } = problem(BAND);
  const [first, second] = ["P1Rμ", "T = P_1 * R * mu"].map((T) => readAnswers(template, variant, { T }, "point"));
  expect(first).toEqual(second);
});

describe("a regrade", () => {
  const typed = "P1R(1-e^(-mu wrap))";
  it.each([
    ["an unrelated change", BAND.replace("Derive", "Find"), typed],
    ["a new name", BAND.replaceAll("P1", "F"), "F·R·(1 - exp(-μ·θ))"],
    [
      "a new name and symbol",
      BAND.replace(/wrap(?!, symbol)/g, "lap").replace("\\theta", "\\beta"),
      "P1·R·(1 - exp(-μ·β))",
    ],
  ])("carries the answer over %s", (_, source, carried) => {
    const answers = carryAnswers(problem(BAND), problem(source), BY_NAME, {
      answers: { T: typed },
      numberStyle: "point",
    });
    expect(answers).toEqual({ T: carried });
    expect(marker(source)(carried).verdict).toBe("correct");
  });

  it("does not take another quantity for one that left the list, and says that the question changed", () => {
    const [from, to] = [problem(BAND), problem(bandIn("P1, D, mu, wrap"))];
    expect(carryAnswers(from, to, BY_NAME, { answers: { T: typed }, numberStyle: "point" })).toEqual({ T: typed });
    expect(readingChanges(from, to, BY_NAME, "point")).toMatchObject([
      { kind: "question", after: "a torque or energy, as a formula in P1, D, μ and θ" },
    ]);
  });
});
