import {
  around,
  closed,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  mirror,
  named,
  numberOf,
  type Path,
  part,
  RIGHT,
  rectangle,
  Sheet,
  section,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bothSides, revolved } from "../cone/axial-section";

// Bearing B is drawn on the right, and A is its mirror image. The rollers' lines meet on the axis, outside the pair.

const [INSIDE, OUTSIDE] = [104, 152];
const MIDDLE = (INSIDE + OUTSIDE) / 2;
const [BORE, SHOULDER, CUP, HOUSING] = [24, 33, 74, 88];
const END = OUTSIDE + 13;

const ROLLER: Path = closed([vec(112, 43), vec(117.4, 63), vec(146.2, 53), vec(141.6, 36)]);
const CONE: Path = closed([
  vec(INSIDE, BORE),
  vec(INSIDE, 51),
  vec(114.2, 51),
  vec(112, 43),
  vec(141.6, 36),
  vec(142.4, 39),
  vec(OUTSIDE - 3, 39),
  vec(OUTSIDE - 3, BORE),
]);
const CUP_RING: Path = closed([vec(113, 64.5), vec(113, CUP), vec(OUTSIDE, CUP), vec(OUTSIDE, 51)]);
const SEAT: Path = closed([
  vec(INSIDE - 6, CUP),
  vec(OUTSIDE, CUP),
  vec(OUTSIDE, 60),
  vec(END, 60),
  vec(END, HOUSING),
  vec(INSIDE - 6, HOUSING),
]);

function labelsOf(inputs: FigureInputs): Record<"radialA" | "radialB" | "thrust", FigureInput> {
  return {
    radialA: named(inputs.radialA, "F_{rA}"),
    radialB: named(inputs.radialB, "F_{rB}"),
    thrust: named(inputs.thrust, "K_a"),
  };
}

function drawBearing(sheet: Sheet, name: "A" | "B", radial: FigureInput): void {
  const placed = (upper: Path): Path[] => bothSides(name === "A" ? upper.map(mirror) : upper);
  const x = name === "A" ? -MIDDLE : MIDDLE;
  section(sheet, placed(SEAT), { spacing: 8 });
  for (const ring of [CONE, CUP_RING]) section(sheet, placed(ring), { angle: deg(-45), spacing: 4 });
  for (const roller of placed(ROLLER)) part(sheet, roller, "metal", `roller-${name}`);
  sheet.label(name, [{ at: vec(x, HOUSING), toward: UP }], { tone: "strong" });
  force(sheet, { at: vec(x, -HOUSING), toward: UP, length: 34, label: radial });
}

function drawPair(inputs: FigureInputs): Drawing {
  const { radialA, radialB, thrust } = labelsOf(inputs);
  const sheet = new Sheet();
  const half = [vec(INSIDE, SHOULDER), vec(INSIDE, BORE), vec(END + 8, BORE)];
  part(sheet, revolved([...half.map(mirror).toReversed(), ...half]), "faint", "shaft");
  sheet.stroke([vec(-END - 16, 0), vec(END + 16, 0)], "centre");
  drawBearing(sheet, "A", radialA);
  drawBearing(sheet, "B", radialB);
  const spots = [{ at: vec(0, 4), toward: UP }];
  force(sheet, { at: vec(-32, 0), toward: RIGHT, pull: true, length: 64, label: thrust, spots, name: "thrust" });
  force(sheet, { at: vec(0, SHOULDER), toward: DOWN, label: "Radial load" });
  return sheet.finish(
    sentences(
      "A section of a shaft in two tapered roller bearings, A on the left and B on the right.",
      "They are face to face: the small ends of the rollers point outwards.",
      `The radial loads are ${spoken(radialA)} at A and ${spoken(radialB)} at B.`,
      `The thrust ${spoken(thrust)} pushes the shaft towards B.`,
    ),
  );
}

function drawFreeBody(inputs: FigureInputs): Drawing {
  const { radialA, radialB, thrust } = labelsOf(inputs);
  const [axialA, axialB] = [named(inputs.axialA, "F_{aA}"), named(inputs.axialB, "F_{aB}")];
  const [end, radius] = [120, 13];
  const total = { symbol: "", value: (numberOf(radialA) ?? Number.NaN) + (numberOf(radialB) ?? Number.NaN) };
  // The load stands where its moment balances those of the two bearings.
  const loadAt = end * (2 * drawnRatio(radialB, total, { nominal: 0.5, min: 0.15, max: 0.85 }) - 1);

  const sheet = new Sheet();
  part(sheet, rectangle(vec(-end - 8, -radius), vec(end + 8, radius)), "faint", "shaft");
  for (const [side, name, radial, axial] of [
    [-1, "A", radialA, axialA],
    [1, "B", radialB, axialB],
  ] as const) {
    const spots = [
      { at: vec(side * (end + 44), 8), toward: UP },
      ...around(vec(side * (end + 12), radius), vec(side, 1)),
    ];
    const toward = side < 0 ? RIGHT : LEFT;
    force(sheet, { at: vec(side * (end + 8), 0), toward, length: 46, label: axial, spots, name: `axial-${name}` });
    force(sheet, { at: vec(side * end, -radius), toward: UP, label: radial, name: `radial-${name}` });
    sheet.label(name, [{ at: vec(side * (end - 4), 0) }], { tone: "strong" });
  }
  const spots = [{ at: vec(0, -radius), toward: DOWN }];
  force(sheet, { at: vec(-25, 0), toward: RIGHT, pull: true, length: 50, label: thrust, spots, name: "thrust" });
  force(sheet, { at: vec(loadAt, radius), toward: DOWN, length: 48, label: "Radial load", name: "load" });
  return sheet.finish(
    sentences(
      `A free-body diagram of the shaft. The bearings hold up its radial load with ${spoken(radialA)} and ${spoken(radialB)}.`,
      `Bearing A pushes it to the right with ${spoken(axialA)}, and so does the thrust ${spoken(thrust)}.`,
      `Bearing B pushes it to the left with ${spoken(axialB)}.`,
    ),
  );
}

const PARAMETERS: FigureKind["parameters"] = {
  radialA: { takes: "N", about: "The radial load on bearing A." },
  radialB: { takes: "N", about: "The radial load on bearing B." },
  thrust: { takes: "N", about: "The outside thrust on the shaft, towards B." },
};

export const taperPair: FigureKind = {
  kind: "taper-pair",
  about: "A shaft in two tapered roller bearings, mounted face to face.",
  parameters: PARAMETERS,
  draw: drawPair,
};

export const taperFreeBody: FigureKind = {
  kind: "taper-free-body",
  about: "The forces on a shaft in two tapered roller bearings, for a solution.",
  parameters: {
    ...PARAMETERS,
    axialA: { takes: "N", about: "The axial load on bearing A." },
    axialB: { takes: "N", about: "The axial load on bearing B." },
  },
  draw: drawFreeBody,
};
