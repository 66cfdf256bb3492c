import {
  angularDimension,
  between,
  deg,
  force,
  LEFT,
  move,
  named,
  polar,
  Sheet,
  sentences,
  spoken,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawCone, FACE_PARAMETERS, HUB_END, layOutFace } from "./clutch-cone-member";

function draw(inputs: FigureInputs): Drawing {
  const [angle, axial] = [named(inputs.angle, "\\alpha"), named(inputs.force, "P")];
  const engaging = inputs.state?.value === "engaging";
  const face = layOutFace(inputs);
  const middle = between(face.small, face.large);
  const [upSlant, inward] = [polar(1, face.slope), polar(1, face.slope - deg(90))];

  const sheet = new Sheet();
  drawCone(sheet, face);
  sheet.stroke([vec(-40, 0), vec(HUB_END, 0)], "centre");
  for (const side of [1, -1]) {
    const place = ({ x, y }: Vec): Vec => vec(x, side * y);
    force(sheet, { at: place(middle), toward: place(inward), length: 44, label: { symbol: "N/2" }, name: "normal" });
    const drag = { at: place(move(middle, inward, -7)), toward: place(upSlant), pull: true, gap: 7, length: 44 };
    if (engaging) force(sheet, { ...drag, label: { symbol: "\\mu N/2" }, name: "friction" });
  }
  const spots = [
    { at: vec(HUB_END + 14, 6), toward: vec(1, 1) },
    { at: vec(HUB_END + 56, 6), toward: UP },
  ];
  force(sheet, { at: vec(HUB_END, 0), toward: LEFT, length: 56, label: axial, spots, name: "axial" });
  const back = { from: deg(180), to: deg(180) + face.slope };
  angularDimension(sheet, { centre: face.small, radius: 84, ...back, extendFrom: 3, label: angle });

  return sheet.finish(
    sentences(
      `Free-body diagram of a clutch's cone, ${engaging ? "while it slides into the cup" : "once it is engaged"}.`,
      `The face leans at ${spoken(angle)} to the axis. The cup's whole normal force N is drawn as two halves, square to the face.`,
      engaging
        ? "Friction μN acts along the slant, toward the large end."
        : "Friction acts round the axis, so it has no part in this plane.",
      `The axial force ${spoken(axial)} balances their axial parts.`,
    ),
  );
}

export const coneClutchForces: FigureKind = {
  kind: "cone-clutch-forces",
  about: "The free-body diagram of a clutch's cone.",
  parameters: {
    ...FACE_PARAMETERS,
    state: {
      takes: ["engaged", "engaging"],
      about: "While the cone is engaging, friction acts along the slant. Engaged if left out.",
      optional: true,
    },
  },
  draw,
};
