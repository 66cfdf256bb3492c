import {
  capsule,
  circle,
  clamp,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  force,
  joinedPart,
  move,
  named,
  pin,
  pivot,
  RIGHT,
  Sheet,
  sentences,
  spoken,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { type BandLayout, layOutBand } from "./band-layout";
import { BRAKE_PARAMETERS, brakeLabels, describeBand, EFFORT_PARAMETERS } from "./brake-labels";
import { drawDrumAndBand } from "./drum-and-band";
import { dimensionArms, drawLeverSupport } from "./lever";

function layOut({ diameter, wrap, slackArm }: FigureInputs): BandLayout {
  return layOutBand({
    wrap: drawnValue(wrap, { nominal: deg(225), min: deg(180), max: deg(275) }),
    armsToDiameter: drawnRatio(slackArm, diameter, { nominal: 0.25, min: 0.05, max: 1 }),
    tightShare: 0,
  });
}

function draw(inputs: FigureInputs): Drawing {
  const labels = brakeLabels(inputs);
  const [lever, effort] = [named(inputs.lever, "l"), named(inputs.effort, "P")];
  const speed = inputs.speed && named(inputs.speed, "n");
  const layout = layOut(inputs);
  const { fulcrum, slack } = layout;
  const arm = Math.abs(fulcrum.x - slack.end.x);
  const trueReach = arm * (drawnRatio(lever, labels.slackArm, { nominal: 6, min: 1, max: 20 }) - 1);
  const handle = move(slack.end, RIGHT, clamp(trueReach, 110, 140 - 30 * layout.crowding));

  const sheet = new Sheet({ mirrored: labels.sense === "anticlockwise" });
  drawLeverSupport(sheet, layout);
  drawDrumAndBand(sheet, layout, labels, speed);
  joinedPart(sheet, [capsule(fulcrum, slack.end, 6), capsule(slack.end, handle, 6, 3.5), circle(fulcrum, 7.5)]);
  pivot(sheet, fulcrum, "fulcrum");
  pin(sheet, slack.end);
  force(sheet, { at: handle, toward: DOWN, gap: 6, label: effort, name: "effort" });
  dimensionArms(sheet, layout, [
    [slack.end, labels.slackArm],
    [handle, lever],
  ]);

  return sheet.finish(
    sentences(
      "A simple band brake.",
      describeBand(labels),
      labels.sense && `The drum turns ${labels.sense}${speed ? ` at ${spoken(speed)}` : ""}.`,
      `The tight end pulls with ${spoken(labels.tight)} on the fulcrum of a lever.`,
      `The slack end pulls the lever up with ${spoken(labels.slack)} at the arm ${spoken(labels.slackArm)}.`,
      `The effort ${spoken(effort)} pushes the lever down at the arm ${spoken(lever)}.`,
    ),
  );
}

export const bandSimple: FigureKind = {
  kind: "band-simple",
  about: "A band brake with its tight end at the lever's fulcrum.",
  parameters: { ...BRAKE_PARAMETERS, ...EFFORT_PARAMETERS },
  draw,
};
