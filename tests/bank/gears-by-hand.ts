// The gear problems worked as a student would, in mm, N, kW, rpm and degrees. Nothing here uses the engine.

const { PI, sqrt, min, hypot } = Math;
const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((ratio) => (degrees) => ratio((degrees * PI) / 180));
const atan = (ratio) => (Math.atan(ratio) * 180) / PI;

const velocity = (d, n) => (PI * d * n) / 60000;
const torque = (power, n) => (60e6 * power) / (2 * PI * n);
const loadStress = (BHN) => 0.16 * (BHN / 100) ** 2;
const rated = (Sb, Sw, Cv, v, Cs, fos) => (min(Sb, Sw) * Cv * v) / (1000 * Cs * fos);
const VELOCITY_FACTOR = {
  ordinary: (v) => 3 / (3 + v),
  hobbed: (v) => 6 / (6 + v),
  precision: (v) => 5.6 / (5.6 + sqrt(v)),
};

/** By a template's id, its asked values from its givens. */
export const BY_HAND = {
  "spur-forces"({ m, z1, z2, alpha, power, n }) {
    const Pt = (2 * torque(power, n)) / (m * z1);
    const recess = (z) => sqrt((z / 2 + 1) ** 2 - ((z / 2) * cos(alpha)) ** 2) - (z / 2) * sin(alpha);
    const contact = (recess(z1) + recess(z2)) / (PI * cos(alpha));
    return { a: (m * (z1 + z2)) / 2, Pt, Pr: Pt * tan(alpha), Pn: Pt / cos(alpha), contact };
  },
  "spur-rating"({ cut, m, z1, z2, b, n, sigma1, sigma2, Kf, Y1, Y2, BHN, Cs, fos }) {
    const v = velocity(m * z1, n);
    const Cv = VELOCITY_FACTOR[cut](v);
    const Sb = (m * b * min(sigma1 * Y1, sigma2 * Y2)) / Kf;
    const Sw = ((b * 2 * z2) / (z1 + z2)) * m * z1 * loadStress(BHN);
    return { Cv, weaker: sigma2 * Y2 < sigma1 * Y1 ? "gear" : "pinion", Sb, Sw, power: rated(Sb, Sw, Cv, v, Cs, fos) };
  },
  "spur-buckingham"({ m, z1, z2, b, n, power, Cs, C, e, sigma_b, Y, fos }) {
    const v = velocity(m * z1, n);
    const Pt = (1000 * power) / v;
    const Pd = (21 * v * (C * e * b + Pt)) / (21 * v + sqrt(C * e * b + Pt));
    const P_eff = Cs * Pt + Pd;
    const K = (fos * P_eff * (z1 + z2)) / (b * 2 * z2 * m * z1);
    return { Pd, P_eff, fos_b: (m * b * sigma_b * Y) / P_eff, BHN: 250 * sqrt(K) };
  },
  "helical-forces"({ mn, z1, z2, psi, alpha_n, power, n, hand, turning }) {
    const Pt = (2 * torque(power, n) * cos(psi)) / (mn * z1);
    const thrust = (hand === "right") === (turning === "clockwise") ? "away" : "towards";
    return { a: (mn * (z1 + z2)) / (2 * cos(psi)), Pt, Pr: (Pt * tan(alpha_n)) / cos(psi), Pa: Pt * tan(psi), thrust };
  },
  "helical-rating"({ mn, z1, z2, psi, b, n, sigma_b, Y, BHN, Cs, fos }) {
    const d1 = (mn * z1) / cos(psi);
    const v = velocity(d1, n);
    const Sb = mn * b * sigma_b * Y;
    const Sw = (((b * 2 * z2) / (z1 + z2)) * d1 * loadStress(BHN)) / cos(psi) ** 2;
    return { z_v: z1 / cos(psi) ** 3, Sb, Sw, power: rated(Sb, Sw, VELOCITY_FACTOR.precision(v), v, Cs, fos) };
  },
  "bevel-forces"({ m, z1, z2, b, alpha, power, n }) {
    const gamma = atan(z1 / z2);
    const r_m = (m * z1) / 2 - (b / 2) * sin(gamma);
    const Pt = torque(power, n) / r_m;
    return { gamma, r_m, Pt, Pr: Pt * tan(alpha) * cos(gamma), Pa: Pt * tan(alpha) * sin(gamma) };
  },
  "bevel-rating"({ m, z1, z2, b, n, sigma_b, Y, BHN, Cs, fos }) {
    const gamma = atan(z1 / z2);
    const v = velocity(m * z1, n);
    const Sb = m * b * sigma_b * Y * (1 - b / hypot((m * z1) / 2, (m * z2) / 2));
    const Sw = (((0.75 * b * 2 * z2) / (z2 + z1 * tan(gamma))) * m * z1 * loadStress(BHN)) / cos(gamma);
    return { z_v: z1 / cos(gamma), Sb, Sw, power: rated(Sb, Sw, VELOCITY_FACTOR.precision(v), v, Cs, fos) };
  },
  "worm-forces"({ z1, z2, q, m, alpha, mu, power, n }) {
    const gamma = atan(z1 / q);
    const Pt = (2 * torque(power, n)) / (q * m);
    const B = cos(alpha) * sin(gamma) + mu * cos(gamma);
    const Pa = (Pt * (cos(alpha) * cos(gamma) - mu * sin(gamma))) / B;
    const locks = mu * cos(gamma) >= cos(alpha) * sin(gamma) ? "yes" : "no";
    return { a: (m * (q + z2)) / 2, gamma, Pt, Pa, Pr: (Pt * sin(alpha)) / B, eta: (Pa * z1) / (Pt * q), locks };
  },
  "worm-rating"({ z1, z2, m, b, n, sigma_b, Y, K, power, eta, k, A }) {
    const v = velocity(m * z2, (n * z1) / z2);
    const heat = 1000 * power * (1 - eta);
    const P_bend = sigma_b * VELOCITY_FACTOR.hobbed(v) * b * m * Y;
    return { Pt: (1000 * eta * power) / v, P_bend, Sw: K * b * m * z2, heat, dT: heat / (k * A) };
  },
};

