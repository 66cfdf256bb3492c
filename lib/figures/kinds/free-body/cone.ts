import {
  angularDimension,
  between,
  closed,
  deg,
  drawnValue,
  force,
  joinedPart,
  LEFT,
  lever,
  linearDimension,
  named,
  pin,
  polar,
  RIGHT,
  rectangle,
  Sheet,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { aForce, aLength, arm, marker, symbol } from "./loads";

const SMALL = vec(0, 62);
const SLANT = 84;
const SHAFT_END = 116;
const LEVER_X = 268;

function drawLever(sheet: Sheet, inputs: FigureInputs, axial: FigureInput): void {
  const [fulcrum, joint, handle] = [vec(LEVER_X, -46), vec(LEVER_X, 0), vec(LEVER_X, 124)];
  lever(sheet, [fulcrum, handle]);
  for (const at of [fulcrum, joint]) pin(sheet, at);
  force(sheet, {
    at: handle,
    toward: LEFT,
    pull: true,
    gap: 6,
    label: named(inputs.effort, "F"),
    spots: [{ at: vec(LEVER_X - 30, 131), toward: UP }],
    name: "lever:effort",
  });
  force(sheet, {
    at: joint,
    toward: RIGHT,
    gap: 6,
    length: 44,
    label: symbolOnly(axial),
    spots: [{ at: vec(LEVER_X - 30, 5), toward: UP }],
    name: "lever:axial",
  });
  force(sheet, { at: fulcrum, toward: LEFT, pull: true, gap: 6, label: symbol("R"), name: "lever:fulcrum" });
  linearDimension(sheet, {
    from: fulcrum,
    to: joint,
    side: RIGHT,
    offset: 24,
    gap: 8,
    label: arm(inputs.coneArm, "b"),
  });
  linearDimension(sheet, {
    from: fulcrum,
    to: handle,
    side: RIGHT,
    offset: 52,
    gap: 8,
    label: arm(inputs.effortArm, "a"),
  });
}

function draw(inputs: FigureInputs): Drawing {
  const [normal, axial, angle] = [
    named(inputs.normal, "N"),
    named(inputs.axial, "F_a"),
    named(inputs.angle, "\\alpha"),
  ];
  const atRest = inputs.state?.value === "at rest";
  const slope = drawnValue(angle, { nominal: deg(15), min: deg(8), max: deg(30) });
  const large = polar(SLANT, slope, SMALL);
  const middle = between(SMALL, large);
  const under = ({ x, y }: Vec): Vec => vec(x, -y);

  const sheet = new Sheet();
  joinedPart(sheet, [closed([SMALL, large, under(large), under(SMALL)]), rectangle(vec(40, -8), vec(SHAFT_END, 8))]);
  sheet.stroke([vec(-16, 0), vec(SHAFT_END, 0)], "centre");
  for (const side of [(point: Vec): Vec => point, under]) {
    const isTop = side !== under;
    const label = isTop ? [normal, "all round"] : undefined;
    force(sheet, { at: side(middle), toward: side(polar(1, slope - deg(90))), length: 48, label, name: "cone:normal" });
    // At rest, friction holds the cone in the cup, so it points toward the small end.
    const grip = isTop ? symbol(`\\text{up to } \\mu ${normal.symbol}`) : undefined;
    if (atRest)
      force(sheet, {
        at: side(middle),
        toward: side(polar(-1, slope)),
        pull: true,
        length: 70,
        label: grip,
        name: "cone:friction",
      });
    marker(sheet, side(middle));
  }
  const end = {
    at: vec(SHAFT_END, 0),
    length: 44,
    label: axial,
    spots: [{ at: vec(large.x + 4, -14), toward: vec(1, -1) }],
    name: "cone:axial",
  };
  if (!atRest || inputs.axial) force(sheet, { ...end, toward: atRest ? RIGHT : LEFT, pull: atRest });
  angularDimension(sheet, {
    centre: middle,
    radius: 92,
    from: 0,
    to: slope,
    extendFrom: SLANT / 2,
    label: symbolOnly(angle),
  });
  const hasLever = !atRest && inputs.effortArm !== undefined;
  if (hasLever) drawLever(sheet, inputs, axial);

  return sheet.finish(
    sentences(
      `A free-body diagram of the cone${atRest ? " at rest" : ""}. The cup presses on its face with ${spoken(normal)} in all.`,
      `The face leans at ${spoken(angle)}, so that force pushes the cone out along its axis.`,
      atRest
        ? "Friction acts along the slant, and holds the cone in."
        : `Friction acts round the axis, so only ${spoken(axial)} holds the cone in.`,
      atRest && inputs.axial && `It is pulled out with ${spoken(axial)}.`,
      hasLever &&
        `The cone pushes back on the lever with the same force, against the effort ${spoken(named(inputs.effort, "F"))}.`,
    ),
  );
}

export const freeCone: FigureKind = {
  kind: "free-body-cone",
  about: "The cone of a brake, cut free, and its lever.",
  parameters: {
    angle: { takes: "deg", about: "The semi-cone angle." },
    normal: aForce("The normal force on the whole face.", "N"),
    axial: {
      takes: "N",
      about: "The axial push while braking, or the pull that frees the cone at rest.",
      optional: true,
    },
    state: {
      takes: ["braking", "at rest"],
      about: "At rest, friction acts along the slant. Braking if left out.",
      optional: true,
    },
    effortArm: { takes: "mm", about: "The arm of the effort. Leave it out to draw no lever.", optional: true },
    coneArm: aLength("The arm of the cone.", "b"),
    effort: aForce("The effort.", "F"),
  },
  draw,
};
