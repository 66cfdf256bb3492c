import { describe, expect, it } from "vitest";
import { bankFiles } from "@/lib/bank/files";
import { compileTemplate } from "@/lib/templates/compile";
import { texMistake } from "@/lib/templates/html";
import { workedSteps } from "@/lib/templates/solution";
import { placeholdersIn } from "@/lib/templates/text";
import { NUMBER_STYLES } from "@/lib/units/digits";
import { drawVariant } from "@/lib/variants/draw";
import { solutionView } from "@/lib/views/solution";
import { canBalance, freeBodies } from "../figures/balance";
import { LEGIBLE_WIDTH } from "../figures/properties";
import { faultsIn } from "../figures/sound-drawing";
import { bankSource, casesIn, problem } from "../templates/fixtures";

const VARIANTS = 2;

const PROGRAM_TEXT = [
  /\bis (?:true|false)\b|[=!<>]=|\{\{[\w.]+\}\}|NaN|Infinity|undefined/,
  /\b(?:if|round|roundUp|roundDown|lookUp|upTo|nextSize|firstRow|interpolate|positive|whole|atan2)\(/,
  /\\operatorname\{(?!min|max)/,
  /rounded (?:up |down )?to ?\}?\d/,
  /\\frac\{2\\[a-z]+\}\{2\}/,
];

const calculations = [...bankFiles().keys()]
  .map((id) => ({ id, template: compileTemplate(bankSource(id)) }))
  .filter(({ template }) => template.steps.length > 0);

describe.each(calculations)("the solution of $id", ({ template }) => {
  it("is typeset with no program text, and has sound diagrams whose arrows can balance", () => {
    for (let seed = 0; seed < VARIANTS; seed++) {
      const [variant, numberStyle] = [drawVariant(template, `solution/${seed}`), NUMBER_STYLES[seed % 2]];
      for (const { name, derivation, standard, workings } of workedSteps(template, variant.values, numberStyle)) {
        const prose = [
          derivation,
          standard,
          ...workings.flatMap(({ why, inputs, tables }) => [why, inputs, ...tables]),
        ];
        const shown = [...prose, ...workings.flatMap(({ tex, text }) => [...tex, ...text])].join("\n");
        for (const pattern of PROGRAM_TEXT) expect(shown, name).not.toMatch(pattern);
        expect(prose.map(texMistake).filter(Boolean), name).toEqual([]);
      }
      const { steps } = solutionView(template, variant, numberStyle);
      // TeX that cannot be typeset is shown as code.
      expect(JSON.stringify(steps)).not.toContain("<code>");
      const diagrams = steps.filter((step) => step.diagram);
      expect(diagrams).toHaveLength(template.diagrams.size);
      for (const { name, diagram } of diagrams) {
        expect(faultsIn(diagram, { maxWidth: LEGIBLE_WIDTH }), `${name}, seed ${seed}`).toEqual([]);
        for (const [body, loads] of freeBodies(diagram))
          expect(canBalance(loads), `${body} at ${name}, seed ${seed}`).toBe(true);
      }
    }
  });
});

describe.each(casesIn("worked-examples.jsonl").map(({ template: id }) => id))("%s", (id) => {
  const { template } = calculations.find((it) => it.id === id);

  it("has a free-body diagram, and gives the idea of each numeric step without an asked value", () => {
    expect([...template.diagrams.values()].some(({ kind }) => kind.kind.startsWith("free-body-"))).toBe(true);
    const asked = template.parts.map(({ name }) => name);
    for (const { name, method, type } of template.steps) {
      if (type.kind === "number" || asked.includes(name)) expect(method.why, name).toMatch(/\w+ \w+.*\.$/s);
      expect(
        placeholdersIn(method.why ?? "").filter((it) => asked.includes(it)),
        name,
      ).toEqual([]);
    }
  });
});

describe("the course's own examples", () => {
  const example = (id: string) =>
    problem(bankSource(id), casesIn("worked-examples.jsonl").find((it) => it.template === id).set);

  it.each([
    ["disc-annular-pad", { Rf: 126.67, P: 16917, A: 8458, theta: 80 }],
    ["disc-circular-pad", { delta: 0.9693, R: 30 }],
    ["crankshaft-dead-centre", { P_p: 329.9, R2: 192.2, d_c: 210, d_s: 115 }],
    ["connecting-rod", { F_gas: 19242, F_inertia: 10879, P_cr: 115.45, t: 6 }],
  ])("earn the mark for the standard size in %s", (id, answers) => {
    const { parts } = example(id).marks(answers);
    for (const name of Object.keys(answers)) expect(parts[name].verdict, name).toBe("correct");
  });

  // With h = 200 mm and R = 250 mm, the right values are M_f = 350.08 N·m and T_lead = 686.3 N·m.
  it.each([
    ["M_f", "70.02 N*m", /^extra-factor-h/],
    ["M_f", "7.002e7 N*mm", /^extra-factor-h/],
    ["T_lead", "2745 N*m", /^radius-not-squared/],
    ["T_lead", "2745 N*mm", /^radius-not-squared/],
  ])("find the misprint behind %s = %s, in metres or in millimetres", (name, answer, slip) => {
    expect(example("shoe-internal-four").marks({ [name]: answer }).parts[name].slip).toMatch(slip);
  });
});
