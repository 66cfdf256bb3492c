import { deg, drawnRatio, drawnValue, ROTATION, vec } from "@/lib/figures/drafting";
import type { FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, type Shoe, WEB_RADIUS } from "../drum/shoe";

export const SHOE_PARAMETERS: FigureKind["parameters"] = {
  radius: { takes: "mm", about: "The inner radius of the drum." },
  hingeAcross: { takes: "mm", about: "From the vertical centre line to a hinge, toward its shoe." },
  hingeBelow: { takes: "mm", about: "How far a hinge lies below the centre." },
  effortAbove: { takes: "mm", about: "How far the effort's level line lies above the centre." },
  lowerGap: {
    takes: "deg",
    about: "From straight down to the lining's lower end. Leave out both gaps if the lining's forces act at one point.",
    optional: true,
  },
  upperGap: { takes: "deg", about: "From straight up to the lining's upper end.", optional: true },
  effort: { takes: "N", about: "The effort. Shown as P if left out.", optional: true },
  rotation: ROTATION,
};

/** Whether the lining's forces are taken to act where it meets the level centre line. */
export const actsAtOnePoint = ({ lowerGap, upperGap }: FigureInputs): boolean => !lowerGap && !upperGap;

/** The right-hand shoe, placed as a drawing would place it: from the drum's two centre lines. */
export function placeShoe(inputs: FigureInputs): Shoe {
  const size = (name: string, nominal: number, min: number, max: number): number =>
    DRUM_RADIUS * drawnRatio(inputs[name], inputs.radius, { nominal, min, max });
  const gap = (name: string): number =>
    actsAtOnePoint(inputs) ? deg(48) : drawnValue(inputs[name], { nominal: deg(40), min: deg(25), max: deg(75) });
  const height = size("effortAbove", 0.75, 0.55, 0.8);
  return {
    hinge: vec(size("hingeAcross", 0.22, 0.12, 0.34), -size("hingeBelow", 0.74, 0.4, 0.8)),
    toe: vec(Math.min(46, Math.sqrt(WEB_RADIUS ** 2 - height ** 2)), height),
    liningFrom: gap("lowerGap") - deg(90),
    liningTo: deg(90) - gap("upperGap"),
  };
}
