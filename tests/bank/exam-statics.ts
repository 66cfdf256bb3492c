// The exam problems, worked from coordinates, sums over strips and small steps of time. Nothing here uses the engine.

const G = 9.81;
const STRIPS = 1500;

const cross = ([x, y], [fx, fy]) => x * fy - y * fx;
const signOf = (side) => (side === "right" ? 1 : -1);
/** Anticlockwise is positive. */
const spinOf = (sense) => (sense === "anticlockwise" ? 1 : -1);

function root(f, low, high) {
  const rising = f(high) > f(low);
  let [below, above] = [low, high];
  for (let trial = 0; trial < 45; trial++) {
    const middle = (below + above) / 2;
    if (f(middle) > 0 === rising) above = middle;
    else below = middle;
  }
  return (below + above) / 2;
}

function sum(f, from, to) {
  const width = (to - from) / STRIPS;
  let total = 0;
  for (let strip = 0; strip < STRIPS; strip++) total += f(from + (strip + 0.5) * width) * width;
  return total;
}

/** A band on a lever whose fulcrum is under the centre, for a tension of 1 N at its right end. */
function band({ D, c, l, handle, sense }, toA, toB, mu) {
  const R = D / 2;
  const pins = [-toA * signOf(handle), toB * signOf(handle)].sort((one, other) => other - one);
  const [right, left] = pins.map((x, index) => {
    // The run leaves where it is square to the radius.
    const squareness = (angle) => x * Math.cos(angle) - c * Math.sin(angle) - R;
    const angle =
      index === 0 ? root(squareness, Math.atan2(-c, x), 1) : root(squareness, 2, Math.atan2(-c, x) + 2 * Math.PI);
    const run = [R * Math.cos(angle) - x, R * Math.sin(angle) + c];
    const pull = run.map((part) => part / Math.hypot(...run));
    return { angle, pull, moment: cross([x, 0], pull) };
  });
  const wrap = left.angle - right.angle;
  // Going anticlockwise, friction in the same sense takes over some of the tension.
  const atLeft = (1 - (spinOf(sense) * mu * wrap) / 1e7) ** 1e7;
  const effort = (right.moment + atLeft * left.moment) / (signOf(handle) * l);
  const reaction = Math.hypot(right.pull[0] + atLeft * left.pull[0], right.pull[1] + atLeft * left.pull[1] - effort);
  return { wrap, effort, reaction, torque: Math.abs(atLeft - 1) * R, peak: Math.max(1, atLeft) };
}

/** One long shoe, for a highest pressure of 1 Pa on a lining 1 m wide. */
function longShoe({ R, s, k, e, alpha, beta }, side, sense, mu) {
  const sign = signOf(side);
  const hinge = [sign * s, -k];
  const strip = (fromBottom) => {
    const out = [sign * Math.sin(fromBottom), -Math.cos(fromBottom)];
    const pressed = (R * Math.abs(cross(hinge, out))) / Math.hypot(...hinge);
    const drag = mu * spinOf(sense);
    const force = [pressed * (-out[0] - drag * out[1]), pressed * (-out[1] + drag * out[0])];
    return { at: [R * out[0], R * out[1]], force };
  };
  const over = (f) => sum((angle) => f(strip(angle)), alpha, Math.PI - beta);
  const moment = over(({ at, force }) => cross([at[0] - hinge[0], at[1] - hinge[1]], force));
  const effort = -moment / cross([0, e + k], [sign, 0]);
  const reaction = Math.hypot(
    over(({ force }) => force[0]) + sign * effort,
    over(({ force }) => force[1]),
  );
  return { effort, reaction, torque: Math.abs(over(({ at, force }) => cross(at, force))) };
}

/** A shoe whose forces act on the level centre line. */
function pointShoe({ R, s, k, e }, side, sense, mu, P) {
  const sign = signOf(side);
  const unitForce = [-sign, sign * mu * spinOf(sense)];
  const N = -cross([0, e + k], [sign * P, 0]) / cross([sign * (R - s), k], unitForce);
  return { torque: mu * N * R, reaction: Math.hypot(N * unitForce[0] + sign * P, N * unitForce[1]) };
}

