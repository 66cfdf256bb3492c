import { arc, closed, DOWN, deg, type Path, rectangle, type Sheet, UP, type Vec, vec } from "@/lib/figures/drafting";

export type Point = readonly [x: number, y: number];

/** Half of a drawing, with an origin of its own. A design keeps within 90 to each side of it, and 65 above and below. */
export class Panel {
  readonly sheet: Sheet;
  private readonly middle: number;

  constructor(sheet: Sheet, middle: number) {
    this.sheet = sheet;
    this.middle = middle;
  }

  at(x: number, y: number): Vec {
    return vec(this.middle + x, y);
  }

  line(...points: readonly Point[]): Path {
    return points.map(([x, y]) => this.at(x, y));
  }

  outline(...points: readonly Point[]): Path {
    return closed(this.line(...points));
  }

  /** From its right half, which is mirrored about the upright through the origin. */
  symmetric(...half: readonly Point[]): Path {
    return this.outline(...half, ...half.map(([x, y]): Point => [-x, y]).reverse());
  }

  /** From its upper half, which is mirrored about the level line through the origin. */
  revolved(...half: readonly Point[]): Path {
    return this.outline(...half, ...half.map(([x, y]): Point => [x, -y]).reverse());
  }

  box(left: number, bottom: number, right: number, top: number): Path {
    return rectangle(this.at(left, bottom), this.at(right, top));
  }

  centreLine(from: Point, to: Point): void {
    this.sheet.stroke(this.line(from, to), "centre");
  }

  noteAbove(text: string, x: number, y: number): void {
    this.sheet.label(text, [{ at: this.at(x, y), toward: UP }], { tone: "note" });
  }

  noteBelow(text: string, x: number, y: number): void {
    this.sheet.label(text, [{ at: this.at(x, y), toward: DOWN }], { tone: "note" });
  }
}

/** The points of an arc, with its angles in degrees. */
export function curve([x, y]: Point, radius: number, from: number, to: number): Point[] {
  return arc(vec(x, y), radius, deg(from), deg(to)).map((point) => [point.x, point.y]);
}
