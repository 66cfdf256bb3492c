import type { Spot } from "@/lib/figures/drafting";
import {
  add,
  DOWN,
  deg,
  force,
  LEFT,
  linearDimension,
  mirror,
  move,
  named,
  opposite,
  pin,
  RIGHT,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, drawShoe, type Shoe } from "../drum/shoe";
import { aForce, aLength, arm, drumMotion, marker, symbol } from "./loads";

const SHOE: Shoe = { hinge: vec(34, -90), toe: vec(34, 90), liningFrom: deg(-46), liningTo: deg(46) };
/** How far each shoe is moved outward, to leave room for the forces between them. */
const APART = 26;

interface Role {
  name: string;
  /** Carries the right-hand shoe, whose pivot is at the bottom, to this one's side. */
  turn(point: Vec): Vec;
  /** The symbols of the force on its toe, its normal force, and its pivot's force along that. */
  symbols: readonly [push: FigureInput, normal: string, pivot: string];
}

function drawOne(sheet: Sheet, { name, turn, symbols: [push, normal, reaction] }: Role): void {
  const place = (point: Vec): Vec => turn(move(point, RIGHT, APART));
  const [contact, hinge, toe] = [place(vec(DRUM_RADIUS, 0)), place(SHOE.hinge), place(SHOE.toe)];
  const [outward, drag] = [turn(RIGHT), contact.x > 0 ? DOWN : UP];
  const beyond = (end: Vec): Spot[] => [
    { at: add(end, vec(-26 * outward.x, 8 * Math.sign(end.y))), toward: vec(0, Math.sign(end.y)) },
  ];
  drawShoe(sheet, SHOE, place, "lining");
  pin(sheet, hinge);
  force(sheet, {
    at: toe,
    toward: outward,
    gap: 7,
    label: push,
    spots: push.text ? [] : beyond(toe),
    name: `${name}:push`,
  });
  const inside = [{ at: move(contact, outward, -50), toward: UP }];
  force(sheet, {
    at: contact,
    toward: opposite(outward),
    pull: true,
    length: 60,
    label: symbol(normal),
    spots: inside,
    name: `${name}:normal`,
  });
  force(sheet, {
    at: contact,
    toward: drag,
    pull: true,
    length: 54,
    label: symbol(`\\mu ${normal}`),
    spots: [{ at: move(contact, drag, 56), toward: add(drag, outward) }],
    name: `${name}:friction`,
  });
  marker(sheet, contact);
  const within = [
    { at: add(hinge, vec(-30 * outward.x, -6 * Math.sign(hinge.y))), toward: vec(0, -Math.sign(hinge.y)) },
  ];
  force(sheet, { at: hinge, toward: outward, gap: 9, label: symbol(reaction), spots: within, name: `${name}:pivot-x` });
  const pull = drag.y * hinge.y < 0;
  force(sheet, {
    at: hinge,
    toward: opposite(drag),
    pull,
    gap: 9,
    length: 34,
    label: symbol("R_y"),
    spots: [{ at: vec(hinge.x + 4 * outward.x, 1.32 * hinge.y), toward: outward }],
    name: `${name}:pivot-y`,
  });
  sheet.label(
    `${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    [{ at: vec(contact.x - 32 * outward.x, -14), toward: vec(-outward.x, -1) }],
    { tone: "note" },
  );
}

function draw(inputs: FigureInputs): Drawing {
  const effort = symbolOnly(named(inputs.effort, "P"));
  const [C, n, m] = [arm(inputs.effortArm, "C"), arm(inputs.normalArm, "n"), arm(inputs.frictionArm, "m")];
  const isServo = inputs.pair?.value === "duo-servo";
  const sheet = new Sheet();
  const roles: Role[] = isServo
    ? [
        { name: "primary", turn: (point) => point, symbols: [effort, "N", "Q"] },
        { name: "secondary", turn: opposite, symbols: [symbol("Q"), "N_2", "R_x"] },
      ]
    : [
        { name: "leading", turn: (point) => point, symbols: [effort, "N_l", "R_x"] },
        { name: "trailing", turn: mirror, symbols: [effort, "N_t", "R_x"] },
      ];
  for (const role of roles) drawOne(sheet, role);
  drumMotion(sheet, 58, deg(115), deg(65));

  const [hinge, toe, contact] = [SHOE.hinge, SHOE.toe, vec(DRUM_RADIUS, 0)].map((point) =>
    move(point, RIGHT, APART),
  ) as [Vec, Vec, Vec];
  linearDimension(sheet, { from: hinge, to: toe, side: RIGHT, through: vec(contact.x + 50, 0), gap: 36, label: C });
  const other = isServo ? opposite(hinge) : mirror(hinge);
  const otherArm = isServo ? symbol(`${C.symbol} − ${n.symbol}`) : n;
  linearDimension(sheet, { from: other, to: mirror(contact), side: LEFT, offset: 52, gap: 12, label: otherArm });
  linearDimension(sheet, {
    from: move(hinge, DOWN, 44),
    to: move(contact, DOWN, 58),
    side: DOWN,
    offset: 14,
    label: m,
  });

  return sheet.finish(
    sentences(
      "Free-body diagrams of two shoes. The drum turns clockwise, so it drags the right-hand shoe down and the left-hand one up.",
      `The effort ${spoken(effort)} has the arm ${spoken(C)} about a pivot, the normal force the arm ${spoken(n)}, and friction the arm ${spoken(m)}.`,
      isServo
        ? `The link's force Q holds the foot of the primary shoe and pushes the foot of the secondary, whose normal force has the arm ${spoken(otherArm)} about its anchor at the top.`
        : "Friction helps the effort on the right, and opposes it on the left.",
    ),
  );
}

export const freeShoePair: FigureKind = {
  kind: "free-body-shoe-pair",
  about: "Two internal shoes, each cut free, with the lining's forces at one point.",
  parameters: {
    pair: { takes: ["leading and trailing", "duo-servo"], about: "Leading and trailing if left out.", optional: true },
    effort: aForce("The effort.", "P"),
    effortArm: aLength("The arm of the effort.", "C"),
    normalArm: aLength("The arm of the normal force.", "n"),
    frictionArm: aLength("The arm of the friction force.", "m"),
  },
  draw,
};
