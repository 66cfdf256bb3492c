import {
  between,
  capsule,
  circle,
  DOWN,
  deg,
  drawnRatio,
  drawnValue,
  joinedPart,
  linearDimension,
  move,
  opposite,
  pin,
  pivot,
  type Sheet,
  support,
  type Vec,
  vec,
} from "@/lib/figures/drafting";
import type { FigureInput, FigureInputs } from "@/lib/figures/types";
import { type BandLayout, layOutBand } from "./band-layout";

export function layOutDifferential({ diameter, wrap, slackArm, tightArm }: FigureInputs): BandLayout {
  const tightToSlack = drawnRatio(tightArm, slackArm, { nominal: 0.4, min: 0.1, max: 3 });
  return layOutBand({
    wrap: drawnValue(wrap, { nominal: deg(220), min: deg(180), max: deg(275) }),
    armsToDiameter: drawnRatio(slackArm, diameter, { nominal: 0.35, min: 0.05, max: 1 }) * (1 + tightToSlack),
    tightShare: tightToSlack / (1 + tightToSlack),
  });
}

/** The tight arm hangs beside the bracket, which must reach below it. */
const SUPPORT_HEIGHT = 30;
const supportHeight = ({ crowding }: BandLayout): number => SUPPORT_HEIGHT + 12 * crowding;

/** Draw it first, so that the band passes in front. */
export function drawLeverSupport(sheet: Sheet, layout: BandLayout): void {
  support(sheet, layout.fulcrum, DOWN, supportHeight(layout));
}

export function drawDifferentialLever(sheet: Sheet, { fulcrum, slack, tight }: BandLayout, handle: Vec): void {
  const pieces = [
    capsule(fulcrum, handle, 6, 3.5),
    capsule(fulcrum, tight.end, 6, 5),
    circle(fulcrum, 7.5),
    circle(slack.end, 6),
  ];
  joinedPart(sheet, pieces, "metal");
  pivot(sheet, fulcrum, "fulcrum");
  pin(sheet, slack.end);
  pin(sheet, tight.end);
}

export function dimensionTightArm(sheet: Sheet, { fulcrum, tight, crowding }: BandLayout, label: FigureInput): void {
  const side = opposite(tight.along);
  // Near 270° the arm lies in a narrow corner, so its label goes on a leader below the band.
  const isCramped = crowding > 0.7;
  linearDimension(sheet, {
    from: fulcrum,
    to: tight.end,
    side,
    offset: 20,
    gap: 10,
    label: isCramped ? undefined : label,
  });
  const anchor = move(between(fulcrum, tight.end), side, 20);
  if (isCramped) sheet.label(label, [], { anchor, leaderToward: vec(-0.3, -1) });
}

/** The level arms of points on the lever, in rows beneath it, and under them a warning against scaling from them. */
export function dimensionArms(sheet: Sheet, layout: BandLayout, arms: readonly (readonly [Vec, FigureInput])[]): void {
  const { fulcrum } = layout;
  const from = vec(fulcrum.x, fulcrum.y - supportHeight(layout) - 2);
  let lowest = from;
  for (const [row, [to, label]] of arms.entries()) {
    const through = vec(0, Math.min(from.y - 22, to.y - 28) - 30 * row);
    linearDimension(sheet, { from, to, side: DOWN, through, gap: 9, label });
    lowest = vec((from.x + to.x) / 2, through.y);
  }
  const spots = [6, 28, 48].map((drop) => ({ at: move(lowest, DOWN, drop), toward: DOWN }));
  sheet.label("Arms not to scale", spots, { tone: "note" });
}
