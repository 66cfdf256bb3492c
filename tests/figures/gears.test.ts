import { describe, expect, it } from "vitest";
import { angleOf, cross, deg, direction, distance, dot, opposite, subtract } from "@/lib/figures/drafting";
import { encloses } from "@/lib/figures/drafting/boxes";
import { bevelForces } from "@/lib/figures/kinds/gears/bevel-forces";
import { bevelPair } from "@/lib/figures/kinds/gears/bevel-pair";
import { gearTooth } from "@/lib/figures/kinds/gears/gear-tooth";
import { helicalForces } from "@/lib/figures/kinds/gears/helical-forces";
import { helicalPair } from "@/lib/figures/kinds/gears/helical-pair";
import { spurForces } from "@/lib/figures/kinds/gears/spur-forces";
import { spurPair } from "@/lib/figures/kinds/gears/spur-pair";
import { wormForces } from "@/lib/figures/kinds/gears/worm-forces";
import { wormPair } from "@/lib/figures/kinds/gears/worm-pair";
import { degrees, mm, newtons, plain, unknown, word } from "./inputs";
import { allNamed, shapeNamed, sweepOf } from "./read-svg";

const teeth = (z1, z2) => ({ pinionTeeth: plain("z_1", z1), gearTeeth: plain("z_2", z2) });
const forces = { tangential: newtons("P_t", 2000), radial: newtons("P_r", 800), axial: newtons("P_a", 700) };
const radiusOf = ({ points, centre }) => distance(points[0], centre);
const expectAlong = (found, wanted) => expect(dot(found, wanted)).toBeCloseTo(1, 3);
/** Which way the near side of a shaft moves: its arrow ends there. */
const nearSide = ({ points }) => direction(points.at(-2), points.at(-1));

describe.each([
  [18, 37, 20],
  [30, 120, 25],
])("spur gears of %d and %d teeth", (z1, z2, angle) => {
  const inputs = { ...teeth(z1, z2), angle: degrees("\\alpha", angle) };
  const pair = spurPair.draw(inputs);
  const [pinion, gear] = ["pinion", "gear"].map((name) => shapeNamed(pair, `${name}-pitch`));

  it("have pitch circles that touch, in the ratio of the teeth, and turn opposite ways", () => {
    expect(radiusOf(gear) / radiusOf(pinion)).toBeCloseTo(z2 / z1, 1);
    expect(distance(pinion.centre, gear.centre)).toBeCloseTo(radiusOf(pinion) + radiusOf(gear), 0);
    expect(sweepOf(shapeNamed(pair, "pinion-rotation").points, pinion.centre)).toBeLessThan(0);
    expect(sweepOf(shapeNamed(pair, "gear-rotation").points, gear.centre)).toBeGreaterThan(0);
  });

  it("have every tooth, and none runs into the other gear", () => {
    const { points } = shapeNamed(pair, "pinion");
    const outside = points.map((point) => distance(point, pinion.centre) > radiusOf(pinion) * (1 + 1 / z1));
    expect(outside.filter((is, index) => is && !outside[index - 1])).toHaveLength(z1);
    const gearOutline = [shapeNamed(pair, "gear").points];
    // The flanks touch, so only the middles of the tips are tried.
    const tips = points.flatMap((point, index) =>
      outside[index] && outside[index + 1]
        ? { x: (point.x + points[index + 1].x) / 2, y: (point.y + points[index + 1].y) / 2 }
        : [],
    );
    expect(tips.filter((tip) => encloses(gearOutline, tip))).toEqual([]);
  });

  it("drive the gear at the pressure angle to the common tangent", () => {
    const { along, end } = shapeNamed(pair, "normal");
    expect(angleOf(along)).toBeCloseTo(deg(angle - 90), 2);
    expect(cross(subtract(end, gear.centre), along)).toBeGreaterThan(0);
  });

  it.each([
    ["pinion", "torque"],
    ["gear", "load"],
  ])("hold the %s in balance against its %s", (member, torque) => {
    const drawing = spurForces.draw({ ...inputs, ...forces });
    const { centre } = shapeNamed(drawing, member);
    const [tangential, radial] = ["tangential", "radial"].map((name) => shapeNamed(drawing, `${member}-${name}`));
    const moment = cross(subtract(tangential.end, centre), tangential.along);
    expect(moment * sweepOf(shapeNamed(drawing, torque).points, centre)).toBeLessThan(0);
    expectAlong(radial.along, direction(radial.start, centre));
  });
});

