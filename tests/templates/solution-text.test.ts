import { expect, it } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { workedSteps } from "@/lib/templates/solution";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant } from "@/lib/variants/draw";
import { solutionView } from "@/lib/views/solution";
import { yaml } from "./fixtures";

it("shows the branch taken, with radians outside a sine and degrees inside", () => {
  const template = compileTemplate(`
format: 1
title: Arc
given: { arc: { unit: deg, value: 30 } }
steps: { y: "if(arc > 0, arc + sin(arc), 0)" }
statement: The arc is {{arc}}.
ask: { y: }`);
  const [step] = workedSteps(template, drawVariant(template, "1").values, "point");
  expect(step.workings[0].text).toEqual(["y = arc + sin(arc)", "= 0.5236 rad + sin(30°)", "= 1.024"]);
});

it("shows another figure of the values whose small difference is taken, and of no others", () => {
  const template = compileTemplate(`
format: 1
title: Gap
given: { x: { value: 100 } }
steps: { a: x / 3, b: x / 3.3, c: x / 7, gap: a - b, sum: a + c }
statement: There are {{x}}.
ask: { sum: }`);
  const steps = workedSteps(template, drawVariant(template, "1").values, "point");
  expect(steps.slice(3).map((step) => step.workings[0].text[1])).toEqual(["= 33.333 - 30.303", "= 33.333 + 14.29"]);
});

const TABLE = `
tables:
  t:
    label: Sizes
    columns: { d: { unit: mm }, k: {} }
    rows: [${Array.from({ length: 12 }, (_, row) => `[${10 * (row + 1)}, ${row + 1}]`)}]
  duty:
    columns: { name: {}, share: {}, F: { unit: kN } }
    rows: [[light, 0.25, 4], [heavy, 0.75, 8]]`;

/** The last step of a template with these givens and steps. */
function lastStep(given: string, steps: string, ask = "y: {}") {
  const template = compileTemplate(yaml(`${TABLE}\ngiven: { ${given} }\nsteps: { ${steps} }\nask: { ${ask} }`));
  const variant = drawVariant(template, "1");
  const step = workedSteps(template, variant.values, "point").at(-1);
  return { ...step, ...step.workings[0], view: solutionView(template, variant, "point").steps.at(-1) };
}

const LENGTH = "x: { unit: mm, value: 53.9 }";

it.each([
  ['if(x < 50 mm, "short", "long")', ["x = 53.9 mm ≥ 50 mm", "y = long"]],
  ['if(x > 60 mm or 2 * x > 0.1 m, "far", "near")', ["2 * x = 2 * 53.9 mm = 0.1078 m > 0.1 m", "y = far"]],
  ['if(not (x > 10 mm and x < 20 mm), "out", "in")', ["x = 53.9 mm ≥ 20 mm", "y = out"]],
  ["2 * x <= 100 mm", ["Is 2 * x ≤ 100 mm?", "2 * x = 2 * 53.9 mm = 107.8 mm > 100 mm", "y = no"]],
])("states what is true in %s", (is, text) => {
  expect(lastStep(LENGTH, `y: '${is}'`).text).toEqual(text);
});

it("names the word that chooses a case", () => {
  const step = lastStep("kind: { label: Bearing, pick: [roller] }", `y: 'if(kind == "roller", 10 / 3, 3)'`);
  expect(step.inputs).toBe("In this case, the bearing is “roller”.");
});

it.each([
  [
    "roundUp(2 * x, 5 mm)",
    "mm",
    ["y = 2 * x, rounded up to a multiple of 5 mm", "Unrounded: 2 * 53.9 mm", "= 107.8 mm", "y = 110 mm"],
  ],
  [
    "roundUp(x / (20 mm), 2)",
    '""',
    ["y = x / 20 mm, rounded up to an even number", "Unrounded: 53.9 mm / 20 mm", "= 2.695", "y = 4"],
  ],
  ["roundUp(x + 56.104 mm, 5 mm)", "mm", expect.arrayContaining(["= 110.004 mm", "y = 115 mm"])],
])("shows %s before it is rounded", (is, unit, text) => {
  expect(lastStep(LENGTH, `y: { is: "${is}"${unit === "mm" ? ", unit: mm" : ""} }`).text).toEqual(text);
});

