import {
  add,
  angularDimension,
  capsule,
  DOWN,
  deg,
  drawnValue,
  force,
  hatch,
  joinedPart,
  LEFT,
  lever,
  linearDimension,
  move,
  named,
  ORIGIN,
  opposite,
  part,
  pin,
  polar,
  RIGHT,
  rectangle,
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
import { aForce, aLength, aMoment, arm, caption, symbol } from "./loads";

const SPAN = 170;
const LOWER = -190;

/** One span on its own. A bearing between two spans takes a reaction from each. */
function drawSpan(sheet: Sheet, from: Vec, middle: FigureInput, body: string): void {
  const half = symbol(`${middle.symbol}/2`);
  force(sheet, { at: add(from, vec(SPAN / 2, 6)), toward: DOWN, label: middle, name: `${body}:load` });
  for (const [x, inward] of [
    [4, RIGHT],
    [SPAN - 4, LEFT],
  ] as const) {
    const spots = [{ at: add(from, vec(x + 3 * inward.x, -34)), toward: inward }];
    force(sheet, { at: add(from, vec(x, -6)), toward: UP, label: half, spots, name: `${body}:reaction` });
  }
}

function drawPlanes(inputs: FigureInputs): Drawing {
  const [piston, weight, belt] = [named(inputs.load, "P"), named(inputs.weight, "W"), named(inputs.belt, "B")];
  const sheet = new Sheet();
  for (const [y, plane] of [
    [0, "Vertical plane"],
    [LOWER + 30, "Horizontal plane"],
  ] as const) {
    lever(sheet, [vec(-SPAN, y), vec(SPAN, y)], 12);
    for (const [index, x] of [4 - SPAN, 0, SPAN - 4].entries())
      sheet.label(String(index + 1), [{ at: vec(x, y + 7), toward: UP }]);
    caption(sheet, plane, vec(0, y - 52));
  }
  drawSpan(sheet, vec(-SPAN - 2, 0), piston, "crank");
  drawSpan(sheet, vec(2, 0), weight, "flywheel");
  drawSpan(sheet, vec(2, LOWER + 30), belt, "belt");
  return sheet.finish(
    sentences(
      `Free-body diagrams of the shaft in two planes. In the vertical plane, bearings 1 and 2 each take half of ${spoken(piston)}, and bearings 2 and 3 each take half of ${spoken(weight)}.`,
      `In the horizontal plane, bearings 2 and 3 each take half of ${spoken(belt)}.`,
    ),
  );
}

function drawWeb(inputs: FigureInputs): Drawing {
  const [reaction, moment, reach] = [named(inputs.reaction, "R_1"), named(inputs.moment, "M"), named(inputs.arm, "x")];
  const [middle, half, cut] = [150, 24, 84];
  const sheet = new Sheet();
  joinedPart(sheet, [
    rectangle(vec(-22, -16), vec(middle, 16)),
    rectangle(vec(middle - half, -30), vec(middle + half, cut)),
  ]);
  hatch(sheet, rectangle(vec(middle - half, cut - 7), vec(middle + half, cut)));
  sheet.stroke([vec(middle, -34), vec(middle, cut)], "centre");
  force(sheet, {
    at: vec(0, -16),
    toward: UP,
    length: 46,
    label: reaction,
    spots: [{ at: vec(4, -46), toward: RIGHT }],
    name: "web:bearing",
  });
  force(sheet, { at: vec(middle, cut), toward: DOWN, length: 62, label: symbolOnly(reaction), name: "web:direct" });
  rotationArrow(sheet, { centre: vec(middle, cut), radius: 36, from: deg(15), to: deg(165), name: "web:moment" });
  sheet.label(moment, [{ at: vec(middle - 40, cut + 20), toward: LEFT }], { tone: "accent" });
  linearDimension(sheet, { from: vec(0, -62), to: vec(middle, -34), side: DOWN, offset: 30, label: reach });
  linearDimension(sheet, {
    from: vec(middle - half, 44),
    to: vec(middle + half, 44),
    side: UP,
    offset: 0,
    label: arm(inputs.thickness, "t"),
  });
  return sheet.finish(
    sentences(
      `A free-body diagram of the shaft from bearing 1 to a cut through the web. The bearing pushes up with ${spoken(reaction)}.`,
      `The cut, whose middle is ${spoken(reach)} from the bearing, carries the same force and the bending moment ${spoken(moment)}.`,
    ),
  );
}

function drawPistonAndCrank(inputs: FigureInputs): Drawing {
  const [gas, thrust, torque] = [named(inputs.gas, "P"), named(inputs.thrust, "Q"), named(inputs.torque, "T")];
  const [tangential, radial] = [named(inputs.tangential, "P_t"), named(inputs.radial, "P_r")];
  const theta = drawnValue(inputs.angle, { nominal: deg(35), min: deg(20), max: deg(60) });
  const phi = drawnValue(inputs.rodAngle, { nominal: deg(10), min: deg(9), max: deg(20) });
  const rod = polar(1, phi);
  const sheet = new Sheet();

  const piston = vec(-110, 215);
  part(sheet, rectangle(add(piston, vec(-30, -28)), add(piston, vec(20, 28))), "faint");
  sheet.stroke([piston, move(piston, RIGHT, 130)], "centre");
  pin(sheet, piston);
  force(sheet, {
    at: piston,
    toward: RIGHT,
    gap: 30,
    length: 50,
    label: gas,
    spots: [{ at: add(piston, vec(-34, 8)), toward: vec(-1, 1) }],
    name: "piston:gas",
  });
  force(sheet, { at: piston, toward: opposite(rod), gap: 5, length: 110, label: thrust, name: "piston:rod" });
  force(sheet, {
    at: piston,
    toward: UP,
    gap: 28,
    length: 26,
    label: "Cylinder wall",
    spots: [{ at: add(piston, vec(4, -46)), toward: RIGHT }],
    name: "piston:wall",
  });
  angularDimension(sheet, { centre: piston, radius: 96, from: 0, to: phi, label: arm(inputs.rodAngle, "\\phi") });

  const crankPin = polar(150, Math.PI - theta);
  const [inward, forward] = [polar(1, -theta), polar(1, deg(90) - theta)];
  const size = 104;
  const [along, across] = [size * Math.cos(theta + phi), size * Math.sin(theta + phi)];
  part(sheet, capsule(ORIGIN, crankPin, 16, 12), "faint");
  sheet.stroke([ORIGIN, vec(-150, 0)], "centre");
  sheet.stroke([move(crankPin, inward, along), move(crankPin, rod, size), move(crankPin, forward, across)], "hidden");
  const fromPin = { at: crankPin, pull: true };
  force(sheet, { ...fromPin, toward: rod, length: size, label: symbolOnly(thrust), name: "crank:rod" });
  force(sheet, {
    ...fromPin,
    toward: forward,
    length: across,
    label: tangential,
    spots: [{ at: move(crankPin, forward, across / 2), toward: vec(-1, 0.6) }],
    name: "tangential",
  });
  force(sheet, {
    ...fromPin,
    toward: inward,
    length: along,
    label: radial,
    spots: [{ at: move(crankPin, forward, -16), toward: vec(-1, -1) }],
    name: "radial",
  });
  for (const at of [ORIGIN, crankPin]) pin(sheet, at);
  force(sheet, { at: ORIGIN, toward: opposite(rod), gap: 5, length: 76, label: "Bearings", name: "crank:bearings" });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: 32,
    from: deg(225),
    to: deg(335),
    label: ["Load", torque],
    name: "crank:torque",
  });
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 66,
    from: Math.PI - theta,
    to: Math.PI,
    label: arm(inputs.angle, "\\theta"),
  });
  return sheet.finish(
    sentences(
      `Free-body diagrams of the piston and the crank. The gas pushes the piston with ${spoken(gas)}, and the leaning rod pushes back with ${spoken(thrust)}. The cylinder wall takes the side force.`,
      `The rod pushes the crank pin with the same force, which has the parts ${spoken(tangential)} square to the crank and ${spoken(radial)} along it.`,
      `The load resists with ${spoken(torque)}.`,
    ),
  );
}

