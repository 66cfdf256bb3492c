import type { Path } from "./paths";
import { deg, distance, type Vec } from "./vector";

/** A tenth of a unit is finer than any screen shows. */
const tenthsOf = (value: number): number => Math.round(value * 10);

/** Whole numbers print far faster than fractions. */
function printTenths(tenths: number): string {
  const last = Math.abs(tenths) % 10;
  if (!last) return String(tenths / 10);
  return `${tenths < 0 ? "-" : ""}${(Math.abs(tenths) - last) / 10}.${last}`;
}

export const coordinate = (value: number): string => printTenths(tenthsOf(value));

/** A minus sign separates numbers as well as a space does. */
const pair = (x: number, y: number): string => `${printTenths(x)}${y < 0 ? "" : " "}${printTenths(y)}`;

interface Bend {
  chord: number;
  turn: number;
}

/** The gentle turn at a point between two equal chords, which is what the points of an arc have. */
function bendAt(path: Path, index: number): Bend | undefined {
  if (index + 1 >= path.length) return undefined;
  const here = path[index] as Vec;
  const inX = here.x - (path[index - 1] as Vec).x;
  const inY = here.y - (path[index - 1] as Vec).y;
  const outX = (path[index + 1] as Vec).x - here.x;
  const outY = (path[index + 1] as Vec).y - here.y;
  const chord = Math.sqrt(inX * inX + inY * inY);
  if (chord < 1e-6 || Math.abs(Math.sqrt(outX * outX + outY * outY) - chord) > 1e-6) return undefined;
  const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
  return Math.abs(turn) > 1e-3 && Math.abs(turn) < deg(8) ? { chord, turn } : undefined;
}

/** How many chords from `start` lie on one arc. It stops at a quarter turn, past which rounding would show. */
function chordsOnArc(path: Path, start: number, bend: Bend): number {
  let chords = 2;
  while ((chords + 1) * Math.abs(bend.turn) < deg(91)) {
    const next = bendAt(path, start + chords);
    if (!next || Math.abs(next.turn - bend.turn) > 1e-6) break;
    chords += 1;
  }
  return chords;
}

/**
 * The `d` of an SVG path, where y runs downward. Runs of points on a circle become arcs. Each move is relative, which
 * is shorter, and is taken between rounded points, so that no error builds up.
 */
export function pathData(path: Path, mirrored: boolean): string {
  const first = path[0];
  if (!first) return "";
  const sense = mirrored ? -1 : 1;
  const last = path.length - 1;
  const closes = last > 1 && distance(first, path[last] as Vec) < 1e-6;
  let x = tenthsOf(sense * first.x);
  let y = tenthsOf(-first.y);
  let data = `M${pair(x, y)}`;
  for (let index = 0; index < last; ) {
    const bend = bendAt(path, index + 1);
    index += bend ? chordsOnArc(path, index, bend) : 1;
    const dx = tenthsOf(sense * (path[index] as Vec).x) - x;
    const dy = tenthsOf(-(path[index] as Vec).y) - y;
    x += dx;
    y += dy;
    if (bend) {
      const radius = coordinate(bend.chord / (2 * Math.sin(Math.abs(bend.turn) / 2)));
      data += `a${radius} ${radius} 0 0 ${sense * bend.turn < 0 ? 1 : 0} ${pair(dx, dy)}`;
    } else if (!closes || index < last) {
      data += dy === 0 ? `h${printTenths(dx)}` : dx === 0 ? `v${printTenths(dy)}` : `l${pair(dx, dy)}`;
    }
  }
  return closes ? `${data}z` : data;
}
