import {
  angularDimension,
  DOWN,
  deg,
  force,
  LEFT,
  move,
  named,
  ORIGIN,
  part,
  polar,
  Sheet,
  sector,
  sentences,
  spoken,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { halfGroove, isVBelt, onFlank, vBeltOutline } from "./belt-section";

const RADIUS = 170;
const THICKNESS = 12;
const HALF_ARC = deg(30);

/** The belt across its width. Each flank takes half of the normal force. */
function drawWedge(sheet: Sheet, top: Vec, groove: FigureInput): void {
  const halfAngle = halfGroove(groove);
  part(sheet, vBeltOutline(top, halfAngle), "dark", "belt-section");
  for (const side of [1, -1]) {
    const toward = vec(-side * Math.cos(halfAngle), Math.sin(halfAngle));
    force(sheet, { at: onFlank(top, halfAngle, side, 14), toward, label: { symbol: "dN/2" }, name: "flank" });
  }
  const depth = (onFlank(top, halfAngle, 1, 0).x - top.x) / Math.tan(halfAngle);
  const flank = depth / Math.cos(halfAngle);
  const span = { from: deg(90) - halfAngle, to: deg(90) + halfAngle };
  const centre = move(top, DOWN, depth);
  angularDimension(sheet, { centre, radius: flank + 16, ...span, extendFrom: flank, label: groove });
}

function draw(inputs: FigureInputs): Drawing {
  const groove = named(inputs.groove, "\\beta");
  const isV = isVBelt(inputs);
  const [right, left] = [deg(90) - HALF_ARC, deg(90) + HALF_ARC];
  const middle = RADIUS + THICKNESS / 2;

  const sheet = new Sheet();
  part(sheet, sector(ORIGIN, RADIUS, RADIUS + THICKNESS, right, left), "dark", "element");
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 46,
    from: right,
    to: left,
    label: undefined,
  });
  sheet.stroke([polar(RADIUS, right), ORIGIN, polar(RADIUS, left)], "centre");
  sheet.label({ symbol: "d\\phi" }, [{ at: polar(40, right), toward: vec(1, -0.3) }]);

  const pull = { pull: true, length: 46 };
  const [slackEnd, tightEnd] = [polar(middle, left), polar(middle, right)];
  force(sheet, { ...pull, at: slackEnd, toward: polar(1, left + deg(90)), label: { symbol: "P" }, name: "slack" });
  const tight = { at: tightEnd, toward: polar(1, right - deg(90)), length: 58 };
  force(sheet, { ...pull, ...tight, label: { symbol: "P\\,+\\,dP" }, name: "tight" });
  const inertia = { at: vec(0, RADIUS + THICKNESS), toward: UP, length: 32 };
  force(sheet, { ...pull, ...inertia, label: { symbol: "m\\,v^2\\,d\\phi" }, name: "inertia" });
  const normal = { symbol: isV ? `dN\\,\\mathrm{sin}(${groove.symbol}/2)` : "dN" };
  const normalSpots = [{ at: vec(0, RADIUS - 50), toward: DOWN }];
  force(sheet, { at: vec(0, RADIUS), toward: UP, length: 50, label: normal, spots: normalSpots, name: "normal" });
  const drag = { at: vec(-4, RADIUS - 13), toward: LEFT, pull: true, length: 36 };
  const dragSpots = [{ at: vec(-14, RADIUS - 18), toward: vec(-1, -1) }];
  force(sheet, { ...drag, label: { symbol: "\\mu\\,dN" }, spots: dragSpots, name: "friction" });
  if (isV) drawWedge(sheet, vec(0, -62), groove);

  return sheet.finish(
    sentences(
      "Free-body diagram of a short piece of belt that spans the angle dφ of the pulley.",
      "It is pulled by P at one end and by P + dP at the other, and friction μ dN acts toward the slacker end.",
      "Its inertia acts outward as m v² dφ.",
      isV
        ? `In a groove of the whole angle ${spoken(groove)}, each flank presses with dN/2. Only the outward part of those forces holds the belt up.`
        : "The pulley pushes it outward with dN.",
    ),
  );
}

export const beltElement: FigureKind = {
  kind: "belt-element",
  about: "The free-body diagram of a short piece of a running belt, with the wedge of a V-belt.",
  parameters: {
    groove: { takes: "deg", about: "The whole angle of the groove. Flat if it is 180° or left out.", optional: true },
  },
  draw,
};
