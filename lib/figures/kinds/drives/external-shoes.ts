import {
  angleOf,
  angularDimension,
  around,
  centreLines,
  circle,
  DOWN,
  deg,
  force,
  LEFT,
  leader,
  linearDimension,
  mirror,
  named,
  ORIGIN,
  part,
  pivot,
  polar,
  RIGHT,
  ROTATION,
  radialDimension,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  support,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import {
  DRUM_RADIUS,
  drawShoe,
  type ExternalShoe,
  HINGE_ANGLE,
  layOutShoe,
  SHOE_PARAMETERS,
  type ShoeLabels,
  shoeLabels,
  WEB_RADIUS,
} from "./external-shoe";

/** The angles go on the right-hand shoe and the lengths on the left-hand one. */
function drawDimensions(sheet: Sheet, shoe: ExternalShoe, labels: ShoeLabels): void {
  const fromHinge = { centre: ORIGIN, from: HINGE_ANGLE };
  sheet.stroke(
    [shoe.hinge, polar(DRUM_RADIUS, shoe.liningFrom), polar(DRUM_RADIUS, shoe.liningTo)].map((end) => [ORIGIN, end]),
    "thin",
  );
  angularDimension(sheet, { ...fromHinge, radius: 68, to: shoe.liningFrom, label: undefined, name: "start" });
  const startAt = polar(68, (HINGE_ANGLE + shoe.liningFrom) / 2);
  sheet.label(labels.start, [], { anchor: startAt, leaderToward: vec(1, -0.25) });
  angularDimension(sheet, { ...fromHinge, radius: 40, to: shoe.liningTo, label: undefined, name: "end" });
  sheet.label(symbolOnly(labels.end), around(polar(42, deg(-18)), RIGHT));

  const [hinge, toe] = [mirror(shoe.hinge), mirror(shoe.toe)];
  const through = vec(-WEB_RADIUS - 62, 0);
  linearDimension(sheet, { from: hinge, to: toe, side: LEFT, through, gap: 48, label: labels.effortArm, name: "arm" });
  const side = polar(1, angleOf(hinge) + deg(90));
  linearDimension(sheet, { from: ORIGIN, to: hinge, side, offset: 0, label: undefined, name: "hinge-distance" });
  sheet.label(symbolOnly(labels.hinge), around(polar(58, angleOf(hinge)), RIGHT));
  // There is no room for these values inside the drum.
  const values = [labels.hinge, labels.end].filter(({ value }) => value !== undefined);
  sheet.label(values, [{ at: vec(0, hinge.y - 32), toward: DOWN, oneLine: true }]);
  radialDimension(sheet, { centre: ORIGIN, radius: DRUM_RADIUS, angle: deg(93), reach: 108, label: labels.radius });
}

function draw(inputs: FigureInputs): Drawing {
  const labels = shoeLabels(inputs);
  const speed = inputs.speed && named(inputs.speed, "n");
  const sense = senseOf(inputs.rotation);
  const shoe = layOutShoe(inputs);

  const sheet = new Sheet({ mirrored: sense === "anticlockwise" });
  part(sheet, circle(ORIGIN, DRUM_RADIUS), "faint", "drum");
  centreLines(sheet, ORIGIN, DRUM_RADIUS);
  // Clockwise, the drum rises under the left-hand shoe: from its hinge to its free end.
  const places = [
    { place: mirror, role: "leading", word: "Leading", effort: symbolOnly(labels.effort) },
    { place: (point: Vec): Vec => point, role: "trailing", word: "Trailing", effort: labels.effort },
  ];
  for (const { place, role, word, effort } of places) {
    support(sheet, place(shoe.hinge));
    drawShoe(sheet, shoe, place, `${role}-lining`);
    pivot(sheet, place(shoe.hinge), `${role}-hinge`);
    const spots = [{ at: place(vec(shoe.toe.x + 30, shoe.toe.y + 5)), toward: UP }];
    const push = { at: place(shoe.toe), toward: place(LEFT), gap: 7, name: `${role}-effort` };
    force(sheet, { ...push, label: effort, spots });
    if (sense) leader(sheet, place(vec((shoe.hinge.x + 70) / 2, (shoe.hinge.y - 72) / 2)), word, place(vec(1, -1)));
  }
  if (sense) {
    const turn = { centre: ORIGIN, radius: 62, from: deg(205), to: deg(135) };
    rotationArrow(sheet, { ...turn, label: speed && symbolOnly(speed) });
  }
  drawDimensions(sheet, shoe, labels);

  const [leading, trailing] = sense === "anticlockwise" ? ["right", "left"] : ["left", "right"];
  return sheet.finish(
    sentences(
      `Two long shoes close on the outside of a drum of radius ${spoken(labels.radius)}.`,
      `They are hinged below it, each at the distance ${spoken(labels.hinge)} from the centre.`,
      sense && `The drum turns ${sense}, so the ${leading} shoe is leading and the ${trailing} shoe trailing.`,
      speed && `Its speed is ${spoken(speed)}.`,
      `Measured at the centre from its hinge, each lining runs from ${spoken(labels.start)} to ${spoken(labels.end)}.`,
      `The effort ${spoken(labels.effort)} pushes the top of each shoe inward, with the arm ${spoken(labels.effortArm)} about the hinge.`,
    ),
  );
}

export const externalShoes: FigureKind = {
  kind: "external-shoes",
  about: "A drum with two long hinged shoes outside it, marked leading and trailing.",
  parameters: {
    ...SHOE_PARAMETERS,
    rotation: ROTATION,
    speed: { takes: "rpm", about: "The speed of the drum.", optional: true },
  },
  draw,
};
