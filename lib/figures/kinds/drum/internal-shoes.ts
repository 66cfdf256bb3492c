import {
  angleOf,
  angularDimension,
  centreLines,
  circle,
  clamp,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  force,
  LEFT,
  length,
  linearDimension,
  mirror,
  named,
  numberOf,
  ORIGIN,
  opposite,
  pin,
  pivot,
  polar,
  RIGHT,
  ROTATION,
  radialDimension,
  rotationArrow,
  Sheet,
  scale,
  section,
  senseOf,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, drawShoe, type Shoe, WEB_RADIUS } from "./shoe";

const DRUM_OUTSIDE = DRUM_RADIUS + 8;

/** The shoe that rises to the right from the bottom hinge. Clockwise, the drum runs from its toe to its hinge. */
export interface LeadingShoe extends Shoe {
  effortToward: Vec;
}

export function layOutShoe(inputs: FigureInputs, four: boolean): LeadingShoe {
  const end = drawnValue(inputs.end, { nominal: deg(four ? 72 : 120), min: deg(35), max: deg(four ? 80 : 155) });
  const start = drawnValue(inputs.start, { nominal: deg(15), min: 0, max: Math.min(deg(60), end - deg(20)) });
  const hingeRadius =
    DRUM_RADIUS * drawnRatio(inputs.hinge, inputs.radius, { nominal: 0.8, min: four ? 0.7 : 0.55, max: 0.85 });
  // A pair's hinges stand apart, though less so when long linings need the room at the top.
  const hingeAngle = deg(-90) + (four ? 0 : clamp(deg(160) - end, deg(10), deg(16)));
  const hinge = polar(hingeRadius, hingeAngle);
  const lining = { hinge, liningFrom: hingeAngle + start, liningTo: hingeAngle + end };
  const arm =
    DRUM_RADIUS * drawnRatio(inputs.effortArm, inputs.radius, { nominal: four ? 0.8 : 1.5, min: 0.5, max: 2 });
  if (four) return { ...lining, toe: vec(clamp(arm, 80, WEB_RADIUS - 4), -27), effortToward: DOWN };

  const height = clamp(hinge.y + arm, 45, WEB_RADIUS - 7);
  return { ...lining, toe: vec(Math.min(40, Math.sqrt(WEB_RADIUS ** 2 - height ** 2)), height), effortToward: RIGHT };
}

function drawShoes(sheet: Sheet, shoe: LeadingShoe, four: boolean, effort: FigureInput): void {
  // A mirror image reverses the drum's sense along a shoe; half a turn keeps it.
  const places = [
    { place: (point: Vec): Vec => point, role: "leading" },
    { place: mirror, role: "trailing" },
    { place: opposite, role: "leading" },
    { place: (point: Vec): Vec => opposite(mirror(point)), role: "trailing" },
  ].slice(0, four ? 4 : 2);
  for (const { place, role } of places) drawShoe(sheet, shoe, place, `${role}-lining`);
  for (const { place, role } of places) {
    pivot(sheet, place(shoe.hinge), `${role}-hinge`);
    pin(sheet, place(shoe.toe), undefined, 2.4);
    const push = { at: place(shoe.toe), toward: place(shoe.effortToward), gap: four ? 4 : 8, name: `${role}-effort` };
    force(sheet, { ...push, length: (four ? -shoe.toe.y : shoe.toe.x) - push.gap - 1.5 });
  }
  const spots = four
    ? [
        { at: vec(shoe.toe.x - 5, 0), toward: LEFT },
        { at: vec(DRUM_OUTSIDE + 2, 0), toward: RIGHT },
      ]
    : [
        { at: vec(0, shoe.toe.y - 7), toward: DOWN },
        { at: vec(0, shoe.toe.y + 7), toward: UP },
      ];
  sheet.label(effort, spots, { tone: "accent", anchor: spots[0]?.at });
  if (four) sheet.label(symbolOnly(effort), [{ at: vec(5 - shoe.toe.x, 0), toward: RIGHT }], { tone: "accent" });

  const onWeb = polar(WEB_RADIUS, four ? deg(-44) : clamp(deg(42), shoe.liningFrom, shoe.liningTo + deg(25)));
  const middle = (shoe.liningFrom + shoe.liningTo) / 2;
  const inside = [0, 6, -6].flatMap((turn) => [60, 54].map((radius) => ({ at: polar(radius, middle + deg(turn)) })));
  for (const [index, { place, role }] of places.entries()) {
    const anchor = place(onWeb);
    const options = { tone: "note", anchor, dot: true, leaderToward: vec(anchor.x, anchor.y / 3) } as const;
    // The angles fill the space outside the first of four shoes.
    sheet.label(role === "leading" ? "Leading" : "Trailing", four && index === 0 ? inside : [], options);
  }
}

