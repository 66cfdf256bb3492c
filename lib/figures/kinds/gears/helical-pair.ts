import {
  angularDimension,
  arc,
  circle,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  linearDimension,
  move,
  named,
  opposite,
  polar,
  RIGHT,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawHelicalWheel, drawnLean, HAND, HELIX, handOf, spinOf } from "./helical-wheel";
import { drawShaft, drawSpin, optionally, present } from "./marks";
import { TOOTH_COUNTS, toothCounts } from "./teeth";

const CENTRE_DISTANCE = 150;
const SHAFT_BELOW = 48;
const SHAFT_ABOVE = 14;

/** An eye that looks up the sheet. */
function drawViewer(sheet: Sheet, at: Vec): void {
  const back = move(at, DOWN, 17);
  const lids = [move(at, vec(-11, 3), 1), back, move(at, vec(11, 3), 1)];
  sheet.stroke(lids, "outline", "viewer");
  sheet.stroke(arc(back, 18, deg(62), deg(118)));
  sheet.fill(circle(move(at, DOWN, 2.5), 3.2), "ink");
  sheet.label("Viewer", [{ at: move(at, vec(-12, -7), 1), toward: LEFT }], { tone: "note" });
}

function draw(inputs: FigureInputs): Drawing {
  const { pinion, gear, z1, z2 } = toothCounts(inputs);
  const [helix, distance] = [named(inputs.helix, "\\psi"), named(inputs.centreDistance, "a")];
  const [size, face] = [optionally(inputs.module, "m_n"), optionally(inputs.face, "b")];
  const [speed, axial] = [named(inputs.speed, "n"), named(inputs.axial, "P_a")];
  const [hand, turning, thrust] = [handOf(inputs.hand), inputs.turning?.value, inputs.thrust?.value];

  const lean = drawnLean(helix, inputs.hand);
  const [r1, r2] = [(CENTRE_DISTANCE * z1) / (z1 + z2), (CENTRE_DISTANCE * z2) / (z1 + z2)];
  const module = (2 * r1 * Math.cos(lean)) / z1;
  const width = module * drawnRatio(face, size, { nominal: 13, min: 6, max: 16 });
  const [first, second] = [vec(-r1, 0), vec(r2, 0)];
  const [top, bottom] = [width / 2 + SHAFT_ABOVE, -width / 2 - SHAFT_BELOW];

  const sheet = new Sheet();
  for (const { x } of [first, second]) drawShaft(sheet, vec(x, bottom), vec(x, top));
  drawHelicalWheel(sheet, { centre: first, radius: r1, width, teeth: z1, lean, name: "pinion" });
  drawHelicalWheel(sheet, { centre: second, radius: r2, width, teeth: z2, lean: -lean, name: "gear" });
  for (const { x } of [first, second]) sheet.stroke([vec(x, bottom - 5), vec(x, top + 5)], "centre");

  const spin = spinOf(inputs.turning);
  const spinLevel = -width / 2 - 20;
  drawSpin(sheet, vec(first.x, spinLevel), spin, "pinion-rotation");
  drawSpin(sheet, vec(second.x, spinLevel), opposite(spin), "gear-rotation");
  if (turning) drawViewer(sheet, vec(first.x, bottom - 46));
  if (thrust) {
    const at = vec(first.x - r1 - 12, thrust === "away" ? -22 : 22);
    const spots = [{ at: vec(at.x - 4, 0), toward: LEFT }];
    force(sheet, {
      at,
      toward: thrust === "away" ? UP : DOWN,
      pull: true,
      length: 44,
      label: axial,
      spots,
      name: "thrust",
    });
  }

  const reach = top + 44;
  angularDimension(sheet, {
    centre: first,
    radius: reach,
    from: deg(90),
    to: deg(90) - lean,
    extendFrom: 0,
    label: undefined,
  });
  sheet.label(helix, [{ at: polar(reach + 6, deg(90) - lean / 2, first), toward: UP, oneLine: true }]);
  const ends = { from: vec(first.x, bottom), to: vec(second.x, bottom) };
  linearDimension(sheet, { ...ends, side: DOWN, offset: 24, gap: 6, label: distance });
  if (face) {
    linearDimension(sheet, {
      from: vec(2 * r2, -width / 2),
      to: vec(2 * r2, width / 2),
      side: RIGHT,
      offset: 14,
      label: undefined,
    });
    sheet.label(symbolOnly(face), [{ at: vec(2 * r2 + 16, 0), toward: RIGHT }]);
  }
  sheet.label(
    ["Pinion", pinion, speed],
    [{ at: vec(first.x - 22, spinLevel - 6), toward: vec(-1, -1), oneLine: true }],
  );
  sheet.label(present("Gear", gear, size, face?.value === undefined ? undefined : face), [
    { at: vec(second.x + 14, width / 2 + 4), toward: vec(1, 1), oneLine: true },
  ]);

  return sheet.finish(
    sentences(
      "Two helical gears in mesh, seen from the side with their shafts upright.",
      `The ${hand}-hand pinion has ${spoken(pinion)} teeth, which rise to the ${hand} on the near side, at ${spoken(helix)} to the axis.`,
      `The gear has ${spoken(gear)} teeth, of the other hand. The centre distance is ${spoken(distance)}.`,
      size && `The normal module is ${spoken(size)}.`,
      face && `The face width is ${spoken(face)}.`,
      `The pinion drives at ${spoken(speed)}.`,
      turning !== undefined &&
        `A viewer looks up its shaft from below, and sees it turn ${spin === UP ? "clockwise" : "anticlockwise"}.`,
      thrust !== undefined &&
        `The thrust ${spoken(axial)} on the pinion points ${thrust === "away" ? "away from" : "towards"} the viewer.`,
    ),
  );
}

export const helicalPair: FigureKind = {
  kind: "helical-pair",
  about: "Two helical gears in mesh on parallel shafts, seen from the side.",
  parameters: {
    ...TOOTH_COUNTS,
    helix: HELIX,
    hand: HAND,
    turning: {
      takes: ["clockwise", "anticlockwise"],
      about: "The pinion's rotation. With it, its viewer is drawn.",
      optional: true,
    },
    thrust: {
      takes: ["away", "towards"],
      about: "The sense of the pinion's thrust, as the viewer finds it. Drawn once it is known.",
      optional: true,
    },
    axial: { takes: "N", about: "The size of that thrust. Shown as Pa if left out.", optional: true },
    module: { takes: "mm", about: "The normal module.", optional: true },
    face: { takes: "mm", about: "The face width.", optional: true },
    centreDistance: { takes: "mm", about: "The centre distance. Shown as a if left out.", optional: true },
    speed: { takes: "rpm", about: "The speed of the pinion. Shown as n if left out.", optional: true },
  },
  draw,
};
