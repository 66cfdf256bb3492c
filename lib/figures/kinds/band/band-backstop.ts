import {
  circle,
  deg,
  leader,
  move,
  named,
  ORIGIN,
  part,
  RIGHT,
  rotationArrow,
  Sheet,
  sentences,
  spoken,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { BRAKE_PARAMETERS, brakeLabels, describeBand } from "./brake-labels";
import { drawDrumAndBand } from "./drum-and-band";
import { dimensionArms, dimensionTightArm, drawDifferentialLever, drawLeverSupport, layOutDifferential } from "./lever";

function draw(inputs: FigureInputs): Drawing {
  const labels = brakeLabels(inputs);
  const [tightArm, torque] = [named(inputs.tightArm, "b"), named(inputs.torque, "T")];
  const layout = layOutDifferential(inputs);
  const { radius, slack } = layout;
  const weight = move(slack.end, RIGHT, 80);

  const sheet = new Sheet({ mirrored: labels.sense === "anticlockwise" });
  drawLeverSupport(sheet, layout);
  drawDrumAndBand(sheet, layout, labels, ["Held", torque]);
  if (labels.sense) {
    // Clear of the line that marks the end of the wrap.
    const from = deg(layout.crowding > 0 ? 186 : 255);
    const arrow = { centre: ORIGIN, radius: radius - 17, from, to: from + deg(40) };
    rotationArrow(sheet, { ...arrow, label: "Free", name: "free-rotation" });
  }
  drawDifferentialLever(sheet, layout, weight);
  part(sheet, circle(weight, 10), "dark", "weight");
  leader(sheet, weight, "Light weight", vec(1 / 3, -1));
  dimensionTightArm(sheet, layout, tightArm);
  dimensionArms(sheet, layout, [[slack.end, labels.slackArm]]);

  return sheet.finish(
    sentences(
      "A differential band brake used as a back-stop.",
      describeBand(labels),
      `It holds the torque ${spoken(torque)}${labels.sense ? `, which acts ${labels.sense}` : ""}, and runs freely the other way.`,
      `While it holds, the slack end pulls with ${spoken(labels.slack)} at the arm ${spoken(labels.slackArm)} from the lever's fulcrum.`,
      `The tight end pulls with ${spoken(labels.tight)} at the arm ${spoken(tightArm)} on the other side, and draws the band on.`,
      "The lever carries a light weight, and no effort.",
    ),
  );
}

export const bandBackstop: FigureKind = {
  kind: "band-backstop",
  about: "A differential band brake with no effort, which holds one way and runs freely the other.",
  parameters: {
    ...BRAKE_PARAMETERS,
    tightArm: { takes: "mm", about: "The arm of the tight end, which draws the band on." },
    torque: { takes: "N*m", about: "The torque that is held. Shown as T if left out.", optional: true },
  },
  draw,
};