type Dimensions = Record<"radius" | "hinge" | "start" | "end" | "effortArm", FigureInput>;

/** The angles go on the leading shoe and the lengths on the trailing one. */
function drawDimensions(sheet: Sheet, shoe: Shoe, four: boolean, labels: Dimensions): void {
  const fromHinge = { centre: ORIGIN, from: angleOf(shoe.hinge) };
  angularDimension(sheet, {
    ...fromHinge,
    radius: DRUM_OUTSIDE + 16,
    to: shoe.liningFrom,
    extendFrom: 0,
    label: labels.start,
    name: "start",
  });
  sheet.stroke([ORIGIN, polar(DRUM_RADIUS, shoe.liningTo)], "thin");
  angularDimension(sheet, {
    ...fromHinge,
    radius: four ? DRUM_OUTSIDE + 46 : 50,
    extendFrom: four ? DRUM_RADIUS : undefined,
    to: shoe.liningTo,
    label: labels.end,
    name: "end",
  });

  const [hinge, toe] = [mirror(shoe.hinge), mirror(shoe.toe)];
  const side = four ? DOWN : LEFT;
  const through = scale(side, DRUM_OUTSIDE + 46);
  linearDimension(sheet, { from: hinge, to: toe, side, through, gap: 9, label: labels.effortArm, name: "effort-arm" });
  radialDimension(sheet, {
    centre: ORIGIN,
    radius: length(hinge),
    ...(four ? { angle: deg(90) } : { angle: angleOf(hinge), reach: DRUM_OUTSIDE + 16 }),
    label: labels.hinge,
  });
  radialDimension(sheet, {
    centre: ORIGIN,
    radius: DRUM_RADIUS,
    angle: deg(four ? 205 : 228),
    reach: DRUM_OUTSIDE + (four ? 8 : 24),
    label: labels.radius,
  });
}

function draw(inputs: FigureInputs): Drawing {
  const [radius, hinge, effortArm] = [
    named(inputs.radius, "R"),
    named(inputs.hinge, "h"),
    named(inputs.effortArm, "C"),
  ];
  const [start, end, effort] = [
    named(inputs.start, "\\theta_1"),
    named(inputs.end, "\\theta_2"),
    named(inputs.effort, "P"),
  ];
  const sense = senseOf(inputs.rotation);
  const four = numberOf(inputs.shoes) === 4;
  const shoe = layOutShoe(inputs, four);

  const sheet = new Sheet({ mirrored: sense === "anticlockwise" });
  section(sheet, [circle(ORIGIN, DRUM_OUTSIDE), circle(ORIGIN, DRUM_RADIUS)], {}, "drum");
  centreLines(sheet, ORIGIN, DRUM_OUTSIDE);
  drawShoes(sheet, shoe, four, effort);
  if (sense) rotationArrow(sheet, { centre: ORIGIN, radius: DRUM_OUTSIDE + 13, from: deg(106), to: deg(74) });

  drawDimensions(sheet, shoe, four, { radius, hinge, start, end, effortArm });

  const [leadingSide, trailingSide] = sense === "anticlockwise" ? ["left", "right"] : ["right", "left"];
  return sheet.finish(
    sentences(
      `A drum of inner radius ${spoken(radius)} with ${four ? "four" : "two"} internal shoes.`,
      sense && `The drum turns ${sense}.`,
      four
        ? `Hinge pins at the top and bottom each carry two shoes. The lower ${leadingSide} and upper ${trailingSide} shoes are leading, and the others trailing.`
        : `The shoes are hinged at the bottom. The ${leadingSide} shoe is leading and the ${trailingSide} shoe trailing.`,
      `Each hinge lies at the distance ${spoken(hinge)} from the centre.`,
      `Measured at the centre from its hinge, each lining runs from ${spoken(start)} to ${spoken(end)}.`,
      `The effort ${spoken(effort)} pushes the free end of each shoe, with the arm ${spoken(effortArm)} about the hinge.`,
    ),
  );
}

export const internalShoes: FigureKind = {
  kind: "internal-shoes",
  about: "A drum with two or four long internal shoes, marked leading and trailing.",
  parameters: {
    radius: { takes: "mm", about: "The inner radius of the drum." },
    hinge: { takes: "mm", about: "The distance from the centre to a hinge pin." },
    start: { takes: "deg", about: "Where the lining starts, measured at the centre from the hinge." },
    end: { takes: "deg", about: "Where the lining ends, measured likewise." },
    effortArm: { takes: "mm", about: "The arm of the effort about the hinge." },
    effort: { takes: "N", about: "The effort on each shoe. Shown as P if left out.", optional: true },
    rotation: ROTATION,
    shoes: { takes: "", about: "2, or 4 on two hinge pins. 2 if left out.", optional: true },
  },
  draw,
};
