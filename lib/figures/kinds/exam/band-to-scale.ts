import {
  around,
  capsule,
  circle,
  DOWN,
  deg,
  diameterDimension,
  force,
  joinedPart,
  linearDimension,
  move,
  named,
  numberOf,
  ORIGIN,
  pin,
  pivot,
  RIGHT,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  support,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { BAND_PARAMETERS, type BandOverLever, drawWrappedDrum, layOutBandOverLever, RADIUS } from "./band-over-lever";
import { clockwiseOnSheet, otherSide, sideOf, turning } from "./handedness";

function drawLever(sheet: Sheet, { fulcrum, handle, a, b }: BandOverLever): void {
  const hasPinA = a.pin.x < 0;
  joinedPart(sheet, [capsule(a.pin, handle, 6.5, 4), circle(fulcrum, 7.5)]);
  pivot(sheet, fulcrum, "fulcrum");
  pin(sheet, b.pin, "pin-b");
  sheet.label("B", around(move(b.pin, RIGHT, 14), vec(1, 1), 7));
  if (hasPinA) {
    pin(sheet, a.pin, "pin-a");
    sheet.label("A", around(move(a.pin, DOWN, 4), vec(-1, 0), 8));
  }
  sheet.label("O", hasPinA ? around(vec(14, fulcrum.y - 19), RIGHT) : around(vec(-12, fulcrum.y - 4), vec(-1, 0)));
}

function draw(inputs: FigureInputs): Drawing {
  const [diameter, depth] = [named(inputs.diameter, "D"), named(inputs.depth, "c")];
  const [lever, effort] = [named(inputs.lever, "l"), named(inputs.effort, "P")];
  const pinA = inputs.pinA && named(inputs.pinA, "b");
  const pinB = inputs.pinB && named(inputs.pinB, "a");
  const [side, sense] = [sideOf(inputs.handle), senseOf(inputs.rotation)];
  const layout = layOutBandOverLever(inputs);
  const { fulcrum, handle, a, b } = layout;

  const sheet = new Sheet({ mirrored: side === "left" });
  support(sheet, fulcrum);
  drawWrappedDrum(sheet, layout);
  sheet.stroke([vec(0, -RADIUS - 8), fulcrum], "centre");
  sheet.stroke([a.leaves, a.pin], "heavy", "run-a");
  sheet.stroke([b.leaves, b.pin], "heavy", "run-b");
  drawLever(sheet, layout);
  force(sheet, { at: handle, toward: DOWN, gap: 5, label: effort, name: "effort" });
  if (sense) {
    const ends = turning(clockwiseOnSheet(sense, side), deg(14), deg(72));
    rotationArrow(sheet, { centre: ORIGIN, radius: RADIUS - 18, ...ends });
  }

  diameterDimension(sheet, {
    centre: ORIGIN,
    radius: RADIUS - 3,
    angle: deg(125),
    reach: RADIUS + 16,
    label: diameter,
  });
  const beside = RADIUS + 70;
  sheet.stroke([vec(RADIUS + 11, 0), vec(beside + 4, 0)], "thin");
  sheet.stroke([move(b.pin, RIGHT, 6), move(handle, RIGHT, 10)], "centre");
  linearDimension(sheet, { from: vec(beside, 0), to: vec(beside, fulcrum.y), side: RIGHT, offset: 0, label: depth });
  const belowSupport = move(fulcrum, DOWN, 24);
  const row = (drop: number) => ({ from: belowSupport, side: DOWN, through: move(fulcrum, DOWN, drop), gap: 9 });
  linearDimension(sheet, { ...row(58), to: b.pin, label: pinB ?? { symbol: `${diameter.symbol}/2` } });
  if (pinA) {
    linearDimension(sheet, { ...row(58), to: a.pin, label: undefined });
    sheet.label(pinA, around(vec(a.pin.x - 15, fulcrum.y - 58), vec(-1, 0)));
  }
  linearDimension(sheet, { ...row(102), to: handle, label: lever });
  if (numberOf(depth) === undefined) {
    sheet.label("Depth not to scale", [{ at: vec(beside + 20, RADIUS - 20), toward: UP }], { tone: "note" });
  }

  return sheet.finish(
    sentences(
      `A band passes over the top of a drum of diameter ${spoken(diameter)}, and both of its ends run straight down or aslant to a level lever.`,
      sense && `The drum turns ${sense}.`,
      `The lever's fulcrum O is straight below the drum's centre, at the depth ${spoken(depth)}.`,
      `The run from the drum's ${otherSide(side)} side ends at`,
      pinA ? `the pin A, which is ${spoken(pinA)} to the ${otherSide(side)} of O.` : "O.",
      `The run from its ${side} side ends at the pin B, which is`,
      pinB ? `${spoken(pinB)} to the ${side} of O.` : `one drum radius to the ${side} of O, so this run is vertical.`,
      `The effort ${spoken(effort)} pushes the lever straight down, ${spoken(lever)} to the ${side} of O.`,
    ),
  );
}

export const bandToScale: FigureKind = {
  kind: "band-to-scale",
  about: "A simple or differential band brake, to scale. It shows neither the wrap, nor the arms, nor the tight side.",
  parameters: BAND_PARAMETERS,
  draw,
};
