import {
  angularDimension,
  arc,
  around,
  DOWN,
  deg,
  force,
  LEFT,
  linearDimension,
  ORIGIN,
  pin,
  polar,
  RIGHT,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { DRUM_RADIUS, drawShoe, HINGE_ANGLE, layOutShoe, SHOE_PARAMETERS, shoeLabels } from "./external-shoe";

function draw(inputs: FigureInputs): Drawing {
  const { hinge, effort, effortArm } = shoeLabels(inputs);
  const shoe = layOutShoe(inputs);
  // Far enough from the hinge for this strip's friction to help the effort.
  const strip = Math.min(shoe.liningTo - deg(6), HINGE_ANGLE + deg(88));
  const contact = polar(DRUM_RADIUS, strip);

  // Mirrored, this is the left-hand shoe of a drum that turns clockwise.
  const sheet = new Sheet({ mirrored: true });
  sheet.stroke(arc(ORIGIN, DRUM_RADIUS, shoe.liningTo, deg(360) + shoe.liningFrom), "hidden");
  drawShoe(sheet, shoe, (point) => point, "lining");
  pin(sheet, shoe.hinge, "hinge");
  pin(sheet, ORIGIN, "centre", 2);
  sheet.stroke([contact, ORIGIN, shoe.hinge], "thin");
  rotationArrow(sheet, { centre: ORIGIN, radius: 66, from: deg(150), to: deg(205) });

  const normalSpots = around(polar(DRUM_RADIUS - 28, strip), polar(1, strip - deg(90)), 3);
  const normal = { at: contact, toward: polar(1, strip), length: 44, spots: normalSpots };
  force(sheet, { ...normal, label: { symbol: "dN" }, name: "normal" });
  // The friction is drawn just inside the rubbing surface, where it can be seen.
  const drag = {
    at: polar(DRUM_RADIUS - 13, strip),
    toward: polar(1, strip + deg(90)),
    pull: true,
    gap: 3,
    length: 30,
  };
  force(sheet, { ...drag, label: { symbol: "\\mu\\,dN" }, name: "friction" });
  const effortSpots = [{ at: vec(shoe.toe.x + 30, shoe.toe.y + 5), toward: UP }];
  force(sheet, { at: shoe.toe, toward: LEFT, gap: 7, label: effort, spots: effortSpots, name: "effort" });
  force(sheet, { at: shoe.hinge, toward: LEFT, pull: true, gap: 10, length: 34, label: { symbol: "R_x" } });
  force(sheet, { at: shoe.hinge, toward: DOWN, pull: true, gap: 10, length: 34, label: { symbol: "R_y" } });

  angularDimension(sheet, { centre: ORIGIN, radius: 28, from: HINGE_ANGLE, to: strip, label: { symbol: "\\phi" } });
  sheet.label(symbolOnly(hinge), around(polar(58, HINGE_ANGLE), polar(1, HINGE_ANGLE - deg(90))));
  const through = vec(shoe.toe.x + 66, 0);
  linearDimension(sheet, { from: shoe.hinge, to: shoe.toe, side: RIGHT, through, gap: 50, label: effortArm });

  return sheet.finish(
    sentences(
      "Free-body diagram of the leading shoe, on the left of a drum that turns clockwise.",
      "At the angle φ from the hinge, the drum pushes a strip of lining outward with dN, and drags it toward the free end with μ dN.",
      `The effort ${spoken(effort)} has the arm ${spoken(effortArm)} about the hinge.`,
      `The hinge, at ${spoken(hinge)} from the centre, reacts with Rx and Ry.`,
    ),
  );
}

export const externalShoeForces: FigureKind = {
  kind: "external-shoe-forces",
  about: "The free-body diagram of a leading external shoe.",
  parameters: SHOE_PARAMETERS,
  draw,
};
