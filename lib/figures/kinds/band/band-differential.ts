import {
  clamp,
  DOWN,
  distance,
  drawnRatio,
  force,
  move,
  named,
  numberOf,
  RIGHT,
  Sheet,
  sentences,
  spoken,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { bandSimple } from "./band-simple";
import { BRAKE_PARAMETERS, brakeLabels, describeBand, EFFORT_PARAMETERS } from "./brake-labels";
import { drawDrumAndBand } from "./drum-and-band";
import { dimensionArms, dimensionTightArm, drawDifferentialLever, drawLeverSupport, layOutDifferential } from "./lever";

function draw(inputs: FigureInputs): Drawing {
  if (numberOf(inputs.tightArm) === 0) return bandSimple.draw(inputs);
  const labels = brakeLabels(inputs);
  const [tightArm, lever, effort] = [named(inputs.tightArm, "b"), named(inputs.lever, "l"), named(inputs.effort, "P")];
  const speed = inputs.speed && named(inputs.speed, "n");
  const layout = layOutDifferential(inputs);
  const { fulcrum, slack } = layout;
  const arm = distance(fulcrum, slack.end);
  const trueLength = arm * drawnRatio(lever, labels.slackArm, { nominal: 4, min: 1, max: 20 });
  const handle = move(fulcrum, RIGHT, clamp(trueLength, arm + 110, arm + 140 - 30 * layout.crowding));

  const sheet = new Sheet({ mirrored: labels.sense === "anticlockwise" });
  drawLeverSupport(sheet, layout);
  drawDrumAndBand(sheet, layout, labels, speed);
  drawDifferentialLever(sheet, layout, handle);
  force(sheet, { at: handle, toward: DOWN, gap: 6, label: effort, name: "effort" });
  dimensionTightArm(sheet, layout, tightArm);
  dimensionArms(sheet, layout, [
    [slack.end, labels.slackArm],
    [handle, lever],
  ]);

  return sheet.finish(
    sentences(
      "A differential band brake.",
      describeBand(labels),
      labels.sense && `The drum turns ${labels.sense}${speed ? ` at ${spoken(speed)}` : ""}.`,
      "Both ends of the band are pinned to a lever, each at a right angle to its arm.",
      `The slack end pulls with ${spoken(labels.slack)} at the arm ${spoken(labels.slackArm)} from the fulcrum, against the effort.`,
      `The tight end pulls with ${spoken(labels.tight)} at the arm ${spoken(tightArm)} on the other side, and helps the effort.`,
      `The effort ${spoken(effort)} pushes the lever down at the arm ${spoken(lever)}.`,
    ),
  );
}

export const bandDifferential: FigureKind = {
  kind: "band-differential",
  about: "A band brake whose two ends are pinned on opposite sides of the lever's fulcrum.",
  parameters: {
    ...BRAKE_PARAMETERS,
    tightArm: { takes: "mm", about: "The arm of the tight end, which helps the effort. Zero draws a simple brake." },
    ...EFFORT_PARAMETERS,
  },
  draw,
};
