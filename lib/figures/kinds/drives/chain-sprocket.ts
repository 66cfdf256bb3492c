import {
  angularDimension,
  centreLines,
  circle,
  DOWN,
  deg,
  diameterDimension,
  force,
  LEFT,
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
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawLinks, drawnTeeth, drawSprocket, pitchRadius, ROLLER_RADIUS, type Sprocket, seat } from "./sprocket";

const RADIUS = 92;
const STRAND = 130;

/** One link as a chord of the pitch circle, with the right-angled triangle that gives the diameter. */
function drawChord(sheet: Sheet, sprocket: Sprocket, diameter: FigureInput, teeth: FigureInput): void {
  const index = -Math.round(sprocket.teeth / 4);
  const [lower, upper] = [seat(sprocket, index), seat(sprocket, index + 1)];
  const step = (2 * Math.PI) / sprocket.teeth;
  const from = sprocket.phase + index * step;
  sheet.stroke(circle(ORIGIN, RADIUS), "centre", "pitch-circle");
  for (const roller of [lower, upper]) part(sheet, circle(roller, ROLLER_RADIUS * sprocket.pitch), "metal");
  sheet.stroke([lower, ORIGIN, upper], "thin");
  sheet.stroke([lower, upper], "force", "chord");
  angularDimension(sheet, { centre: ORIGIN, radius: 62, from, to: from + step, label: undefined });
  const angle = { symbol: `360°/${teeth.symbol}` };
  sheet.label(angle, [], { anchor: polar(62, from + step / 2), leaderToward: vec(1, -0.3) });
  diameterDimension(sheet, { centre: ORIGIN, radius: RADIUS, angle: deg(46), label: undefined });
  sheet.label(diameter, [], { anchor: polar(RADIUS, deg(46)), leaderToward: vec(1, -0.3) });
}

function draw(inputs: FigureInputs): Drawing {
  const [teeth, pitch] = [named(inputs.teeth, "z"), named(inputs.pitch, "p")];
  const diameter = inputs.diameter && named(inputs.diameter, "D");
  const speed = inputs.speed && named(inputs.speed, "n");
  const tension = inputs.tension && named(inputs.tension, "P_1");
  const torque = inputs.torque && named(inputs.torque, "T");
  const count = drawnTeeth(teeth, 19, 11, 30);
  const link = RADIUS / pitchRadius(1, count);
  const sprocket = { centre: ORIGIN, teeth: count, pitch: link, phase: deg(90) };

  const wrapped = Array.from({ length: Math.floor(count / 2) + 1 }, (_, index) => seat(sprocket, index));
  const strand = (from: Vec): Vec[] =>
    Array.from({ length: Math.round(STRAND / link) }, (_, index) => move(from, RIGHT, (index + 1) * link));
  const [top, bottom] = [strand(seat(sprocket, 0)), strand(seat(sprocket, wrapped.length - 1))];
  const [end = ORIGIN, beforeEnd = ORIGIN] = top.toReversed();

  const sheet = new Sheet();
  drawSprocket(sheet, sprocket, "sprocket");
  centreLines(sheet, ORIGIN, 16);
  part(sheet, circle(ORIGIN, 8), "metal");
  drawLinks(sheet, [...top.toReversed(), ...wrapped, ...bottom], link);
  linearDimension(sheet, { from: beforeEnd, to: end, side: UP, offset: 28, gap: 6, label: pitch, name: "pitch" });
  if (tension) {
    const spots = [{ at: move(end, vec(1, -0.5), 32), toward: DOWN }];
    force(sheet, { at: end, toward: RIGHT, pull: true, gap: 5, length: 52, label: tension, spots, name: "tension" });
  }
  const slackEnd = bottom.at(-1) ?? ORIGIN;
  sheet.label("Slack", [{ at: move(slackEnd, RIGHT, link / 2), toward: RIGHT }], { tone: "note" });
  // The sprocket drives anticlockwise, so the top strand runs onto it and is tight.
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: 54,
    from: deg(95),
    to: deg(160),
    name: torque ? "torque" : "rotation",
  });
  const turning = torque ?? speed;
  sheet.label(turning && symbolOnly(turning), [{ at: polar(54, deg(90)), toward: RIGHT }], { tone: "accent" });
  sheet.label(turning, [{ at: vec(RADIUS + 14, -24), toward: RIGHT }], { tone: "accent" });
  if (torque) {
    force(sheet, {
      at: ORIGIN,
      toward: LEFT,
      pull: true,
      gap: 9,
      length: 40,
      label: { symbol: "R" },
      name: "reaction",
    });
  }
  sheet.label(teeth, [{ at: vec(10, -34), toward: DOWN }]);
  if (diameter) drawChord(sheet, sprocket, diameter, teeth);

  return sheet.finish(
    sentences(
      torque ? "Free-body diagram of a driving sprocket with its chain." : "A driving sprocket with its chain.",
      `It has ${spoken(teeth)} teeth and turns anticlockwise, and the chain has the pitch ${spoken(pitch)}.`,
      speed && `Its speed is ${spoken(speed)}.`,
      tension && `The top strand runs onto it and pulls with ${spoken(tension)}. The lower strand is slack.`,
      torque && `The shaft drives it with the torque ${spoken(torque)}, and holds it with the force R.`,
      diameter && `Each link is a chord of the pitch circle, whose diameter is ${spoken(diameter)}.`,
    ),
  );
}

export const chainSprocket: FigureKind = {
  kind: "chain-sprocket",
  about: "A driving sprocket with its roller chain. With a torque, it is a free-body diagram.",
  parameters: {
    teeth: { takes: "", about: "The number of teeth." },
    pitch: { takes: "mm", about: "The pitch of the chain." },
    diameter: { takes: "mm", about: "The pitch diameter. It also draws one link as a chord.", optional: true },
    speed: { takes: "rpm", about: "The speed of the sprocket.", optional: true },
    tension: { takes: "N", about: "The tension in the tight strand.", optional: true },
    torque: { takes: "N*m", about: "The torque of the shaft.", optional: true },
  },
  draw,
};
