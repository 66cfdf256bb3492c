import {
  angularDimension,
  between,
  DOWN,
  force,
  LEFT,
  leader,
  linearDimension,
  move,
  named,
  part,
  RIGHT,
  rectangle,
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
import { drawShaft, drawSpin, revolved } from "../cone/axial-section";
import { type ConeFace, drawCone, FACE_PARAMETERS, HUB_END, HUB_RADIUS, layOutFace } from "./clutch-cone-member";

const CUP_BACK = -22;
const CUP_FLOOR = -10;
const RIM = 10;
const INPUT_END = -70;
const LARGE_LINE = 134;
const LOAD_FROM = 186;
const LOAD_TO = 210;
const LOAD_RADIUS = 52;

const under = ({ x, y }: Vec): Vec => vec(x, -y);

function drawCup(sheet: Sheet, { small, large }: ConeFace): void {
  const floor = between(small, large, CUP_FLOOR / large.x);
  const outline = [
    vec(CUP_BACK - 10, HUB_RADIUS),
    vec(CUP_BACK, HUB_RADIUS),
    vec(CUP_BACK, floor.y + RIM),
    move(floor, UP, RIM),
    move(large, UP, RIM),
    large,
    floor,
  ];
  section(sheet, revolved(outline), {}, "cup");
  drawShaft(sheet, INPUT_END, CUP_FLOOR);
}

function draw(inputs: FigureInputs): Drawing {
  const [large, small] = [named(inputs.large, "D"), named(inputs.small, "d")];
  const [angle, axial] = [named(inputs.angle, "\\alpha"), named(inputs.force, "P")];
  const speed = inputs.speed && named(inputs.speed, "n");
  const inertia = inputs.inertia && named(inputs.inertia, "I");
  const face = layOutFace(inputs);

  const sheet = new Sheet();
  drawCup(sheet, face);
  drawCone(sheet, face);
  drawShaft(sheet, 0, LOAD_TO + 10);
  if (inertia) {
    part(sheet, rectangle(vec(LOAD_FROM, -LOAD_RADIUS), vec(LOAD_TO, LOAD_RADIUS)), "metal", "load");
    const foot = vec((LOAD_FROM + LOAD_TO) / 2, -LOAD_RADIUS);
    sheet.label(inertia, [{ at: foot, toward: DOWN }]);
  }
  sheet.stroke([vec(INPUT_END - 8, 0), vec(LOAD_TO + 18, 0)], "centre");
  drawSpin(sheet, INPUT_END + 18);
  sheet.label(speed && symbolOnly(speed), [{ at: vec(INPUT_END + 18, -26), toward: DOWN }], { tone: "accent" });

  const spots = [{ at: vec(HUB_END - 8, -HUB_RADIUS - 6), toward: vec(1, -1) }];
  force(sheet, { at: vec(HUB_END, -HUB_RADIUS + 3), toward: LEFT, length: 46, label: axial, spots, name: "axial" });
  const [smallLine, largeLine] = [vec(INPUT_END - 34, 0), vec(LARGE_LINE, 0)];
  linearDimension(sheet, { from: face.small, to: under(face.small), side: LEFT, through: smallLine, label: small });
  linearDimension(sheet, { from: face.large, to: under(face.large), side: RIGHT, through: largeLine, label: large });
  // The large diameter's extension line runs parallel to the axis, so the angle is taken from it.
  const reach = LARGE_LINE + 26 - face.large.x;
  angularDimension(sheet, { centre: face.large, radius: reach, from: 0, to: face.slope, extendFrom: 3, label: angle });
  leader(sheet, vec(CUP_BACK + 6, face.small.y + 2), "Cup", vec(-1, 1));
  leader(sheet, vec(6, 52), "Cone", RIGHT);

  return sheet.finish(
    sentences(
      "A cone clutch, in section along its axis. The cup is on the driving shaft, and the lined cone on the driven shaft.",
      `The lining runs from the small diameter ${spoken(small)} to the large diameter ${spoken(large)}, at ${spoken(angle)} to the axis.`,
      `The axial force ${spoken(axial)} pushes the cone's small end into the cup.`,
      speed && `The cup turns at ${spoken(speed)}.`,
      inertia && `The driven shaft carries the inertia ${spoken(inertia)}.`,
    ),
  );
}

export const coneClutch: FigureKind = {
  kind: "cone-clutch",
  about: "A section through a cone clutch, with the inertia that it starts.",
  parameters: {
    ...FACE_PARAMETERS,
    speed: { takes: "rpm", about: "The speed of the driving shaft.", optional: true },
    inertia: { takes: "kg*m^2", about: "The moment of inertia of the driven side.", optional: true },
  },
  draw,
};
