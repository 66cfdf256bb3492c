import { describe, expect, it } from "vitest";
import { bankSource, problem } from "../templates/fixtures";
import { MECHANICS } from "./design-mechanics";

/** `unsafe` and `safe` hold changes to the sound design, each under the one check that it fails. */
const BRIEFS = {
  "design-band-brake": {
    givens: { T: 1000, wrap: 220, hot: 140, sigma: 60, P_max: 200, D_max: 450, l: 750 },
    sound: { lining: "Moulded, flexible", D: 420, w: 50, t: 2.5, a: 120, b: 15 },
    unsafe: {
      capacity: { b: 0 },
      locking: { b: 26 },
      temperature: { lining: "Woven cotton", b: 10 },
      pressure: { w: 40, t: 3 },
      strength: { t: 2 },
    },
    safe: { space: { a: 215, b: 38 }, economy: { t: 5 } },
    huge: { D: 2000, w: 500, t: 20, a: 500, b: 60 },
  },
  "design-block-brake": {
    givens: { T: 1000, arc: 70, hot: 140, D_max: 380, b: 600, P_max: 3300 },
    sound: { lining: "Moulded, rigid", D: 350, w: 90, a: 210, c: 60 },
    unsafe: {
      capacity: { a: 300 },
      locking: { c: 600, w: 170 },
      temperature: { lining: "Woven cotton", D: 300, w: 80 },
      pressure: { D: 150, w: 50, a: 90, c: 20 },
    },
    safe: { width: { w: 80 }, space: { c: 30 }, economy: { w: 170 } },
    huge: { D: 2000, w: 800, a: 1200, c: 250 },
  },
  "design-clutch": {
    givens: { power: 56, n: 1000, k: 1.5, hot: 140, D_max: 210, d_min: 80, P_max: 6.6 },
    sound: { lining: "Moulded, flexible", pairs: 6, D: 170, d: 110, P: 5.4 },
    unsafe: {
      capacity: { P: 4.8 },
      force: { pairs: 4, D: 200, d: 120, P: 7 },
      temperature: { lining: "Woven cotton", P: 4.4 },
      pressure: { d: 130, P: 6 },
    },
    safe: { space: { pairs: 7, P: 4.8 }, economy: { D: 210, d: 130, P: 6 } },
    huge: { pairs: 20, D: 1500, d: 900, P: 6 },
  },
  "design-cone-brake": {
    givens: { T: 400, hot: 140, F_max: 275, a: 800, b: 80, D_max: 250 },
    sound: { lining: "Moulded, flexible", alpha: 15, D: 220, face: 32 },
    unsafe: {
      capacity: { alpha: 18 },
      release: { alpha: 10 },
      temperature: { lining: "Woven cotton", alpha: 17, D: 200, face: 30 },
      pressure: { alpha: 13, D: 190, face: 26 },
    },
    safe: { shape: { face: 26 }, economy: { D: 235, face: 45 } },
    huge: { D: 2000, face: 320 },
  },
  "design-connecting-rod": {
    givens: { D: 100, stroke: 130, l: 300, n: 3000, p_max: 3, fos: 6, p_big: 10, p_small: 14, H_max: 36 },
    sound: { steel: "Mild steel", t: 6.7, d_c: 50, l_c: 52, d_p: 30, l_p: 60 },
    unsafe: {
      buckling: { steel: "Alloy steel", t: 5 },
      stress: { t: 6.53 },
      big_end: { d_c: 46, l_c: 48 },
      small_end: { l_p: 50 },
    },
    safe: { space: { t: 7.3 }, pins: { d_c: 40, l_c: 65 }, economy: { steel: "Alloy steel" } },
    huge: { t: 60, d_c: 400, l_c: 500, d_p: 300, l_p: 500 },
  },
  "design-crane-hook": {
    givens: { P: 60, R_min: 50, R_max: 160 },
    sound: { steel: "Alloy steel", Ri: 52, h: 82, bi: 58, bo: 20 },
    unsafe: { strength: { h: 75, bi: 52 } },
    safe: { space: { Ri: 48 }, shape: { bo: 40 }, economy: { h: 100, bi: 80, bo: 30 } },
    huge: { Ri: 500, h: 900, bi: 700, bo: 250 },
  },
  "design-crankshaft": {
    givens: { D: 300, p_max: 2.5, T: 10, W: 30, belt: 12, c: 600, p_b: 10, d_max: 170 },
    sound: { steel: "Alloy steel", d_c: 145, l_c: 130, w: 175, t: 85, d_s: 105 },
    unsafe: { pin: { d_c: 135, l_c: 135 }, bearing: { l_c: 118 }, web: { t: 70 }, shaft: { d_s: 1 } },
    safe: { shape: { w: 210 }, economy: { d_s: 140 } },
    huge: { d_c: 400, l_c: 200, w: 480, t: 300, d_s: 400 },
  },
  "design-disc-brake": {
    givens: { T: 1400, hot: 260, p_oil: 10, R_max: 180, R_min: 80 },
    sound: { lining: "Sintered pad", Ro: 140, Ri: 85, theta: 70, d: 52 },
    unsafe: { capacity: { d: 50 }, pressure: { theta: 50 } },
    safe: { shape: { theta: 92 }, space: { Ri: 78 }, economy: { Ro: 175, Ri: 120 } },
    huge: { Ro: 900, Ri: 500, theta: 90, d: 200 },
  },
  "design-drum-brake": {
    givens: { T: 750, hot: 90, theta1: 15, k: 0.5, R_max: 180 },
    sound: { lining: "Moulded, rigid", R: 160, theta2: 130, w: 66, P: 2600 },
    unsafe: { capacity: { P: 2400 }, pressure: { w: 55 }, locking: { lining: "Woven cotton", P: 1400 } },
    safe: { space: { w: 82 }, economy: { R: 180, P: 2800 } },
    huge: { R: 900, w: 400, P: 50000 },
  },
};

