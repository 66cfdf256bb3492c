import { clamp, DOWN, deg, foot, perpendicular, polar, type Vec, vec } from "@/lib/figures/drafting";

/** A straight length of band, from where it leaves the drum to its pin. */
export interface BandRun {
  leaves: Vec;
  end: Vec;
  /** The unit direction from the drum toward the pin. */
  along: Vec;
}

/**
 * A band brake about a drum centred on the origin and turning **clockwise**; mirror the sheet for the other sense.
 * The slack run hangs straight down on the right, and the band wraps anticlockwise from there to the tight run.
 */
export interface BandLayout {
  radius: number;
  wrap: number;
  slack: BandRun;
  tight: BandRun;
  /** Each run ends at the foot of the perpendicular from here, so the arms drawn are the moment arms. */
  fulcrum: Vec;
  /** From 0, up to a wrap of 240°, to 1 at 270°, where the runs close fastest and leave the lever least room. */
  crowding: number;
}

export interface BandProportions {
  /** From 180° to 275°. */
  wrap: number;
  /** The two arms together over the drum's diameter. Kept where the wrap allows. */
  armsToDiameter: number;
  /** The tight arm's share of the two arms: 0 for a simple band brake, whose tight end is at the fulcrum. */
  tightShare: number;
}

const ROOMY_WRAP = deg(240);
/** Long enough to show two pins and a dimension. */
const SHORTEST_ARM = 21;

/**
 * With square arms, the wrap and the arms fix the fulcrum. At true scale it would often fall inside the drum or
 * far off the sheet, so the wrap is kept true and the arms are scaled together until it lies in a good place:
 * between the two runs, before they would meet. A long wrap gets a larger drum, which makes that corner larger.
 */
export function layOutBand({ wrap, armsToDiameter, tightShare }: BandProportions): BandLayout {
  const crowding = clamp((wrap - ROOMY_WRAP) / deg(30), 0, 1);
  const radius = 98 + 38 * crowding;
  // How fast the runs close on each other: 0 when they are parallel.
  const closing = Math.max(-Math.cos(wrap / 2), 0.01);
  const shallowest = (1.34 - 0.22 * crowding) * radius;
  const deepest = crowding > 0 ? shallowest : 1.6 * radius;
  const depth = clamp((radius * (1 - armsToDiameter)) / closing, shallowest, deepest);
  const arms = 2 * (radius - depth * closing);
  const tightArm = tightShare === 0 ? 0 : clamp(arms * tightShare, SHORTEST_ARM, arms - SHORTEST_ARM);

  const drawnWrap = 2 * Math.acos(-closing);
  const x = radius - (arms - tightArm);
  const fulcrum = vec(x, (radius - tightArm - x * Math.cos(drawnWrap)) / Math.sin(drawnWrap));
  const run = (leaves: Vec, along: Vec): BandRun => ({ leaves, along, end: foot(fulcrum, leaves, along) });
  return {
    radius,
    wrap: drawnWrap,
    slack: run(vec(radius, 0), DOWN),
    tight: run(polar(radius, drawnWrap), perpendicular(polar(1, drawnWrap))),
    fulcrum,
    crowding,
  };
}
