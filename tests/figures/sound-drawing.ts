import { expect } from "vitest";
import { type Box, boxAround, encloses, grow, overlap, pathMeetsBox } from "@/lib/figures/drafting/boxes";
import { PAPER } from "@/lib/figures/drafting/styles";
import { vec } from "@/lib/figures/drafting/vector";
import type { Drawing } from "@/lib/figures/types";
import { type DrawnShape, readSvg } from "./read-svg";

const within = (inner: Box, outer: Box) =>
  inner.left >= outer.left && inner.right <= outer.right && inner.bottom >= outer.bottom && inner.top <= outer.top;

function liesUnder(shape: DrawnShape, box: Box) {
  const pale = !shape.fill || shape.fill === PAPER || shape.fillOpacity < 0.1;
  if ((shape.strokeWidth !== undefined || !pale) && shape.paths.some((path) => pathMeetsBox(path, box))) return true;
  return !pale && encloses(shape.paths, vec(box.left, box.top));
}

/** Everything wrong with a drawing, in words, judged from its SVG alone. */
export function faultsIn(drawing: Drawing, { maxWidth = Infinity } = {}): string[] {
  const broken = /NaN|Infinity|undefined|\[object/.exec(drawing.svg + drawing.description);
  if (broken) return [`It contains ${broken[0]}`];

  const { view, shapes, labels } = readSvg(drawing);
  const faults: string[] = [];
  if (!drawing.description.trim()) faults.push("It has no description");
  if (/<(script|style)|<[^>]* id="/.test(drawing.svg)) faults.push("It has a script, a style sheet or an id");
  if (view.right - view.left > maxWidth) faults.push(`It is ${Math.round(view.right - view.left)} wide`);

  const boxed = shapes.map((shape) => ({ shape, extent: boxAround(shape.paths.flat()) }));
  for (const { shape, extent } of boxed) {
    if (!within(extent, view)) faults.push(`${shape.name ?? "A shape"} leaves the view`);
  }
  for (const [index, { box, text }] of labels.entries()) {
    if (!within(box, view)) faults.push(`"${text}" leaves the view`);
    for (const other of labels.slice(index + 1)) {
      if (overlap(box, other.box)) faults.push(`"${text}" collides with "${other.text}"`);
    }
    const under = boxed.find(({ shape, extent }) => overlap(grow(extent, 1), box) && liesUnder(shape, box));
    if (under) faults.push(`"${text}" sits on ${under.shape.name ?? "a shape"}`);
  }
  return faults;
}

/** No NaN, no label on another or on a line, and nothing outside the view. */
export function expectSoundDrawing(drawing: Drawing, limits: { maxWidth?: number } = {}) {
  expect(faultsIn(drawing, limits), drawing.description).toEqual([]);
}