function briefOf(id: string) {
  const { givens, sound } = BRIEFS[id];
  const set = Object.fromEntries(Object.entries(givens).map(([name, value]) => [name, String(value)]));
  const { template, marks, value } = problem(bankSource(id), set);
  const choicesOnly = (change: object) => marks({ ...sound, ...change });
  const calculated = (change: object) => {
    const design = { ...sound, ...change };
    const figures = Object.entries<number>(MECHANICS[id]({ ...givens, ...design }));
    return marks({ ...design, ...Object.fromEntries(figures.map(([name, figure]) => [name, figure.toPrecision(4)])) });
  };
  const notCorrect = ({ parts }) =>
    template.parts
      .filter(({ name, points }) => points > 0 && parts[name].verdict !== "correct")
      .map(({ name }) => name);
  return { choicesOnly, calculated, notCorrect, value };
}

describe.each(Object.keys(BRIEFS))("%s", (id) => {
  const { unsafe, safe, huge } = BRIEFS[id];
  const { choicesOnly, calculated, notCorrect } = briefOf(id);

  it("gives full marks to a sound design that is not the sample, but under 40 % without its figures", () => {
    expect(calculated({}).score).toBe(1);
    expect(choicesOnly({}).score).toBeLessThan(0.4);
  });

  it.each(Object.entries({ ...unsafe, ...safe }))(
    "blames %s, and nothing else, when that is the fault",
    (check, change) => {
      expect(notCorrect(calculated(change))).toEqual([check]);
    },
  );

  it("puts every unsafe design under 40 %, and under every safe one, even a huge one with no figures", () => {
    const bestUnsafe = Math.max(...Object.values(unsafe).map((change) => calculated(change).score));
    expect(bestUnsafe).toBeLessThan(0.4);
    for (const change of [...Object.values(safe), huge]) expect(choicesOnly(change).score).toBeGreaterThan(bestUnsafe);
  });

  it("gives a safe design with one fault most of the marks, and a huge one about half", () => {
    for (const change of Object.values(safe)) expect(calculated(change).score).toBeGreaterThan(0.65);
    expect(calculated(huge).score).toBeLessThan(0.6);
  });
});

it("gives a hook of no size nothing for its strength, however the arithmetic rounds", () => {
  const { parts } = briefOf("design-crane-hook").choicesOnly({ h: 1e-6, bi: 1e-6, bo: 3e-7 });
  expect(parts.strength.verdict).toBe("incorrect");
});

it("tells the student that the cone wedges, which its sample does", () => {
  const { template, value } = problem(bankSource("design-cone-brake"), { hot: "140" });
  expect(Math.tan(value("alpha") as number)).toBeLessThan(0.38);
  expect(template.statement).toContain("stays wedged");
  expect(template.statement).not.toMatch(/no locking/i);
});
