import { beforeAll, describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { drawVariant, randomFrom } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { casesIn } from "../templates/fixtures";

const ASKED = {
  "shoe-external-pair": "M_N M_f P T power",
  "clutch-cone": "p_max T P_engage t heat",
  "belt-flat-width": "wrap L b P1 P2",
  "belt-max-power": "v_best n_best P2 power_max",
  "belt-v-tensions": "P_c P2 power_belt belts",
  "belt-v-selection": "power_design C wrap belts_exact belts",
  "chain-length": "D1 v links_exact links a_true",
  "chain-rating": "power v P1 fos",
};
const examples = casesIn("drives-examples.jsonl").filter(({ template }) => template in ASKED);
const exampleOf = (id) => examples.find(({ template }) => template === id).set;

function marker(id, givens) {
  const { template } = findInBank(id);
  const { variant } = pinnedVariant(template, "1", givens);
  return (answers) => mark(template, variant, answers);
}

/** Variants as plain objects of SI values. */
function drawn(id, count) {
  const { template } = findInBank(id);
  return Array.from({ length: count }, (_, seed) => {
    const variant = drawVariant(template, `drives/${seed}`);
    const named = [...template.byName].map(([name, { slot }]) => [name, variant.values[slot]]);
    return { ...Object.fromEntries(named), marks: (answers) => mark(template, variant, answers) };
  });
}

describe("the books' examples", () => {
  let solved = [];
  beforeAll(() => {
    const requests = examples.map(({ template, set }) => ({ template, set }));
    solved = brakepoint(["solve", "--batch"], jsonLines(requests)).results();
  });

  it("cover every calculation", () => {
    expect(new Set(examples.map(({ template }) => template))).toEqual(new Set(Object.keys(ASKED)));
  });

  it.each(examples.map((example, row) => ({ ...example, row })))("$template: $source", ({ template, printed, row }) => {
    const { values, asked, error } = solved[row];
    expect(error).toBeUndefined();
    expect(asked.join(" ")).toBe(ASKED[template]);
    for (const [name, value] of Object.entries<number>(printed)) {
      expect(Math.abs(values[name].si / value - 1), name).toBeLessThan(0.005);
    }
  });
});

it.each([
  ["shoe-external-pair", ({ theta2 }) => theta2 > Math.PI / 2, 2],
  ["belt-flat-width", ({ layout }) => layout, 2],
  ["belt-max-power", ({ held, groove }) => `${held} ${groove}`, 6],
  ["belt-v-tensions", ({ m_belt }) => m_belt, 3],
  ["chain-length", ({ links, links_exact }) => links > links_exact, 2],
  ["chain-rating", ({ K1, Ks }) => `${K1} ${Ks}`, 9],
])("%s draws each of its cases", (id, caseOf, cases) => {
  expect(new Set(drawn(id, 80).map(caseOf)).size).toBe(cases);
});

describe("a student's answer", () => {
  // Each was worked on a calculator, from the statement with the book's numbers.
  it.each([
    ["shoe-external-pair", "T", "341", "two-leading-shoes"],
    ["clutch-cone", "p_max", "0.0946", "mean-diameter"],
    ["clutch-cone", "heat", "213.2", "whole-work"],
    ["belt-flat-width", "wrap", "196.1", "other-layout"],
    ["belt-max-power", "v_best", "44.72", "no-three"],
    ["belt-v-tensions", "P2", "272.5", "no-wedge"],
    ["belt-v-tensions", "belts", "4", "rounded-down"],
    ["belt-v-selection", "belts_exact", "2.05", "no-service-factor"],
    ["chain-length", "D1", "84.89", "arc-for-chord"],
    ["chain-length", "links", "121", "odd-count"],
    ["chain-rating", "v", "44.22", "radians-for-turns"],
  ])("to %s, %s = %s, is named as %s", (id, name, answer, slip) => {
    expect(marker(id, exampleOf(id))({ [name]: answer }).parts[name]).toMatchObject({ verdict: "incorrect", slip });
  });

  it("may round a flat belt up to a standard width, and go on from there", () => {
    // With the ratio 2.475, a belt of 180 mm by 5 mm at 2 MPa has these tensions.
    const answers = { wrap: "173.1", L: "7.33", b: "180", P1: "1800", P2: "727.2" };
    expect(marker("belt-flat-width", exampleOf("belt-flat-width"))(answers).score).toBe(1);
  });
});

// Each drive is worked here from its statement alone, in SI units, with nothing from the engine.
const within = (value, least, most) => value >= least * (1 - 1e-9) && value <= most * (1 + 1e-9);
const wrapOf = (d, D, C) => 2 * Math.acos((D - d) / (2 * C));
const inMm = (sizes) => Object.fromEntries(Object.entries<number>(sizes).map(([name, size]) => [name, size * 1000]));
const toMm = (size) => Math.round(size * 1000) / 1000;

function flatBelt({ power, Ks, n, ratio, sigma, mu, l_max }, between) {
  const d = toMm((2 * between(9, 27)) / n);
  const D = toMm(d * ratio * between(0.96, 1.04));
  const [C, t] = [toMm(D * between(1, 2.6)), toMm(between(0.0033, 0.011))];
  const [v, wrap] = [(n * d) / 2, wrapOf(d, D, C)];
  const slackStress = 1000 * v * v + (sigma - 1000 * v * v) * Math.exp(-mu * wrap);
  const b = toMm((between(0.9, 1.35) * Ks * power) / ((sigma - slackStress) * t * v));
  const capacity = (sigma - slackStress) * b * t * v;
  const margin = capacity / (Ks * power);
  return {
    sizes: inMm({ d, D, C, t, b }),
    figures: { v, P2: slackStress * b * t, capacity: capacity / 1000 },
    safety: Math.min(margin, 25 / v, d / (30 * t)),
    good: [
      within(D / d / ratio, 0.97, 1.03) && v >= 10 && within(t, 0.004, 0.01) && wrap >= (5 * Math.PI) / 6,
      within(C + (D + d) / 2, 0, l_max) && margin <= 1.25,
    ],
  };
}

function vBelt({ power, Ks, n, ratio, l_max }, between) {
  const [section, least, mass, area] = (
    [
      ["A", 0.071, 0.11, 81],
      ["B", 0.112, 0.19, 143],
      ["C", 0.18, 0.32, 237],
      ["D", 0.355, 0.66, 494],
    ] as const
  )[Math.floor(between(0, 3.3))];
  const d = toMm(least * between(0.9, 2.2));
  const D = toMm(d * ratio * between(0.96, 1.04));
  const [C, v] = [toMm(D * between(0.9, 1.8)), (n * d) / 2];
  const grip = 1 - Math.exp((-0.25 * wrapOf(d, D, C)) / Math.sin((19 * Math.PI) / 180));
  const perBelt = (2.25 * area - mass * v * v) * grip * v;
  const needed = (Ks * power) / perBelt;
  const belts = Math.max(1, Math.ceil(needed + between(-0.4, 0.4)));
  return {
    sizes: { section, belts, ...inMm({ d, D, C }) },
    figures: { v, power_belt: perBelt / 1000, belts_exact: needed },
    safety: Math.min(belts / needed, 25 / v, d / least),
    good: [
      within(D / d / ratio, 0.97, 1.03) && within(C, D, 3 * (D + d)),
      within(C + (D + d) / 2, 0, l_max) && belts <= 6 && belts - 1 < needed,
    ],
  };
}

function rollerChain({ power, Ks, n, ratio, l_max }, between) {
  const eighths = [4, 5, 6, 8, 10][Math.floor(between(0, 5))];
  const [inches, rpm] = [eighths / 8, (n * 30) / Math.PI];
  const [strands, z1] = [Math.floor(between(1, 5)), Math.floor(between(16, 32))];
  const z2 = Math.round(z1 * ratio * between(0.965, 1.035));
  const links = 2 * Math.round(between(29, 52) + (z1 + z2) / 4) + Number(between(0, 1) < 0.1);
  const plates = 0.004 * z1 ** 1.08 * rpm ** 0.9 * inches ** (3 - 0.07 * inches);
  const rating = 745.7 * Math.min(plates, 17000 * (z1 / rpm) ** 1.5 * inches ** 0.8);
  const margin = ([1, 1.7, 2.5, 3.3][strands - 1] * rating) / (Ks * power);
  let pitches = 40;
  for (let round = 0; round < 50; round++) {
    pitches = (links - (z1 + z2) / 2 - (z2 - z1) ** 2 / (4 * Math.PI ** 2 * pitches)) / 2;
  }
  const overall = 0.0254 * inches * (pitches + 0.5 / Math.sin(Math.PI / z1) + 0.5 / Math.sin(Math.PI / z2));
  return {
    sizes: { chain: `${String(2 * eighths).padStart(2, "0")}A`, strands, z1, z2, links },
    figures: { rating: rating / 1000, margin, a_true: 25.4 * inches * pitches },
    safety: margin,
    good: [
      within(z2 / z1 / ratio, 0.97, 1.03) && z1 >= 17 && z2 <= 120 && links % 2 === 0 && within(pitches, 30, 50),
      overall <= l_max && margin <= 1.75,
    ],
  };
}

const typed = (numbers, figures) =>
  Object.fromEntries(
    Object.entries<number | string>(numbers).map(([name, value]) => [
      name,
      typeof value === "string" ? value : String(Number(value.toPrecision(figures))),
    ]),
  );

describe.each([
  ["design-flat-belt", flatBelt],
  ["design-v-belt", vBelt],
  ["design-chain", rollerChain],
])("%s", (id, design) => {
  let tries = [];
  beforeAll(() => {
    const random = randomFrom(id);
    const between = (least, most) => least + (most - least) * random();
    tries = drawn(id, 30)
      .flatMap((variant) => Array.from({ length: 30 }, () => ({ ...design(variant, between), marks: variant.marks })))
      // Marking allows a little for rounding at the edge of safety.
      .filter(({ safety }) => Math.abs(safety - 1) > 0.002)
      .map(({ sizes, figures, safety, good, marks }) => ({
        kind: safety < 1 ? "unsafe" : good.every(Boolean) ? "sound" : "flawed",
        sizes,
        score: marks({ ...typed(sizes, 8), ...typed(figures, 4) }).score,
        withoutFigures: () => marks(typed(sizes, 8)).score,
      }));
  });
  const ofKind = (wanted) => {
    const found = tries.filter(({ kind }) => kind === wanted);
    expect(found.length).toBeGreaterThan(20);
    return found;
  };

  it("gives every sound design full marks", () => {
    expect(ofKind("sound").filter(({ score }) => score !== 1)).toEqual([]);
  });

  it("gives every unsafe design under 40 %, though its figures are right", () => {
    expect(ofKind("unsafe").filter(({ score }) => score >= 0.4)).toEqual([]);
  });

  it("puts a safe design with a flaw below a sound one, and above an unsafe one", () => {
    const bestUnsafe = Math.max(...ofKind("unsafe").map(({ score }) => score));
    expect(ofKind("flawed").filter(({ score }) => score === 1 || score <= bestUnsafe)).toEqual([]);
  });

  it("gives under 40 % for sound sizes with no figures", () => {
    expect(ofKind("sound").filter(({ withoutFigures }) => withoutFigures() >= 0.4)).toEqual([]);
  });
});

describe("a chain drive that cannot be built", () => {
  const design = marker("design-chain", { power: "7.5", Ks: "1.3", n: "240", ratio: "3" });
  const sound = { chain: "16A", strands: "1", z1: "21", z2: "63", links: "124" };
  const figures = { rating: "11.09", margin: "1.137", a_true: "1027" };

  it.each([
    [{ links: "50" }, /too short/],
    [{ links: "70" }, /would touch/],
    [{ strands: "5" }, /one to four strands/],
    [{ z1: "21.5" }, /must be whole/],
  ])("earns nothing with %j, and says why", (change, reason) => {
    expect(design({ ...sound, ...figures }).score).toBe(1);
    const { score, parts } = design({ ...sound, ...figures, ...change });
    expect(score).toBe(0);
    expect(parts.carries.feedback).toMatch(reason);
  });
});
