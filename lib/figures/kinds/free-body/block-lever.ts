import {
  arc,
  DOWN,
  deg,
  force,
  LEFT,
  lever,
  linearDimension,
  move,
  named,
  numberOf,
  ORIGIN,
  opposite,
  pin,
  RIGHT,
  Sheet,
  senseOf,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { blockLever, CONTACT, layOutLever, RADIUS } from "../block/block-lever";
import { drawnArc, drawShoe } from "../block/shoe";
import { aForce, arm, drumMotion, isTrailing, load, marker, SHOE_ROLE } from "./loads";

function draw(inputs: FigureInputs): Drawing {
  const [effort, normal, friction] = [
    named(inputs.effort, "P"),
    named(inputs.normal, "N"),
    named(inputs.friction, inputs.arc ? "\\mu_\\mathrm{eq} N" : "\\mu N"),
  ];
  const [a, b, c] = [arm(inputs.normalArm, "a"), arm(inputs.effortArm, "b"), arm(inputs.frictionArm, "c")];
  const [along, across] = [named(inputs.hingeX, "R_x"), named(inputs.hingeY, "R_y")];
  const trailing = isTrailing(inputs);
  const { hinge, handle: drawnHandle } = layOutLever(inputs);
  // A longer lever leaves room for the labels beneath it.
  const handle = vec(Math.max(drawnHandle.x, 176), drawnHandle.y);
  const drag = trailing ? RIGHT : LEFT;
  const liftsHinge = (numberOf(effort) ?? 0) > (numberOf(normal) ?? Infinity);

  const sheet = new Sheet({ mirrored: senseOf(inputs.rotation) === "clockwise" });
  sheet.stroke(arc(ORIGIN, RADIUS, deg(15), deg(165)), "centre");
  drawShoe(sheet, { radius: RADIUS, arc: drawnArc(inputs.arc), depth: handle.y - RADIUS, facing: deg(90) });
  lever(sheet, [hinge, vec(hinge.y > handle.y ? hinge.x : hinge.x / 2, handle.y), handle]);
  pin(sheet, hinge, "hinge");

  const overHandle = [{ at: vec(handle.x - 4, handle.y + 7), toward: vec(-1, 1) }];
  load(sheet, { at: handle, toward: DOWN, pull: true, gap: 6, label: effort, spots: overHandle, name: "lever:effort" });
  force(sheet, { at: CONTACT, toward: UP, length: 52, label: normal, name: "lever:normal" });
  const spots = [{ at: move(vec(0, RADIUS - 8), drag, 66), toward: vec(drag.x, -1) }];
  force(sheet, { at: CONTACT, toward: drag, pull: true, length: 66, label: friction, spots, name: "lever:friction" });
  marker(sheet, CONTACT);
  const reaction = { at: hinge, gap: 6, length: 36 };
  const aboveIt = [{ at: vec(hinge.x - 16, hinge.y + 4), toward: vec(-1, 1) }];
  force(sheet, {
    ...reaction,
    toward: opposite(drag),
    pull: trailing,
    label: along,
    spots: aboveIt,
    name: "lever:hinge-x",
  });
  const besideIt = [{ at: vec(hinge.x + 3, hinge.y + 30), toward: RIGHT }];
  force(sheet, {
    ...reaction,
    toward: liftsHinge ? UP : DOWN,
    pull: liftsHinge,
    label: across,
    spots: besideIt,
    name: "lever:hinge-y",
  });
  drumMotion(sheet, RADIUS - 14, deg(trailing ? 165 : 15), deg(trailing ? 135 : 45));

  const [top, row] = [vec(hinge.x, hinge.y + 40), Math.max(hinge.y, handle.y) + 60];
  linearDimension(sheet, { from: top, to: vec(0, handle.y + 6), side: UP, through: vec(0, row), gap: 6, label: a });
  linearDimension(sheet, { from: top, to: handle, side: UP, through: vec(0, row + 24), gap: 8, label: b });
  linearDimension(sheet, { from: move(hinge, LEFT, 42), to: vec(-66, RADIUS), side: LEFT, offset: 14, label: c });

  return sheet.finish(
    sentences(
      "A free-body diagram of the lever and its shoe.",
      `The drum pushes the shoe up with ${spoken(normal)}, at the arm ${spoken(a)} from the hinge.`,
      `It drags the shoe ${trailing ? "away from" : "toward"} the hinge's side with ${spoken(friction)}, at the arm ${spoken(c)}, which ${trailing ? "opposes" : "helps"} the effort.`,
      `The effort ${spoken(effort)}, positive downward, has the arm ${spoken(b)}.`,
      `The hinge balances the rest with ${spoken(along)} and ${spoken(across)}.`,
    ),
  );
}

export const freeBlockLever: FigureKind = {
  kind: "free-body-block-lever",
  about: "The lever of `block-lever`, cut free, with every force on it.",
  parameters: {
    ...blockLever.parameters,
    normal: aForce("The normal force.", "N"),
    friction: aForce("The friction force.", "μN"),
    hingeX: aForce("The size of the hinge's reaction along the friction force.", "Rx"),
    hingeY: aForce("The size of its reaction along the normal force.", "Ry"),
    shoe: { ...SHOE_ROLE, about: "`trailing` draws the same lever with the drum reversed." },
  },
  draw,
};
