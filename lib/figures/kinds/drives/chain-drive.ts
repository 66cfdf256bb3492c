import {
  between,
  centreLines,
  circle,
  DOWN,
  deg,
  diameterDimension,
  direction,
  distance,
  drawnRatio,
  linearDimension,
  move,
  named,
  ORIGIN,
  part,
  polar,
  RIGHT,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawLinks, drawnTeeth, drawSmallChain, drawSprocket, pitchRadius, type Sprocket, seat } from "./sprocket";

const OVERALL_LENGTH = 350;
const LARGEST_RADIUS = 90;
const DETAIL_PITCH = 30;

/** Each has a roller where the tight strand touches its pitch circle. */
function layOut(inputs: FigureInputs): [driver: Sprocket, driven: Sprocket] {
  const few = drawnTeeth(inputs.smallTeeth, 19, 11, 40);
  const many = drawnTeeth(inputs.largeTeeth, Math.round(2.5 * few), few, 120);
  const [small, large] = [pitchRadius(1, few), pitchRadius(1, many)];
  const span = drawnRatio(inputs.centres, inputs.pitch, { nominal: 36, min: small + large + 6, max: 60 });
  const pitch = Math.min(OVERALL_LENGTH / (span + small + large), LARGEST_RADIUS / large);
  const phase = deg(90) + Math.asin((large - small) / span);
  return [
    { centre: ORIGIN, teeth: few, pitch, phase },
    { centre: vec(span * pitch, 0), teeth: many, pitch, phase },
  ];
}

/** The middle of each strand is only a line, so that the links cannot be counted. */
function drawChain(sheet: Sheet, driver: Sprocket, driven: Sprocket): void {
  const { pitch, phase } = driver;
  const seats = (sprocket: Sprocket, sweep: number): Vec[] => {
    const count = Math.round((Math.abs(sweep) * sprocket.teeth) / deg(360));
    return Array.from({ length: count + 1 }, (_, index) => seat(sprocket, Math.sign(sweep) * index));
  };
  const [left, right] = [seats(driver, deg(360) - 2 * phase), seats(driven, -2 * phase)];
  const tight = [right[0] ?? ORIGIN, left[0] ?? ORIGIN] as const;
  const slack = [left.at(-1) ?? ORIGIN, right.at(-1) ?? ORIGIN] as const;
  const run = (from: Vec, to: Vec): Vec[] =>
    Array.from({ length: Math.floor((0.36 * distance(from, to)) / pitch) }, (_, index) =>
      move(from, direction(from, to), (index + 1) * pitch),
    );
  sheet.stroke(tight, "thin", "tight");
  sheet.stroke(slack, "thin", "slack");
  drawSmallChain(sheet, [...run(tight[1], tight[0]).toReversed(), ...left, ...run(...slack)], pitch);
  drawSmallChain(sheet, [...run(...tight).toReversed(), ...right, ...run(slack[1], slack[0])], pitch);
  sheet.label("Tight", [{ at: between(...tight), toward: vec(-0.5, 1) }], { tone: "note" });
  sheet.label("Slack", [{ at: between(...slack), toward: vec(-0.5, -1) }], { tone: "note" });
}

function drawDetail(sheet: Sheet, middle: Vec, pitch: FigureInput): void {
  const roller = (index: number): Vec => vec(middle.x + (index - 2.5) * DETAIL_PITCH, middle.y);
  drawLinks(sheet, [0, 1, 2, 3, 4, 5].map(roller), DETAIL_PITCH);
  linearDimension(sheet, { from: roller(2), to: roller(3), side: DOWN, offset: 26, gap: 6, label: pitch });
}

function draw(inputs: FigureInputs): Drawing {
  const [pitch, centres] = [named(inputs.pitch, "p"), named(inputs.centres, "a")];
  const [few, many] = [named(inputs.smallTeeth, "z_1"), named(inputs.largeTeeth, "z_2")];
  const diameter = inputs.diameter && named(inputs.diameter, "D_1");
  const speed = inputs.speed && named(inputs.speed, "n");
  const [driver, driven] = layOut(inputs);
  const [small, large] = [pitchRadius(driver.pitch, driver.teeth), pitchRadius(driven.pitch, driven.teeth)];

  const sheet = new Sheet();
  drawSprocket(sheet, driver, "driver");
  drawSprocket(sheet, driven, "driven");
  centreLines(sheet, ORIGIN, small);
  centreLines(sheet, driven.centre, large);
  for (const { centre } of [driver, driven]) part(sheet, circle(centre, 3), "metal");
  drawChain(sheet, driver, driven);

  const sweep = Math.min(deg(45), 20 / (small + 14));
  rotationArrow(sheet, { centre: ORIGIN, radius: small + 14, from: deg(180) - sweep, to: deg(180) + sweep });
  const driverLabel = [speed, few, diameter].filter((label) => label !== undefined);
  const knee = polar((small + large) / 2 + 46, deg(105));
  if (diameter) diameterDimension(sheet, { centre: ORIGIN, radius: small, angle: deg(105), label: undefined });
  sheet.stroke([polar(small, deg(105)), knee, move(knee, RIGHT, 7)], "thin");
  sheet.label(driverLabel, [
    { at: move(knee, RIGHT, 7), toward: vec(1, 1), oneLine: true },
    { at: knee, toward: UP, oneLine: true },
  ]);
  sheet.label(many, [{ at: vec(driven.centre.x, large + 8), toward: UP }]);
  const floor = vec(0, -Math.max(large + 30, (small + large) / 2 + 58));
  linearDimension(sheet, { from: ORIGIN, to: driven.centre, side: DOWN, through: floor, gap: 8, label: centres });
  drawDetail(sheet, vec(driven.centre.x / 2, floor.y - 36), pitch);

  return sheet.finish(
    sentences(
      `A roller chain of pitch ${spoken(pitch)} on two sprockets, whose centres are ${spoken(centres)} apart.`,
      `The driver, on the left, has ${spoken(few)} teeth and turns anticlockwise. The driven sprocket has ${spoken(many)} teeth.`,
      speed && `The driver's speed is ${spoken(speed)}.`,
      diameter && `Its pitch diameter is ${spoken(diameter)}.`,
      "The tight strand is on top, and runs onto the driver. A detail shows the pitch, from one roller's centre to the next.",
    ),
  );
}

export const chainDrive: FigureKind = {
  kind: "chain-drive",
  about: "A roller chain on two sprockets, with a detail of its links.",
  parameters: {
    pitch: { takes: "mm", about: "The pitch of the chain." },
    smallTeeth: { takes: "", about: "The number of teeth on the driver, which is the small sprocket." },
    largeTeeth: { takes: "", about: "The number of teeth on the driven sprocket." },
    centres: { takes: "mm", about: "The centre distance." },
    diameter: { takes: "mm", about: "The pitch diameter of the driver.", optional: true },
    speed: { takes: "rpm", about: "The speed of the driver.", optional: true },
  },
  draw,
};
