import {
  ACCENT,
  between,
  circle,
  clamp,
  DOWN,
  LEFT,
  type Path,
  type PenStyle,
  part,
  RIGHT,
  Sheet,
  segments,
  typeset,
  UP,
  type Vec,
  vec,
  wrapWords,
} from "./drafting";
import { describePlot, isPlottablePoint } from "./plot-description";
import { isPlottable, roundScale, type Scale } from "./plot-scale";
import type { Drawing, Plot } from "./types";

const FULL_WIDTH = 410;
const HEIGHT = 200;
const SAMPLE_LENGTH = 34;

/** The dashes alone tell the curves apart, on paper and to any eye. */
const CURVE_PENS: readonly PenStyle[] = [
  { width: 2.2, colour: ACCENT },
  { width: 1.8, dashes: "8 4" },
  { width: 2.2, colour: ACCENT, dashes: "2 3" },
  { width: 1.8, dashes: "12 3 2 3" },
  { width: 1.2 },
];

const curvePen = (index: number): PenStyle => CURVE_PENS[index % CURVE_PENS.length] ?? { width: 1 };

/** The plotting area has its lower left corner at the origin. */
interface Frame {
  x: Scale;
  y: Scale;
  width: number;
  /** The left edge of the tick numbers, where the title and legend start. */
  left: number;
}

const widestTick = ({ ticks }: Scale): number => Math.max(...ticks.map(({ text }) => typeset(text, "note").width));

function frameFor({ curves, mark, numberStyle }: Plot): Frame {
  const points = curves.flatMap((curve) => curve.points).filter(isPlottablePoint);
  const y = roundScale(
    points.map((point) => point.y),
    6,
    numberStyle,
  );
  const xs = [...points.map((point) => point.x), ...(mark && isPlottable(mark.x) ? [mark.x] : [])];
  const left = -widestTick(y) - 8;
  const widthWith = (x: Scale): number => FULL_WIDTH + left - widestTick(x) / 2;
  const fits = (x: Scale): boolean => (widestTick(x) + 10) * (x.ticks.length - 1) <= widthWith(x);
  const x = [8, 5, 3].map((most) => roundScale(xs, most, numberStyle)).find(fits) ?? roundScale(xs, 1, numberStyle);
  return { x, y, width: widthWith(x), left };
}

function drawAxes(sheet: Sheet, { x, y, width }: Frame): void {
  for (const { value, text } of x.ticks) {
    const at = vec(x.share(value) * width, 0);
    sheet.stroke([at, vec(at.x, HEIGHT)], "grid");
    sheet.stroke([at, vec(at.x, -4)], "thin");
    sheet.label(text, [{ at: vec(at.x, -6), toward: DOWN }], { tone: "note" });
  }
  for (const { value, text } of y.ticks) {
    const at = vec(0, y.share(value) * HEIGHT);
    sheet.stroke([at, vec(width, at.y)], value === 0 ? "thin" : "grid");
    sheet.stroke([at, vec(-4, at.y)], "thin");
    sheet.label(text, [{ at: vec(-3, at.y), toward: LEFT }], { tone: "note" });
  }
  sheet.stroke([vec(0, HEIGHT), vec(0, 0), vec(width, 0)], { width: 1.2 });
}

/** The stretches of a curve between its gaps, on the sheet. */
function stretches(points: Path, frame: Frame): Path[] {
  const found: Vec[][] = [[]];
  for (const point of points) {
    if (isPlottablePoint(point))
      found.at(-1)?.push(vec(frame.x.share(point.x) * frame.width, frame.y.share(point.y) * HEIGHT));
    else found.push([]);
  }
  return found.filter((stretch) => stretch.length > 0);
}

function drawCurve(sheet: Sheet, curve: readonly Path[], pen: PenStyle): void {
  for (const stretch of curve) {
    const [only] = stretch;
    sheet.stroke(only && stretch.length === 1 ? circle(only, 1.5) : stretch, pen, "curve");
  }
}

/** Returns the height that the mark's label takes above the plotting area. */
function drawMark(sheet: Sheet, mark: NonNullable<Plot["mark"]>, curves: readonly Path[], frame: Frame): number {
  const x = frame.x.share(mark.x) * frame.width;
  sheet.stroke([vec(x, 0), vec(x, HEIGHT + 6)], { width: 1, dashes: "4 3" }, "mark");
  for (const curve of curves) {
    const [a, b] = segments(curve).find(([start, end]) => (start.x - x) * (end.x - x) <= 1e-9) ?? [];
    if (a && b)
      part(
        sheet,
        circle(between(a, b, a.x === b.x ? 0 : clamp((x - a.x) / (b.x - a.x), 0, 1)), 3.2),
        "paper",
        "marked",
      );
  }
  const lines = wrapWords(mark.label, frame.width);
  const { width, height } = typeset(lines);
  sheet.label(lines, [{ at: vec(clamp(x, width / 2, frame.width - width / 2), HEIGHT + 5), toward: UP }]);
  return height;
}

function drawLegend(sheet: Sheet, labels: readonly string[], left: number, top: number): void {
  const entries = labels.map((label) => wrapWords(label, FULL_WIDTH - SAMPLE_LENGTH - 8, "note"));
  const blocks = entries.map((lines) => typeset(lines, "note"));
  const columnWidth = Math.max(...blocks.map((block) => block.width)) + SAMPLE_LENGTH + 16;
  const rowHeight = Math.max(16, ...blocks.map((block) => block.height)) + 3;
  const columns = Math.max(1, Math.floor((FULL_WIDTH + 8) / columnWidth));
  entries.forEach((lines, index) => {
    const start = vec(left + (index % columns) * columnWidth, top - (Math.floor(index / columns) + 0.5) * rowHeight);
    const end = vec(start.x + SAMPLE_LENGTH, start.y);
    sheet.stroke([start, end], curvePen(index), "legend");
    sheet.label(lines, [{ at: end, toward: RIGHT }], { tone: "note" });
  });
}

/** A line chart. Up to five curves each get a dash pattern of their own. */
export function drawPlot(plot: Plot): Drawing {
  const frame = frameFor(plot);
  const curves = plot.curves.map((curve) => stretches(curve.points, frame));
  const sheet = new Sheet();
  drawAxes(sheet, frame);
  for (const [index, curve] of curves.entries()) drawCurve(sheet, curve, curvePen(index));

  let top = HEIGHT + 12;
  if (plot.mark && isPlottable(plot.mark.x)) top += drawMark(sheet, plot.mark, curves.flat(), frame);
  for (const [text, tone] of [
    [plot.y.label, "plain"],
    [plot.title, "strong"],
  ] as const) {
    const lines = wrapWords(text, FULL_WIDTH, tone);
    const { height } = typeset(lines, tone);
    sheet.label(lines, [{ at: vec(frame.left - 5, top + height / 2), toward: RIGHT }], { tone });
    top += height + 5;
  }

  const xLabel = wrapWords(plot.x.label, frame.width);
  sheet.label(xLabel, [{ at: vec(frame.width / 2, -26), toward: DOWN }]);
  // A lone curve is named by the vertical axis.
  if (plot.curves.length > 1) {
    drawLegend(
      sheet,
      plot.curves.map((curve) => curve.label),
      frame.left,
      -38 - typeset(xLabel).height,
    );
  }
  return sheet.finish(describePlot(plot));
}
