import {
  angularDimension,
  arc,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  force,
  lever,
  linearDimension,
  move,
  named,
  numberOf,
  ORIGIN,
  opposite,
  part,
  perpendicular,
  pin,
  polar,
  RIGHT,
  ROTATION,
  radialDimension,
  rotationArrow,
  Sheet,
  sector,
  senseOf,
  sentences,
  spoken,
  UP,
  unit,
  type Vec,
  vec,
  type Wording,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { drawDrumFace } from "../energy/rope-drum";
import { aForce, aLength, aMoment, arm, drumMotion, load, resultantOf, symbol } from "./loads";

const RADIUS = 92;

const TENSIONS: FigureKind["parameters"] = {
  wrap: { takes: "deg", about: "The angle of wrap." },
  tight: aForce("The tension in the tight side.", "P₁"),
  slack: aForce("The tension in the slack side.", "P₂"),
  rotation: { ...ROTATION, about: "The rotation that the problem's figure shows. Clockwise if left out." },
};

interface Tensions {
  wrap: number;
  tight: FigureInput;
  slack: FigureInput;
  ratio: number;
  /** The direction in which the second run leaves the drum. The first hangs straight down, on the right. */
  leaving: Vec;
  sheet: Sheet;
}

function tensionsOf(inputs: FigureInputs): Tensions {
  const wrap = drawnValue(inputs.wrap, { nominal: deg(225), min: deg(180), max: deg(275) });
  const [tight, slack] = [named(inputs.tight, "P_1"), named(inputs.slack, "P_2")];
  const ratio = drawnRatio(tight, slack, { nominal: 3, min: 1.1, max: 20 });
  const sheet = new Sheet({ mirrored: senseOf(inputs.rotation) === "anticlockwise" });
  return { wrap, tight, slack, ratio, leaving: perpendicular(polar(1, wrap)), sheet };
}

function drawDrum(inputs: FigureInputs): Drawing {
  const { wrap, tight, slack, ratio, leaving, sheet } = tensionsOf(inputs);
  const torque = named(inputs.torque, "T");
  drawDrumFace(sheet, ORIGIN, RADIUS - 3);
  sheet.stroke(arc(ORIGIN, RADIUS, 0, wrap), "heavy");
  const under = [{ at: move(polar(RADIUS + 8, wrap), leaving, 30), toward: polar(1, wrap) }];
  force(sheet, {
    at: polar(RADIUS, wrap),
    toward: leaving,
    pull: true,
    length: 70,
    label: [tight, "tight"],
    spots: under,
    name: "drum:tight",
  });
  const right = [{ at: vec(RADIUS + 5, -26), toward: RIGHT }];
  force(sheet, {
    at: vec(RADIUS, 0),
    toward: DOWN,
    pull: true,
    length: 46,
    label: [slack, "slack"],
    spots: right,
    name: "drum:slack",
  });
  const pull = resultantOf([
    [leaving, ratio],
    [DOWN, 1],
  ]);
  force(sheet, { at: ORIGIN, toward: opposite(pull), pull: true, gap: 7, label: "Bearing", name: "drum:bearing" });
  rotationArrow(sheet, {
    centre: ORIGIN,
    radius: RADIUS + 16,
    from: deg(80),
    to: deg(35),
    label: torque,
    name: "drum:torque",
  });
  radialDimension(sheet, {
    centre: ORIGIN,
    radius: RADIUS - 3,
    angle: deg(-30),
    label: symbol(`${arm(inputs.diameter, "D").symbol}/2`),
  });
  return sheet.finish(
    sentences(
      `A free-body diagram of the drum with the band on it. The load turns the drum with ${spoken(torque)}.`,
      `The tight side pulls against that with ${spoken(tight)}, and the slack side pulls with it, with ${spoken(slack)}.`,
      "Both act at the drum's radius. The bearing's force has no moment.",
    ),
  );
}

function drawLever(inputs: FigureInputs): Drawing {
  const { wrap, tight, slack, ratio, leaving, sheet } = tensionsOf(inputs);
  const reversed = inputs.drum?.value === "reversed";
  const [opposing, helping] = reversed ? [tight, slack] : [slack, tight];
  const [a, b, l] = [arm(inputs.slackArm, "a"), arm(inputs.tightArm, "b"), arm(inputs.lever, "l")];
  const effort = inputs.lever && named(inputs.effort, "P");
  const isSimple = !inputs.tightArm || numberOf(inputs.tightArm) === 0;
  const helpingArm = 96 * drawnRatio(inputs.tightArm, inputs.slackArm, { nominal: 0.45, min: 0.4, max: 0.7 });
  const [first, second] = [vec(96, 0), isSimple ? ORIGIN : polar(helpingArm, wrap)];
  const handle = effort ? vec(230, 0) : first;

  lever(sheet, isSimple ? [ORIGIN, handle] : [second, ORIGIN, handle]);
  for (const at of [ORIGIN, first, second]) pin(sheet, at);
  const side = (input: FigureInput): Wording => [input, input === tight ? "tight" : "slack"];
  const pull = { pull: true, gap: 4, length: 56 };
  force(sheet, { ...pull, at: first, toward: UP, label: side(opposing), name: "lever:opposing" });
  const above = [{ at: move(second, leaving, -62), toward: vec(-0.1, 1) }];
  force(sheet, {
    ...pull,
    at: second,
    toward: opposite(leaving),
    label: side(helping),
    spots: above,
    name: "lever:helping",
  });
  if (effort) load(sheet, { at: handle, toward: DOWN, gap: 6, label: effort, name: "lever:effort" });
  // The arms are not to scale, so the reaction's line comes from sizes that balance the lever as it is drawn.
  const effortShare = reversed ? 0.36 : (numberOf(effort) ?? 0) < 0 ? -0.08 : 0.08;
  const effortSize = !effort ? 0 : isSimple ? first.x / handle.x : effortShare;
  const helpingSize = isSimple ? (reversed ? 1 / ratio : ratio) : (first.x - effortSize * handle.x) / helpingArm;
  const reaction = resultantOf([
    [DOWN, 1 - effortSize],
    [leaving, helpingSize],
  ]);
  const past = [{ at: move(ORIGIN, unit(reaction), 62), toward: vec(1, -0.3) }];
  force(sheet, { ...pull, at: ORIGIN, toward: reaction, label: symbol("R"), spots: past, name: "lever:fulcrum" });

  if (!isSimple)
    linearDimension(sheet, { from: ORIGIN, to: second, side: opposite(leaving), offset: 20, gap: 8, label: b });
  linearDimension(sheet, { from: ORIGIN, to: first, side: DOWN, offset: 108, gap: 8, label: a });
  if (effort) linearDimension(sheet, { from: ORIGIN, to: handle, side: DOWN, offset: 134, gap: 8, label: l });
  return sheet.finish(
    sentences(
      `A free-body diagram of the lever${reversed ? ", with the drum reversed" : ""}.`,
      `One end of the band pulls it up with ${spoken(opposing)}, at the arm ${spoken(a)}.`,
      `The other pulls with ${spoken(helping)}, ${isSimple ? "at the fulcrum" : `at the arm ${spoken(b)}, and turns the lever the other way`}.`,
      effort && `The effort ${spoken(effort)}, positive downward, has the arm ${spoken(l)}.`,
      "The fulcrum's reaction R has no moment.",
    ),
  );
}

function drawStrip(inputs: FigureInputs): Drawing {
  const [radius, half] = [150, deg(17)];
  const sheet = new Sheet({ mirrored: senseOf(inputs.rotation) === "anticlockwise" });
  const end = (side: number): Vec => polar(radius, deg(90) - side * half);
  part(sheet, sector(ORIGIN, radius - 5, radius + 5, deg(90) - half, deg(90) + half));
  sheet.stroke([polar(radius - 5, deg(90) + half), ORIGIN, polar(radius - 5, deg(90) - half)], "thin");
  force(sheet, { at: end(1), toward: polar(1, -half), pull: true, length: 56, label: symbol("F"), name: "slack" });
  force(sheet, {
    at: end(-1),
    toward: polar(-1, half),
    pull: true,
    length: 72,
    label: symbol("F + dF"),
    name: "tight",
  });
  const middle = vec(0, radius - 5);
  force(sheet, { at: middle, toward: UP, length: 42, label: symbol("dN"), name: "normal" });
  force(sheet, {
    at: middle,
    toward: RIGHT,
    pull: true,
    length: 36,
    label: symbol("\\mu\\,dN"),
    spots: [{ at: vec(18, radius + 6), toward: UP }],
    name: "friction",
  });
  angularDimension(sheet, {
    centre: ORIGIN,
    radius: 52,
    from: deg(90) - half,
    to: deg(90) + half,
    label: symbol("d\\phi"),
  });
  drumMotion(sheet, radius - 44, deg(62), deg(38));
  return sheet.finish(
    sentences(
      "A free-body diagram of a short piece of the band, which spans the angle dϕ.",
      "The drum pushes it outward with dN, and drags it toward the slack end with μ dN.",
      "It is pulled with F toward the slack end, and with F + dF toward the tight end.",
    ),
  );
}

export const freeBandDrum: FigureKind = {
  kind: "free-body-band-drum",
  about: "A brake drum with its band, cut free through both runs.",
  parameters: {
    ...TENSIONS,
    diameter: aLength("The drum's diameter.", "D"),
    torque: aMoment("The torque of the load.", "T"),
  },
  draw: drawDrum,
};

export const freeBandLever: FigureKind = {
  kind: "free-body-band-lever",
  about: "The lever of a band brake, cut free.",
  parameters: {
    ...TENSIONS,
    slackArm: aLength("The arm of the end that opposes the effort.", "a"),
    tightArm: { takes: "mm", about: "The arm of the other end. Leave it out for a simple brake.", optional: true },
    lever: { takes: "mm", about: "The arm of the effort. Leave it out for a back-stop.", optional: true },
    effort: aForce("The effort.", "P"),
    drum: { takes: ["as drawn", "reversed"], about: "`reversed` swaps the two tensions.", optional: true },
  },
  draw: drawLever,
};

export const freeBandStrip: FigureKind = {
  kind: "free-body-band-strip",
  about: "A short piece of a band, from which its pressure and the ratio of its tensions follow.",
  parameters: { rotation: ROTATION },
  draw: drawStrip,
};
