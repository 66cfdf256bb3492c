import {
  centreLines,
  circle,
  DOWN,
  deg,
  force,
  named,
  ORIGIN,
  part,
  polar,
  radialDimension,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";

const JOURNAL = 74;
const DRAG = JOURNAL + 9;

function draw(inputs: FigureInputs): Drawing {
  const [load, radius] = [named(inputs.load, "W"), named(inputs.radius, "r")];
  const [friction, torque] = [named(inputs.friction, "fW"), named(inputs.torque, "T")];

  const sheet = new Sheet();
  part(sheet, circle(ORIGIN, JOURNAL), "faint", "journal");
  centreLines(sheet, ORIGIN, JOURNAL - 8);
  force(sheet, { at: ORIGIN, toward: DOWN, length: JOURNAL + 26, label: load, name: "load" });
  const spots = [{ at: vec(6, -JOURNAL - 30), toward: vec(1, 0) }];
  const support = [symbolOnly(load), "from the oil"];
  force(sheet, { at: vec(0, -JOURNAL), toward: UP, length: 44, label: support, spots, name: "support" });
  rotationArrow(sheet, { centre: ORIGIN, radius: 34, from: deg(120), to: deg(235), name: "torque" });
  sheet.label(torque, [], { anchor: polar(34, deg(170)), leaderToward: vec(-1, 0), tone: "accent" });
  for (const middle of [45, 135, 225, 315]) {
    const label = middle === 45 ? ["Drag, in all", friction] : undefined;
    rotationArrow(sheet, {
      centre: ORIGIN,
      radius: DRAG,
      from: deg(middle + 22),
      to: deg(middle - 22),
      label,
      name: "drag",
    });
  }
  radialDimension(sheet, { centre: ORIGIN, radius: JOURNAL, angle: deg(-14), reach: JOURNAL + 20, label: radius });
  return sheet.finish(
    sentences(
      `A free-body diagram of the journal, of radius ${spoken(radius)}.`,
      `Its load ${spoken(load)} acts downwards, and the oil's pressure pushes up with the same force.`,
      `The oil drags its surface clockwise with ${spoken(friction)} in all, and the anticlockwise torque ${spoken(torque)} keeps it turning.`,
    ),
  );
}

export const journalFreeBody: FigureKind = {
  kind: "journal-free-body",
  about: "The forces and the torque on a journal, for a solution.",
  parameters: {
    load: { takes: "N", about: "The radial load." },
    radius: { takes: "mm", about: "The journal's radius." },
    friction: { takes: "N", about: "The friction force. Shown as fW if left out.", optional: true },
    torque: { takes: "N*m", about: "The torque that turns it. Shown as T if left out.", optional: true },
  },
  draw,
};
