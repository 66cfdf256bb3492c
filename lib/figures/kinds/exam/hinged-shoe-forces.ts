import {
  angleOf,
  angularDimension,
  arc,
  around,
  circle,
  closed,
  DOWN,
  deg,
  force,
  LEFT,
  linearDimension,
  move,
  named,
  ORIGIN,
  pin,
  polar,
  RIGHT,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, drawShoe, type Shoe } from "../drum/shoe";
import { clockwiseOnSheet, sideOf, turning } from "./handedness";
import { actsAtOnePoint, placeShoe, SHOE_PARAMETERS } from "./placed-shoe";

const PEAK_PRESSURE = 22;

/** The pressure, and the angles from the hinge between which it acts. */
function drawPressure(sheet: Sheet, { hinge, liningFrom, liningTo }: Shoe): void {
  const from = angleOf(hinge);
  const face = arc(ORIGIN, DRUM_RADIUS, liningFrom, liningTo);
  const crest = face.map((point) => {
    const angle = angleOf(point);
    return polar(DRUM_RADIUS + PEAK_PRESSURE * Math.max(0, Math.sin(angle - from)), angle);
  });
  sheet.fill(closed([...face, ...crest.toReversed()]), "fluid", "pressure");
  sheet.stroke([ORIGIN, hinge], "thin");
  for (const angle of [liningFrom, liningTo]) sheet.stroke([ORIGIN, polar(DRUM_RADIUS - 24, angle)], "thin");
  angularDimension(sheet, { centre: ORIGIN, radius: 26, from, to: liningTo, label: undefined });
  sheet.label({ symbol: "\\theta_2" }, around(polar(27, deg(8)), RIGHT));
  sheet.stroke(arc(ORIGIN, 44, from, liningFrom), "thin");
  const along = [58, 66, 50, 74].map((radius) => ({
    at: polar(radius, liningFrom),
    toward: polar(1, liningFrom + deg(90)),
  }));
  sheet.label({ symbol: "\\theta_1" }, along, { anchor: polar(44, (from + liningFrom) / 2) });
  sheet.label({ symbol: "h" }, around(polar(34, from), LEFT));
}

function dimensionArms(sheet: Sheet, { hinge }: Shoe): void {
  const contact = vec(DRUM_RADIUS, 0);
  const [upright, level] = [vec(-42, 0), vec(0, -DRUM_RADIUS - 42)];
  linearDimension(sheet, { from: hinge, to: ORIGIN, side: LEFT, through: upright, gap: 10, label: { symbol: "n" } });
  const ends = { from: move(hinge, DOWN, 8), to: move(contact, DOWN, 56) };
  linearDimension(sheet, { ...ends, side: DOWN, through: level, label: { symbol: "m" } });
  sheet.stroke([ORIGIN, move(contact, LEFT, 24)], "centre");
}

function draw(inputs: FigureInputs): Drawing {
  const effort = named(inputs.effort, "P");
  const [side, sense] = [sideOf(inputs.side), senseOf(inputs.rotation) ?? "clockwise"];
  const [leading, atOnePoint] = [clockwiseOnSheet(sense, side), actsAtOnePoint(inputs)];
  const shoe = placeShoe(inputs);
  const { hinge, toe } = shoe;

  const sheet = new Sheet({ mirrored: side === "left" });
  drawShoe(sheet, shoe, (point) => point, "lining");
  for (const at of [hinge, toe]) pin(sheet, at);
  sheet.fill(circle(ORIGIN, 2), "ink");
  if (atOnePoint) dimensionArms(sheet, shoe);
  else drawPressure(sheet, shoe);

  const contact = vec(DRUM_RADIUS, 0);
  const normal = atOnePoint ? "N" : "dN";
  const along = vec(0, leading ? -1 : 1);
  const besideTip = [8, 24].map((gap) => ({ at: move(move(contact, along, 40), RIGHT, gap), toward: RIGHT }));
  force(sheet, { at: contact, toward: LEFT, length: 56, label: { symbol: normal }, name: "normal" });
  const friction = { at: move(contact, RIGHT, 2), toward: along, pull: true, length: 50, name: "friction" };
  force(sheet, { ...friction, label: { symbol: `\\mu\\,${normal}` }, spots: besideTip });
  const over = [8, 16].map((rise) => ({ at: vec(toe.x - 20, toe.y + rise), toward: vec(-1, 1) }));
  force(sheet, { at: toe, toward: RIGHT, gap: 7, length: 46, label: effort, spots: over, name: "effort" });

  const reaction = { at: hinge, gap: 5, name: "reaction" };
  if (atOnePoint) force(sheet, { ...reaction, toward: vec(1, -0.6 * along.y), label: { symbol: "H" } });
  else {
    // A long shoe's axes follow the line through its hinge, since its integrals are taken from there.
    force(sheet, { ...reaction, toward: hinge, pull: true, label: { symbol: "H_x" } });
    force(sheet, { ...reaction, toward: polar(1, angleOf(hinge) + deg(90)), label: { symbol: "H_y" } });
  }
  const effortArm = { from: move(hinge, LEFT, 4), to: move(toe, LEFT, 50), gap: 6, label: { symbol: "C" } };
  linearDimension(sheet, { ...effortArm, side: LEFT, through: vec(-78, 0) });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: DRUM_RADIUS + 34,
    ...turning(leading, deg(34), deg(58)),
    label: "Drum",
  });
  const role = leading ? "Leading shoe" : "Trailing shoe";
  sheet.label(role, [{ at: vec(24, -DRUM_RADIUS - 52), toward: DOWN }], { tone: "note" });

  return sheet.finish(
    sentences(
      `The ${side} shoe alone, in a drum that turns ${sense}.`,
      `The effort ${spoken(effort)} pushes its top outward with the arm C, and the hinge reacts with ${atOnePoint ? "H" : "the components Hx and Hy"}.`,
      atOnePoint
        ? "The drum's normal force N has the arm n about the hinge, and the friction force has the arm m."
        : "The pressure goes as the sine of the angle from the hinge, from θ1 to θ2. Each strip has a normal force dN and friction μ dN.",
      leading
        ? "Friction points toward the hinge and helps the effort, so this is a leading shoe."
        : "Friction points away from the hinge and opposes the effort, so this is a trailing shoe.",
    ),
  );
}

export const hingedShoeForces: FigureKind = {
  kind: "hinged-shoe-forces",
  about: "For a solution: the free body of one shoe of `shoes-to-scale`, marked leading or trailing.",
  parameters: {
    ...SHOE_PARAMETERS,
    side: { takes: ["left", "right"], about: "Which shoe it is. Right if left out.", optional: true },
  },
  draw,
};