const TEETH = [17, 18, 19, 20, 22, 24, 26, 28, 30, 32, 34, 38, 50, 60, 75];
const FORM = [302, 308, 314, 320, 330, 337, 344, 352, 358, 364, 370, 383, 408, 421, 433];

export function formFactor(z) {
  const above = TEETH.findIndex((count) => count > z);
  const share = (z - TEETH[above - 1]) / (TEETH[above] - TEETH[above - 1]);
  return (FORM[above - 1] + share * (FORM[above] - FORM[above - 1])) / 1000;
}

/** A design's own figures. It is helical if it has a helix angle. */
export function figuresOf({ power, n, Cs, sigma_b }, { m, mn = m, z1, z2, psi = 0, b, BHN }) {
  const d1 = (mn * z1) / cos(psi);
  const v = velocity(d1, n);
  return {
    P_eff: (Cs * 1000 * power) / v / VELOCITY_FACTOR[psi ? "precision" : "hobbed"](v),
    Sb: mn * b * sigma_b * formFactor(z1 / cos(psi) ** 3),
    Sw: (((b * 2 * z2) / (z1 + z2)) * d1 * loadStress(BHN)) / cos(psi) ** 2,
  };
}

function* layouts({ ratio, a, a_max }) {
  for (const m of [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12]) {
    for (let z1 = 18; z1 <= 50; z1++) {
      for (let z2 = Math.ceil(0.97 * ratio * z1); z2 <= 1.03 * ratio * z1; z2++) {
        const span = (m * (z1 + z2)) / 2;
        if (span <= a_max) yield { sizes: { m, z1, z2 }, widths: [8 * m, 10 * m, 12 * m] };
        const psi = Number(((Math.acos(span / a) * 180) / PI).toFixed(2));
        if (psi >= 15 && psi <= 25)
          yield {
            sizes: { mn: m, z1, z2, psi },
            widths: [Math.ceil((PI * m) / sin(psi)), 14 * m].filter((b) => b <= 14 * m),
          };
      }
    }
  }
}

/** Every design on a coarse grid that meets the statement's rules on size and speed, with its two margins. */
export function* designsFor(givens) {
  for (const { sizes, widths } of layouts(givens)) {
    if (velocity(((sizes.m ?? sizes.mn) * sizes.z1) / cos(sizes.psi ?? 0), givens.n) >= 20) continue;
    for (const b of widths) {
      for (const BHN of [200, 240, 280, 320, 360, 400]) {
        const design = { ...sizes, b, BHN };
        const { P_eff, Sb, Sw } = figuresOf(givens, design);
        yield { design, bending: Sb / (givens.fos * P_eff), wear: Sw / (givens.fos * P_eff) };
      }
    }
  }
}
