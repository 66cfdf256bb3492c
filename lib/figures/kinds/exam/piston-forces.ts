import {
  angularDimension,
  around,
  DOWN,
  deg,
  drawnValue,
  force,
  LEFT,
  named,
  ORIGIN,
  part,
  pin,
  polar,
  RIGHT,
  rectangle,
  Sheet,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";

const CROWN = -104;
const SKIRT = 30;
const HALF_BORE = 56;

function draw(inputs: FigureInputs): Drawing {
  const [gas, inertia] = [named(inputs.gas, "F_g"), named(inputs.inertia, "F_i")];
  const [friction, thrust] = [named(inputs.friction, "F_r"), named(inputs.thrust, "Q")];
  const rodAngle = named(inputs.rodAngle, "\\phi");
  const lean = drawnValue(rodAngle, { nominal: deg(12), min: deg(5), max: deg(25) });

  const sheet = new Sheet();
  part(sheet, rectangle(vec(CROWN, -HALF_BORE), vec(SKIRT, HALF_BORE)), "faint", "piston");
  for (const x of [CROWN + 8, CROWN + 14]) sheet.stroke([vec(x, -HALF_BORE), vec(x, HALF_BORE)], "thin");
  sheet.stroke([ORIGIN, vec(150, 0)], "centre");
  pin(sheet, ORIGIN, undefined, 7);
  const above = (x: number, y: number) => around(vec(x, y + 6), UP);
  force(sheet, {
    at: vec(CROWN, 0),
    toward: RIGHT,
    gap: 1,
    length: 50,
    label: gas,
    spots: above(CROWN - 46, 0),
    name: "gas",
  });
  const insideSpots = [{ at: vec(-30, -8), toward: DOWN }];
  force(sheet, {
    at: ORIGIN,
    toward: LEFT,
    pull: true,
    gap: 8,
    length: 44,
    label: inertia,
    spots: insideSpots,
    name: "inertia",
  });
  const rings = vec(CROWN + 14, HALF_BORE + 6);
  force(sheet, {
    at: rings,
    toward: LEFT,
    pull: true,
    label: friction,
    spots: above(rings.x - 20, rings.y),
    name: "friction",
  });
  force(sheet, {
    at: ORIGIN,
    toward: polar(-1, lean),
    gap: 8,
    length: 130,
    label: thrust,
    spots: above(100, 130 * Math.sin(lean)),
    name: "thrust",
  });
  force(sheet, { at: vec(0, -HALF_BORE), toward: UP, gap: 1, length: 34, label: { symbol: "N" }, name: "wall" });
  angularDimension(sheet, { centre: ORIGIN, radius: 112, from: 0, to: lean, label: undefined });
  sheet.label(rodAngle, around(vec(112, -16), DOWN));
  sheet.label("Moving toward the crank", [{ at: vec(0, HALF_BORE + 50), toward: UP }], { tone: "note" });

  return sheet.finish(
    sentences(
      "The piston alone, as it moves and gains speed toward the crank.",
      `The gas pushes it forward with ${spoken(gas)}. Its inertia ${spoken(inertia)} and the rings' friction ${spoken(friction)} act backward.`,
      `The rod pushes back with ${spoken(thrust)}, at ${spoken(rodAngle)} to the line of stroke, and the wall's force N balances the sideways part.`,
    ),
  );
}

export const pistonForces: FigureKind = {
  kind: "piston-forces",
  about: "For a solution: the free body of a piston early in its power stroke.",
  parameters: {
    rodAngle: { takes: "deg", about: "The rod's angle to the line of stroke." },
    gas: { takes: "N", about: "The gas force." },
    inertia: { takes: "N", about: "The inertia force of the reciprocating parts." },
    friction: { takes: "N", about: "The friction of the rings." },
    thrust: { takes: "N", about: "The thrust in the rod." },
  },
  draw,
};
