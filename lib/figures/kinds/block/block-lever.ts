import {
  clamp,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  lever,
  linearDimension,
  named,
  ORIGIN,
  pivot,
  RIGHT,
  ROTATION,
  radialDimension,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  support,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawDrumFace } from "../energy/rope-drum";
import { drawnArc, drawShoe, LEVER_ARMS, measureArc, type Shoe } from "./shoe";

export const RADIUS = 96;
export const CONTACT: Vec = vec(0, RADIUS);

const isSchematic = ({ arms }: FigureInputs): boolean => arms?.value === "not to scale";

/** The lever above a drum that is centred on the origin, with its hinge on the left. */
export function layOutLever(inputs: FigureInputs): { hinge: Vec; handle: Vec } {
  if (isSchematic(inputs)) return { hinge: vec(-0.8 * RADIUS, 1.75 * RADIUS), handle: vec(RADIUS + 50, RADIUS + 34) };
  const { radius, normalArm, effortArm, frictionArm } = inputs;
  const a = RADIUS * drawnRatio(normalArm, radius, { nominal: 1.25, min: 0.3, max: 1.5 });
  const c = RADIUS * drawnRatio(frictionArm, radius, { nominal: 0.33, min: 0, max: 1.6 });
  const b = a * drawnRatio(effortArm, normalArm, { nominal: 2.4, min: 1, max: 10 });
  return {
    hinge: vec(-a, RADIUS + c),
    // The lever is straight where a block can reach it, and cranked otherwise.
    handle: vec(clamp(b - a, RADIUS + 32, 275 - a), RADIUS + clamp(c, 21, 40)),
  };
}

function draw(inputs: FigureInputs): Drawing {
  const [radius, effort, normal] = [named(inputs.radius, "R"), named(inputs.effort, "P"), named(inputs.normal, "N")];
  const [a, b, c] = [named(inputs.normalArm, "a"), named(inputs.effortArm, "b"), named(inputs.frictionArm, "c")];
  const contact = inputs.arc && named(inputs.arc, "2\\theta");
  const sense = senseOf(inputs.rotation);
  const { hinge, handle } = layOutLever(inputs);
  const shoe: Shoe = {
    radius: RADIUS,
    arc: drawnArc(contact),
    depth: handle.y - RADIUS,
    facing: deg(90),
    name: "lining",
  };

  // With the hinge on the left and above the tangent, it is an anticlockwise drum that energises the shoe.
  const sheet = new Sheet({ mirrored: sense === "clockwise" });
  drawDrumFace(sheet, ORIGIN, RADIUS);
  drawShoe(sheet, shoe);
  support(sheet, hinge, UP, 32);
  lever(sheet, [hinge, vec(hinge.y > handle.y ? hinge.x : hinge.x / 2, handle.y), handle]);
  pivot(sheet, hinge, "hinge");
  sheet.stroke([CONTACT, vec(0, handle.y + 8)], "centre");
  sheet.label("O", [{ at: vec(hinge.x + 8, hinge.y + 18.5), toward: RIGHT }]);

  force(sheet, { at: handle, toward: DOWN, pull: true, gap: 6, label: effort, name: "effort" });
  if (contact) measureArc(sheet, shoe, 70, contact);
  else {
    const spots = [{ at: vec(0, RADIUS - 38), toward: RIGHT }];
    force(sheet, { at: CONTACT, toward: UP, label: normal, spots, name: "normal" });
  }
  radialDimension(sheet, { centre: ORIGIN, radius: RADIUS, angle: deg(-35), reach: RADIUS + 16, label: radius });
  if (sense) rotationArrow(sheet, { centre: ORIGIN, radius: RADIUS - 18, from: deg(195), to: deg(255) });

  const [base, row] = [vec(hinge.x, hinge.y + 36), Math.max(hinge.y, handle.y) + 54];
  linearDimension(sheet, { from: base, to: vec(0, handle.y + 6), side: UP, through: vec(0, row), label: a, name: "a" });
  linearDimension(sheet, { from: base, to: handle, side: UP, through: vec(0, row + 30), gap: 8, label: b, name: "b" });
  linearDimension(sheet, {
    from: hinge,
    to: CONTACT,
    side: LEFT,
    offset: hinge.y > handle.y ? 56 : 28,
    gap: 8,
    label: c,
    name: "c",
  });

  if (isSchematic(inputs))
    sheet.label("Arms not to scale", [{ at: vec(0, -RADIUS - 10), toward: DOWN }], { tone: "note" });

  return sheet.finish(
    sentences(
      `A ${contact ? "long shoe" : "short block"} on a lever hinged at O presses on top of a drum of radius ${spoken(radius)}.`,
      contact && `It touches over the angle ${spoken(contact)}.`,
      `About O, the normal force ${spoken(normal)} has the arm ${spoken(a)}, and the effort ${spoken(effort)}, downward, has the arm ${spoken(b)}.`,
      `The hinge lies ${spoken(c)} above the tangent at the middle of the lining.`,
      sense && `The drum turns ${sense}, so its top moves toward the hinge's side.`,
    ),
  );
}

export const blockLever: FigureKind = {
  kind: "block-lever",
  about: "One short block or long shoe on a hinged lever.",
  parameters: {
    radius: { takes: "mm", about: "The radius of the drum." },
    ...LEVER_ARMS,
    normal: { takes: "N", about: "The normal force, drawn on a short block. Shown as N if left out.", optional: true },
    rotation: { ...ROTATION, about: "The sense that energises the shoe. Clockwise if left out." },
    arms: {
      takes: ["to scale", "not to scale"],
      about: "`not to scale` draws one lever for any arms, so that its shape does not show whether the brake locks.",
      optional: true,
    },
  },
  draw,
};
