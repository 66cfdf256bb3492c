import {
  angularDimension,
  around,
  capsule,
  circle,
  clamp,
  DOWN,
  deg,
  direction,
  force,
  joinedPart,
  LEFT,
  linearDimension,
  move,
  named,
  ORIGIN,
  pin,
  polar,
  RIGHT,
  rotationArrow,
  Sheet,
  senseOf,
  sentences,
  spoken,
  symbolOnly,
  UP,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { Drawing, FigureInput, FigureInputs, FigureKind } from "@/lib/figures/types";
import { BAND_PARAMETERS, drawWrappedDrum, layOutBandOverLever, RADIUS, type Run } from "./band-over-lever";
import { clockwiseOnSheet, sideOf, turning } from "./handedness";

const LEVER_LEVEL = -262;
const FULCRUM: Vec = vec(-40, LEVER_LEVEL);
const HANDLE: Vec = vec(190, LEVER_LEVEL);
const PIN_B: Vec = vec(50, LEVER_LEVEL);
/** A run that leans less than this is drawn with no angle. */
const UPRIGHT = deg(1);

interface End {
  name: "A" | "B";
  run: Run;
  onLever: Vec;
  outward: Vec;
  tension: FigureInput;
  role: "tight" | "slack";
}

/** The run is cut, and its tension pulls on both the band and the lever. */
function drawEnd(sheet: Sheet, { name, run, onLever, outward, tension, role }: End): void {
  const toward = direction(run.leaves, run.pin);
  const spots = [30, 44, 16].map((along) => ({
    at: move(move(run.leaves, toward, along), outward, 8),
    toward: outward,
  }));
  force(sheet, { at: run.leaves, toward, pull: true, length: 52, label: [tension, role], spots, name: `${role}-band` });

  const angle = deg(90) - outward.x * run.lean;
  const pull = { at: onLever, toward: polar(1, angle), pull: true, length: 66, gap: 3 };
  force(sheet, { ...pull, label: symbolOnly(tension), name: `${role}-lever` });
  if (Math.abs(run.lean) < UPRIGHT) return;
  sheet.stroke([onLever, move(onLever, UP, 54)], "thin");
  angularDimension(sheet, { centre: onLever, radius: 44, from: deg(90), to: angle, label: undefined });
  const inward = vec(-outward.x, 0);
  sheet.label({ symbol: `\\beta_${name}` }, around(move(onLever, UP, 52), vec(inward.x, 0.6), 2));
}

function draw(inputs: FigureInputs): Drawing {
  const [tight, slack] = [named(inputs.tight, "P_1"), named(inputs.slack, "P_2")];
  const [wrap, effort] = [named(inputs.wrap, "\\theta"), named(inputs.effort, "P")];
  const [side, sense] = [sideOf(inputs.handle), senseOf(inputs.rotation) ?? "clockwise"];
  const layout = layOutBandOverLever(inputs);
  const { a, b } = layout;
  const clockwise = clockwiseOnSheet(sense, side);
  const pinA = move(FULCRUM, LEFT, inputs.pinA ? clamp((90 * -a.pin.x) / b.pin.x, 30, 60) : 0);
  const pulls = [
    { tension: tight, role: "tight" },
    { tension: slack, role: "slack" },
  ] as const;
  const [atA, atB] = clockwise ? pulls : [pulls[1], pulls[0]];

  const sheet = new Sheet({ mirrored: side === "left" });
  drawWrappedDrum(sheet, layout);
  rotationArrow(sheet, { centre: ORIGIN, radius: RADIUS - 18, ...turning(clockwise, deg(14), deg(72)) });
  const ends = { from: -b.lean, to: Math.PI + a.lean };
  angularDimension(sheet, { centre: ORIGIN, radius: RADIUS + 16, ...ends, extendFrom: 0, label: wrap });

  joinedPart(sheet, [capsule(pinA, HANDLE, 6.5, 4), circle(FULCRUM, 7.5)]);
  for (const at of [pinA, FULCRUM, PIN_B]) pin(sheet, at);
  drawEnd(sheet, { name: "A", run: a, onLever: pinA, outward: LEFT, ...atA });
  drawEnd(sheet, { name: "B", run: b, onLever: PIN_B, outward: RIGHT, ...atB });
  force(sheet, { at: HANDLE, toward: DOWN, gap: 5, label: effort, name: "effort" });
  const reaction = { at: FULCRUM, pull: true, gap: 3, length: 36 };
  const leftOf = [{ at: move(FULCRUM, DOWN, 32), toward: LEFT }];
  force(sheet, { ...reaction, toward: DOWN, label: { symbol: "O_y" }, spots: inputs.pinA ? undefined : leftOf });
  force(sheet, {
    ...reaction,
    toward: RIGHT,
    label: { symbol: "O_x" },
    spots: around(vec(-14, LEVER_LEVEL - 6), DOWN),
  });

  const row = (drop: number) => ({
    from: move(FULCRUM, DOWN, 58),
    side: DOWN,
    through: move(FULCRUM, DOWN, drop),
    gap: 9,
  });
  const toB = inputs.pinB ? named(inputs.pinB, "a").symbol : `${named(inputs.diameter, "D").symbol}/2`;
  linearDimension(sheet, { ...row(78), to: PIN_B, label: { symbol: toB } });
  if (inputs.pinA) linearDimension(sheet, { ...row(78), to: pinA, label: symbolOnly(named(inputs.pinA, "b")) });
  linearDimension(sheet, { ...row(106), to: HANDLE, label: symbolOnly(named(inputs.lever, "l")) });
  sheet.label(
    "Lever not to scale",
    [110, 134, 158].map((drop) => ({ at: vec(75, LEVER_LEVEL - drop), toward: DOWN })),
    { tone: "note" },
  );

  return sheet.finish(
    sentences(
      `The band is cut, to free the drum from the lever. It wraps ${spoken(wrap)} of the drum, which turns ${sense}.`,
      `The end at ${inputs.pinA ? "A" : "the fulcrum"} is ${atA.role}, and pulls with ${spoken(atA.tension)}.`,
      `The end at B is ${atB.role}, and pulls with ${spoken(atB.tension)}.`,
      `On the lever each tension acts upward along its run, the effort ${spoken(effort)} acts down, and the fulcrum's reaction has the components Ox and Oy.`,
    ),
  );
}

export const bandAndLeverForces: FigureKind = {
  kind: "band-and-lever-forces",
  about: "For a solution: free bodies of the drum and the lever of `band-to-scale`, with the wrap and the tight side.",
  parameters: {
    ...BAND_PARAMETERS,
    wrap: { takes: "deg", about: "The angle of wrap. Shown as θ if left out.", optional: true },
    tight: { takes: "N", about: "The tension in the tight side. Shown as P₁ if left out.", optional: true },
    slack: { takes: "N", about: "The tension in the slack side. Shown as P₂ if left out.", optional: true },
  },
  draw,
};
