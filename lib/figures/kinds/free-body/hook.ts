import {
  closed,
  DOWN,
  deg,
  force,
  hatch,
  LEFT,
  linearDimension,
  named,
  part,
  rectangle,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bendOutline } from "../engine/hook-outline";
import { aForce, aLength, aMoment, marker } from "./loads";

const [INNER, OUTER] = [48, 124];
const CENTROID = vec(-80, 0);

function draw(inputs: FigureInputs): Drawing {
  const [weight, moment] = [named(inputs.load, "P"), named(inputs.moment, "M")];
  const radius = named(inputs.centroid, "R");
  const sheet = new Sheet();
  part(sheet, closed(bendOutline(INNER, OUTER)));
  hatch(sheet, rectangle(vec(-OUTER, -7), vec(-INNER, 0)));
  sheet.stroke([vec(0, -INNER), vec(0, 76)], "centre");
  force(sheet, { at: vec(0, -INNER), toward: DOWN, pull: true, length: 104, label: weight, name: "hook:load" });
  force(sheet, {
    at: CENTROID,
    toward: UP,
    pull: true,
    length: 64,
    label: symbolOnly(weight),
    spots: [{ at: vec(CENTROID.x - 5, 56), toward: LEFT }],
    name: "hook:direct",
  });
  marker(sheet, CENTROID);
  rotationArrow(sheet, { centre: CENTROID, radius: 34, from: deg(15), to: deg(165), name: "hook:moment" });
  sheet.label(moment, [{ at: vec(CENTROID.x - 38, 22), toward: LEFT }], { tone: "accent" });
  linearDimension(sheet, { from: vec(CENTROID.x, 64), to: vec(0, 64), side: UP, offset: 22, label: radius });
  return sheet.finish(
    sentences(
      `A free-body diagram of the hook below its most stressed section. The load ${spoken(weight)} hangs on a line ${spoken(radius)} from the section's centroid.`,
      `The section pulls up with the same force, and carries the moment ${spoken(moment)}, which stretches its inner edge.`,
    ),
  );
}

export const freeHook: FigureKind = {
  kind: "free-body-hook",
  about: "The bend of a crane hook, cut free at its most stressed section.",
  parameters: {
    load: aForce("The load.", "P"),
    centroid: aLength("The radius of the section's centroid.", "R"),
    moment: aMoment("The bending moment.", "M"),
  },
  draw,
};