const reversed = (sense) => (sense === "clockwise" ? "anticlockwise" : "clockwise");
const codeOf = (mu) => "CDEFGH"[[0.15, 0.25, 0.35, 0.45, 0.55].filter((limit) => mu > limit).length];
const circleArea = (diameter) => sum((r) => 2 * Math.PI * r, 0, diameter / 2);

function pad({ Ro, Ri, theta }) {
  const area = sum((r) => theta * r, Ri, Ro);
  return { area, radius: sum((r) => theta * r * r, Ri, Ro) / area };
}

/** Newton's law for a descending load and the shaft that its rope turns, `turning` radians for each metre. */
const hoistTorque = (m, I, slowing, turning) => (m * (G + slowing)) / turning + I * slowing * turning;

/** The reactions of a span, from its two equations of equilibrium, and the greatest moment along it. */
function beam(load, left, right) {
  const second = root((force) => force * (left + right) - load * left, 0, load);
  return { first: load - second, second, moment: (load - second) * left };
}

/** The diameter at which a stress that grows evenly from the axis to `stress` carries a moment. */
function bendingSize(moment, stress) {
  const carried = (r) => sum((y) => ((stress * y * y) / r) * 2 * Math.sqrt(r * r - y * y), -r, r);
  return 2 * root((r) => carried(r) - moment, 0.001, 0.5);
}

