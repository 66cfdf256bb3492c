import {
  around,
  arrowhead,
  between,
  circle,
  clamp,
  DOWN,
  drawnRatio,
  drawnValue,
  leader,
  named,
  ORIGIN,
  RIGHT,
  Sheet,
  sentences,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";

/** Where the line of equal life meets the two axes. So each axis has its own scale. */
const WIDTH = 250;
const HEIGHT = 170;

function draw(inputs: FigureInputs): Drawing {
  const [radial, axial] = [named(inputs.radial, "F_r"), named(inputs.axial, "F_a")];
  const [equivalent, limit] = [named(inputs.equivalent, "P"), named(inputs.limit, "e")];
  const radialFactor = drawnValue(inputs.radialFactor, { nominal: 0.56, min: 0.3, max: 0.7 });
  const axialFactor = drawnValue(inputs.axialFactor, { nominal: 1.6, min: 0.5, max: 3 });
  const rotationFactor = drawnValue(inputs.rotationFactor, { nominal: 1, min: 1, max: 2 });
  const rotation = rotationFactor > 1 ? [named(inputs.rotationFactor, "V")] : [];
  const corner = vec(WIDTH, HEIGHT * (1 - radialFactor));
  const slope = axialFactor * drawnValue(limit, { nominal: (1 - radialFactor) / axialFactor, min: 0.1, max: 1 });
  const limitEnd = vec(WIDTH, HEIGHT * clamp(slope, 0.2, 0.8));
  const loads = vec(
    WIDTH * Math.min(1, rotationFactor * drawnRatio(radial, equivalent, { nominal: 0.6, min: 0, max: 1 })),
    HEIGHT * Math.min(1, axialFactor * drawnRatio(axial, equivalent, { nominal: 0.415, min: 0, max: 1 })),
  );

  const sheet = new Sheet();
  const [radialEnd, axialEnd] = [vec(WIDTH + 60, 0), vec(0, HEIGHT + 30)];
  sheet.stroke([axialEnd, ORIGIN, radialEnd], "thin");
  arrowhead(sheet, radialEnd, RIGHT);
  arrowhead(sheet, axialEnd, UP);
  sheet.stroke([ORIGIN, limitEnd], "hidden", "limit");
  sheet.stroke([vec(0, HEIGHT), corner, vec(WIDTH, 0)], "outline", "equal-life");
  sheet.fill(circle(loads, 4.5), "accent", "loads");
  sheet.fill(circle(vec(WIDTH, 0), 3.5), "ink", "equivalent");

  sheet.label("Axial load", around(axialEnd, RIGHT), { tone: "note" });
  sheet.label("Radial load", [{ at: vec(0, -4), toward: vec(1, -1) }], { tone: "note" });
  sheet.label(equivalent, around(vec(WIDTH, -4), DOWN));
  sheet.label(["Slope", limit], around(between(ORIGIN, corner, 0.62), vec(1, -1)));
  const outward = loads.y < corner.y ? RIGHT : vec(1, 1);
  sheet.label([axial, radial, ...rotation], [{ at: vec(loads.x + 5, loads.y + 3), toward: outward, oneLine: true }], {
    tone: "accent",
    anchor: loads,
  });
  leader(sheet, between(vec(0, HEIGHT), corner, 0.3), "Equal life", vec(-1, -1));
  return sheet.finish(
    sentences(
      "A chart of axial load against radial load. One bent line joins all the loads that give the bearing the same life.",
      `It is upright below a dashed line of the slope ${spoken(limit)}, where the axial load does not count.`,
      `The loads ${spoken(radial)} and ${spoken(axial)} lie on it.`,
      ...rotation.map((factor) => `The radial load is first multiplied by ${spoken(factor)}.`),
      `It meets the radial axis at the equivalent load ${spoken(equivalent)}.`,
    ),
  );
}

export const equivalentLoad: FigureKind = {
  kind: "equivalent-load",
  about: "The radial and axial loads that give a rolling bearing the same life, for a solution.",
  parameters: {
    radial: { takes: "N", about: "The radial load." },
    axial: { takes: "N", about: "The axial load." },
    equivalent: { takes: "N", about: "The equivalent load." },
    limit: { takes: "", about: "The ratio of the loads above which the axial load counts." },
    radialFactor: { takes: "", about: "The factor X." },
    axialFactor: { takes: "", about: "The factor Y." },
    rotationFactor: { takes: "", about: "The factor V on the radial load. 1 if left out.", optional: true },
  },
  draw,
};
