// The mechanics of nine design problems, written out again with no use of the engine or the templates.
// Each takes the givens and the choices in the units of their fields, and gives the figures that a student would type.
const { PI, sin, cos, exp, sqrt, hypot } = Math;
const radians = (degrees) => (degrees * PI) / 180;

const FRICTION = {
  "Woven cotton": 0.5,
  "Moulded, flexible": 0.38,
  "Moulded, rigid": 0.35,
  "Resin pad": 0.32,
  "Sintered pad": 0.3,
  "Cermet pad": 0.32,
};
const CRUSHING = { "Mild steel": 330, "Medium-carbon steel": 420, "Alloy steel": 560 };

function integral(from, to, of) {
  const strips = 400;
  const width = (to - from) / strips;
  let sum = 0;
  for (let strip = 0; strip < strips; strip++) sum += of(from + (strip + 0.5) * width) * width;
  return sum;
}

export const MECHANICS = {
  "design-band-brake"({ T, wrap, l, lining, D, w, t, a, b }) {
    const P1 = (2000 * T) / D / (1 - exp(-FRICTION[lining] * radians(wrap)));
    const P2 = P1 - (2000 * T) / D;
    return { P1, p: (2 * P1) / (w * D), stress: P1 / (w * t), P: (P2 * a - P1 * b) / l };
  },
  "design-block-brake"({ T, arc, b, lining, D, w, a, c }) {
    const half = radians(arc) / 2;
    const pressing = integral(-half, half, (angle) => cos(angle) ** 2);
    const mu_eq = (FRICTION[lining] * integral(-half, half, cos)) / pressing;
    const P = (2000 * T) / (mu_eq * D * b * (1 / (a - mu_eq * c) + 1 / (a + mu_eq * c)));
    const N_lead = (P * b) / (a - mu_eq * c);
    return { mu_eq, N_lead, P, p: N_lead / ((D / 2) * w * pressing) };
  },
  "design-clutch"({ power, n, k, lining, pairs, D, d, P }) {
    const pressureTimesRadius = (1000 * P) / (PI * (D - d));
    const torque = integral(d / 2, D / 2, (r) => FRICTION[lining] * pressureTimesRadius * 2 * PI * r);
    return { T_d: (k * power * 30_000) / (PI * n), T: (pairs * torque) / 1000, p: pressureTimesRadius / (d / 2) };
  },
  "design-cone-brake"({ T, a, b, lining, alpha, D, face }) {
    const N = (2000 * T) / (FRICTION[lining] * D);
    const [out, held] = [N * sin(radians(alpha)), FRICTION[lining] * N * cos(radians(alpha))];
    return { N, F: (out * b) / a, F_free: ((held - out) * b) / a, p: N / (PI * D * face) };
  },
  "design-connecting-rod"({ D, stroke, l, n, p_max, steel, t, d_c, l_c }) {
    const force = (PI * D ** 2 * p_max) / 4;
    const [area, inertia] = [11 * t ** 2, (4 * 5 ** 3 - 3 * 3 ** 3) * (t ** 4 / 12)];
    const loadAtBigEnd = 7850e-12 * area * ((PI * n) / 30) ** 2 * (stroke / 2);
    const whipping = (loadAtBigEnd * l ** 2) / (9 * sqrt(3));
    return {
      F: force / 1000,
      P_cr: (CRUSHING[steel] * area) / (1 + (l ** 2 * area) / inertia / 7500) / 1000,
      sigma: force / area + (whipping * 2.5 * t) / inertia,
      p_c: force / (d_c * l_c),
    };
  },
  "design-crane-hook"({ P, Ri, h, bi, bo }) {
    const over = (of) => integral(Ri, Ri + h, (r) => (bi + ((bo - bi) * (r - Ri)) / h) * of(r));
    const area = over(() => 1);
    const [R, R_n] = [over((r) => r) / area, area / over((r) => 1 / r)];
    const stressAt = (r) => ((1000 * P) / area) * (1 + (R * (R_n - r)) / ((R - R_n) * r));
    return { R_n, sigma_i: stressAt(Ri), sigma_o: stressAt(Ri + h) };
  },
  "design-crankshaft"({ D, p_max, T, W, belt, c, d_c, l_c, w, t, d_s }) {
    const reaction = (PI * D ** 2 * p_max) / 8;
    return {
      P_p: reaction / 500,
      sigma_pin: (reaction * D) / ((PI * d_c ** 3) / 32),
      p_pin: (2 * reaction) / (d_c * l_c),
      sigma_web: reaction / (w * t) + (reaction * (D - l_c / 2 - t / 2)) / ((w * t ** 2) / 6),
      tau_shaft: hypot(250 * W * c, 250 * belt * c, 1e6 * T) / ((PI * d_s ** 3) / 16),
    };
  },
  "design-disc-brake"({ p_oil, lining, Ro, Ri, theta, d }) {
    const P = (p_oil * PI * d ** 2) / 4;
    const p = P / integral(Ri, Ro, (r) => radians(theta) * r);
    return { P, p, T_brake: integral(Ri, Ro, (r) => 2 * FRICTION[lining] * p * radians(theta) * r ** 2) / 1000 };
  },
  "design-drum-brake"({ theta1, lining, R, theta2, w, P }) {
    const mu = FRICTION[lining];
    const over = (arm) => integral(radians(theta1), radians(theta2), (angle) => sin(angle) * R * w * arm(angle));
    const normal = over((angle) => 0.8 * R * sin(angle));
    const friction = over((angle) => mu * (R - 0.8 * R * cos(angle)));
    const [leading, trailing] = [normal - friction, normal + friction].map((moment) => (P * 1.5 * R) / moment);
    return {
      energising: friction / normal,
      T_brake: ((leading + trailing) * over(() => mu * R)) / 1000,
      p: leading * sin(radians(Math.min(90, theta2))),
    };
  },
};
