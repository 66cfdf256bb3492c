import type { Spot } from "@/lib/figures/drafting";
import {
  add,
  DOWN,
  deg,
  diameterDimension,
  force,
  LEFT,
  move,
  named,
  ORIGIN,
  part,
  RIGHT,
  ROTATION,
  radialDimension,
  rectangle,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawDrumFace } from "../energy/rope-drum";
import { aForce, aLength, aMoment, arm, caption, marker, symbol } from "./loads";

const RADIUS = 68;

function drawHoist(inputs: FigureInputs): Drawing {
  const [weight, rope, torque] = [named(inputs.weight, "W"), named(inputs.rope, "S"), named(inputs.torque, "T")];
  const sheet = new Sheet();
  drawDrumFace(sheet, ORIGIN, RADIUS);
  force(sheet, {
    at: vec(RADIUS, 0),
    toward: DOWN,
    pull: true,
    length: 62,
    label: symbolOnly(rope),
    spots: [{ at: vec(RADIUS + 5, -44), toward: RIGHT }],
    name: "drum:rope",
  });
  force(sheet, { at: ORIGIN, toward: UP, pull: true, gap: 7, length: 84, label: "Bearing", name: "drum:bearing" });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: RADIUS + 14,
    from: deg(150),
    to: deg(210),
    label: ["Brake", torque],
    name: "drum:torque",
  });
  radialDimension(sheet, { centre: ORIGIN, radius: RADIUS, angle: deg(-125), label: symbol("r") });

  const centre = vec(RADIUS, -146);
  part(sheet, rectangle(add(centre, vec(-24, -18)), add(centre, vec(24, 18))));
  const beside = (y: number): Spot[] => [{ at: add(centre, vec(5, y)), toward: RIGHT }];
  force(sheet, {
    at: centre,
    toward: UP,
    pull: true,
    gap: 18,
    length: 54,
    label: rope,
    spots: beside(48),
    name: "load:rope",
  });
  force(sheet, {
    at: centre,
    toward: DOWN,
    pull: true,
    length: 58,
    label: weight,
    spots: beside(-44),
    name: "load:weight",
  });
  marker(sheet, centre);
  caption(sheet, ["Moving down,", "and slowing"], move(centre, LEFT, 32), LEFT);
  return sheet.finish(
    sentences(
      `Free-body diagrams of the rope drum and the load. The rope pulls the load up with ${spoken(rope)}, which is more than its weight ${spoken(weight)}, so it slows.`,
      `The rope pulls the drum down with the same force at its radius r, and the brake resists with ${spoken(torque)}.`,
    ),
  );
}

function drawBrakeDrum(inputs: FigureInputs): Drawing {
  const [normal, friction, torque] = [
    named(inputs.normal, "N"),
    named(inputs.friction, "\\mu N"),
    named(inputs.torque, "T"),
  ];
  const diameter = arm(inputs.diameter, "D");
  const sheet = new Sheet({ mirrored: senseOf(inputs.rotation) === "anticlockwise" });
  drawDrumFace(sheet, ORIGIN, RADIUS);
  for (const side of [1, -1]) {
    const at = vec(0, side * RADIUS);
    const once = (label: FigureInput): FigureInput => (side > 0 ? label : symbolOnly(label));
    force(sheet, { at, toward: vec(0, -side), length: 46, label: once(normal), name: "drum:normal" });
    force(sheet, { at, toward: vec(-side, 0), pull: true, length: 62, label: once(friction), name: "drum:friction" });
    marker(sheet, at);
  }
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: RADIUS + 14,
    from: deg(30),
    to: deg(-30),
    label: ["Load", torque],
    name: "drum:torque",
  });
  diameterDimension(sheet, { centre: ORIGIN, radius: RADIUS, angle: deg(150), label: diameter });
  return sheet.finish(
    sentences(
      `A free-body diagram of the brake drum, which the load turns with ${spoken(torque)}.`,
      `Two opposite shoes each press with ${spoken(normal)}, and drag against the load with ${spoken(friction)}, the diameter ${spoken(diameter)} apart.`,
    ),
  );
}

export const freeHoist: FigureKind = {
  kind: "free-body-hoist",
  about: "A hoist's rope drum and its load, each cut free, while the brake slows them.",
  parameters: {
    weight: aForce("The load's weight.", "W"),
    rope: aForce("The rope's pull.", "S"),
    torque: aMoment("The braking torque.", "T"),
  },
  draw: drawHoist,
};

export const freeBrakeDrum: FigureKind = {
  kind: "free-body-brake-drum",
  about: "A drum between two short shoes that are pressed on equally.",
  parameters: {
    normal: aForce("The normal force of each shoe.", "N"),
    friction: aForce("The friction force of each shoe.", "μN"),
    torque: aMoment("The torque of the load.", "T"),
    diameter: aLength("The drum's diameter.", "D"),
    rotation: ROTATION,
  },
  draw: drawBrakeDrum,
};
