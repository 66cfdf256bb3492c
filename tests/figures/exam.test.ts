import { describe, expect, it } from "vitest";
import { figureKinds } from "@/lib/figures/catalogue";
import { cross, distance, dot, length, subtract } from "@/lib/figures/drafting";
import { degrees, mm, newtons, unknown, word } from "./inputs";
import { allNamed, labelsOf, shapeNamed, sweepOf } from "./read-svg";

const draw = (kind, inputs) => figureKinds.get(kind).draw(inputs);
const HANDS = ["left", "right"].flatMap((side) => ["clockwise", "anticlockwise"].map((sense) => [side, sense]));
const signOf = (side) => (side === "right" ? 1 : -1);
/** Anticlockwise is positive. */
const spinOf = (sense) => (sense === "anticlockwise" ? 1 : -1);

describe.each(HANDS)("a band brake with its handle on the %s, turning %s", (side, sense) => {
  const inputs = {
    diameter: mm("D", 400),
    depth: mm("c", 320),
    pinA: mm("b", 50),
    pinB: mm("a", 130),
    lever: mm("l", 600),
    handle: word(side),
    rotation: word(sense),
  };

  it("is drawn to one scale, with both runs tangent to the drum", () => {
    const drawing = draw("band-to-scale", inputs);
    const scale = length(shapeNamed(drawing, "band").start) / 200;
    for (const [name, x] of [
      ["run-a", -50],
      ["run-b", 130],
    ]) {
      const { start, end, along } = shapeNamed(drawing, name);
      expect(distance(end, { x: signOf(side) * x * scale, y: -320 * scale })).toBeLessThan(0.5);
      expect(Math.abs(dot(start, along))).toBeLessThan(0.5);
    }
    expect(shapeNamed(drawing, "effort").start.x / scale).toBeCloseTo(600 * signOf(side), -1);
    expect(Math.sign(sweepOf(shapeNamed(drawing, "rotation").points))).toBe(spinOf(sense));
  });

  it("has its tight side pull against the rotation, and the other way on the lever", () => {
    const drawing = draw("band-and-lever-forces", inputs);
    const [onBand, onLever] = [shapeNamed(drawing, "tight-band"), shapeNamed(drawing, "tight-lever")];
    expect(Math.sign(cross(onBand.start, onBand.along))).toBe(-spinOf(sense));
    expect(dot(onBand.along, onLever.along)).toBeCloseTo(-1, 3);
  });
});

it("warns that a depth which is still to be found is not to scale", () => {
  const inputs = { diameter: mm("D", 400), lever: mm("l", 600) };
  expect(labelsOf(draw("band-to-scale", { ...inputs, depth: unknown("c") }))).toContain("Depth not to scale");
  expect(labelsOf(draw("band-to-scale", { ...inputs, depth: mm("c", 300) }))).not.toContain("Depth not to scale");
});

describe.each(HANDS)("a shoe on the %s, in a drum turning %s", (side, sense) => {
  const inputs = {
    radius: mm("R", 150),
    hingeAcross: mm("s", 36),
    hingeBelow: mm("k", 110),
    effortAbove: mm("e", 114),
    lowerGap: degrees("\\alpha", 35),
    upperGap: degrees("\\beta", 45),
    rotation: word(sense),
  };

  it("is drawn to one scale", () => {
    const drawing = draw("shoes-to-scale", { ...inputs, only: word(side) });
    const { points } = shapeNamed(drawing, "lining");
    const scale = Math.max(...points.map(length)) / 150;
    const hinge = { x: 36 * signOf(side) * scale, y: -110 * scale };
    expect(distance(shapeNamed(drawing, "hinge").centre, hinge)).toBeLessThan(0.5);
    expect(shapeNamed(drawing, "effort").start.y / scale).toBeCloseTo(114, 0);
    const fromBottom = points.map(({ x, y }) => (Math.atan2(x * signOf(side), -y) * 180) / Math.PI);
    expect([Math.min(...fromBottom), Math.max(...fromBottom)].map(Math.round)).toEqual([35, 135]);
    expect(Math.sign(sweepOf(shapeNamed(drawing, "rotation").points))).toBe(spinOf(sense));
  });

  it("is called leading when friction turns it the same way as the effort", () => {
    const drawing = draw("hinged-shoe-forces", { ...inputs, side: word(side) });
    const hinge = shapeNamed(drawing, "reaction").start;
    const [friction, effort] = ["friction", "effort"].map((name) => shapeNamed(drawing, name));
    const turn = ({ start, along }) => Math.sign(cross(subtract(start, hinge), along));
    expect(Math.sign(cross(friction.start, friction.along))).toBe(spinOf(sense));
    expect(labelsOf(drawing)).toContain(turn(friction) === turn(effort) ? "Leading shoe" : "Trailing shoe");
  });
});

it("places a crankshaft's pin, bearings and flywheel to scale", () => {
  const drawing = draw("crankshaft-offset-loads", {
    beforePin: mm("b_1", 250),
    afterPin: mm("b_2", 350),
    beforeFlywheel: mm("c_1", 400),
    afterFlywheel: mm("c_2", 200),
    weight: newtons("W", 9000),
    belt: newtons("B", 4000),
  });
  const stations = ["bearing", "pin", "flywheel"].flatMap((name) =>
    allNamed(drawing, name).map(({ centre }) => centre.x),
  );
  const scaled = stations.map((x) => Math.round((x * 1200) / Math.max(...stations)));
  expect([...new Set(scaled)].sort((a, b) => a - b)).toEqual([0, 250, 600, 1000, 1200]);
});
