import {
  add,
  angularDimension,
  arc,
  centreLines,
  circle,
  DOWN,
  deg,
  diameterDimension,
  drawnRatio,
  drawnValue,
  force,
  move,
  named,
  ORIGIN,
  opposite,
  part,
  polar,
  rotationArrow,
  Sheet,
  scale,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawBeltSection, isVBelt, SECTION_PARAMETERS } from "./belt-section";

const RADIUS = 66;
const STRAND = 84;

/** The shaft's torque and its bearings' reaction, which make the pulley and its belt a free body. */
function drawShaftLoads(sheet: Sheet, torque: FigureInput, slackShare: number, leaves: number): void {
  const pull = add(polar(1, deg(90) - leaves), scale(polar(1, leaves - deg(90)), slackShare));
  const toward = opposite(pull);
  force(sheet, { at: ORIGIN, toward, pull: true, gap: 7, length: 36, label: { symbol: "R" }, name: "reaction" });
  rotationArrow(sheet, { centre: ORIGIN, radius: 28, from: deg(40), to: deg(-75), label: torque, name: "torque" });
}

function draw(inputs: FigureInputs): Drawing {
  const [diameter, wrap] = [named(inputs.diameter, "d"), named(inputs.wrap, "\\theta")];
  const [tight, slack] = [named(inputs.tight, "P_1"), named(inputs.slack, "P_2")];
  const speed = inputs.speed && named(inputs.speed, "n");
  const torque = inputs.torque && named(inputs.torque, "T");
  const leaves = deg(180) - drawnValue(wrap, { nominal: deg(160), min: deg(110), max: deg(230) }) / 2;

  const sheet = new Sheet();
  part(sheet, circle(ORIGIN, RADIUS), "faint", "pulley");
  centreLines(sheet, ORIGIN, RADIUS);
  part(sheet, circle(ORIGIN, 6), "metal");
  sheet.stroke(arc(ORIGIN, RADIUS, leaves, deg(360) - leaves), "heavy", "wrapped");
  // The pulley drives clockwise, so the lower strand runs onto it and is tight.
  const strands = [
    { side: 1, label: slack, name: "slack", length: 32, away: UP },
    { side: -1, label: tight, name: "tight", length: 54, away: DOWN },
  ];
  for (const { side, label, name, length, away } of strands) {
    const [start, toward] = [polar(RADIUS, side * leaves), polar(1, side * (leaves - deg(90)))];
    const end = move(start, toward, STRAND);
    sheet.stroke([start, end], "heavy", name);
    const spots = [{ at: move(move(end, toward, length / 2), away, 14), toward: away }];
    force(sheet, { at: end, toward, pull: true, gap: 2, length, label, spots, name: `${name}-tension` });
  }
  const span = { from: leaves, to: deg(360) - leaves };
  angularDimension(sheet, { centre: ORIGIN, radius: RADIUS + 20, ...span, extendFrom: 6, label: undefined });
  sheet.label(wrap, [{ at: polar(RADIUS + 20, deg(135)), toward: vec(-1, 1) }]);

  if (torque) drawShaftLoads(sheet, torque, drawnRatio(slack, tight, { nominal: 0.4, min: 0, max: 1 }), leaves);
  else {
    rotationArrow(sheet, { centre: ORIGIN, radius: RADIUS - 16, from: deg(185), to: deg(130) });
    sheet.label(speed, [{ at: polar(RADIUS + 4, deg(-14)), toward: vec(1, 0) }], { tone: "accent" });
  }
  diameterDimension(sheet, { centre: ORIGIN, radius: RADIUS, angle: deg(torque ? 52 : 20), label: undefined });
  sheet.label(diameter, [{ at: polar(RADIUS + 4, deg(torque ? 28 : 20)), toward: vec(1, 0) }]);
  const hasSection = Object.keys(SECTION_PARAMETERS).some((name) => inputs[name]);
  const sectionText = hasSection && drawBeltSection(sheet, vec(0, -RADIUS - (isVBelt(inputs) ? 122 : 90)), inputs);

  return sheet.finish(
    sentences(
      torque ? "Free-body diagram of a driving pulley with its belt." : "A driving pulley with its belt.",
      `The pulley has the diameter ${spoken(diameter)} and turns clockwise, and the belt wraps ${spoken(wrap)} of it.`,
      speed && `Its speed is ${spoken(speed)}.`,
      `The lower strand runs onto the pulley and pulls with ${spoken(tight)}. The upper strand is slack and pulls with ${spoken(slack)}.`,
      torque && `The shaft drives it clockwise with the torque ${spoken(torque)}, and holds it with the force R.`,
      sectionText,
    ),
  );
}

export const beltPulley: FigureKind = {
  kind: "belt-pulley",
  about: "A driving pulley with the two tensions of its belt. With a torque, it is a free-body diagram.",
  parameters: {
    diameter: { takes: "mm", about: "The diameter of the pulley." },
    wrap: { takes: "deg", about: "The angle of wrap." },
    tight: { takes: "N", about: "The tight-side tension. Shown as P1 if left out.", optional: true },
    slack: { takes: "N", about: "The slack-side tension. Shown as P2 if left out.", optional: true },
    speed: { takes: "rpm", about: "The speed of the pulley.", optional: true },
    torque: { takes: "N*m", about: "The torque of the shaft.", optional: true },
    ...SECTION_PARAMETERS,
  },
  draw,
};