describe("gear-tooth", () => {
  const tooth = (z, more = {}) =>
    gearTooth.draw({ teeth: plain("z", z), module: mm("m", 5), face: mm("b", 50), ...more });

  it("has a thicker critical section with more teeth, low on the tooth, and is loaded at the tip", () => {
    const [few, many] = [18, 100].map((z) => shapeNamed(tooth(z), "critical-section"));
    expect(many.length).toBeGreaterThan(1.15 * few.length);
    const top = Math.max(...shapeNamed(tooth(18), "tooth").points.map(({ y }) => y));
    expect(few.start.y / top).toBeLessThan(0.25);
    expect(shapeNamed(tooth(18), "load").end.y).toBeGreaterThanOrEqual(top);
  });

  it("is held by a shear against the load, and by tension on the loaded side", () => {
    const drawing = tooth(20, { stress: unknown("\\sigma") });
    const [load, shear, tension, compression] = ["load", "shear", "tension", "compression"].map((name) =>
      shapeNamed(drawing, name),
    );
    const moment = ({ start, along }) => cross(subtract(start, shear.centre), along);
    expectAlong(shear.along, opposite(load.along));
    expect(moment(load) * moment(tension)).toBeLessThan(0);
    expect(moment(load) * moment(compression)).toBeLessThan(0);
  });
});

describe.each([
  ["right", "clockwise", "away"],
  ["right", "anticlockwise", "towards"],
  ["left", "clockwise", "towards"],
  ["left", "anticlockwise", "away"],
])("a %s-hand helical pinion turning %s", (hand, turning, thrust) => {
  const inputs = { ...teeth(20, 50), helix: degrees("\\psi", 25), hand: word(hand), turning: word(turning) };
  const pair = helicalPair.draw({ ...inputs, thrust: unknown("") });
  const [rightward, clockwise] = [hand === "right" ? 1 : -1, turning === "clockwise" ? 1 : -1];

  it("leans by its hand, against a mate of the other hand", () => {
    expect(angleOf(shapeNamed(pair, "pinion-tooth").along)).toBeCloseTo(deg(90 - 25 * rightward), 1);
    expect(angleOf(shapeNamed(pair, "gear-tooth").along)).toBeCloseTo(deg(90 + 25 * rightward), 1);
  });

  it("turns as the viewer below it sees, and the gear the other way", () => {
    expect(shapeNamed(pair, "viewer").centre.y).toBeLessThan(shapeNamed(pair, "pinion").centre.y);
    expect(Math.sign(nearSide(shapeNamed(pair, "pinion-rotation")).x)).toBe(clockwise);
    expect(Math.sign(nearSide(shapeNamed(pair, "gear-rotation")).x)).toBe(-clockwise);
  });

  it(`shows its thrust ${thrust} only once that is known`, () => {
    expect(allNamed(pair, "thrust")).toEqual([]);
    expect(pair.description).not.toMatch(/away|towards/);
    const solved = helicalPair.draw({ ...inputs, thrust: word(thrust) });
    expect(shapeNamed(solved, "thrust").along.y).toBe(thrust === "away" ? 1 : -1);
  });

  it("is pushed square to its tooth and against its motion", () => {
    const drawing = helicalForces.draw({ ...inputs, ...forces });
    const [low, high] = shapeNamed(drawing, "tooth").points;
    expect(dot(shapeNamed(drawing, "resultant").along, direction(low, high))).toBeCloseTo(0, 2);
    expect(shapeNamed(drawing, "tangential").along.x).toBe(-clockwise);
    expect(shapeNamed(drawing, "axial").along.y).toBe(thrust === "away" ? 1 : -1);
  });
});

