import {
  arc,
  centreLines,
  circle,
  drawnRatio,
  ORIGIN,
  part,
  polar,
  ROTATION,
  type Sheet,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInputs, FigureKind } from "@/lib/figures/types";

export const RADIUS = 88;

export const BAND_PARAMETERS: FigureKind["parameters"] = {
  diameter: { takes: "mm", about: "The diameter of the drum." },
  depth: { takes: "mm", about: "How far the fulcrum O lies straight below the drum's centre." },
  pinB: {
    takes: "mm",
    about: "From O to the pin B, toward the handle. The drum's radius if left out.",
    optional: true,
  },
  pinA: { takes: "mm", about: "From O to the pin A, away from the handle. A is at O if left out.", optional: true },
  lever: { takes: "mm", about: "From O to the effort." },
  effort: { takes: "N", about: "The effort. Shown as P if left out.", optional: true },
  handle: { takes: ["left", "right"], about: "The side of the handle. Right if left out.", optional: true },
  rotation: ROTATION,
};

/** A straight length of band between its pin and the drum. */
export interface Run {
  pin: Vec;
  leaves: Vec;
  /** From the vertical, positive when the run leans outward as it rises. */
  lean: number;
}

/** A band over a drum centred on the origin, with its lever's handle on the right. */
export interface BandOverLever {
  fulcrum: Vec;
  handle: Vec;
  a: Run;
  b: Run;
}

function runFrom(depth: number, outward: number, sign: 1 | -1): Run {
  const lean = Math.asin(RADIUS / Math.hypot(depth, outward)) - Math.atan(outward / depth);
  const leaves = polar(RADIUS, -lean);
  return { pin: vec(sign * outward, -depth), leaves: vec(sign * leaves.x, leaves.y), lean };
}

export function layOutBandOverLever({ diameter, depth, pinA, pinB, lever }: FigureInputs): BandOverLever {
  const size = (input: FigureInputs[string], nominal: number, min: number, max: number): number =>
    2 * RADIUS * drawnRatio(input, diameter, { nominal, min, max });
  const drop = size(depth, 0.85, 0.6, 1.3);
  return {
    fulcrum: vec(0, -drop),
    handle: vec(size(lever, 1.5, 1.1, 1.75), -drop),
    a: runFrom(drop, pinA ? size(pinA, 0.12, 0.07, 0.4) : 0, -1),
    b: runFrom(drop, pinB ? size(pinB, 0.35, 0.15, 0.6) : RADIUS, 1),
  };
}

/** The drum, and the band as far as it touches. */
export function drawWrappedDrum(sheet: Sheet, { a, b }: BandOverLever): void {
  part(sheet, circle(ORIGIN, RADIUS - 3), "faint", "drum");
  part(sheet, circle(ORIGIN, 8), "metal");
  centreLines(sheet, ORIGIN, RADIUS);
  sheet.stroke(arc(ORIGIN, RADIUS, -b.lean, Math.PI + a.lean), "heavy", "band");
}
