import type { Drawing } from "../types";
import { type Box, boxAround, boxAroundAll, cutOut, grow, overlap, union, widthOf } from "./boxes";
import { circle, type Path } from "./paths";
import { COMFORTABLE_WIDTH, placeLabels } from "./placement";
import type { Label, LabelOptions, PlacedLabel, Shape, Spot } from "./shapes";
import { type Fill, fillStyle, type Pen, penStyle } from "./styles";
import { renderSvg } from "./svg";
import { typeset, type Wording } from "./text";
import { ORIGIN } from "./vector";

const MARGIN = 5;

/** One path, or several. Among several closed ones, an outline within another is a hole. */
export type Paths = Path | readonly Path[];

export function listOf(paths: Paths): readonly Path[] {
  return Array.isArray(paths[0]) ? (paths as readonly Path[]) : [paths as Path];
}

function shapeOf(paths: Paths, { pen, fill, name }: Pick<Shape, "pen" | "fill" | "name">): Shape {
  const list = listOf(paths);
  return { paths: list, box: boxAroundAll(list), pen, fill, name };
}

function brokenForLabels(shape: Shape, labels: readonly PlacedLabel[]): Shape {
  const gaps = labels.filter(
    ({ label, box }) => (shape.pen?.givesWay || label.breaks === shape) && overlap(shape.box, box, 1),
  );
  if (gaps.length === 0) return shape;
  const cut = (paths: readonly Path[], { box }: PlacedLabel): Path[] =>
    paths.flatMap((path) => cutOut(path, grow(box, 1)));
  return { ...shape, paths: gaps.reduce(cut, shape.paths) };
}

function leaderShapes({ leader, label }: PlacedLabel): Shape[] {
  if (!leader) return [];
  const line = shapeOf(leader, { pen: penStyle("thin") });
  return label.dot ? [line, shapeOf(circle(leader[0] ?? ORIGIN, 1.9), { fill: fillStyle("ink") })] : [line];
}

/**
 * Collects a drawing. Shapes paint in the order they are added; labels are placed last, clear of everything,
 * and the view is fitted round it all. One unit is about a pixel, and the origin can be anywhere.
 */
export class Sheet {
  private readonly shapes: Shape[] = [];
  private readonly labels: Label[] = [];
  private readonly mirrored: boolean;

  /** `mirrored` swaps left and right, and with them every sense of rotation. Text stays readable. */
  constructor({ mirrored = false }: { mirrored?: boolean } = {}) {
    this.mirrored = mirrored;
  }

  stroke(paths: Paths, pen: Pen = "outline", name?: string): Shape {
    const shape = shapeOf(paths, { pen: penStyle(pen), name });
    this.shapes.push(shape);
    return shape;
  }

  fill(outlines: Paths, fill: Fill, name?: string): void {
    this.shapes.push(shapeOf(outlines, { fill: fillStyle(fill), name }));
  }

  /** Takes the first of `spots` that is free, or else a leader. With no wording it does nothing. */
  label(wording: Wording | undefined, spots: readonly Spot[], options: LabelOptions = {}): void {
    if (wording !== undefined && typeset(wording).lines.length > 0) this.labels.push({ wording, spots, ...options });
  }

  finish(description: string): Drawing {
    const drawn: Box = this.shapes.map((shape) => shape.box).reduce(union, this.shapes[0]?.box ?? boxAround([ORIGIN]));
    const labels = placeLabels(this.labels, this.shapes, drawn);
    const shapes = [...this.shapes.map((shape) => brokenForLabels(shape, labels)), ...labels.flatMap(leaderShapes)];
    const extent = [...shapes, ...labels].map((item) => item.box).reduce(union, drawn);
    // Narrow drawings get wider margins, so that text is much the same size in every figure.
    const view = grow(extent, MARGIN + Math.max(0, COMFORTABLE_WIDTH - widthOf(extent)) / 2, MARGIN);
    return { svg: renderSvg({ shapes, labels, view, mirrored: this.mirrored, description }), description };
  }
}