export const freeShaftPlanes: FigureKind = {
  kind: "free-body-shaft-planes",
  about: "A crankshaft on three bearings, cut free in the vertical and the horizontal plane.",
  parameters: {
    load: aForce("The force on the crank pin.", "P"),
    weight: aForce("The flywheel's weight.", "W"),
    belt: aForce("The belt's horizontal pull.", "B"),
  },
  draw: drawPlanes,
};

export const freeCrankWeb: FigureKind = {
  kind: "free-body-crank-web",
  about: "A crankshaft from its first bearing to a cut through the web, at dead centre.",
  parameters: {
    reaction: aForce("The bearing's reaction.", "R₁"),
    arm: aLength("The distance from the bearing to the middle of the web.", "x"),
    moment: aMoment("The bending moment in the web.", "M"),
    thickness: aLength("The web's thickness.", "t"),
  },
  draw: drawWeb,
};

export const freePistonAndCrank: FigureKind = {
  kind: "free-body-piston-and-crank",
  about: "A piston and a crank, each cut free from the rod between them.",
  parameters: {
    angle: { takes: "deg", about: "The crank's angle from top dead centre." },
    rodAngle: { takes: "deg", about: "The rod's angle to the line of stroke." },
    gas: aForce("The gas force.", "P"),
    thrust: aForce("The thrust in the rod.", "Q"),
    tangential: aForce("Its part square to the crank.", "Pt"),
    radial: aForce("Its part along the crank.", "Pr"),
    torque: aMoment("The torque.", "T"),
  },
  draw: drawPistonAndCrank,
};
