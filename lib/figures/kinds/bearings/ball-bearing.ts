import {
  arc,
  around,
  circle,
  closed,
  DOWN,
  deg,
  drawnRatio,
  force,
  LEFT,
  leader,
  linearDimension,
  named,
  type Path,
  part,
  RIGHT,
  rectangle,
  Sheet,
  section,
  sentences,
  spoken,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bothSides, revolved } from "../cone/axial-section";

const OUTSIDE = 96;
const HOUSING = OUTSIDE + 15;
const SHOULDER = 7;
const SHAFT_START = -112;
/** How far round a ball its groove reaches, to each side. */
const GROOVE = deg(52);

/** The upper cut of a ring, from its plain face at the radius `back` to the groove in which the ball runs. */
function ring(back: number, pitch: number, ball: number, half: number): Path {
  const toward = back > pitch ? deg(90) : deg(-90);
  const groove = arc(vec(0, pitch), ball, toward - GROOVE, toward + GROOVE).toSorted((a, b) => a.x - b.x);
  const land = groove[0]?.y ?? pitch;
  return closed([vec(-half, back), vec(-half, land), ...groove, vec(half, land), vec(half, back)]);
}

function draw(inputs: FigureInputs): Drawing {
  const [radial, axial] = [named(inputs.radial, "F_r"), named(inputs.axial, "F_a")];
  const speed = inputs.speed && named(inputs.speed, "n");
  const [boreLabel, outsideLabel] = [
    inputs.bore && named(inputs.bore, "d"),
    inputs.outside && named(inputs.outside, "D"),
  ];
  const outerTurns = inputs.turning?.value === "outer";
  const bore = OUTSIDE * drawnRatio(inputs.bore, inputs.outside, { nominal: 0.48, min: 0.36, max: 0.64 });
  const [pitch, ball, half] = [(bore + OUTSIDE) / 2, 0.3 * (OUTSIDE - bore), 0.46 * (OUTSIDE - bore)];
  const end = half + 14;

  const sheet = new Sheet();
  // The shaft's shoulder pushes on the inner ring, and the housing's holds the outer ring from the other side.
  const step = bore + SHOULDER;
  const shaft = [vec(SHAFT_START, step), vec(-half, step), vec(-half, bore), vec(end, bore)];
  part(sheet, revolved(shaft), "faint", "shaft");
  const seat = [
    vec(-half - 8, OUTSIDE),
    vec(half, OUTSIDE),
    vec(half, OUTSIDE - SHOULDER),
    vec(end, OUTSIDE - SHOULDER),
  ];
  section(sheet, bothSides(closed([...seat, vec(end, HOUSING), vec(-half - 8, HOUSING)])), { spacing: 8 }, "housing");
  const hatching = { angle: deg(-45), spacing: 4 };
  section(sheet, bothSides(ring(OUTSIDE, pitch, ball, half)), hatching, "outer-ring");
  section(sheet, bothSides(ring(bore, pitch, ball, half)), hatching, "inner-ring");
  part(sheet, bothSides(circle(vec(0, pitch), ball)), "metal", "ball");
  sheet.stroke(bothSides(rectangle(vec(-half, bore), vec(half, OUTSIDE))), "thin");
  sheet.stroke([vec(SHAFT_START, 0), vec(end + 8, 0)], "centre");

  force(sheet, { at: vec(0, 0), toward: DOWN, length: bore - 4, name: "radial" });
  sheet.label(radial, around(vec(-2, bore / 2), LEFT), { tone: "accent" });
  force(sheet, { at: vec(SHAFT_START, 0), toward: RIGHT, length: 46, name: "axial" });
  sheet.label(axial, [{ at: vec(SHAFT_START - 2, 6), toward: vec(-1, 1) }], { tone: "accent" });
  if (speed) {
    const wording = [outerTurns ? "Housing turns" : "Shaft turns", speed];
    sheet.label(wording, around(vec(-half - 12, -step - 30), LEFT), { tone: "accent" });
  }
  if (boreLabel)
    linearDimension(sheet, { from: vec(end, bore), to: vec(end, -bore), side: RIGHT, offset: 40, label: boreLabel });
  if (outsideLabel) {
    const [from, to] = [vec(half, OUTSIDE), vec(half, -OUTSIDE)];
    linearDimension(sheet, { from, to, side: RIGHT, offset: 128, label: outsideLabel });
  }
  leader(sheet, vec(-half + 4, bore + 7), "Inner ring", vec(-1, 0.6));
  leader(sheet, vec(-half + 4, OUTSIDE - 4), "Outer ring", vec(-1, 1));
  return sheet.finish(
    sentences(
      "A section of a deep-groove ball bearing: balls between an inner ring on the shaft and an outer ring in the housing.",
      `The radial load ${spoken(radial)} acts across the shaft, and the axial load ${spoken(axial)} along it.`,
      speed && `The ${outerTurns ? "outer" : "inner"} ring turns at ${spoken(speed)}.`,
      boreLabel && `The bore is ${spoken(boreLabel)}.`,
      outsideLabel && `The outside diameter is ${spoken(outsideLabel)}.`,
    ),
  );
}

export const ballBearing: FigureKind = {
  kind: "ball-bearing",
  about: "A section of a deep-groove ball bearing on its shaft, with its radial and axial loads.",
  parameters: {
    radial: { takes: "N", about: "The radial load." },
    axial: { takes: "N", about: "The axial load." },
    speed: { takes: "rpm", about: "The speed of the ring that turns.", optional: true },
    turning: { takes: ["inner", "outer"], about: "The ring that turns. The inner if left out.", optional: true },
    bore: { takes: "mm", about: "The bore.", optional: true },
    outside: { takes: "mm", about: "The outside diameter.", optional: true },
  },
  draw,
};
