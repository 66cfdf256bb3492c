import {
  capsule,
  circle,
  deg,
  drawnRatio,
  drawnValue,
  joinedPart,
  lining,
  named,
  ORIGIN,
  polar,
  type Sheet,
  sector,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";

/** About a drum centred on the origin. */
export const DRUM_RADIUS = 84;
const LINING_BACK = DRUM_RADIUS + 7;
const WEB_HALF_WIDTH = 5.5;
export const WEB_RADIUS = LINING_BACK + WEB_HALF_WIDTH;
export const HINGE_ANGLE = deg(-66);

/** The shoe on the right of the drum, which runs anticlockwise from its hinge to its free end. */
export interface ExternalShoe {
  hinge: Vec;
  toe: Vec;
  /** The directions of the lining's two ends from the centre. */
  liningFrom: number;
  liningTo: number;
}

export const SHOE_PARAMETERS: FigureKind["parameters"] = {
  radius: { takes: "mm", about: "The radius of the drum." },
  hinge: { takes: "mm", about: "The distance from the centre to a hinge pin." },
  start: { takes: "deg", about: "Where the lining starts, measured at the centre from the hinge." },
  end: { takes: "deg", about: "Where the lining ends, measured likewise." },
  effortArm: { takes: "mm", about: "The arm of the effort about the hinge." },
  effort: { takes: "N", about: "The effort on a shoe. Shown as P if left out.", optional: true },
};

export type ShoeLabels = Record<"radius" | "hinge" | "start" | "end" | "effortArm" | "effort", FigureInput>;

export function shoeLabels(inputs: FigureInputs): ShoeLabels {
  return {
    radius: named(inputs.radius, "R"),
    hinge: named(inputs.hinge, "h"),
    start: named(inputs.start, "\\theta_1"),
    end: named(inputs.end, "\\theta_2"),
    effortArm: named(inputs.effortArm, "C"),
    effort: named(inputs.effort, "P"),
  };
}

export function layOutShoe(inputs: FigureInputs): ExternalShoe {
  const end = drawnValue(inputs.end, { nominal: deg(115), min: deg(60), max: deg(145) });
  const start = drawnValue(inputs.start, { nominal: deg(15), min: 0, max: deg(40) });
  const hingeRadius = DRUM_RADIUS * drawnRatio(inputs.hinge, inputs.radius, { nominal: 1.4, min: 1.2, max: 1.7 });
  const hinge = polar(hingeRadius, HINGE_ANGLE);
  const arm = hingeRadius * drawnRatio(inputs.effortArm, inputs.hinge, { nominal: 1.9, min: 1.5, max: 2.2 });
  return { hinge, toe: vec(WEB_RADIUS, hinge.y + arm), liningFrom: HINGE_ANGLE + start, liningTo: HINGE_ANGLE + end };
}

/** `place` carries the shoe to its side of the drum. */
export function drawShoe(sheet: Sheet, shoe: ExternalShoe, place: (point: Vec) => Vec, name: string): void {
  const { hinge, toe, liningFrom, liningTo } = shoe;
  // The arm to the hinge leaves the web along a tangent.
  const heel = HINGE_ANGLE + Math.acos(Math.min(1, (WEB_RADIUS * Math.cos(HINGE_ANGLE)) / hinge.x));
  const [from, to] = [Math.min(heel, liningFrom), Math.max(0, liningTo)];
  const pieces = [
    sector(ORIGIN, LINING_BACK, WEB_RADIUS + WEB_HALF_WIDTH, from, to),
    capsule(polar(WEB_RADIUS, heel), hinge, WEB_HALF_WIDTH),
    capsule(vec(WEB_RADIUS, 0), toe, WEB_HALF_WIDTH),
    circle(hinge, 8.5),
  ];
  joinedPart(
    sheet,
    pieces.map((piece) => piece.map(place)),
  );
  lining(sheet, sector(ORIGIN, DRUM_RADIUS, LINING_BACK, liningFrom, liningTo).map(place), name);
}