describe.each([
  [20, 30],
  [20, 60],
])("bevel gears of %d and %d teeth", (z1, z2) => {
  it("have cones with one apex, the face on their common side, and thrusts away from the apex", () => {
    const drawing = bevelPair.draw({ ...teeth(z1, z2), module: mm("m", 5), face: mm("b", 30), axial: forces.axial });
    const [side, face] = ["cone-distance", "face"].map((name) => shapeNamed(drawing, name));
    expect(angleOf(side.along)).toBeCloseTo(-Math.atan(z1 / z2), 2);
    expectAlong(face.along, side.along);
    expect(face.length / side.length).toBeCloseTo(30 / (2.5 * Math.hypot(z1, z2)), 2);
    for (const name of ["pinion-side", "gear-side"]) expect(shapeNamed(drawing, name).start).toEqual(side.start);
    for (const thrust of ["pinion-thrust", "gear-thrust"].map((name) => shapeNamed(drawing, name))) {
      expect(distance(thrust.end, side.start)).toBeGreaterThan(distance(thrust.start, side.start));
    }
  });

  it("take equal and opposite forces, with radial and axial changing places", () => {
    const drawing = bevelForces.draw({ ...teeth(z1, z2), ...forces });
    const along = (name) => shapeNamed(drawing, name).along;
    expectAlong(
      along("pinion-axial"),
      direction(shapeNamed(drawing, "pinion-cone").points[1], shapeNamed(drawing, "pinion").centre),
    );
    expectAlong(along("gear-radial"), opposite(along("pinion-axial")));
    expectAlong(along("gear-axial"), opposite(along("pinion-radial")));
    // The near side moves down, so the bottom moves into the page and is resisted out of it.
    expect(nearSide(shapeNamed(drawing, "rotation")).y).toBeLessThan(0);
    expect(["pinion-tangential-out", "gear-tangential-in"].map((name) => allNamed(drawing, name).length)).toEqual([
      1, 1,
    ]);
  });
});

describe("a worm drive", () => {
  it.each([
    [1, 12],
    [4, 8],
  ])("leans %d threads at the lead angle, and turns the wheel the way that they travel", (starts, quotient) => {
    const counts = { starts: plain("z_1", starts), wheelTeeth: plain("z_2", 40), quotient: plain("q", quotient) };
    const drawing = wormPair.draw({ ...counts, leadAngle: unknown("\\gamma") });
    const arc = shapeNamed(drawing, "lead-angle");
    expect(angleOf(arc.start)).toBeCloseTo(deg(90), 2);
    expect(sweepOf(arc.points)).toBeCloseTo(Math.atan(starts / quotient), 2);
    // Threads that lean left as they rise, on a near side that moves down, travel to the left.
    const [foot, next] = shapeNamed(drawing, "thread").points;
    expect(direction(foot, next).x).toBeLessThan(0);
    expect(nearSide(shapeNamed(drawing, "worm-rotation")).y).toBeLessThan(0);
    expect(shapeNamed(drawing, "wheel-rotation").along.x).toBeLessThan(0);
    expect(allNamed(drawing, "housing")).toEqual([]);
    expect(allNamed(wormPair.draw({ ...counts, area: unknown("A") }), "housing")).toHaveLength(1);
  });

  it("drives the wheel against its load with the opposite of the worm's thrust", () => {
    const drawing = wormForces.draw(forces);
    const { centre } = shapeNamed(drawing, "wheel");
    const [driving, radial] = ["wheel-tangential", "wheel-radial"].map((name) => shapeNamed(drawing, name));
    expectAlong(driving.along, opposite(shapeNamed(drawing, "worm-axial").along));
    const moment = cross(subtract(driving.start, centre), driving.along);
    expect(moment * sweepOf(shapeNamed(drawing, "load").points, centre)).toBeLessThan(0);
    expectAlong(radial.along, direction(radial.start, centre));
    expectAlong(radial.along, opposite(shapeNamed(drawing, "worm-radial").along));
  });
});
