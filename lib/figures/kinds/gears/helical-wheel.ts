import {
  DOWN,
  deg,
  drawnValue,
  type Path,
  part,
  rectangle,
  type Sheet,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureParameter } from "@/lib/figures/types";

// A helical gear is drawn from the side with its axis upright, and the viewer of its rotation stands below it.

export const HAND: FigureParameter = {
  takes: ["right", "left"],
  about: "The hand of the pinion. Right if left out.",
  optional: true,
};
export const HELIX: FigureParameter = { takes: "deg", about: "The helix angle, from the axis." };

export const handOf = (hand: FigureInput | undefined): "right" | "left" => (hand?.value === "left" ? "left" : "right");

/** How far the near teeth lean to the right of the axis as they rise. It is negative for a left hand. */
export function drawnLean(helix: FigureInput, hand: FigureInput | undefined): number {
  const size = drawnValue(helix, { nominal: deg(20), min: deg(8), max: deg(45) });
  return handOf(hand) === "right" ? size : -size;
}

/** The direction of the angular velocity. To someone who looks along it, the rotation is clockwise. */
export const spinOf = (turning: FigureInput | undefined): Vec => (turning?.value === "anticlockwise" ? DOWN : UP);

export interface HelicalWheel {
  centre: Vec;
  radius: number;
  width: number;
  teeth: number;
  lean: number;
  name: string;
}

const HELIX_STEPS = 4;

/** The pitch cylinder, with a helix for each tooth on its near side. One tooth passes through the centre. */
export function drawHelicalWheel(sheet: Sheet, { centre, radius, width, teeth, lean, name }: HelicalWheel): void {
  const corner = (sign: number): Vec => vec(centre.x + sign * radius, centre.y + (sign * width) / 2);
  part(sheet, rectangle(corner(-1), corner(1)), "faint", name);
  const helix = (tooth: number): Path =>
    Array.from({ length: HELIX_STEPS + 1 }, (_, step) => width * (step / HELIX_STEPS - 0.5))
      .map((y) => ({ y, round: (2 * Math.PI * tooth) / teeth + (y * Math.tan(lean)) / radius }))
      .filter(({ round }) => Math.abs(round) <= Math.PI / 2)
      .map(({ y, round }) => vec(centre.x + radius * Math.sin(round), centre.y + y));
  const most = Math.ceil(teeth / 2);
  const others = Array.from({ length: most }, (_, index) => [helix(index + 1), helix(-index - 1)]).flat();
  sheet.stroke(
    others.filter((path) => path.length > 1),
    "thin",
  );
  sheet.stroke(helix(0), "thin", `${name}-tooth`);
}
