import { describe, expect, it } from "vitest";
import { call, integrate } from "./call";

const DEG = Math.PI / 180;
const RPM = Math.PI / 30;

describe.each([
  { R: 0.15, h: 0.25, theta1: 8 * DEG, theta2: 98 * DEG },
  { R: 0.2, h: 0.24, theta1: 25 * DEG, theta2: 130 * DEG },
])("an external shoe hinged $h m from the centre", (shoe) => {
  const { R, h, theta1, theta2 } = shoe;
  const [K, mu] = [3000, 0.3];
  // The hinge is at (h, 0), and the drum turns anticlockwise: from the hinge to the free end.
  const aboutHinge = (direction) =>
    integrate(
      (phi) => {
        const [x, y] = direction(phi);
        return K * Math.sin(phi) * ((R * Math.cos(phi) - h) * y - R * Math.sin(phi) * x);
      },
      theta1,
      theta2,
    );

  it("is turned onto the drum by friction, and off it by pressure", () => {
    const friction = aboutHinge((phi) => [-mu * Math.sin(phi), mu * Math.cos(phi)]);
    const pressure = aboutHinge((phi) => [Math.cos(phi), Math.sin(phi)]);
    expect(friction).toBeGreaterThan(0);
    expect(call("externalShoe.frictionMoment", { K, mu, ...shoe })).toBeCloseTo(friction, 6);
    expect(call("shoe.normalMoment", { K, ...shoe })).toBeCloseTo(-pressure, 6);
  });

  it("refuses a hinge inside the drum", () => {
    expect(() => call("externalShoe.frictionMoment", { K, mu, ...shoe, h: R / 2 })).toThrow(/outside the drum/);
  });
});

describe("a cone clutch that wears uniformly", () => {
  const cone = { D: 0.3, d: 0.27, alpha: 12 * DEG, mu: 0.25 };
  const { D, d, alpha, mu } = cone;
  const face = call("coneClutch.faceWidth", cone);
  const radius = (along) => d / 2 + along * Math.sin(alpha);
  const overFace = (f) => integrate((along) => f(along) * (3e4 / radius(along)) * 2 * Math.PI * radius(along), 0, face);
  const P = overFace(() => Math.sin(alpha));

  it("has the face, pressure and torque that its strips add up to", () => {
    expect(radius(face)).toBeCloseTo(D / 2, 12);
    expect(call("clutch.wornPressure", { P, D, d })).toBeCloseTo(3e4 / (d / 2), 4);
    const torque = overFace((along) => mu * radius(along));
    expect(call("coneClutch.torque", { P, ...cone })).toBeCloseTo(torque, 8);
  });

  it("is pushed home against pressure and friction together", () => {
    const resistance = overFace(() => Math.sin(alpha) + mu * Math.cos(alpha));
    expect(call("coneClutch.engagingForce", { P, ...cone })).toBeCloseTo(resistance, 8);
  });

  it("slips until the load reaches full speed, and makes as much heat as the load gains energy", () => {
    const [I, omega, T, tick] = [4, 100, 250, 1e-5];
    let [time, speed, heat] = [0, 0, 0];
    for (; speed < omega; time += tick) {
      heat += T * (omega - speed) * tick;
      speed += (T / I) * tick;
    }
    expect(call("coneClutch.slipTime", { I, omega, T })).toBeCloseTo(time, 4);
    expect(call("energy.rotational", { I, omega }) / heat).toBeCloseTo(1, 4);
  });
});

/** Two straight tangents and two arcs. `sign` is 1 for a crossed belt and -1 for an open one. */
function tangentLayout({ D, d, C }, sign) {
  const strand = Math.sqrt(C ** 2 - ((D + sign * d) / 2) ** 2);
  const slope = Math.acos(strand / C);
  const wrap = Math.PI + 2 * sign * slope;
  return { wrap, length: 2 * strand + (wrap * d) / 2 + ((Math.PI + 2 * slope) * D) / 2 };
}

describe.each([
  { D: 0.6, d: 0.2, C: 1.2 },
  { D: 0.8, d: 0.4, C: 1.6 },
  { D: 0.5, d: 0.25, C: 2 },
])("a belt on pulleys of $d m and $D m", (drive) => {
  it.each([
    ["open", -1, 0.001],
    ["crossed", 1, 0.003],
  ])("has the wrap and length of its tangents when %s", (layout, sign, allowed) => {
    const { wrap, length } = tangentLayout(drive, sign);
    expect(call(`belt.${layout}Wrap`, drive)).toBeCloseTo(wrap, 9);
    expect(Math.abs(call(`belt.${layout}Length`, drive) / length - 1)).toBeLessThan(allowed);
  });

  it("gets its centre distance back from its length", () => {
    const B = call("belt.spareLength", { ...drive, L: call("belt.openLength", drive) });
    expect(call("belt.centreDistance", { ...drive, B })).toBeCloseTo(drive.C, 9);
  });

  it("refuses a belt so short that the pulleys would overlap", () => {
    const L = tangentLayout({ ...drive, C: 0.49 * (drive.D + drive.d) }, -1).length;
    const B = call("belt.spareLength", { ...drive, L });
    expect(() => call("belt.centreDistance", { ...drive, B })).toThrow(/too short/);
  });
});

