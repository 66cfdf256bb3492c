import {
  arc,
  around,
  arrowhead,
  closed,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  leader,
  linearDimension,
  mirror,
  named,
  ORIGIN,
  type Path,
  part,
  RIGHT,
  rectangle,
  Sheet,
  section,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";

// The shaft stands on the y axis, with its end face at y = 0.

const SHAFT = 100;
const SHAFT_HEIGHT = 66;
const FILM = 9;
const RECESS_FLOOR = -FILM - 15;
const PAD_BASE = -54;
const INLET = 7;
const PRESSURE_HEIGHT = 46;

function labelsOf(inputs: FigureInputs): Record<"outer" | "recess" | "load" | "pressure", FigureInput> {
  return {
    outer: named(inputs.outer, "D_o"),
    recess: named(inputs.recess, "D_i"),
    load: named(inputs.load, "W"),
    pressure: named(inputs.pressure, "p_i"),
  };
}

const recessRadius = ({ recess, outer }: FigureInputs): number =>
  SHAFT * drawnRatio(recess, outer, { nominal: 0.6, min: 0.3, max: 0.85 });

/** The pressure at a radius, as a share of that in the recess. */
const pressureShare = (radius: number, recess: number): number =>
  Math.min(1, Math.log(SHAFT / Math.abs(radius)) / Math.log(SHAFT / recess));

/** The pressure across the shaft, hanging from the level `top`. */
function drawPressure(sheet: Sheet, top: number, recess: number): void {
  const half: Path = Array.from({ length: 13 }, (_, step) => {
    const radius = recess + ((SHAFT - recess) * step) / 12;
    return vec(radius, top - PRESSURE_HEIGHT * pressureShare(radius, recess));
  });
  const curve = [...half.map(mirror).toReversed(), ...half];
  sheet.fill(closed(curve), "fluid");
  sheet.stroke(curve, "thin", "pressure");
}

function drawShaft(sheet: Sheet, inputs: FigureInputs): void {
  const { outer, load } = labelsOf(inputs);
  part(sheet, rectangle(vec(-SHAFT, 0), vec(SHAFT, SHAFT_HEIGHT)), "faint", "shaft");
  sheet.stroke([vec(0, -4), vec(0, SHAFT_HEIGHT)], "centre");
  force(sheet, { at: vec(0, SHAFT_HEIGHT), toward: DOWN, length: 46, label: load, name: "load" });
  linearDimension(sheet, { from: vec(-SHAFT, 30), to: vec(SHAFT, 30), side: UP, offset: 0, label: outer });
}

function drawSpin(sheet: Sheet, speed: FigureInput): void {
  const level = SHAFT_HEIGHT + 26;
  const curl = arc(ORIGIN, 30, deg(125), deg(385)).map(({ x, y }) => vec(x, level + 0.3 * y));
  sheet.stroke(curl, "motion", "rotation");
  arrowhead(sheet, vec(17, level + 8.6), vec(-0.91, 0.41), { length: 11, width: 8, fill: "accent" });
  sheet.label(speed, around(vec(32, level), RIGHT), { tone: "accent" });
}

function drawBearing(inputs: FigureInputs): Drawing {
  const { outer, recess, load, pressure } = labelsOf(inputs);
  const [film, speed] = [named(inputs.film, "h_0"), inputs.speed && named(inputs.speed, "n")];
  const edge = recessRadius(inputs);
  const wetted = [
    vec(INLET, PAD_BASE),
    vec(INLET, RECESS_FLOOR),
    vec(edge, RECESS_FLOOR),
    vec(edge, -FILM),
    vec(SHAFT, -FILM),
  ];
  const oil = [...wetted, vec(SHAFT, 0)];
  const pad = closed([...wetted, vec(SHAFT, PAD_BASE)]);

  const sheet = new Sheet();
  sheet.fill(closed([...oil, ...oil.map(mirror).toReversed()]), "fluid");
  section(sheet, [pad, pad.map(mirror)], {}, "pad");
  drawShaft(sheet, inputs);
  if (speed) drawSpin(sheet, speed);
  force(sheet, { at: vec(0, RECESS_FLOOR), toward: UP, length: 38 });
  force(sheet, { at: vec(-SHAFT, -FILM / 2), toward: LEFT, pull: true, gap: 3, length: 24, label: "Oil out" });
  leader(sheet, vec(-edge + 10, -FILM - 7), "Recess", vec(-1, -0.3));
  linearDimension(sheet, { from: vec(SHAFT, 0), to: vec(SHAFT, -FILM), side: RIGHT, offset: 16, label: film });

  const top = PAD_BASE - 52;
  drawPressure(sheet, top, edge);
  sheet.stroke([vec(-SHAFT, top), vec(SHAFT, top)], "thin");
  const [from, to] = [vec(-edge, RECESS_FLOOR), vec(edge, RECESS_FLOOR)];
  linearDimension(sheet, { from, to, side: DOWN, through: vec(0, PAD_BASE - 36), label: recess, name: "recess" });
  const [zero, full] = [vec(SHAFT, top), vec(edge, top - PRESSURE_HEIGHT)];
  linearDimension(sheet, { from: zero, to: full, side: RIGHT, offset: 16, label: pressure });
  sheet.label("Pressure", around(vec(-SHAFT, top - 26), LEFT), { tone: "note" });
  return sheet.finish(
    sentences(
      `A section of a hydrostatic step bearing. An upright shaft of diameter ${spoken(outer)} carries the thrust ${spoken(load)}.`,
      speed && `It turns at ${spoken(speed)}.`,
      `Oil is pumped from below into a recess of diameter ${spoken(recess)}, and leaves at the rim through a film of thickness ${spoken(film)}, which is drawn much too large.`,
      `The pressure is ${spoken(pressure)} all over the recess, and falls to zero at the rim.`,
    ),
  );
}

function drawFreeBody(inputs: FigureInputs): Drawing {
  const { outer, recess, load, pressure } = labelsOf(inputs);
  const edge = recessRadius(inputs);
  const sheet = new Sheet();
  drawPressure(sheet, 0, edge);
  drawShaft(sheet, inputs);
  for (let x = -90; x <= 90; x += 20) {
    const length = PRESSURE_HEIGHT * pressureShare(x, edge);
    if (length > 13) force(sheet, { at: vec(x, 0), toward: UP, length });
  }
  const [left, right] = [vec(-edge, -PRESSURE_HEIGHT), vec(edge, -PRESSURE_HEIGHT)];
  linearDimension(sheet, { from: left, to: right, side: DOWN, offset: 30, label: recess, name: "recess" });
  linearDimension(sheet, { from: vec(SHAFT, 0), to: right, side: RIGHT, offset: 16, label: pressure });
  return sheet.finish(
    sentences(
      `A free-body diagram of the shaft's end, of diameter ${spoken(outer)}. The thrust ${spoken(load)} pushes it down.`,
      `The oil pushes it up, with the pressure ${spoken(pressure)} inside the diameter ${spoken(recess)}, falling to zero at the rim.`,
    ),
  );
}

const PARAMETERS: FigureKind["parameters"] = {
  outer: { takes: "mm", about: "The shaft's diameter." },
  recess: { takes: "mm", about: "The recess's diameter." },
  load: { takes: "N", about: "The thrust." },
  pressure: { takes: "MPa", about: "The pressure in the recess.", optional: true },
};

export const stepBearing: FigureKind = {
  kind: "step-bearing",
  about: "A section of a hydrostatic step bearing, with the oil's pressure across it.",
  parameters: {
    ...PARAMETERS,
    film: { takes: "mm", about: "The film's thickness.", optional: true },
    speed: { takes: "rpm", about: "The shaft's speed.", optional: true },
  },
  draw: drawBearing,
};

export const stepFreeBody: FigureKind = {
  kind: "step-free-body",
  about: "The thrust and the oil's pressure on the shaft of a hydrostatic step bearing, for a solution.",
  parameters: PARAMETERS,
  draw: drawFreeBody,
};