it("works a rounding apart when it lies inside a formula", () => {
  const { inputs, text } = lastStep(LENGTH, 'y: { is: "3 * roundDown(2 * x, 5 mm)", unit: mm }');
  expect(inputs).toMatch(/107\.8.*rounded down to a multiple of .*5.*, is \$105/);
  expect(text.slice(1)).toEqual(["= 3 * 105 mm", "= 315 mm"]);
});

it.each([
  ["arc / 2", String.raw`y = \theta`],
  ["sin(arc / 2) * sin(arc)", String.raw`y = \sin \theta \, \sin 2\theta`],
  ["sin(2 * arc)", String.raw`y = \sin 4\theta`],
  ["arc^2", String.raw`y = {\left(2\theta\right)}^{2}`],
])("writes %s of the angle 2θ as a book does", (is, tex) => {
  expect(lastStep(String.raw`arc: { symbol: 2\theta, unit: deg, value: 30 }`, `y: "${is}"`).tex[0]).toBe(tex);
});

it.each([
  ["v: { unit: km/h, value: 72 }", "{ is: v * (2 s), unit: m }", "= 20 m/s * 2 s"],
  ["v: { unit: km/h, value: 72 }", "{ is: 2 * v, unit: km/h }", "= 2 * (72 km/h)"],
  [LENGTH, "{ is: 2 * x, unit: m, why: Work in m. }", "= 2 * 0.0539 m"],
])("substitutes %s into %s in the unit that the step needs", (given, step, line) => {
  expect(lastStep(given, `y: ${step}`).text[1]).toBe(line);
});

it("shows the rows that are read from a long table, and the interpolation between them", () => {
  const { tables, text, view } = lastStep(LENGTH, 'y: "interpolate(x, t.d, t.k)"');
  expect(tables[0].split("\n").slice(2)).toEqual([
    "| 30 | 3 |",
    "| 40 | 4 |",
    "| **50** | **5** |",
    "| **60** | **6** |",
    "| 70 | 7 |",
    "| 80 | 8 |",
  ]);
  expect(text.slice(1)).toEqual(["= 5 + (53.9 mm - 50 mm) / (60 mm - 50 mm) * (6 - 5)", "= 5.39"]);
  expect(view.workings[0].tablesHtml).toContain("<strong>60</strong>");
});

it("writes out a sum over a short table", () => {
  const { text } = lastStep(LENGTH, 'y: { is: "sum(duty, duty.share * duty.F)", unit: kN }');
  expect(text.slice(1)).toEqual(["= 0.25 * 4 kN + 0.75 * 8 kN", "= 7 kN"]);
});

it("shows the table from which a root is read", () => {
  const { workings } = lastStep("k: { value: 20 }", "y: { solve: y^2 = k, between: [0, 10], also: { every: 1 } }");
  expect(workings[1].tables[0].split("\n").slice(-2)).toEqual(["| 4 | 16 |", "| 5 | 25 |"]);
  expect(workings[1].text).toEqual(["y = 4 + (20 - 16) / (25 - 16) * (5 - 4)", "= 4.444"]);
});

it("says which standard size may be taken", () => {
  expect(lastStep(LENGTH, "y: { is: 2 * x, unit: mm }", "y: { standard: 5 mm }").standard).toContain("taken as 110 mm");
});

it("shows a step's derivation and diagram with the variant's values, and keeps HTML as text", () => {
  const step =
    'y: { is: 2 * x, unit: mm, derivation: "<b> $y = 2 x$, {{x}}", diagram: { kind: free-body-span, span: y } }';
  const { view } = lastStep(LENGTH, step);
  expect(view.derivationHtml).toMatch(/&lt;b&gt;.*katex.*53\.9/s);
  expect(view.diagram.description).toContain("y = 107.8 mm");
});

it.each([
  [String.raw`y: { is: 2 * x, unit: mm, derivation: '$\frac{1$' }`, "y: {}", "faults", "cannot be typeset"],
  ["y: { is: 2 * x, unit: mm }", String.raw`y: { hints: ['$\nosuch$'] }`, "faults", "cannot be typeset"],
  ["y: { is: 2 * x, unit: mm }", "y: { hints: ['It is {{y}}.'] }", "warnings", "This hint prints y"],
])("has check read %s and %s", (steps, ask, kind, message) => {
  const report = checkTemplate(yaml(`given: { ${LENGTH} }\nsteps: { ${steps} }\nask: { ${ask} }`), 2);
  expect(JSON.stringify(report[kind])).toContain(message);
});
