import { capsule, circle, closed, type Path, segments } from "./paths";
import { listOf, type Paths, type Sheet } from "./sheet";
import { type Fill, PENS } from "./styles";
import { clamp, DOWN, deg, direction, distance, move, perpendicular, polar, rotate, type Vec, vec } from "./vector";

/** A solid part that hides what was drawn before it. */
export function part(sheet: Sheet, outlines: Paths, fill: Fill = "metal", name?: string): void {
  sheet.fill(outlines, "paper");
  if (fill !== "paper") sheet.fill(outlines, fill);
  sheet.stroke(outlines, "outline", name);
}

/** Overlapping pieces drawn as one part, with no line where they join. */
export function joinedPart(sheet: Sheet, pieces: readonly Path[], fill: Fill = "metal", name?: string): void {
  // The fills then cover the inner half of this stroke, and all of it inside another piece.
  sheet.stroke(pieces, { width: 2 * PENS.outline.width }, name);
  for (const piece of pieces) {
    sheet.fill(piece, "paper");
    sheet.fill(piece, fill);
  }
}

export interface Hatching {
  angle?: number;
  spacing?: number;
}

/** Where the outlines cross each level that is a whole number of spacings, lowest first. Each edge is visited once. */
function crossingsByRow(outlines: readonly Path[], spacing: number): [row: number, crossings: number[]][] {
  const rows = new Map<number, number[]>();
  for (const outline of outlines) {
    for (let index = 1; index < outline.length; index++) {
      const a = outline[index - 1] as Vec;
      const b = outline[index] as Vec;
      const beyond = Math.ceil(Math.max(a.y, b.y) / spacing);
      for (let row = Math.ceil(Math.min(a.y, b.y) / spacing); row < beyond; row++) {
        const x = a.x + clamp((row * spacing - a.y) / (b.y - a.y), 0, 1) * (b.x - a.x);
        if (!rows.get(row)?.push(x)) rows.set(row, [x]);
      }
    }
  }
  return [...rows].sort(([one], [other]) => one - other);
}

/** Parallel lines cut to the outlines. Real lines need no pattern id, and they print sharply. */
export function hatch(sheet: Sheet, outlines: Paths, { angle = deg(45), spacing = 5.5 }: Hatching = {}): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const level = listOf(outlines).map((outline) => outline.map(({ x, y }) => vec(x * cos + y * sin, y * cos - x * sin)));
  const lines: Path[] = [];
  for (const [row, crossings] of crossingsByRow(level, spacing)) {
    const y = row * spacing;
    const cuts = crossings.sort((a, b) => a - b).map((x) => vec(x * cos - y * sin, x * sin + y * cos));
    for (let index = 0; index < cuts.length; index += 2) lines.push(cuts.slice(index, index + 2));
  }
  if (lines.length > 0) sheet.stroke(lines, "hatch");
}

/** A part cut by the section plane. Give neighbouring parts opposite angles. */
export function section(sheet: Sheet, outlines: Paths, hatching: Hatching = {}, name?: string): void {
  part(sheet, outlines, "faint", name);
  hatch(sheet, outlines, hatching);
}

/** Friction material: dark and cross-hatched. */
export function lining(sheet: Sheet, outlines: Paths, name?: string): void {
  part(sheet, outlines, "dark", name);
  for (const angle of [deg(45), deg(-45)]) hatch(sheet, outlines, { angle, spacing: 4.5 });
}

/** The two centre lines of a round part, running a little past its radius. */
export function centreLines(sheet: Sheet, centre: Vec, radius: number): void {
  // Each half starts at the centre, so that long dashes cross there.
  const halves = [0, 90, 180, 270].map((angle) => [centre, polar(radius + 8, deg(angle), centre)]);
  sheet.stroke(halves, "centre");
}

/** A fixed surface, hatched on the right-hand side going from `from` to `to`: beneath, going left to right. */
export function ground(sheet: Sheet, from: Vec, to: Vec): void {
  const along = direction(from, to);
  const slant = rotate(along, deg(-135));
  const ticks = Array.from({ length: Math.floor(distance(from, to) / 5) }, (_, index) => {
    const start = move(from, along, 5 * (index + 1));
    return [start, move(start, slant, 8)];
  });
  if (ticks.length > 0) sheet.stroke(ticks, "thin");
  sheet.stroke([from, to]);
}

/** A bracket from `at` to the frame. Draw it before the lever that it carries, and the pin after. */
export function support(sheet: Sheet, at: Vec, toward: Vec = DOWN, height = 22): void {
  const base = move(at, toward, height);
  const across = perpendicular(toward);
  part(sheet, closed([at, move(base, across, -11), move(base, across, 11)]), "paper");
  ground(sheet, move(base, across, -16), move(base, across, 16));
}

/** A joint between moving parts. */
export function pin(sheet: Sheet, at: Vec, name?: string, radius = 3.4): void {
  part(sheet, circle(at, radius), "paper", name);
}

/** A pin fixed to the frame: larger than a moving pin, with a solid centre. */
export function pivot(sheet: Sheet, at: Vec, name?: string): void {
  pin(sheet, at, name, 5);
  sheet.fill(circle(at, 2), "ink");
}

/** A straight link, or a cranked lever through all the points. */
export function lever(sheet: Sheet, through: Path, width = 11, name?: string): void {
  const bars = segments(through).map(([a, b]) => capsule(a, b, width / 2));
  joinedPart(sheet, bars, "metal", name);
}
