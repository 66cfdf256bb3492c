import {
  add,
  circle,
  closed,
  DOWN,
  deg,
  force,
  named,
  opposite,
  part,
  pivot,
  rectangle,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawnLean, HAND, HELIX, handOf, spinOf } from "./helical-wheel";
import { drawShaft, drawSpin, FORCE_COMPONENTS, forceComponents } from "./marks";

const RADIUS = 66;
const HALF_WIDTH = 46;
const TANGENTIAL_LENGTH = 84;
const END_VIEW = vec(-112, -10);
const TOP_VIEW = vec(104, 0);
const CAPTION_LEVEL = -118;

function draw(inputs: FigureInputs): Drawing {
  const { tangential, radial, axial } = forceComponents(inputs);
  const [helix, torque] = [named(inputs.helix, "\\psi"), named(inputs.torque, "T")];
  const lean = drawnLean(helix, inputs.hand);
  const spin = spinOf(inputs.turning);
  // The top of a clockwise pinion moves to the right in both views. The mate pushes back, square to the tooth.
  const against = vec(-spin.y, 0);
  const thrust = vec(0, spin.y * Math.tan(lean) * TANGENTIAL_LENGTH);

  const sheet = new Sheet();
  part(sheet, circle(END_VIEW, RADIUS), "faint", "pinion");
  pivot(sheet, END_VIEW);
  const pitchPoint = add(END_VIEW, vec(0, RADIUS));
  const push = { toward: against, length: TANGENTIAL_LENGTH, label: symbolOnly(tangential) };
  force(sheet, { ...push, at: pitchPoint, pull: true, name: "end-tangential" });
  force(sheet, { at: pitchPoint, toward: DOWN, length: 36, label: symbolOnly(radial), name: "radial" });
  const [from, to] = [deg(90 + 55 * spin.y), deg(90 - 55 * spin.y)];
  rotationArrow(sheet, { centre: END_VIEW, radius: 26, from, to, label: symbolOnly(torque), name: "torque" });

  const at = (x: number, y: number): Vec => add(TOP_VIEW, vec(x, y));
  drawShaft(sheet, at(0, -HALF_WIDTH - 42), at(0, HALF_WIDTH + 16));
  part(sheet, rectangle(at(-RADIUS, -HALF_WIDTH), at(RADIUS, HALF_WIDTH)), "faint");
  const shift = HALF_WIDTH * Math.tan(lean);
  const behind = 9 * spin.y;
  const [low, high] = [at(-shift, -HALF_WIDTH), at(shift, HALF_WIDTH)];
  part(sheet, closed([low, high, add(high, vec(-behind, 0)), add(low, vec(-behind, 0))]), "dark", "tooth");
  drawSpin(sheet, at(0, -HALF_WIDTH - 22), spin);
  const corner = add(TOP_VIEW, add(opposite(thrust), vec(spin.y * TANGENTIAL_LENGTH, 0)));
  sheet.stroke([corner, TOP_VIEW], "hidden", "resultant");
  force(sheet, { ...push, at: TOP_VIEW, name: "tangential" });
  const axialSpots = [{ at: add(corner, vec(4 * spin.y, 0)), toward: vec(spin.y, -Math.sign(thrust.y)) }];
  force(sheet, {
    at: corner,
    toward: thrust,
    pull: true,
    length: Math.abs(thrust.y),
    label: symbolOnly(axial),
    spots: axialSpots,
    name: "axial",
  });

  sheet.label("Seen by the viewer", [{ at: vec(END_VIEW.x, CAPTION_LEVEL), toward: UP }], { tone: "note" });
  sheet.label("Seen from the gear", [{ at: vec(TOP_VIEW.x, CAPTION_LEVEL), toward: UP }], { tone: "note" });
  sheet.label([tangential, radial], [{ at: vec(END_VIEW.x, CAPTION_LEVEL - 4), toward: DOWN }], { tone: "accent" });
  sheet.label([axial, helix], [{ at: vec(TOP_VIEW.x, CAPTION_LEVEL - 4), toward: DOWN }], { tone: "accent" });

  return sheet.finish(
    sentences(
      `Two free-body views of a ${handOf(inputs.hand)}-hand helical pinion that drives a gear above it.`,
      `Seen from its end, the torque ${spoken(torque)} turns it ${spin === UP ? "clockwise" : "anticlockwise"}.`,
      `The tangential force ${spoken(tangential)} opposes this, and the radial force ${spoken(radial)} points to its centre.`,
      `Seen from the gear, one tooth leans at ${spoken(helix)} to the axis, and is pushed square to its length.`,
      `That push has the axial part ${spoken(axial)}, ${thrust.y > 0 ? "away from" : "towards"} the viewer.`,
    ),
  );
}

export const helicalForces: FigureKind = {
  kind: "helical-forces",
  about: "A free-body diagram of a driving helical pinion, in two views.",
  parameters: {
    ...FORCE_COMPONENTS,
    helix: HELIX,
    hand: HAND,
    turning: {
      takes: ["clockwise", "anticlockwise"],
      about: "The rotation, as the viewer sees it. Clockwise if left out.",
      optional: true,
    },
    torque: { takes: "N*m", about: "The torque on the pinion. Shown as T if left out.", optional: true },
  },
  draw,
};
