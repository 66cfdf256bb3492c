import type { NumberStyle } from "@/lib/units/digits";
import { sentences, type Vec } from "./drafting";
import { isPlottable, plotNumber } from "./plot-scale";
import type { Plot } from "./types";

export const isPlottablePoint = ({ x, y }: Vec): boolean => isPlottable(x) && isPlottable(y);

function describeCurve({ label, points }: Plot["curves"][number], numberStyle?: NumberStyle): string {
  const print = (value: number): string => plotNumber(value, 3, numberStyle);
  const place = ({ x, y }: Vec): string => `${print(y)} at ${print(x)}`;
  const drawn = points.filter(isPlottablePoint);
  const [first, last] = [drawn[0], drawn.at(-1)];
  if (!first || !last) return `${label} has no values in this range.`;
  const peak = drawn.reduce((best, point) => (point.y > best.y ? point : best));
  const dip = drawn.reduce((best, point) => (point.y < best.y ? point : best));
  if (peak.y === dip.y) return `${label} stays at ${print(peak.y)}.`;
  const turns = [
    ...(peak.y > Math.max(first.y, last.y) ? [`, with a peak of ${place(peak)}`] : []),
    ...(dip.y < Math.min(first.y, last.y) ? [`, with a low of ${place(dip)}`] : []),
  ];
  const verb = turns.length > 0 || last.y === first.y ? "runs" : last.y > first.y ? "rises" : "falls";
  return `${label} ${verb} from ${place(first)} to ${place(last)}${turns.join("")}.`;
}

export function describePlot({ title, x, y, curves, mark, numberStyle }: Plot): string {
  return sentences(
    `Line chart: ${title.replace(/\.$/, "")}.`,
    `The vertical axis is ${y.label}; the horizontal axis is ${x.label}.`,
    ...curves.map((curve) => describeCurve(curve, numberStyle)),
    mark && isPlottable(mark.x) && `A line at ${plotNumber(mark.x, 4, numberStyle)} is marked ${mark.label}.`,
  );
}