/** Steps round the pulley from the tight side, balancing each short piece of belt. */
function slackByEquilibrium({ P1, m, v, mu, wrap, groove }) {
  const pieces = 20000;
  let tension = P1;
  for (let piece = 0; piece < pieces; piece++) {
    const inward = 2 * tension * Math.sin(wrap / pieces / 2) - m * v ** 2 * (wrap / pieces);
    tension -= (mu * inward) / Math.sin(groove / 2);
  }
  return tension;
}

describe.each([180, 38])("a belt about to slip in a groove of %d°", (degrees) => {
  const belt = { m: 0.4, mu: 0.25, wrap: 160 * DEG, groove: degrees * DEG };
  const r = call("belt.tensionRatio", belt);
  const centrifugal = (v) => call("belt.centrifugalTension", { ...belt, v });

  it("has the slack tension that its pieces balance", () => {
    const P2 = call("belt.slackTension", { P1: 900, P_c: centrifugal(20), r });
    const balanced = slackByEquilibrium({ ...belt, P1: 900, v: 20 });
    expect(P2 / balanced).toBeCloseTo(1, 3);
    expect(call("belt.capacity", { ...belt, P1: 900, v: 20, r }) / ((900 - balanced) * 20)).toBeCloseTo(1, 3);
  });

  it("keeps the mean of its tensions at the initial tension", () => {
    const P1 = call("belt.tightTension", { P_0: 700, P_c: centrifugal(20), r });
    expect((P1 + slackByEquilibrium({ ...belt, P1, v: 20 })) / 2).toBeCloseTo(700, 1);
  });

  it.each(["tight", "initial"])("carries less on either side of its best speed, with the %s tension held", (held) => {
    const power = (v) => {
      const P_c = centrifugal(v);
      const P1 = held === "tight" ? 700 : call("belt.tightTension", { P_0: 700, P_c, r });
      return call("belt.power", { P1, P2: call("belt.slackTension", { P1, P_c, r }), v });
    };
    const best = call("belt.bestSpeed", { ...belt, P_0: 700 });
    for (const factor of [0.999, 1.001]) expect(power(factor * best)).toBeLessThan(power(best));
  });

  it("refuses a speed at which it has no grip left", () => {
    expect(() => call("belt.slackTension", { P1: 100, P_c: centrifugal(20), r })).toThrow(/centrifugal tension alone/);
  });
});

it.each([0, 1000])("gives a flat belt of %d kg/m³ the width that just carries its power", (rho) => {
  const [v, t, sigma, mu, wrap] = [20, 0.006, 2e6, 0.3, 170 * DEG];
  const b = call("belt.flatWidth", { H: 9000, v, t, sigma, rho, r: call("band.tensionRatio", { mu, wrap }) });
  const P1 = sigma * b * t;
  const P2 = slackByEquilibrium({ P1, m: rho * b * t, v, mu, wrap, groove: Math.PI });
  expect(((P1 - P2) * v) / 9000).toBeCloseTo(1, 3);
});

describe("a roller chain", () => {
  const p = 0.0127;

  it.each([17, 25, 100])("closes round a sprocket of %d teeth in chords of one pitch", (z) => {
    const radius = call("chain.pitchDiameter", { p, z }) / 2;
    const turn = (2 * Math.PI) / z;
    expect(Math.hypot(radius * (1 - Math.cos(turn)), radius * Math.sin(turn))).toBeCloseTo(p, 12);
  });

  it("moves at the mean of the speed at which a roller pulls the strand in", () => {
    const [z, omega] = [17, 60];
    const radius = call("chain.pitchDiameter", { p, z }) / 2;
    const mean = integrate((at) => omega * radius * Math.cos(at), -Math.PI / z, Math.PI / z) / ((2 * Math.PI) / z);
    expect(call("chain.speed", { z, p, omega })).toBeCloseTo(mean, 9);
  });

  it.each([
    { z1: 17, z2: 34, a: 50 * p },
    { z1: 21, z2: 63, a: 35 * p },
  ])("is as long as its tangents and arcs on $z1 and $z2 teeth, and gets its centres back", (drive) => {
    const k = call("chain.slopeTerm", drive);
    const links = call("chain.links", { ...drive, p, k });
    const { length } = tangentLayout({ D: drive.z2 / Math.PI, d: drive.z1 / Math.PI, C: drive.a / p }, -1);
    expect(links).toBeCloseTo(length, 1);
    const B = call("chain.spareLinks", { ...drive, links });
    expect(call("chain.centreDistance", { p, B, k })).toBeCloseTo(drive.a, 9);
  });

  // Shigley's Table 17-20, for one strand on 17 teeth.
  it.each([
    [12.7, 500, 2.98],
    [19.05, 200, 4.3],
    [25.4, 500, 22.9],
    [12.7, 3000, 4.17],
  ])("of %d mm pitch at %d rpm is rated at %d hp", (pitch, rpm, hp) => {
    const rating = call("chain.rating", { z: 17, p: pitch / 1000, omega: rpm * RPM });
    expect(Math.abs(rating / 745.7 / hp - 1)).toBeLessThan(0.03);
  });
});
