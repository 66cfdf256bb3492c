import { closed, deg, drawnValue, named, type Path, polar, type Vec } from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs, FigureParameter } from "@/lib/figures/types";

/** How far a full-depth tooth stands above its pitch circle, and its root lies below it, in modules. */
export const ADDENDUM = 1;
export const DEDENDUM = 1.25;

export const TOOTH_COUNTS = {
  pinionTeeth: { takes: "", about: "The number of teeth on the pinion." },
  gearTeeth: { takes: "", about: "The number of teeth on the gear." },
} as const satisfies Record<string, FigureParameter>;

export interface ToothCounts {
  pinion: FigureInput;
  gear: FigureInput;
  /** The counts as they are drawn. */
  z1: number;
  z2: number;
}

/** The gear is drawn between `least` and `most` times as large as the pinion. */
export function toothCounts(inputs: FigureInputs, least = 1, most = 5): ToothCounts {
  const [pinion, gear] = [named(inputs.pinionTeeth, "z_1"), named(inputs.gearTeeth, "z_2")];
  const z1 = Math.round(drawnValue(pinion, { nominal: 22, min: 14, max: 50 }));
  const z2 = Math.round(drawnValue(gear, { nominal: 2.5 * z1, min: least * z1, max: most * z1 }));
  return { pinion, gear, z1, z2 };
}

export const drawnPressureAngle = (angle: FigureInput | undefined): number =>
  drawnValue(angle, { nominal: deg(20), min: deg(14), max: deg(28) });

const involute = (angle: number): number => Math.tan(angle) - angle;

/** Half the angle that a tooth covers at a radius given in modules. Below the base circle the flank is radial. */
export function halfToothAngle(teeth: number, pressureAngle: number, radius: number): number {
  const base = (teeth / 2) * Math.cos(pressureAngle);
  return Math.PI / (2 * teeth) + involute(pressureAngle) - involute(Math.acos(Math.min(1, base / radius)));
}

export interface ToothedWheel {
  centre: Vec;
  teeth: number;
  /** As drawn. */
  module: number;
  pressureAngle: number;
  /** The direction of the middle of one tooth. */
  phase: number;
}

export function toothedOutline({ centre, teeth, module, pressureAngle, phase }: ToothedWheel): Path {
  const flank = [-DEDENDUM, 0, ADDENDUM].map((height) => {
    const radius = teeth / 2 + height;
    return { radius: radius * module, half: halfToothAngle(teeth, pressureAngle, radius) };
  });
  const points = Array.from({ length: teeth }, (_, tooth) => {
    const middle = phase + (2 * Math.PI * tooth) / teeth;
    return [
      ...flank.map(({ radius, half }) => polar(radius, middle - half, centre)),
      ...flank.toReversed().map(({ radius, half }) => polar(radius, middle + half, centre)),
    ];
  });
  return closed(points.flat());
}
