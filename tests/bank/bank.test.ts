import { join } from "node:path";
import katex from "katex";
import { beforeAll, describe, expect, it } from "vitest";
import { bankFiles, templateFilesIn, templateId } from "@/lib/bank/files";
import { mark } from "@/lib/marking/mark";
import { referenceAnswers } from "@/lib/marking/reference";
import { compileTemplate } from "@/lib/templates/compile";
import { drawFigure, drawPlots, figureInputs } from "@/lib/templates/drawings";
import type { Template, Variant } from "@/lib/templates/model";
import { workedSteps } from "@/lib/templates/solution";
import { fillText } from "@/lib/templates/text";
import { NUMBER_STYLES } from "@/lib/units/digits";
import { readQuantity } from "@/lib/units/read-quantity";
import { unitOf } from "@/lib/units/read-unit";
import { fromSi, toSi } from "@/lib/units/unit";
import { checkTemplate } from "@/lib/variants/check";
import { drawVariant, randomFrom } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { labelsOf } from "../figures/read-svg";
import { faultsIn } from "../figures/sound-drawing";
import { bankSource, casesIn } from "../templates/fixtures";

const VARIANTS = 40;
const BROKEN = /NaN|Infinity|undefined|\{\{\w/;

it("gives each template an id of its own", () => {
  const ids = templateFilesIn(join(import.meta.dirname, "../../problems")).map(templateId);
  expect(ids).toEqual([...new Set(ids)]);
});

it("prints a negative given with a minus sign, in the statement and the figure", () => {
  const template = compileTemplate(bankSource("stopping-distance"));
  const { values } = pinnedVariant(template, "1", { slope: "-6 deg" }).variant;
  expect(fillText(template.statement, template, values, "point")).toContain("= −6°");
  expect(labelsOf(drawFigure(template, values, { numberStyle: "point", solved: false }))).toContain("θ = −6°");
});

it.each(["band-simple", "band-differential", "band-backstop"])("warns against scaling the arms of %s", (id) => {
  const template = compileTemplate(bankSource(id));
  const drawing = drawFigure(template, drawVariant(template, "1").values, { numberStyle: "point", solved: false });
  expect(labelsOf(drawing)).toContain("Arms not to scale");
});

describe("the course's worked examples", () => {
  const examples = casesIn("worked-examples.jsonl");
  let solved: { values: Record<string, { si: number; text: string }>; asked: string[]; error?: string }[];
  let graded: { parts: Record<string, { verdict: string }> }[];

  beforeAll(() => {
    const input = jsonLines(examples.map(({ template, set, printed }) => ({ template, set, answers: printed })));
    [solved, graded] = [
      brakepoint(["solve", "--batch"], input).results(),
      brakepoint(["grade", "--batch"], input).results(),
    ];
  });

  it.each(examples.map((example, row) => ({ ...example, row })))(
    "$template",
    ({ expect: expected, printed = {}, row }) => {
      const { values, asked, error } = solved[row];
      expect(error).toBeUndefined();
      for (const [name, text] of Object.entries<string>(expected)) {
        const [number, unit = ""] = text.split(" ");
        if (Number.isNaN(Number(number))) expect(values[name]?.text).toBe(text);
        else expect(Math.abs(values[name]?.si / toSi(Number(number), unitOf(unit)) - 1), name).toBeLessThan(1e-4);
      }
      for (const name of asked.filter((it) => it in printed))
        expect(graded[row].parts[name].verdict, name).toBe("correct");
    },
  );
});

/** For each numeric part, the share of chance answers that get a diagnosis, with the other parts blank or by chance too. */
function diagnosedShares(
  template: Template,
  variants: Variant[],
  factor: (chance: number) => number,
  together: boolean,
) {
  const random = randomFrom("guess");
  const parts = template.parts.filter((part) => part.kind === "number");
  const counts = new Map(parts.map(({ name }) => [name, { wrong: 0, diagnosed: 0 }]));
  for (const variant of Array(15).fill(variants).flat()) {
    const guesses = parts.map(({ name, of }) => [
      name,
      String(fromSi(variant.values[of.slot], of.unit) * factor(random())),
    ]);
    for (const some of together ? [guesses] : guesses.map((guess) => [guess])) {
      const marks = mark(template, variant, Object.fromEntries(some)).parts;
      for (const [name, count] of counts) {
        count.wrong += Number(marks[name].verdict === "incorrect");
        count.diagnosed += Number(marks[name].slip !== null);
      }
    }
  }
  return [...counts].map(([name, { wrong, diagnosed }]) => ({ name, share: diagnosed / wrong }));
}

describe.each([...bankFiles().keys()])("%s", (id) => {
  let template: Template;
  let variants: Variant[];

  beforeAll(() => {
    template = compileTemplate(bankSource(id));
    variants = Array.from({ length: template.steps.length > 0 ? VARIANTS : 3 }, (_, seed) =>
      drawVariant(template, `bank/${seed}`),
    );
  });

  it("passes check with no warning, and varies enough", () => {
    const calculated = template.parts.some((part) => part.kind !== "quiz");
    const { faults, warnings, survey } = checkTemplate(bankSource(id), calculated ? 1500 : 20);
    expect([...faults, ...warnings]).toEqual([]);
    if (calculated) expect(survey?.distinct).toBeGreaterThanOrEqual(1000);
    if (template.parts.some((part) => part.kind === "check")) expect(survey?.classmate.score).toBeLessThan(1 / 3);
  });

  it("gives its reference answers full marks, and blanks none", () => {
    for (const variant of variants) {
      for (const numberStyle of NUMBER_STYLES) {
        const answers = referenceAnswers(template, variant, numberStyle);
        expect(
          mark(template, variant, answers, { numberStyle, followThroughCredit: 0 }).score,
          JSON.stringify(answers),
        ).toBe(1);
      }
      expect(mark(template, variant, {}).score).toBe(0);
    }
  });

  it("words and typesets its solution", () => {
    for (const [index, { values }] of variants.slice(0, 4).entries()) {
      const numberStyle = NUMBER_STYLES[index % 2];
      const workings = workedSteps(template, values, numberStyle).flatMap((step) => step.workings);
      for (const tex of workings.flatMap((working) => working.tex)) katex.renderToString(tex, { strict: "ignore" });
      const texts = [template.statement, template.notes ?? ""].map((text) =>
        fillText(text, template, values, numberStyle),
      );
      expect([...texts, ...workings.flatMap(({ why, text }) => [why, ...text])].join("\n")).not.toMatch(BROKEN);
    }
  });

  it("prints enough figures for each step to be redone from the solution's own numbers", () => {
    for (const variant of variants) {
      const printed = [...variant.values];
      for (const { name, workings } of workedSteps(template, variant.values, "point")) {
        const { slot, unit } = template.byName.get(name);
        const reading = readQuantity(workings[0].text.at(-1).replace(/^.*= /, ""), { unit }, "point");
        if (typeof printed[slot] === "number") printed[slot] = reading.si;
      }
      const answers = { ...referenceAnswers(template, variant) };
      for (const step of template.steps) {
        const [redone, shown] = [step.method.evaluate(printed), printed[step.slot]];
        if (typeof shown !== "number") expect(redone, step.name).toBe(shown);
        else expect(Math.abs(redone - shown), step.name).toBeLessThanOrEqual(0.003 * Math.abs(shown));
        const isTypedAsNumber = template.parts.some(({ name, kind }) => name === step.name && kind !== "formula");
        if (typeof redone === "number" && isTypedAsNumber) answers[step.name] = String(fromSi(redone, step.unit));
      }
      expect(mark(template, variant, answers, { numberStyle: "point", followThroughCredit: 0 }).score).toBe(1);
    }
  });

  it("draws its figure and plots soundly, and keeps what is asked from the figure", () => {
    const { figure } = template;
    const asked = template.parts.flatMap((part) => ("of" in part ? part.of.slot : []));
    const secret =
      figure?.inputs.filter(({ expression }) => expression.needs.some((slot) => asked.includes(slot))) ?? [];
    for (const [index, { values }] of variants.slice(0, 16).entries()) {
      const numberStyle = NUMBER_STYLES[index % 2];
      const plots = drawPlots(template, values, numberStyle);
      expect(plots).toHaveLength(template.plots.length);
      const figures = [false, true].flatMap((solved) => drawFigure(template, values, { numberStyle, solved }) ?? []);
      for (const drawing of [...figures, ...plots]) expect(faultsIn(drawing), drawing.description).toEqual([]);

      const told = figure ? figureInputs(template, figure, values, { numberStyle, solved: false }) : {};
      for (const { parameter } of secret) expect(Object.keys(told[parameter])).toEqual(["symbol"]);
    }
  });

  it("names a slip for under 5 % of chance answers within a factor of ten", () => {
    const shares = [
      ...diagnosedShares(template, variants, (chance) => 10 ** (2 * chance - 1), false),
      ...diagnosedShares(template, variants, (chance) => 0.1 + 9.9 * chance, false),
      ...diagnosedShares(template, variants, (chance) => 10 ** (2 * chance - 1), true),
    ];
    expect(shares.filter(({ share }) => !(share < 0.05))).toEqual([]);
  });
});
