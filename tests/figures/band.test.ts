import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cross, DOWN, direction, dot, length, perpendicular, scale, subtract, unit } from "@/lib/figures/drafting";
import { bandBackstop } from "@/lib/figures/kinds/band/band-backstop";
import { bandDifferential } from "@/lib/figures/kinds/band/band-differential";
import { layOutBand } from "@/lib/figures/kinds/band/band-layout";
import { bandSimple } from "@/lib/figures/kinds/band/band-simple";
import type { Drawing } from "@/lib/figures/types";
import { degrees, mm, newtons, unknown } from "./inputs";
import { forAll, LEGIBLE_WIDTH, optional, percentOf, rotations, whole, withUnknowns } from "./properties";
import { allNamed, shapeNamed, sweepOf } from "./read-svg";
import { expectSoundDrawing } from "./sound-drawing";

const brakes = fc.tuple(whole(250, 900), whole(20, 50), whole(15, 80)).chain(([diameter, slack, tight]) =>
  fc.record({
    diameter: fc.constant(mm("D", diameter)),
    slackArm: fc.constant(mm("a", percentOf(diameter, slack))),
    tightArm: fc.constant(mm("b", percentOf(percentOf(diameter, slack), tight))),
    lever: whole(500, 1500).map((size) => mm("l", size)),
    wrap: whole(185, 270).map((angle) => degrees("\\theta", angle)),
    effort: optional(whole(100, 600).map((size) => newtons("P", size))),
    tight: optional(whole(2000, 9000).map((size) => newtons("P_1", size))),
    rotation: rotations,
  }),
);

describe("band-differential", () => {
  it("is sound over its ranges", () => {
    forAll(fc.oneof(brakes, withUnknowns(brakes)), (inputs) =>
      expectSoundDrawing(bandDifferential.draw(inputs), { maxWidth: LEGIBLE_WIDTH }),
    );
  });

  it("wraps the true angle and leaves on tangents, square to the arms and clear of the drum", () => {
    forAll(
      brakes,
      (inputs) => {
        const drawing = bandDifferential.draw(inputs);
        const fulcrum = shapeNamed(drawing, "fulcrum").centre;
        expect(Math.abs(sweepOf(shapeNamed(drawing, "band").points))).toBeCloseTo(Number(inputs.wrap.value), 1);
        for (const run of [shapeNamed(drawing, "tight-run"), shapeNamed(drawing, "slack-run")]) {
          expect(dot(unit(run.start), run.along)).toBeCloseTo(0, 2);
          expect(dot(direction(fulcrum, run.end), run.along)).toBeCloseTo(0, 1);
          expect(length(fulcrum)).toBeGreaterThan(length(run.start) + 14);
        }
      },
      50,
    );
  });

  it("turns the drum so that it drags the band away from the tight end", () => {
    forAll(
      brakes,
      (inputs) => {
        const drawing = bandDifferential.draw(inputs);
        const sense = Math.sign(sweepOf(shapeNamed(drawing, "rotation").points));
        expect(sense).toBe(inputs.rotation.value === "clockwise" ? -1 : 1);
        const tight = shapeNamed(drawing, "tight-run");
        const surfaceVelocity = scale(perpendicular(unit(tight.start)), sense);
        expect(dot(surfaceVelocity, tight.along)).toBeCloseTo(-1, 2);
      },
      50,
    );
  });

  it("sets the effort and the tight end against the slack end, on arms in the right order", () => {
    forAll(
      brakes,
      (inputs) => {
        const drawing = bandDifferential.draw(inputs);
        const fulcrum = shapeNamed(drawing, "fulcrum").centre;
        // A run pulls its pin back toward the drum.
        const [effort, tight, slack] = ["effort", "tight-run", "slack-run"].map((name, index) => {
          const { end, along } = shapeNamed(drawing, name);
          return cross(subtract(end, fulcrum), along) * (index === 0 ? 1 : -1);
        });
        expect(tight / effort).toBeGreaterThan(0);
        expect(slack / effort).toBeLessThan(0);
        expect(Math.abs(slack)).toBeGreaterThan(Math.abs(tight));
      },
      50,
    );
  });

  it("shows no rotation while the student has to find it", () => {
    const drawing = bandDifferential.draw({ rotation: unknown("") });
    expect(allNamed(drawing, "rotation")).toEqual([]);
    expect(drawing.description).not.toContain("clockwise");
  });
});

