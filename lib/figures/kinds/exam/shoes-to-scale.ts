import {
  angularDimension,
  around,
  centreLines,
  circle,
  DOWN,
  deg,
  force,
  LEFT,
  linearDimension,
  mirror,
  named,
  ORIGIN,
  pin,
  pivot,
  polar,
  RIGHT,
  radialDimension,
  rotationArrow,
  Sheet,
  section,
  senseOf,
  sentences,
  spoken,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, drawShoe, type Shoe } from "../drum/shoe";
import { clockwiseOnSheet, sideOf, turning } from "./handedness";
import { actsAtOnePoint, placeShoe, SHOE_PARAMETERS } from "./placed-shoe";

const OUTSIDE = DRUM_RADIUS + 8;
const unmoved = (point: Vec): Vec => point;

function drawPushedShoe(sheet: Sheet, shoe: Shoe, place: (point: Vec) => Vec, marksContact: boolean): void {
  drawShoe(sheet, shoe, place, "lining");
  pivot(sheet, place(shoe.hinge), "hinge");
  pin(sheet, place(shoe.toe), undefined, 2.4);
  force(sheet, { at: place(shoe.toe), toward: place(RIGHT), gap: 7, length: shoe.toe.x - 9, name: "effort" });
  if (!marksContact) return;
  sheet.fill(circle(place(vec(DRUM_RADIUS, 0)), 4), "accent", "contact");
  sheet.label("Q", around(place(vec(OUTSIDE + 2, 1)), place(vec(1, 1))));
}

function dimensionLining(sheet: Sheet, shoe: Shoe, lower: FigureInput, upper: FigureInput): void {
  for (const [from, to, label] of [
    [deg(-90), shoe.liningFrom, lower],
    [deg(90), shoe.liningTo, upper],
  ] as const) {
    sheet.stroke([ORIGIN, polar(DRUM_RADIUS - 26, to)], "centre");
    angularDimension(sheet, { centre: ORIGIN, radius: OUTSIDE + 16, from, to, extendFrom: OUTSIDE, label: undefined });
    sheet.label(label, around(polar(OUTSIDE + 18, from + 0.7 * (to - from)), polar(1, (from + to) / 2)));
  }
}

function draw(inputs: FigureInputs): Drawing {
  const [radius, effort] = [named(inputs.radius, "R"), named(inputs.effort, "P")];
  const [across, below] = [named(inputs.hingeAcross, "s"), named(inputs.hingeBelow, "k")];
  const above = named(inputs.effortAbove, "e");
  const [lower, upper] = [named(inputs.lowerGap, "\\alpha"), named(inputs.upperGap, "\\beta")];
  const pair = !inputs.only;
  const leftEffort = pair && inputs.leftEffort ? named(inputs.leftEffort, "P_L") : undefined;
  const [side, sense, atOnePoint] = [sideOf(inputs.only), senseOf(inputs.rotation), actsAtOnePoint(inputs)];
  const shoe = placeShoe(inputs);
  const { hinge, toe } = shoe;

  const sheet = new Sheet({ mirrored: side === "left" });
  section(sheet, [circle(ORIGIN, OUTSIDE), circle(ORIGIN, DRUM_RADIUS)], {}, "drum");
  centreLines(sheet, ORIGIN, OUTSIDE);
  for (const place of pair ? [unmoved, mirror] : [unmoved]) drawPushedShoe(sheet, shoe, place, atOnePoint);
  const underArrows = (x: number) =>
    [10, 18, 28, 40].map((drop) => ({ at: vec(5 * x, toe.y - drop), toward: vec(x, -3) }));
  sheet.label(effort, underArrows(leftEffort ? 1 : pair ? 0 : -1), { tone: "accent", anchor: vec(12, toe.y) });
  sheet.label(leftEffort, underArrows(-1), { tone: "accent", anchor: vec(-12, toe.y) });
  if (sense) {
    const ends = turning(clockwiseOnSheet(sense, side), deg(98), deg(126));
    rotationArrow(sheet, { centre: ORIGIN, radius: OUTSIDE + 13, ...ends });
  }

  const heights = { side: LEFT, through: vec(-OUTSIDE - 50, 0), from: vec(-OUTSIDE - 2, 0), gap: 9 };
  linearDimension(sheet, { ...heights, to: pair ? mirror(toe) : vec(6, toe.y), label: above, name: "effort-above" });
  linearDimension(sheet, { ...heights, to: pair ? mirror(hinge) : hinge, label: below, name: "hinge-below" });
  const level = -OUTSIDE - (atOnePoint ? 20 : 34);
  const widths = { side: DOWN, through: vec(0, level), gap: 9 };
  linearDimension(sheet, { ...widths, from: vec(0, -OUTSIDE), to: hinge, label: undefined, name: "hinge-across" });
  sheet.label(across, around(vec(-15, level), LEFT));
  if (!atOnePoint) dimensionLining(sheet, shoe, lower, upper);
  // Inside the drum, the label would hide its own line.
  radialDimension(sheet, { centre: ORIGIN, radius: DRUM_RADIUS, angle: deg(232), reach: OUTSIDE + 24, label: radius });

  const each = pair ? "each" : "the";
  return sheet.finish(
    sentences(
      `A drum of inner radius ${spoken(radius)} has ${pair ? "two shoes, mirror images on its left and right" : `one shoe, on its ${side}`}.`,
      sense && `The drum turns ${sense}.`,
      `The hinge of ${each} shoe is ${spoken(below)} below the centre, and ${spoken(across)} from the vertical centre line on the shoe's own side.`,
      atOnePoint
        ? `The point Q is where ${each} lining meets the drum on the level centre line.`
        : `Seen from the centre, ${each} lining starts ${spoken(lower)} from straight down and ends ${spoken(upper)} short of straight up.`,
      `A level effort pushes the top of ${each} shoe outward, ${spoken(above)} above the centre.`,
      leftEffort
        ? `It is ${spoken(leftEffort)} on the left shoe and ${spoken(effort)} on the right.`
        : `It is ${spoken(effort)}.`,
    ),
  );
}

export const shoesToScale: FigureKind = {
  kind: "shoes-to-scale",
  about: "One or two internal shoes, to scale and placed from the centre lines. It does not say which shoe leads.",
  parameters: {
    ...SHOE_PARAMETERS,
    leftEffort: { takes: "N", about: "The effort on the left shoe of two, if it differs.", optional: true },
    only: { takes: ["left", "right"], about: "The side of a single shoe. Two are drawn if left out.", optional: true },
  },
  draw,
};
