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