it("lays out a simple band with its tight end at the fulcrum", () => {
  for (const wrap of [3.3, 4, 4.7]) {
    const { tight, fulcrum } = layOutBand({ wrap, armsToDiameter: 0.25, tightShare: 0 });
    expect(length(subtract(tight.end, fulcrum))).toBeCloseTo(0, 6);
  }
});

/** The anticlockwise moment of a unit pull on a run's pin, which is back toward the drum. */
function pullMoment(drawing: Drawing, name: string) {
  const { end, along } = shapeNamed(drawing, name);
  return -cross(subtract(end, shapeNamed(drawing, "fulcrum").centre), along);
}

it.each([bandSimple, bandDifferential, bandBackstop])(
  "ends the runs of $kind before they meet, at every wrap",
  (kind) => {
    for (let wrap = 180; wrap <= 275; wrap += 5) {
      const sizes = { diameter: mm("D", 400), slackArm: mm("a", 120), tightArm: mm("b", 40), lever: mm("l", 800) };
      const drawing = kind.draw({ ...sizes, wrap: degrees("\\theta", wrap) });
      const [tight, slack] = [shapeNamed(drawing, "tight-run"), shapeNamed(drawing, "slack-run")];
      // The whole tight run lies on the drum's side of the slack run, by more than the band's width.
      expect(dot(tight.end, unit(slack.start)), `${wrap}°`).toBeLessThan(length(slack.start) - 10);
    }
  },
);

describe.each([bandSimple, bandBackstop])("$kind", (kind) => {
  it("is sound over its ranges", () => {
    forAll(
      fc.oneof(brakes, withUnknowns(brakes)),
      (inputs) => expectSoundDrawing(kind.draw(inputs), { maxWidth: LEGIBLE_WIDTH }),
      60,
    );
  });

  it("turns the drum away from the tight end, whose pull never opposes the braking", () => {
    forAll(
      brakes,
      (inputs) => {
        const drawing = kind.draw(inputs);
        const sense = Math.sign(sweepOf(shapeNamed(drawing, "rotation").points));
        expect(sense).toBe(inputs.rotation.value === "clockwise" ? -1 : 1);
        const tight = shapeNamed(drawing, "tight-run");
        expect(dot(scale(perpendicular(unit(tight.start)), sense), tight.along)).toBeCloseTo(-1, 2);

        const slack = pullMoment(drawing, "slack-run");
        const load = kind === bandSimple ? shapeNamed(drawing, "effort").end : shapeNamed(drawing, "weight").centre;
        expect(cross(subtract(load, shapeNamed(drawing, "fulcrum").centre), DOWN) / slack).toBeLessThan(-1);
        if (kind === bandSimple) expect(pullMoment(drawing, "tight-run")).toBeCloseTo(0, 0);
        else expect(pullMoment(drawing, "tight-run") / slack).toBeLessThan(0);
      },
      30,
    );
  });
});

it("shows a back-stop running freely the other way", () => {
  const drawing = bandBackstop.draw({});
  const [held, free] = ["rotation", "free-rotation"].map((name) => sweepOf(shapeNamed(drawing, name).points));
  expect(held * free).toBeLessThan(0);
});

it("draws no tight arm where a differential brake has none", () => {
  expect(pullMoment(bandDifferential.draw({ tightArm: mm("b", 0) }), "tight-run")).toBeCloseTo(0, 0);
});
