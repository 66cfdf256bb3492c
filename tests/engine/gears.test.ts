import { describe, expect, it } from "vitest";
import { lewisFactors } from "@/lib/engine/gears/tables";
import { call, integrate } from "./call";

const { PI, sin, cos, tan, hypot } = Math;
const rad = (degrees) => (degrees * PI) / 180;
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const unit = (vector) => vector.map((part) => part / hypot(...vector));
const expectSame = (found, wanted, digits = 9) => expect(found / wanted).toBeCloseTo(1, digits);

describe.each([
  { m: 0.004, z1: 18, z2: 72, alpha: rad(20) },
  { m: 0.008, z1: 30, z2: 61, alpha: rad(25) },
])("spur gears of $z1 and $z2 teeth", ({ m, z1, z2, alpha }) => {
  const [d1, d2] = [z1, z2].map((z) => call("gear.pitchDiameter", { m, z }));
  const a = call("gear.centreDistance", { d1, d2 });

  it("balances the torque with a force on the base circle, and passes all the power on", () => {
    const [T, n] = [120, 100];
    const Pt = call("gear.tangentialForce", { T, d: d1 });
    const Pn = call("gear.normalForce", { Pt, alpha });
    expectSame(Pn * (d1 / 2) * cos(alpha), T);
    expectSame(hypot(Pt, call("gear.radialForce", { Pt, alpha })), Pn);
    expectSame(Pt * call("gear.pitchVelocity", { n: (n * z1) / z2, d: d2 }), T * n);
  });

  it("has the contact ratio found by walking along the line of action inside both tip circles", () => {
    const step = m / 5000;
    let path = 0;
    for (let along = -5 * m; along < 5 * m; along += step) {
      const [x, y] = [along * sin(alpha), along * cos(alpha)];
      if (hypot(x + d1 / 2, y) <= d1 / 2 + m && hypot(x - d2 / 2, y) <= d2 / 2 + m) path += step;
    }
    const teethPassed = (path / ((d1 / 2) * cos(alpha)) / (2 * PI)) * z1;
    const [l1, l2] = [z1, z2].map((z) => call("gear.tipReach", { m, z, alpha }));
    expectSame(call("gear.contactRatio", { l1, l2, a, m, alpha }), teethPassed, 3);
  });
});

describe("a tooth's strength", () => {
  it("brings a cantilever's root to the allowed stress", () => {
    const [m, b, t, h, sigma] = [0.005, 0.05, 0.009, 0.0095, 2e8];
    const moment = integrate((y) => ((sigma * y) / (t / 2)) * y * b, -t / 2, t / 2);
    expectSame(call("gear.beamStrength", { m, b, sigma, Y: t ** 2 / (6 * h * m) }), moment / h);
  });

  it("pits at Hertz's contact stress of 2.65 MPa for each point of hardness, within 2 %", () => {
    const [b, d1, z1, z2, BHN, alpha, E] = [0.05, 0.1, 20, 60, 300, rad(20), 206e9];
    const [Q, K] = [call("gear.ratioFactor", { z1, z2 }), call("gear.loadStressFactor", { BHN })];
    const normal = call("gear.wearStrength", { b, Q, d1, K }) / cos(alpha);
    const curvature = 2 / (d1 * sin(alpha)) + 2 / (((d1 * z2) / z1) * sin(alpha));
    const stress = Math.sqrt(((normal / b) * curvature * E) / (2 * PI * (1 - 0.3 ** 2)));
    expect(Math.abs(stress / (2.65e6 * BHN) - 1)).toBeLessThan(0.02);
    expectSame(call("gear.hardness", { K }), BHN);
  });

  it("is just enough at the rated power, and at the least module", () => {
    const [m, z, k, sigma, Y, Cv, Cs, fos, n] = [0.005, 20, 10, 2e8, 0.32, 0.55, 1.5, 2, 100];
    const [Sb, v] = [call("gear.beamStrength", { m, b: k * m, sigma, Y }), (n * m * z) / 2];
    const power = call("gear.ratedPower", { Sb, Sw: 2 * Sb, Cv, v, Cs, fos });
    expectSame(fos * call("gear.effectiveLoad", { Cs, Pt: power / v, Cv }), Sb);
    expectSame(call("gear.leastModule", { T: (fos * Cs * power) / n, z, k, sigma, Y, Cv }), m);
  });

  it.each([
    ["ordinary", 3],
    ["hobbed", 6],
    ["precision", 31.36],
  ])("is halved for %s teeth at %d m/s", (cut, v) => expectSame(call(`gear.${cut}VelocityFactor`, { v }), 0.5));

  it("meets the dynamic load of Buckingham's equation in pounds and feet a minute, within 1.5 %", () => {
    const [pounds, feetAMinute] = [2000, 1500];
    const wanted = (0.05 * feetAMinute * pounds) / (0.05 * feetAMinute + Math.sqrt(pounds));
    const found = call("gear.dynamicLoad", { v: feetAMinute * 0.00508, X: pounds * 4.44822 }) / 4.44822;
    expect(Math.abs(found / wanted - 1)).toBeLessThan(0.015);
  });

  it("has form factors within 0.7 % of those in Shigley's Table 14-2", () => {
    const shigley = {
      15: 0.29,
      16: 0.296,
      18: 0.309,
      20: 0.322,
      24: 0.337,
      30: 0.359,
      50: 0.409,
      100: 0.447,
      150: 0.46,
    };
    const table = Object.fromEntries(lewisFactors.rows);
    for (const [z, Y] of Object.entries(shigley)) expect(Math.abs(table[z] / Y - 1), `${z} teeth`).toBeLessThan(0.007);
  });
});

