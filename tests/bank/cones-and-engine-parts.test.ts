import { describe, expect, it } from "vitest";
import { findInBank } from "@/lib/bank/bank";
import { mark } from "@/lib/marking/mark";
import { drawVariant } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";

const loadTemplate = (id: string) => findInBank(id).template;
const typed = (values: object) => Object.fromEntries(Object.entries(values).map(([name, it]) => [name, String(it)]));

/** Marks answers to the variant with these givens. Numbers are in each field's own unit. */
function marker(id: string, givens: object) {
  const { variant } = pinnedVariant(loadTemplate(id), "1", typed(givens));
  return (answers: object) => mark(loadTemplate(id), variant, typed(answers));
}

const DESIGNS = {
  "design-cone-brake": {
    givens: { T: 400, hot: 120, F_max: 275, a: 800, b: 80, D_max: 250 },
    // 248 N to brake, 104 N to free, 0.433 MPa.
    sound: { lining: "Moulded, flexible", alpha: 15, D: 220, face: 32 },
    breaks: {
      capacity: { alpha: 18 },
      release: { alpha: 10 },
      temperature: { lining: "Woven cotton", alpha: 17, D: 200, face: 30 },
      pressure: { alpha: 13, D: 190, face: 26 },
      shape: { face: 26 },
      economy: { D: 235, face: 45 },
    },
    absurd: [
      { D: 60, face: 10 },
      { D: 2000, face: 320 },
    ],
  },
  "design-clutch": {
    givens: { power: 56, n: 1000, k: 1.5, hot: 120, D_max: 210, d_min: 80, P_max: 12 },
    // 862 N·m against 802 N·m, at 0.521 MPa.
    sound: { lining: "Moulded, flexible", pairs: 6, D: 170, d: 110, P: 5.4 },
    breaks: { capacity: { P: 4.8 }, pressure: { d: 130, P: 6 }, space: { pairs: 7, P: 4.8 }, economy: { P: 7 } },
    absurd: [
      { pairs: 1, D: 100, d: 80, P: 0.5 },
      { pairs: 20, D: 1500, d: 900, P: 10 },
    ],
  },
  "design-connecting-rod": {
    givens: { D: 100, stroke: 130, l: 300, n: 3000, p_max: 3, fos: 6, p_big: 10, p_small: 14, H_max: 36 },
    // 23.56 kN: a factor of 6.38 on buckling, 81.9 MPa in the shank, 9.06 MPa and 13.1 MPa on the bearings.
    sound: { steel: "Mild steel", t: 6.7, d_c: 50, l_c: 52, d_p: 30, l_p: 60 },
    breaks: {
      buckling: { steel: "Alloy steel", t: 5 },
      stress: { t: 6.53 },
      big_end: { d_c: 46, l_c: 48 },
      small_end: { l_p: 50 },
      space: { t: 7.3 },
      pins: { d_c: 40, l_c: 65 },
      economy: { steel: "Alloy steel" },
    },
    absurd: [
      { t: 1, d_c: 10, l_c: 12, d_p: 6, l_p: 10 },
      { t: 60, d_c: 400, l_c: 500, d_p: 300, l_p: 500 },
    ],
  },
  "design-crankshaft": {
    givens: { D: 300, p_max: 2.5, T: 10, W: 30, belt: 12, c: 600, p_b: 10, d_max: 170 },
    // 88.6 MPa in the pin, 9.37 MPa on it, 86.7 MPa in the webs, and a shear of 48.9 MPa in the shaft.
    sound: { steel: "Alloy steel", d_c: 145, l_c: 130, w: 175, t: 85, d_s: 105 },
    breaks: {
      pin: { d_c: 135, l_c: 135 },
      bearing: { l_c: 118 },
      web: { t: 70 },
      shaft: { d_s: 98 },
      shape: { w: 210 },
      economy: { d_s: 140 },
    },
    absurd: [
      { d_c: 30, l_c: 30, w: 35, t: 20, d_s: 20 },
      { d_c: 400, l_c: 200, w: 480, t: 300, d_s: 400 },
      { d_c: 4000, l_c: 4000, w: 4800, t: 3000, d_s: 4000 },
    ],
  },
  "design-crane-hook": {
    givens: { P: 60, R_min: 50, R_max: 160 },
    // Summed over 20,000 strips: 171.6 MPa at the inner edge.
    sound: { steel: "Alloy steel", Ri: 52, h: 82, bi: 58, bo: 20 },
    breaks: { strength: { h: 75, bi: 52 }, space: { Ri: 48 }, shape: { bo: 40 }, economy: { h: 100, bi: 80, bo: 30 } },
    absurd: [
      { h: 10, bi: 8, bo: 3 },
      { h: 1e-6, bi: 1e-6, bo: 3e-7 },
      { Ri: 500, h: 900, bi: 700, bo: 250 },
    ],
  },
};

