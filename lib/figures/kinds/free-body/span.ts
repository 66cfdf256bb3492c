import {
  capsule,
  circle,
  DOWN,
  force,
  joinedPart,
  LEFT,
  lever,
  linearDimension,
  named,
  ORIGIN,
  part,
  pin,
  RIGHT,
  rectangle,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { aForce, aMoment, caption, pressureDiagram, symbol } from "./loads";

const SPAN = 280;
const THROW = 44;
/** The base line of the bending-moment diagram, and its height. */
const [BASE, PEAK] = [-190, 62];

/** `shape` gives the moment, as a share of the greatest, at a share of the span. */
function drawMoments(sheet: Sheet, shape: (share: number) => number, peakAt: number, label: FigureInput): void {
  const shares = [...Array.from({ length: 21 }, (_, step) => step / 20), peakAt].sort((a, b) => a - b);
  const curve = shares.map((share) => vec(SPAN * share, BASE + PEAK * shape(share)));
  pressureDiagram(sheet, [vec(0, BASE), vec(SPAN, BASE)], curve, "moments");
  sheet.stroke(
    [
      [vec(0, BASE), vec(SPAN, BASE)],
      [vec(SPAN * peakAt, BASE), vec(SPAN * peakAt, BASE + PEAK)],
    ],
    "thin",
  );
  sheet.label(label, [{ at: vec(SPAN * peakAt, BASE + PEAK), toward: UP }]);
  caption(sheet, "Bending moment", vec(SPAN / 2, BASE));
}

function drawReactions(sheet: Sheet, left: FigureInput, right: FigureInput): void {
  for (const [x, label, inward] of [
    [0, left, RIGHT],
    [SPAN, right, LEFT],
  ] as const) {
    const spots = [{ at: vec(x + 4 * inward.x, -46), toward: inward }];
    force(sheet, { at: vec(x, -7), toward: UP, length: 48, label, spots, name: "span:reaction" });
  }
}

function drawSpan(inputs: FigureInputs): Drawing {
  const [middle, moment, span] = [named(inputs.load, "F"), named(inputs.moment, "M"), named(inputs.span, "l")];
  const reaction = named(inputs.reaction, `${middle.symbol}/2`);
  const isCrank = inputs.carries?.value === "crank";
  const centre = SPAN / 2;
  const sheet = new Sheet();
  const crank = [
    vec(0, 0),
    vec(centre - 40, 0),
    vec(centre - 40, THROW),
    vec(centre + 40, THROW),
    vec(centre + 40, 0),
    vec(SPAN, 0),
  ];
  lever(sheet, isCrank ? crank : [vec(0, 0), vec(SPAN, 0)], 14);
  if (inputs.carries?.value === "wheel") part(sheet, rectangle(vec(centre - 10, -30), vec(centre + 10, 30)));
  const top = isCrank ? THROW + 7 : inputs.carries?.value === "wheel" ? 30 : 7;
  force(sheet, { at: vec(centre, top), toward: DOWN, length: 46, label: middle, name: "span:load" });
  drawReactions(sheet, reaction, symbolOnly(reaction));
  linearDimension(sheet, { from: vec(0, -56), to: vec(SPAN, -56), side: DOWN, offset: 34, label: span });
  drawMoments(sheet, (share) => 1 - Math.abs(2 * share - 1), 0.5, moment);
  return sheet.finish(
    sentences(
      `A free-body diagram of a span ${spoken(span)} long, with the load ${spoken(middle)} at its middle. Each bearing takes ${spoken(reaction)}.`,
      `Below it, the bending moment rises in straight lines from nothing at the bearings to ${spoken(moment)} under the load.`,
    ),
  );
}

function drawWhipping(inputs: FigureInputs): Drawing {
  const [intensity, moment, span] = [
    named(inputs.intensity, "q"),
    named(inputs.moment, "M"),
    named(inputs.length, "l"),
  ];
  const height = 60;
  const sheet = new Sheet();
  pressureDiagram(sheet, [vec(0, 7), vec(SPAN, 7)], [vec(0, 7), vec(SPAN, 7 + height)]);
  joinedPart(sheet, [capsule(ORIGIN, vec(SPAN, 0), 6), circle(ORIGIN, 9), circle(vec(SPAN, 0), 13)]);
  for (const x of [0, SPAN]) pin(sheet, vec(x, 0));
  for (const share of [0.3, 0.45, 0.6, 0.75, 0.9])
    force(sheet, { at: vec(SPAN * share, 7), toward: DOWN, length: height * share, name: "span:load" });
  sheet.label(intensity, [{ at: vec(SPAN, 9 + height), toward: vec(-0.1, 1) }], { tone: "accent" });
  caption(sheet, "Small end", vec(10, 18), UP);
  const whole = `${intensity.symbol} ${span.symbol}`;
  drawReactions(sheet, symbol(`${whole}/6`), symbol(`${whole}/3`));
  linearDimension(sheet, { from: vec(0, -56), to: vec(SPAN, -56), side: DOWN, offset: 34, label: span });
  drawMoments(sheet, (share) => 1.5 * Math.sqrt(3) * share * (1 - share ** 2), 1 / Math.sqrt(3), moment);
  return sheet.finish(
    sentences(
      `A free-body diagram of the rod, ${spoken(span)} long. Its inertia load grows evenly from nothing at the small end to ${spoken(intensity)} at the big end.`,
      "The small end takes a third of the whole load, and the big end two thirds.",
      `Below it, the bending moment peaks at ${spoken(moment)}, a little beyond the middle.`,
    ),
  );
}

export const freeSpan: FigureKind = {
  kind: "free-body-span",
  about: "A simply supported span that is loaded at its middle, with its bending-moment diagram.",
  parameters: {
    span: { takes: "mm", about: "The distance between the bearings." },
    load: aForce("The load.", "F"),
    reaction: aForce("The reaction of each bearing.", "half the load"),
    moment: aMoment("The greatest bending moment.", "M"),
    carries: {
      takes: ["crank", "wheel"],
      about: "What is drawn at the middle. A plain shaft if left out.",
      optional: true,
    },
  },
  draw: drawSpan,
};

export const freeWhippingRod: FigureKind = {
  kind: "free-body-whipping-rod",
  about: "A connecting rod under its own sideways inertia, with its bending-moment diagram.",
  parameters: {
    length: { takes: "mm", about: "The length between centres." },
    intensity: {
      takes: "N/mm",
      about: "The load on each unit of length at the big end. Shown as q if left out.",
      optional: true,
    },
    moment: aMoment("The greatest bending moment.", "M"),
  },
  draw: drawWhipping,
};
