import {
  around,
  closed,
  DOWN,
  drawnRatio,
  force,
  linearDimension,
  named,
  part,
  rectangle,
  Sheet,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";

const SPAN = 320;
const BASE = -214;
const PEAK = 64;

function draw(inputs: FigureInputs): Drawing {
  const [left, right] = [named(inputs.left, "a"), named(inputs.right, "b")];
  const [load, moment] = [named(inputs.load, "F"), named(inputs.moment, "M")];
  const at = SPAN / (1 + drawnRatio(right, left, { nominal: 1.5, min: 0.3, max: 3.3 }));

  const sheet = new Sheet();
  part(sheet, rectangle(vec(-8, -5), vec(SPAN + 8, 5)));
  force(sheet, { at: vec(at, 5), toward: DOWN, gap: 1, length: 50, label: load, name: "load" });
  for (const [x, share] of [
    [0, 1 - at / SPAN],
    [SPAN, at / SPAN],
  ] as const) {
    force(sheet, { at: vec(x, -5), toward: UP, gap: 1, length: 14 + 44 * share, name: "reaction" });
    linearDimension(sheet, {
      from: vec(x, -56),
      to: vec(at, -5),
      side: DOWN,
      through: vec(0, -80),
      label: x === 0 ? left : right,
    });
  }
  const diagram = closed([vec(0, BASE), vec(at, BASE + PEAK), vec(SPAN, BASE)]);
  sheet.fill(diagram, "fluid");
  sheet.stroke(diagram, "outline", "moment");
  sheet.label(moment, around(vec(at, BASE + PEAK), UP));
  sheet.label("Bending moment", [{ at: vec(SPAN / 2, BASE), toward: DOWN }], { tone: "note" });

  return sheet.finish(
    sentences(
      `A simply supported span carries ${spoken(load)}, at ${spoken(left)} from its left bearing and ${spoken(right)} from its right.`,
      "Both bearings push against the load.",
      `The bending moment rises in a straight line from zero at each bearing to ${spoken(moment)} under the load.`,
    ),
  );
}

export const spanWithOffsetLoad: FigureKind = {
  kind: "span-with-offset-load",
  about: "For a solution: the free body and bending moment of a span with one load anywhere along it.",
  parameters: {
    load: { takes: "N", about: "The load." },
    left: { takes: "mm", about: "From the left bearing to the load." },
    right: { takes: "mm", about: "From the load to the right bearing." },
    moment: { takes: "N*m", about: "The moment under the load. Shown as M if left out.", optional: true },
  },
  draw,
};
