import { beforeAll, describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { drawDiagram, drawFigure } from "@/lib/templates/drawings";
import { placeholdersIn } from "@/lib/templates/text";
import { fromSi } from "@/lib/units/unit";
import { drawVariant } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { LEGIBLE_WIDTH } from "../figures/properties";
import { faultsIn } from "../figures/sound-drawing";
import { casesIn } from "../templates/fixtures";
import { BY_HAND, designsFor, figuresOf, formFactor } from "./gears-by-hand";

const CALCULATIONS = Object.keys(BY_HAND);
const DESIGNS = ["design-spur-pair", "design-helical-pair"];

const templateOf = (id) => findInBank(id).template;
const variantsOf = (id, count) =>
  Array.from({ length: count }, (_, seed) => drawVariant(templateOf(id), `gears/${seed}`));
const typed = (answers) =>
  Object.fromEntries(
    Object.entries(answers).map(([name, value]) => [name, typeof value === "number" ? value.toPrecision(6) : value]),
  );

/** The named values, each in the unit in which it is shown. */
function shown(id, { values }, names = [...templateOf(id).byName.keys()]) {
  const entries = names.flatMap((name) => {
    const named = templateOf(id).byName.get(name);
    const value = named && values[named.slot];
    return named ? [[name, typeof value === "number" ? fromSi(value, named.unit) : value]] : [];
  });
  return Object.fromEntries(entries);
}

const stated = (id, variant) => shown(id, variant, placeholdersIn(templateOf(id).statement));

describe("the published examples", () => {
  const examples = casesIn("drives-examples.jsonl").filter(({ template }) => CALCULATIONS.includes(template));
  let solved = [];

  beforeAll(() => {
    solved = brakepoint(
      ["solve", "--batch"],
      jsonLines(examples.map(({ template, set }) => ({ template, set }))),
    ).results();
  });

  it("cover every calculation", () => {
    expect(new Set(examples.map(({ template }) => template))).toEqual(new Set(CALCULATIONS));
  });

  it.each(examples.map((example, row) => ({ ...example, row })))("$template, to 0.5 %", ({ printed, row }) => {
    const { values, error } = solved[row];
    expect(error).toBeUndefined();
    for (const [name, si] of Object.entries(printed))
      expect(Math.abs(values[name].si / si - 1), name).toBeLessThan(0.005);
  });
});

it.each(CALCULATIONS)("%s is solved by hand from the numbers in its statement", (id) => {
  for (const variant of variantsOf(id, 40)) {
    const answers = BY_HAND[id](stated(id, variant));
    expect(templateOf(id).parts.map(({ name }) => name)).toEqual(Object.keys(answers));
    const { parts } = mark(templateOf(id), variant, typed(answers));
    for (const [name, value] of Object.entries(answers)) {
      expect(parts[name].verdict, name).toBe("correct");
      if (typeof value === "number") expect(shown(id, variant, [name])[name] / value, name).toBeCloseTo(1, 9);
    }
  }
});

it.each([...CALCULATIONS, ...DESIGNS])("%s has figures that are legible on a phone, and a free-body diagram", (id) => {
  const template = templateOf(id);
  expect(template.diagrams.size).toBeGreaterThan(0);
  for (const { values } of variantsOf(id, 12)) {
    const figures = [false, true].map((solved) => drawFigure(template, values, { numberStyle: "point", solved }));
    const diagrams = [...template.diagrams.keys()].map((step) => drawDiagram(template, step, values, "point"));
    for (const drawing of [...figures, ...diagrams]) expect(faultsIn(drawing, { maxWidth: LEGIBLE_WIDTH })).toEqual([]);
  }
});

describe("the variants", () => {
  const governing = ({ Sb, Sw }) => (Sb < Sw ? "bending" : "wear");

  it.each([
    ["spur-rating", "kind of teeth", 3, ({ cut }) => cut],
    ["spur-rating", "weaker member", 2, ({ weaker }) => weaker],
    ["spur-rating", "governing strength", 2, governing],
    ["helical-rating", "governing strength", 2, governing],
    ["bevel-rating", "governing strength", 2, governing],
    ["helical-forces", "hand and rotation", 4, ({ hand, turning }) => hand + turning],
    ["worm-forces", "answer on locking", 2, ({ locks }) => locks],
  ])("of %s give each %s to at least a tenth of a class", (id, _, count, caseOf) => {
    const cases = variantsOf(id, 300).map((variant) => caseOf(shown(id, variant)));
    expect(new Set(cases).size).toBe(count);
    for (const one of new Set(cases))
      expect(cases.filter((it) => it === one).length, String(one)).toBeGreaterThanOrEqual(30);
  });

  it.each([
    ["spur-rating", "Y1", "z1"],
    ["spur-buckingham", "Y", "z1"],
    ["helical-rating", "Y", "z_v"],
    ["bevel-rating", "Y", "z_v"],
    ["worm-rating", "Y", "z2"],
  ])("of %s take %s from the table at %s", (id, factor, teeth) => {
    for (const values of variantsOf(id, 30).map((variant) => shown(id, variant))) {
      expect(Math.abs(values[factor] - formFactor(values[teeth]))).toBeLessThan(0.00051);
    }
  });
});

describe.each(DESIGNS)("%s", (id) => {
  const variants = variantsOf(id, 12);
  const isSafe = ({ bending, wear }) => bending >= 1 && wear >= 1;
  const isSound = (tried) => isSafe(tried) && tried.bending <= 2 && tried.wear <= 1.3;

  /** The scores of about ten designs of one kind, each with its own right figures. */
  function scores(variant, isWanted, withFigures = true) {
    const givens = stated(id, variant);
    const designs = [...designsFor(givens)].filter(isWanted);
    return designs
      .filter((_, index) => index % Math.ceil(designs.length / 10) === 0)
      .map(
        ({ design }) =>
          mark(templateOf(id), variant, typed({ ...design, ...(withFigures && figuresOf(givens, design)) })).score,
      );
  }

  it("gives everything to each sound design that a search finds", () => {
    for (const variant of variants) {
      const found = scores(variant, isSound);
      expect(found.length).toBeGreaterThan(1);
      expect(new Set(found)).toEqual(new Set([1]));
    }
  });

  it("gives under 40 % to a design that breaks or pits, and less than to a wasteful one", () => {
    const unsafe = variants.flatMap((variant) => [
      ...scores(variant, ({ bending }) => bending < 0.995),
      ...scores(variant, ({ bending, wear }) => bending >= 1 && wear < 0.995),
    ]);
    const wasteful = variants.flatMap((variant) => scores(variant, (tried) => isSafe(tried) && !isSound(tried)));
    expect(Math.min(unsafe.length, wasteful.length)).toBeGreaterThan(50);
    expect(Math.max(...unsafe)).toBeLessThan(0.4);
    expect(Math.min(...wasteful)).toBeGreaterThan(Math.max(...unsafe));
    expect(Math.max(...wasteful)).toBeLessThan(1);
  });

  it("gives under 40 % to sizes that come with no figures", () => {
    expect(Math.max(...scores(variants[0], isSound, false))).toBeLessThan(0.4);
  });
});

describe("a design's rules, one at a time", () => {
  const load = { power: 11, n: 720, ratio: 3, Cs: 1.5, sigma_b: 150, fos: 1.6 };
  const PROBLEMS = {
    spur: { givens: { ...load, a_max: 250 }, sound: { m: 5, z1: 21, z2: 63, b: 50, BHN: 310 } },
    helical: { givens: { ...load, a: 180 }, sound: { mn: 4, z1: 21, z2: 63, psi: 21.04, b: 54, BHN: 290 } },
  };

  function marked(kind, change) {
    const { givens, sound } = PROBLEMS[kind];
    const template = templateOf(`design-${kind}-pair`);
    const design = { ...sound, ...change };
    const { variant } = pinnedVariant(template, "1", typed(givens));
    const { score, parts } = mark(template, variant, typed({ ...design, ...figuresOf(givens, design) }));
    const failed = Object.keys(parts).filter((name) => !(name in design) && parts[name].verdict !== "correct");
    return { score, failed };
  }

  it.each([
    ["spur", {}, []],
    ["spur", { m: 5.2 }, ["module"]],
    ["spur", { z2: 65 }, ["speed_ratio"]],
    ["spur", { b: 61, BHN: 280 }, ["face"]],
    ["spur", { m: 6, z1: 17, z2: 51, BHN: 330 }, ["teeth"]],
    ["spur", { z1: 26, z2: 78, BHN: 260 }, ["space"]],
    ["spur", { BHN: 400 }, ["wear_economy"]],
    ["helical", {}, []],
    ["helical", { psi: 21.5 }, ["fit"]],
    ["helical", { z1: 22, z2: 66, psi: 12.1, b: 56 }, ["helix", "face"]],
  ])("%s with %j fails just %j", (kind, change, wanted) => {
    const { score, failed } = marked(kind, change);
    expect(failed).toEqual(wanted);
    expect(score === 1).toBe(wanted.length === 0);
  });

  it.each([{ z1: 20.5 }, { b: -50 }, { z1: 63, z2: 21 }])(
    "gives nothing to a pair that cannot be built: %j",
    (change) => {
      for (const kind of Object.keys(PROBLEMS)) expect(marked(kind, change).score).toBe(0);
    },
  );
});
