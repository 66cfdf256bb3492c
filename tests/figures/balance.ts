import { cross } from "@/lib/figures/drafting";
import type { Drawing } from "@/lib/figures/types";
import { allNamed, readSvg, sweepOf } from "./read-svg";

/** What one unit of a load adds to the forces along x and y, and to the moment about the origin. */
export type Load = number[];

/** Makes moments about as large as forces. */
const LEVER = 100;
const SWEEPS = 60_000;
const GREATEST_RATIO = 150;

function loadOf({ points, start, along }: ReturnType<typeof allNamed>[number]): Load {
  if (points.length === 2) return [along.x, along.y, cross(start, along) / LEVER];
  // A curved arrow is a couple, in the sense in which it bends.
  const [middle, end] = [points[points.length >> 1], points.at(-1)];
  return [
    0,
    0,
    Math.sign(cross({ x: middle.x - start.x, y: middle.y - start.y }, { x: end.x - middle.x, y: end.y - middle.y })),
  ];
}

/** The loads on each free body, from the arrows named "body:load". */
export function freeBodies(drawing: Drawing): Map<string, Load[]> {
  const bodies = new Map<string, Load[]>();
  for (const name of new Set(readSvg(drawing).shapes.map((shape) => shape.name))) {
    const [body, load] = name?.split(":") ?? [];
    if (load) bodies.set(body, [...(bodies.get(body) ?? []), ...allNamed(drawing, name).map(loadOf)]);
  }
  return bodies;
}

/** Whether some sizes, all positive, put these loads in equilibrium. */
export function canBalance(loads: Load[]) {
  const sizes = loads.map(() => 1);
  const left = [0, 1, 2].map((axis) => loads.reduce((sum, load) => sum + load[axis], 0));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [index, load] of loads.entries()) {
      const best =
        sizes[index] -
        (load[0] * left[0] + load[1] * left[1] + load[2] * left[2]) / (load[0] ** 2 + load[1] ** 2 + load[2] ** 2);
      const change = Math.min(GREATEST_RATIO, Math.max(1, best)) - sizes[index];
      sizes[index] += change;
      for (const axis of [0, 1, 2]) left[axis] += change * load[axis];
    }
    if (Math.hypot(...left) < 0.06) return true;
  }
  return false;
}

/** 1 if the drawing's drum turns anticlockwise, and -1 if clockwise. */
export function senseDrawn(drawing: Drawing) {
  return Math.sign(sweepOf(allNamed(drawing, "rotation")[0].points));
}