describe.each([15, 30])("helical gears at %d°", (degrees) => {
  const [psi, alpha, mn, z, Pt] = [rad(degrees), rad(20), 0.004, 25, 1000];
  const d1 = call("helical.pitchDiameter", { mn, z, psi });

  it("push square to the flank", () => {
    // The axes are tangential, axial and radial.
    const alongTooth = [sin(psi), cos(psi), 0];
    const upFlank = [-sin(alpha) * cos(psi), sin(alpha) * sin(psi), cos(alpha)];
    const [tangential, axial, radial] = cross(alongTooth, upFlank).map(Math.abs);
    expectSame(call("helical.axialForce", { Pt, psi }), (Pt * axial) / tangential);
    const transverse = call("helical.transversePressureAngle", { alpha, psi });
    expectSame(call("gear.radialForce", { Pt, alpha: transverse }), (Pt * radial) / tangential);
  });

  it("advance one tooth across the least face width", () => {
    expectSame(call("helical.leastFaceWidth", { mn, psi }) * tan(psi), (PI * d1) / z);
  });

  it("act as the spur gear that fits the curve of the normal section", () => {
    const along = d1 * 1e-3;
    const sag = d1 / 2 - Math.sqrt((d1 / 2) ** 2 - (along * cos(psi)) ** 2);
    const virtual = along ** 2 / sag;
    expectSame(call("helical.virtualTeeth", { z, psi }), virtual / mn, 5);
    const [b, Q, K] = [0.05, 1.5, 1e6];
    const squareToTooth = call("gear.wearStrength", { b: b / cos(psi), Q, d1: virtual, K });
    expectSame(call("helical.wearStrength", { b, Q, d1, K, psi }), squareToTooth * cos(psi), 5);
  });
});

describe("bevel gears", () => {
  const [m, z1, z2, b, alpha, Pt] = [0.005, 20, 45, 0.035, rad(20), 1000];
  const gamma = call("bevel.pitchAngle", { z1, z2 });
  const A0 = call("bevel.coneDistance", { m, z1, z2 });

  it("have cones that meet at both pitch circles", () => {
    expectSame(A0 * sin(gamma), (m * z1) / 2);
    expectSame(A0 * cos(gamma), (m * z2) / 2);
    expectSame(call("bevel.meanRadius", { m, z1, b, gamma }), integrate((x) => x * sin(gamma), A0 - b, A0) / b);
  });

  it("push square to the cone's side, at the pressure angle", () => {
    const [Pr, Pa] = ["radial", "axial"].map((part) => call(`bevel.${part}Force`, { Pt, alpha, gamma }));
    expect(Pa * cos(gamma) - Pr * sin(gamma)).toBeCloseTo(0, 9);
    expectSame(Pt / hypot(Pt, Pr, Pa), cos(alpha));
  });

  it("are a little weaker in bending than the sum of their slices", () => {
    const [sigma, Y] = [2e8, 0.33];
    const slices = integrate((x) => ((m * x) / A0) * sigma * Y * (x / A0), A0 - b, A0);
    const share = call("bevel.beamStrength", { m, b, sigma, Y, A0 }) / slices;
    expect(share).toBeLessThan(1);
    expect(share).toBeGreaterThan(0.95);
    expect(() => call("bevel.beamStrength", { m, b: A0, sigma, Y, A0 })).toThrow(/before the apex/);
  });

  it("have the ratio factor of their virtual spur gears", () => {
    const pinion = call("bevel.virtualTeeth", { z1, gamma });
    const gear = call("bevel.virtualTeeth", { z1: z2, gamma: PI / 2 - gamma });
    expectSame(call("bevel.ratioFactor", { z1, z2, gamma }), call("gear.ratioFactor", { z1: pinion, z2: gear }));
  });
});

describe.each([
  { z1: 1, q: 12, mu: 0.1 },
  { z1: 4, q: 8, mu: 0.03 },
])("a worm of $z1 threads", ({ z1, q, mu }) => {
  const [m, n, alpha, Pt] = [0.005, 150, rad(20), 1500];
  const gamma = call("worm.leadAngle", { z1, q });
  const Pn = call("worm.normalForce", { Pt, alpha, gamma, mu });
  const [surface, wheel] = [(n * q * m) / 2, call("worm.wheelVelocity", { n, z1, m })];
  const Pa = call("worm.axialForce", { Pn, alpha, gamma, mu });
  // The axes are tangential, axial and radial.
  const alongThread = unit([surface, -wheel, 0]);
  const acrossThread = cross([0, 0, 1], alongThread);
  const normal = [acrossThread[0] * cos(alpha), acrossThread[1] * cos(alpha), sin(alpha)];
  const forces = (friction) => normal.map((part, axis) => Pn * (part + friction * alongThread[axis]));

  it("has the forces of a normal push and of friction along the sliding", () => {
    const found = [Pt, Pa, call("worm.radialForce", { Pn, alpha })];
    for (const [axis, force] of forces(mu).entries()) expectSame(found[axis], force);
  });

  it("loses just the work of friction, as heat", () => {
    const eta = call("worm.efficiency", { alpha, gamma, mu });
    const sliding = call("worm.slidingVelocity", { n, d1: q * m, gamma });
    expectSame(eta, (Pa * wheel) / (Pt * surface));
    expectSame(call("worm.heat", { eta, power: Pt * surface }), mu * Pn * sliding);
  });

  it("locks when reversed friction leaves nothing to turn it", () => {
    expect(forces(-call("worm.lockingFriction", { alpha, gamma }))[0]).toBeCloseTo(0, 8);
  });
});
