import { angleOf, clamp, deg, distance, polar, subtract, type Vec, vec } from "./vector";

/** Plain points, so paths can be spread together, reversed and mapped. Arcs become true arcs again in the SVG. */
export type Path = readonly Vec[];

const ARC_STEP = deg(7.5);

/** Runs anticlockwise when `to` exceeds `from`, else clockwise. */
export function arc(centre: Vec, radius: number, from: number, to: number): Path {
  const steps = clamp(Math.ceil(Math.abs(to - from) / ARC_STEP), 3, 96);
  const points: Vec[] = [];
  for (let step = 0; step <= steps; step++) points.push(polar(radius, from + ((to - from) * step) / steps, centre));
  return points;
}

export const circle = (centre: Vec, radius: number): Path => arc(centre, radius, 0, 2 * Math.PI);

export const closed = (path: Path): Path => [...path, ...path.slice(0, 1)];

/** From any two opposite corners. */
export const rectangle = (a: Vec, b: Vec): Path => closed([a, vec(b.x, a.y), b, vec(a.x, b.y)]);

/** A part of a ring, such as a pad or a lining. */
export function sector(centre: Vec, inner: number, outer: number, from: number, to: number): Path {
  return closed([...arc(centre, outer, from, to), ...arc(centre, inner, to, from)]);
}

/** A bar with round ends, tapered when the two radii differ. */
export function capsule(a: Vec, b: Vec, radiusA: number, radiusB: number = radiusA): Path {
  const axis = angleOf(subtract(b, a));
  const flank = Math.acos(clamp((radiusA - radiusB) / Math.max(distance(a, b), 1e-6), -1, 1));
  return closed([
    ...arc(b, radiusB, axis - flank, axis + flank),
    ...arc(a, radiusA, axis + flank, axis + 2 * Math.PI - flank),
  ]);
}

/** Each pair of neighbours along a path. */
export function segments(path: Path): [Vec, Vec][] {
  return path.slice(1).map((point, index) => [path[index] ?? point, point]);
}
