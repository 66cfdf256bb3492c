import {
  angularDimension,
  closed,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  linearDimension,
  mirror,
  named,
  ORIGIN,
  type Path,
  part,
  polar,
  RIGHT,
  rotate,
  Sheet,
  section,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bothSides, revolved } from "../cone/axial-section";
import { drawShaft, drawSpin, optionally, PITCH_PEN, SHAFT_RADIUS } from "./marks";
import { ADDENDUM, DEDENDUM, TOOTH_COUNTS, toothCounts } from "./teeth";

const GEAR_RADIUS = 142;
const HUB = { radius: SHAFT_RADIUS + 8, length: 12 };
const SHAFT_LENGTH = 44;

interface Cone {
  pitchAngle: number;
  /** The direction of its axis from the apex, which is the origin. */
  axis: number;
  name: string;
}

interface Sizes {
  coneDistance: number;
  face: number;
  module: number;
}

/** Draws one gear in section, and gives the distance from the apex to the end of its hub. */
function drawBevelGear(sheet: Sheet, { pitchAngle, axis, name }: Cone, { coneDistance, face, module }: Sizes): number {
  // Heights above the pitch cone are those at the large end, and shrink toward the apex.
  const point = (along: number, height: number): Vec => rotate(vec(along, (height * along) / coneDistance), pitchAngle);
  const placed = (path: Path): Path => path.map((corner) => rotate(corner, axis));
  const [toe, heel] = [coneDistance - face, coneDistance];
  const [root, tip] = [-DEDENDUM * module, ADDENDUM * module];
  const [front, back] = [point(toe, root - 4), point(heel, root - 10)];
  const end = back.x + HUB.length;
  const body = [front, point(toe, root), point(heel, root), back, vec(back.x, HUB.radius), vec(end, HUB.radius)];
  section(sheet, placed(revolved(body)), { angle: axis + deg(45) }, name);
  const tooth = closed([point(toe, root), point(toe, tip), point(heel, tip), point(heel, root)]);
  for (const side of bothSides(tooth)) part(sheet, placed(side), "paper");
  drawShaft(sheet, polar(front.x, axis), polar(end + SHAFT_LENGTH, axis));
  return end;
}