/** For each problem, its asked values from its givens, all in SI units. */
export const STATICS = {
  "exam-band-torque-from-effort": (v) => {
    const { effort, torque, peak } = band(v, 0, v.a, v.mu);
    const tension = (peak * v.P) / effort;
    return { T: (torque * v.P) / effort, p_max: tension / ((v.w * v.D) / 2), sigma: tension / (v.w * v.t) };
  },
  "exam-band-wrap-from-torque": (v) => {
    const at = (c) => band({ ...v, c }, 0, v.D / 2, v.mu);
    const c = root((depth) => (at(depth).torque * v.P) / at(depth).effort - v.T, 0.55 * v.D, 2 * v.D);
    const { wrap, peak, effort, reaction } = at(c);
    return { wrap, w: (peak * v.P) / effort / ((v.p_max * v.D) / 2), R_O: (reaction * v.P) / effort };
  },
  "exam-band-differential-power": (v) => {
    const { effort, torque, peak } = band(v, v.b, v.D / 2, v.mu);
    const scale = v.power / v.n / torque;
    const least = (mu) =>
      Math.min(...[v.sense, reversed(v.sense)].map((sense) => band({ ...v, sense }, v.b, v.D / 2, mu).effort));
    return { P: effort * scale, w: (peak * scale) / ((v.p_max * v.D) / 2), mu_lock: root(least, 0.05, 1) };
  },
  "exam-hoist-band-lining": (v) => {
    const T = hoistTorque(v.m, v.I, v.v ** 2 / (2 * v.s), 2 / v.D_rope);
    const at = (mu) => band(v, 0, v.D / 2, mu);
    const mu = root((trial) => (at(trial).torque * v.P) / at(trial).effort - T, 0.05, 1);
    return { T, mu, code: codeOf(mu), p_max: (at(mu).peak * v.P) / at(mu).effort / ((v.w * v.D) / 2) };
  },
  "exam-shoe-torque-from-effort": (v) => {
    const [left, right] = ["left", "right"].map((side) => longShoe(v, side, v.sense, v.mu));
    const [p_L, p_R] = [v.P_L / (left.effort * v.w), v.P_R / (right.effort * v.w)];
    const back = ["left", "right"].map((side) => longShoe(v, side, reversed(v.sense), v.mu));
    const T_rev = (v.P_L * back[0].torque) / back[0].effort + (v.P_R * back[1].torque) / back[1].effort;
    return { p_L, p_R, T: v.w * (p_L * left.torque + p_R * right.torque), T_rev };
  },
  "exam-shoe-hinge-reaction": (v) => {
    const { effort, torque, reaction } = longShoe(v, v.side, v.sense, v.mu);
    const scale = v.p_max * v.w;
    return { P: effort * scale, T: torque * scale, H: reaction * scale };
  },
  "exam-shoe-self-locking": (v) => {
    const effortFor = (sense, mu) => {
      const { effort, torque } = longShoe(v, v.side, sense, mu);
      return (effort * v.T) / torque;
    };
    const locking = effortFor(v.sense, v.mu) < effortFor(reversed(v.sense), v.mu) ? v.sense : reversed(v.sense);
    const mu_lock = root((mu) => effortFor(locking, mu), 0.1, 1);
    const p_max = v.T / (longShoe(v, v.side, v.sense, v.mu).torque * v.w);
    return { p_max, P: effortFor(v.sense, v.mu), mu_lock, P_damp: effortFor(locking, v.mu_damp) };
  },
  "exam-shoe-length-and-width": (v) => {
    const shoes = ["left", "right"].map((side) => longShoe(v, side, v.sense, v.mu));
    const P = v.T / shoes.reduce((total, { torque, effort }) => total + torque / effort, 0);
    const w = Math.max(...shoes.map(({ effort }) => P / (effort * v.p_max)));
    return { L: sum(() => v.R, v.alpha, Math.PI - v.beta), w, P };
  },
  "exam-lining-from-test": (v) => {
    const mu = root((trial) => pointShoe(v, v.side, v.sense, trial, v.P).torque - v.T, 0.01, 0.7);
    const T_rev = pointShoe(v, v.side, reversed(v.sense), mu, v.P).torque;
    return { mu, code: codeOf(mu), H: pointShoe(v, v.side, v.sense, mu, v.P).reaction, T_rev };
  },
  "exam-lining-stepped-cylinder": (v) => {
    const T = (v.M * v.a * v.share * v.D_tyre) / 4;
    const torque = (sense, mu) =>
      pointShoe(v, "left", sense, mu, v.p * circleArea(v.d_L)).torque +
      pointShoe(v, "right", sense, mu, v.p * circleArea(v.d_R)).torque;
    const mu = root((trial) => torque(v.sense, trial) - T, 0.01, 0.7);
    return { T, mu, code: codeOf(mu), T_rev: torque(reversed(v.sense), mu) };
  },
  "exam-disc-torque-from-oil": (v) => {
    const P = v.p_oil * circleArea(v.d);
    const T = 2 * v.calipers * v.mu * P * pad(v).radius;
    const angle = sum((time) => v.n - (T / v.I) * time, 0, (v.I * v.n) / T);
    return { T, p: P / pad(v).area, turns: angle / (2 * Math.PI) };
  },
  "exam-disc-slowing": (v) => {
    const slowing = (v.n1 - v.n2) / v.t;
    const angle = sum((time) => v.n1 - slowing * time, 0, v.t);
    // The statement's table, of which these variants reach only the rows for 0.1, 0.2 and 0.3.
    const beyond = v.R / v.e - 0.2;
    const delta = 0.9693 + 10 * beyond * (beyond < 0 ? 0.9693 - 0.9833 : 0.9572 - 0.9693);
    const p = (v.I * slowing) / (2 * v.calipers * v.mu * delta * v.e * circleArea(2 * v.R));
    return { p, dT: (v.I * slowing * angle) / (v.m_disc * v.c), turns: angle / (2 * Math.PI) };
  },
  "exam-disc-pad-from-torque": (v) => {
    const power = (Ri) => 2 * v.calipers * sum((r) => v.mu * v.p * v.theta * r * (r * v.n), Ri, v.Ro);
    const Ri = root((radius) => power(radius) - v.power, 0, v.Ro);
    const P = v.p * pad({ ...v, Ri }).area;
    return { Ri, P, d: root((bore) => v.p_oil * circleArea(bore) - P, 0.001, 0.3) };
  },
  "exam-lining-for-disc": (v) => {
    const time = (2 * v.s) / (v.v1 + v.v2);
    const roadForce = (v.M * ((v.v1 - v.v2) / time) * v.share) / 2;
    const P = v.p_oil * circleArea(v.d);
    const mu = (roadForce * v.D_tyre) / 2 / (2 * P * pad(v).radius);
    return { mu, code: codeOf(mu), p: P / pad(v).area, dT: (roadForce * v.s) / (v.m_disc * v.c) };
  },
  "exam-hoist-disc-lining": (v) => {
    const turning = (2 * v.i) / v.D_rope;
    const T = hoistTorque(v.m, v.I, v.v / v.t, turning);
    const stopping = sum((time) => T * turning * v.v * (1 - time / v.t), 0, v.t);
    const hot = v.cold + (hoistTorque(v.m, v.I, 0, turning) * turning * v.H + stopping) / (v.m_disc * v.c);
    const [lining, , P] = [
      ["Resin pad", 0.32, 300, 1.75e6],
      ["Sintered pad", 0.3, 300, 3.5e6],
      ["Cermet pad", 0.32, 400, 1.05e6],
    ]
      .map(([name, mu, celsius, pressure]) => {
        const force = T / (2 * mu * pad(v).radius);
        return [name, hot - 273.15 <= celsius && force <= pressure * pad(v).area, force];
      })
      .find(([, stands]) => stands);
    return { T, hot, lining, P };
  },
  "exam-clutch-from-power": (v) => {
    const force = (D, arm) =>
      sum((r) => ((v.p_max * v.k * D) / (2 * r)) * 2 * Math.PI * r * arm(r), (v.k * D) / 2, D / 2);
    const D = root((size) => v.pairs * v.mu * force(size, (r) => r) * v.n - v.service * v.power, 0.02, 1);
    const P = force(D, () => 1);
    return { D, P, p_new: P / (circleArea(D) - circleArea(v.k * D)) };
  },
  "exam-block-shoe-size": (v) => {
    const N = hoistTorque(v.W / G, 0, v.v ** 2 / (2 * v.s), 2 / v.D_rope) / (2 * v.mu * (v.D / 2));
    const L = sum((angle) => (v.D / 2) * Math.cos(angle), -v.arc / 2, v.arc / 2);
    return { N, L, w: (N * ((2 * v.v) / v.D_rope) * (v.D / 2)) / (v.pv * L) };
  },
  "exam-crankshaft-unequal-spans": (v) => {
    const gas = v.p_max * circleArea(v.D);
    const [pin, weight, belt] = [beam(gas, v.b1, v.b2), beam(v.W, v.c1, v.c2), beam(v.belt, v.c1, v.c2)];
    const d_c = bendingSize(pin.moment, v.sigma_b);
    const d_s = bendingSize(Math.hypot(weight.moment, belt.moment), v.sigma_b);
    return { R2: Math.hypot(pin.second + weight.first, belt.first), d_c, l_c: gas / (d_c * v.p_b), d_s };
  },
  "exam-rod-ring-friction": (v) => {
    const r = v.stroke / 2;
    // The statement's acceleration belongs to this travel, which keeps two terms of the rod's shortening.
    const travel = (angle) => r * (1 - Math.cos(angle)) + (r * Math.sin(angle)) ** 2 / (2 * v.l);
    const step = 1e-3;
    const acceleration =
      ((travel(v.angle + step) - 2 * travel(v.angle) + travel(v.angle - step)) / step ** 2) * v.n ** 2;
    const friction = v.z * sum(() => v.mu * v.p_r * v.h * (v.D / 2), 0, 2 * Math.PI);
    const along = Math.sqrt(v.l ** 2 - (r * Math.sin(v.angle)) ** 2) / v.l;
    const needed = (v.W_r / G) * acceleration + friction;
    const speed = (angle) => (Math.abs(travel(angle + step) - travel(angle - step)) / (2 * step)) * v.n;
    const power = (friction * sum(speed, 0, 2 * Math.PI)) / (2 * Math.PI);
    return { Q: (v.p * circleArea(v.D) - needed) / along, Q_in: needed / along, power };
  },
};
