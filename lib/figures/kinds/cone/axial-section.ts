import {
  arc,
  arrowhead,
  closed,
  deg,
  ORIGIN,
  type Path,
  part,
  rectangle,
  type Sheet,
  vec,
} from "@/lib/figures/drafting";

// Cones and plates are drawn in section, with their axis along y = 0.

export const SHAFT_RADIUS = 9;

const belowAxis = (path: Path): Path => path.map(({ x, y }) => vec(x, -y));

/** The outline of a ring, cut above and below the axis. */
export const bothSides = (upper: Path): Path[] => [upper, belowAxis(upper)];

/** The outline of a solid of revolution, from its upper half. */
export const revolved = (upper: Path): Path => closed([...upper, ...belowAxis(upper).toReversed()]);

export function drawShaft(sheet: Sheet, from: number, to: number): void {
  part(sheet, rectangle(vec(from, -SHAFT_RADIUS), vec(to, SHAFT_RADIUS)));
}

/** An arrow curling round the shaft at `x`. */
export function drawSpin(sheet: Sheet, x: number): void {
  const curl = arc(ORIGIN, 22, deg(40), deg(265)).map((point) => vec(x + 0.36 * point.x, point.y));
  sheet.stroke(curl, "motion", "rotation");
  arrowhead(sheet, vec(x + 9, -21), vec(0.99, 0.14), { length: 10, width: 8, fill: "accent" });
}