for (const [id, { givens, sound, breaks, absurd }] of Object.entries(DESIGNS)) {
  describe(id, () => {
    const withChange = (change: object) => marker(id, givens)({ ...sound, ...change });

    it("accepts a sound design unlike the sample", () => {
      expect(withChange({})).toMatchObject({ score: 1 });
    });

    it.each(Object.entries(breaks))("blames %s, and nothing else, when that is the fault", (blamed, change) => {
      const checks = Object.entries(withChange(change).parts).filter(([name]) => !(name in sound));
      expect(checks.flatMap(([name, { verdict }]) => (verdict === "correct" ? [] : name))).toEqual([blamed]);
    });

    it.each(absurd)("gives next to nothing for %j", (change) => {
      expect(withChange(change).score).toBeLessThan(0.1);
    });
  });
}

describe("crane-hook", () => {
  it("marks right a student who keeps five figures in every intermediate result", () => {
    const template = loadTemplate("crane-hook");
    const five = (value: number) => Number(value.toPrecision(5));
    for (let seed = 0; seed < 200; seed++) {
      let draws = 0;
      const variant = drawVariant(template, String(seed), { observe: () => draws++ });
      const given = (name: string) => variant.values[template.byName.get(name).slot] as number;
      const [Ri, h, bi, bo] = ["Ri", "h", "bi", "bo"].map((name) => 1000 * given(name));
      const [P, Ro, A] = [given("P"), Ri + h, five((h * (bi + bo)) / 2)];
      const R = five(Ri + five((h * (bi + 2 * bo)) / (3 * (bi + bo))));
      const R_n = five(A / (five(five((bi * Ro - bo * Ri) / h) * five(Math.log(five(Ro / Ri)))) - bi + bo));
      const [sigma_i, sigma_o] = [Ri, Ro].map((r) =>
        (P / A + (P * R * (R_n - r)) / (A * (R - R_n) * r)).toPrecision(3),
      );
      const { parts } = mark(template, variant, typed({ A, R, R_n, sigma_i, sigma_o }));
      expect(new Set(Object.values(parts).map(({ verdict }) => verdict))).toEqual(new Set(["correct"]));
      expect(draws, "no variant is thrown away for being hard to round").toBe(1);
    }
  });
});

const SHAFT = { D: 400, W: 54.5, belt: 6.75, c: 800 };
const GIVENS = {
  "cone-brake": { power: 4.5, n: 225, d: 225, face: 50, alpha: 15, mu: 0.33, a: 600, b: 125 },
  "clutch-plate": { D: 200, d: 100, mu: 0.2, p: 1, n: 750, pairs: 1 },
  "connecting-rod": {
    D: 100,
    stroke: 140,
    l: 315,
    W_r: 18.2,
    n_max: 2500,
    p_max: 2.45,
    fos: 6,
    sigma_c: 330,
    rho: 7800,
  },
  "crankshaft-dead-centre": { ...SHAFT, p_max: 2.625, sigma_b: 75, p_b: 10 },
  "crankshaft-max-torque": { ...SHAFT, stroke: 600, p: 0.975, angle: 36, rod_ratio: 4.8, tau: 40 },
  "crane-hook": { P: 60, Ri: 55, h: 100, bi: 75, bo: 25 },
};

it.each([
  ["cone-brake", "engaging-at-rest", "F_a", 2810],
  ["clutch-plate", "wear-for-pressure", "T_new", 353.4],
  ["clutch-plate", "pressure-for-wear", "T_worn", 244.3],
  ["connecting-rod", "obliquity-left-out", "F_inertia", 8901],
  ["crankshaft-dead-centre", "fibre-distance-left-out", "d_c", 65.06],
  ["crankshaft-dead-centre", "fibre-distance-left-out-metres", "d_c", 365.9],
  ["crankshaft-max-torque", "whole-torque-in-pin", "d_c", 158.1],
  ["crane-hook", "straight-beam", "sigma_i", 75.27],
])("%s explains the slip %s in %s", (id, slip, part, answer) => {
  expect(marker(id, GIVENS[id])({ [part]: answer }).parts[part].slip).toBe(slip);
});

it.each([
  ["cone-brake", { mu: 0.2 }, { sticks: "no" }],
  ["cone-brake", { mu: 0.3 }, { sticks: "yes" }],
  ["clutch-plate", { d: 0 }, { T_new: 418.9 }],
  ["connecting-rod", { W_r: 0, n_max: 0 }, { t: 5.961 }],
  ["crankshaft-dead-centre", { W: 0, belt: 0 }, { R2: 164.9 }],
  ["crankshaft-max-torque", { angle: 0 }, { P_r: 122.5 }],
  ["crankshaft-max-torque", { angle: 90 }, { P_t: 122.5, P_r: -26.1 }],
  ["crane-hook", { bo: 0 }, { A: 3750, R: 88.33 }],
])("%s can be worked with %j", (id, change, answers) => {
  const { parts } = marker(id, { ...GIVENS[id], ...change })(answers);
  for (const name of Object.keys(answers)) expect(parts[name].verdict).toBe("correct");
});
