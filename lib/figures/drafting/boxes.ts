import { type Path, segments } from "./paths";
import { between, type Vec } from "./vector";

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.top - box.bottom;

export function boxAround(points: Path): Box {
  return boxAroundAll([points]);
}

export function boxAroundAll(paths: readonly Path[]): Box {
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (const path of paths) {
    for (const { x, y } of path) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { left, right, bottom, top };
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    top: Math.max(a.top, b.top),
  };
}

export function grow(box: Box, sideways: number, upright: number = sideways): Box {
  return {
    left: box.left - sideways,
    right: box.right + sideways,
    bottom: box.bottom - upright,
    top: box.top + upright,
  };
}

/** Whether the boxes overlap, or come within `margin` of it. */
export function overlap(a: Box, b: Box, margin = 0): boolean {
  return (
    a.left < b.right + margin && b.left < a.right + margin && a.bottom < b.top + margin && b.bottom < a.top + margin
  );
}

/** The fractions of the way from `a` to `b` at which the segment enters and leaves the box (Liang–Barsky). */
function passage(a: Vec, b: Vec, box: Box): [number, number] | undefined {
  // A tiny run stands in for none, so that level and upright segments need no case of their own.
  const runX = b.x - a.x || 1e-12;
  const runY = b.y - a.y || 1e-12;
  const left = (box.left - a.x) / runX;
  const right = (box.right - a.x) / runX;
  const bottom = (box.bottom - a.y) / runY;
  const top = (box.top - a.y) / runY;
  const enters = Math.max(0, Math.min(left, right), Math.min(bottom, top));
  const leaves = Math.min(1, Math.max(left, right), Math.max(bottom, top));
  return enters < leaves ? [enters, leaves] : undefined;
}

export function pathMeetsBox(path: Path, box: Box): boolean {
  for (let index = 1; index < path.length; index++) {
    const a = path[index - 1] as Vec;
    const b = path[index] as Vec;
    // Most segments lie wholly to one side, which takes no division to see.
    if ((a.x < box.left && b.x < box.left) || (a.x > box.right && b.x > box.right)) continue;
    if ((a.y < box.bottom && b.y < box.bottom) || (a.y > box.top && b.y > box.top)) continue;
    if (passage(a, b, box)) return true;
  }
  return false;
}

/** The pieces of a path that lie outside the box. */
export function cutOut(path: Path, box: Box): Path[] {
  if (!pathMeetsBox(path, box)) return [path];
  const pieces: Vec[][] = [path.slice(0, 1)];
  for (const [a, b] of segments(path)) {
    const inside = passage(a, b, box);
    if (!inside) {
      pieces.at(-1)?.push(b);
      continue;
    }
    const [enters, leaves] = inside;
    if (enters > 0) pieces.at(-1)?.push(between(a, b, enters));
    pieces.push(leaves < 1 ? [between(a, b, leaves), b] : [b]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

/** Each x at which the outlines cross the level `y`. */
function crossingsAt(outlines: readonly Path[], y: number): number[] {
  const crossings: number[] = [];
  for (const outline of outlines) {
    for (let index = 1; index < outline.length; index++) {
      const a = outline[index - 1] as Vec;
      const b = outline[index] as Vec;
      if (a.y > y !== b.y > y) crossings.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
    }
  }
  return crossings;
}

/** Whether the point is inside closed outlines, where one outline within another is a hole. */
export function encloses(outlines: readonly Path[], point: Vec): boolean {
  return crossingsAt(outlines, point.y).filter((x) => point.x < x).length % 2 === 1;
}