function draw(inputs: FigureInputs): Drawing {
  const { pinion, gear, z1, z2 } = toothCounts(inputs, 1, 3.2);
  const [size, face, angle] = [named(inputs.module, "m"), named(inputs.face, "b"), named(inputs.angle, "\\gamma")];
  const [slant, mean] = [named(inputs.coneDistance, "A_0"), optionally(inputs.meanRadius, "r_m")];
  const [speed, axial] = [named(inputs.speed, "n"), optionally(inputs.axial, "P_a")];

  const pitchAngle = Math.atan(z1 / z2);
  const module = (2 * GEAR_RADIUS) / z2;
  const coneDistance = GEAR_RADIUS / Math.cos(pitchAngle);
  const width = Math.min(0.4 * coneDistance, module * drawnRatio(face, size, { nominal: 8, min: 4, max: 12 }));
  const sizes = { coneDistance, face: width, module };
  const [heel, toe] = [polar(coneDistance, -pitchAngle), polar(coneDistance - width, -pitchAngle)];
  const upperHeel = vec(heel.x, -heel.y);

  const sheet = new Sheet();
  const gearEnd = drawBevelGear(sheet, { pitchAngle: deg(90) - pitchAngle, axis: deg(-90), name: "gear" }, sizes);
  const pinionEnd = drawBevelGear(sheet, { pitchAngle, axis: 0, name: "pinion" }, sizes);
  sheet.stroke([ORIGIN, upperHeel], PITCH_PEN, "pinion-side");

  sheet.stroke([ORIGIN, mirror(heel)], PITCH_PEN, "gear-side");
  sheet.stroke(
    [
      [vec(-10, 0), vec(pinionEnd + SHAFT_LENGTH + 6, 0)],
      [vec(0, 10), vec(0, -gearEnd - SHAFT_LENGTH - 6)],
    ],
    "centre",
  );
  drawSpin(sheet, vec(pinionEnd + 24, 0), RIGHT);

  const underside = polar(1, -pitchAngle - deg(90));
  linearDimension(sheet, {
    from: toe,
    to: heel,
    side: underside,
    offset: DEDENDUM * module + 38,
    label: face,
    name: "face",
  });
  linearDimension(sheet, {
    from: ORIGIN,
    to: heel,
    side: underside,
    offset: 0,
    label: symbolOnly(slant),
    name: "cone-distance",
  });
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 0.8 * (coneDistance - width),
    from: 0,
    to: pitchAngle,
    label: symbolOnly(angle),
  });
  if (mean) {
    const middle = polar(coneDistance - width / 2, pitchAngle);
    const through = vec(pinionEnd + SHAFT_LENGTH + 12, 0);
    linearDimension(sheet, {
      from: vec(through.x - 9, 0),
      to: middle,
      side: RIGHT,
      through,
      gap: 0,
      label: symbolOnly(mean),
      name: "mean-radius",
    });
  }
  if (axial) {
    const spots = [{ at: vec(pinionEnd + 28, -38), toward: DOWN }];
    force(sheet, {
      at: vec(pinionEnd + 6, -34),
      toward: RIGHT,
      pull: true,
      label: symbolOnly(axial),
      spots,
      name: "pinion-thrust",
    });
    force(sheet, {
      at: vec(-18, -gearEnd - 5),
      toward: DOWN,
      pull: true,
      label: "Gear's thrust",
      spots: [{ at: vec(-22, -gearEnd - 28), toward: LEFT }],
      name: "gear-thrust",
    });
  }
  sheet.label(
    ["Pinion", pinion, speed],
    [{ at: vec(heel.x + 10, upperHeel.y + module + 6), toward: UP, oneLine: true }],
  );
  sheet.label(["Gear", gear, size], [{ at: vec(-0.8 * GEAR_RADIUS, -20), toward: UP, oneLine: true }]);
  const found = [angle, slant, mean].flatMap((input) => (input?.value === undefined ? [] : input));
  sheet.label(found, [{ at: vec(-4, 42), toward: UP, oneLine: true }]);

  return sheet.finish(
    sentences(
      "Two straight bevel gears in section, on shafts at right angles. Their pitch cones have one apex, and touch along one side.",
      `The pinion has ${spoken(pinion)} teeth and the pitch angle ${spoken(angle)}, and turns at ${spoken(speed)}. The gear has ${spoken(gear)} teeth.`,
      `Along that side, the face width is ${spoken(face)} and the cone distance is ${spoken(slant)}. The module at the large end is ${spoken(size)}.`,
      mean && `The pinion's radius at the middle of the face is ${spoken(mean)}.`,
      axial && `The pinion's thrust ${spoken(axial)} and the gear's thrust both point away from the apex.`,
    ),
  );
}

export const bevelPair: FigureKind = {
  kind: "bevel-pair",
  about: "A section through two straight bevel gears on shafts at right angles.",
  parameters: {
    ...TOOTH_COUNTS,
    module: { takes: "mm", about: "The module at the large end." },
    face: { takes: "mm", about: "The face width." },
    angle: { takes: "deg", about: "The pitch angle of the pinion. Shown as γ if left out.", optional: true },
    coneDistance: { takes: "mm", about: "The cone distance. Shown as A0 if left out.", optional: true },
    meanRadius: { takes: "mm", about: "The pinion's radius at the middle of the face.", optional: true },
    axial: { takes: "N", about: "The pinion's thrust. With it, both thrusts are drawn.", optional: true },
    speed: { takes: "rpm", about: "The speed of the pinion. Shown as n if left out.", optional: true },
  },
  draw,
};
