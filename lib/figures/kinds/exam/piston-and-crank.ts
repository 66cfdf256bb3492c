import {
  angularDimension,
  around,
  clamp,
  DOWN,
  deg,
  direction,
  drawnRatio,
  drawnValue,
  linearDimension,
  named,
  ORIGIN,
  perpendicular,
  polar,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawCylinder, drawRodAndCrank, layOutSliderCrank } from "../engine/slider-crank";

/** The crank and the rod, end to end. */
const REACH = 262;

function draw(inputs: FigureInputs): Drawing {
  const [bore, stroke, length] = [named(inputs.bore, "D"), named(inputs.stroke, "s"), named(inputs.length, "l")];
  const crankAngle = named(inputs.angle, "\\theta");
  const pressure = inputs.pressure && named(inputs.pressure, "p");
  const speed = inputs.speed && named(inputs.speed, "n");
  const radius = REACH / (1 + 2 * drawnRatio(length, stroke, { nominal: 2.1, min: 1.6, max: 2.6 }));
  const angle = drawnValue(crankAngle, { nominal: deg(40), min: deg(20), max: deg(160) });
  const drawnBore = clamp(2 * radius * drawnRatio(bore, stroke, { nominal: 0.8, min: 0.5, max: 1.3 }), 50, 110);
  const layout = layOutSliderCrank(ORIGIN, { radius, rod: REACH - radius, bore: drawnBore, angle });
  const { pistonPin, crankPin } = layout;

  const sheet = new Sheet();
  drawCylinder(sheet, layout, bore, pressure);
  drawRodAndCrank(sheet, layout, 6);
  const side = perpendicular(direction(pistonPin, crankPin));
  linearDimension(sheet, { from: pistonPin, to: crankPin, side, offset: drawnBore / 2 + 22, gap: 12, label: length });
  const ends = { from: vec(-radius, 0), to: vec(radius, 0) };
  linearDimension(sheet, { ...ends, side: DOWN, offset: radius + 30, label: stroke });
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 0.62 * radius,
    from: Math.PI - angle,
    to: Math.PI,
    label: undefined,
  });
  const anchor = polar(0.62 * radius, Math.PI - angle / 2);
  sheet.label(crankAngle, around(vec(-radius - 2, -6), vec(-1, -1)), { anchor });
  rotationArrow(sheet, { centre: ORIGIN, radius: radius + 12, from: deg(80), to: deg(35) });
  sheet.label(speed, around(vec(8, radius + 18), vec(0, 1)), { tone: "accent" });

  return sheet.finish(
    sentences(
      `A piston of bore ${spoken(bore)} and stroke ${spoken(stroke)} drives a crank through a rod of length ${spoken(length)}.`,
      `The line of stroke is level, and the crank has turned ${spoken(crankAngle)} past top dead centre.`,
      speed && `It turns at ${spoken(speed)}.`,
      pressure && `The gas pressure ${spoken(pressure)} acts on the piston's crown.`,
    ),
  );
}

export const pistonAndCrank: FigureKind = {
  kind: "piston-and-crank",
  about: "A piston, rod and crank at a given crank angle, to scale and with no forces shown on the rod.",
  parameters: {
    bore: { takes: "mm", about: "The bore of the cylinder." },
    stroke: { takes: "mm", about: "The stroke." },
    length: { takes: "mm", about: "The length of the rod between centres." },
    angle: { takes: "deg", about: "The crank's angle past top dead centre." },
    pressure: { takes: "MPa", about: "The gas pressure.", optional: true },
    speed: { takes: "rpm", about: "The speed of the crank.", optional: true },
  },
  draw,
};
