import {
  closed,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  lining,
  move,
  type Sheet,
  section,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInputs, FigureKind } from "@/lib/figures/types";
import { bothSides, revolved, SHAFT_RADIUS } from "../cone/axial-section";

const LARGE_RADIUS = 100;
const LINING = 6;
const WEB = 11;
export const HUB_RADIUS = SHAFT_RADIUS + 9;
export const HUB_END = 30;

/** The top edge of the face, from its small end at x = 0 to its large. */
export interface ConeFace {
  small: Vec;
  large: Vec;
  slope: number;
}

export const FACE_PARAMETERS: FigureKind["parameters"] = {
  large: { takes: "mm", about: "The large diameter of the lining." },
  small: { takes: "mm", about: "The small diameter of the lining." },
  angle: { takes: "deg", about: "The semi-cone angle." },
  force: { takes: "N", about: "The axial force. Shown as P if left out.", optional: true },
};

export function layOutFace(inputs: FigureInputs): ConeFace {
  const slope = drawnValue(inputs.angle, { nominal: deg(12.5), min: deg(10), max: deg(25) });
  const small = LARGE_RADIUS * drawnRatio(inputs.small, inputs.large, { nominal: 0.9, min: 0.87, max: 0.95 });
  const length = Math.max(WEB + 6, (LARGE_RADIUS - small) / Math.tan(slope));
  return { small: vec(0, LARGE_RADIUS - length * Math.tan(slope)), large: vec(length, LARGE_RADIUS), slope };
}

/** The inner member, with its lining. */
export function drawCone(sheet: Sheet, { small, large }: ConeFace): void {
  const below = (at: Vec, by: number): Vec => move(at, DOWN, by);
  const outline = [
    below(small, LINING),
    below(large, LINING),
    below(large, LINING + 9),
    vec(WEB, small.y - LINING - 10),
    vec(WEB, HUB_RADIUS),
    vec(HUB_END, HUB_RADIUS),
  ];
  section(sheet, revolved(outline), { angle: deg(-45) }, "cone");
  for (const strip of bothSides(closed([small, large, below(large, LINING), below(small, LINING)]))) {
    lining(sheet, strip, "lining");
  }
}
