import { arc, between, closed, deg, ORIGIN, type Path, polar, type Vec, vec } from "@/lib/figures/drafting";

const CURVE_STEPS = 24;
/** The bend runs anticlockwise from the back of the hook, on the left, round to its tip. */
const BACK = deg(180);
const TIP = deg(385);

const samples = (at: (share: number) => Vec): Path =>
  Array.from({ length: CURVE_STEPS + 1 }, (_, step) => at(step / CURVE_STEPS));

function bezier(points: Path, share: number): Vec {
  const [first = ORIGIN, ...rest] = points;
  if (rest.length === 0) return first;
  return bezier(
    rest.map((point, index) => between(points[index] ?? first, point, share)),
    share,
  );
}

/** The bend below the level section at the back of the hook, from that section's outer edge round to its inner edge. */
export function bendOutline(inner: number, outer: number): Path {
  const depth = outer - inner;
  const tipRadius = 0.09 * depth;
  const outside = (share: number): Vec =>
    polar(inner + 2 * tipRadius + (depth - 2 * tipRadius) * (1 - share ** 2.2), BACK + (TIP - BACK) * share);
  return [
    ...samples((share) => outside(share / 2)),
    ...samples((share) => outside((1 + share) / 2)),
    ...arc(polar(inner + tipRadius, TIP), tipRadius, TIP, TIP + Math.PI),
    ...arc(ORIGIN, inner, TIP, BACK),
  ];
}

/** A hook whose bend is centred on the origin and whose shank stands above it. At the back, its depth is outer − inner. */
export function hookOutline(inner: number, outer: number): { outline: Path; top: number } {
  const [shank, shoulder] = [0.3 * (outer - inner) + 2, 1.55 * outer];
  const top = shoulder + 24;
  const neck = (back: number, side: number, rise: number, fall: number): Path =>
    samples((share) =>
      bezier([vec(-back, 0), vec(-back, rise), vec(side, shoulder - fall), vec(side, shoulder)], share),
    );

  const outline = closed([
    ...bendOutline(inner, outer),
    ...neck(inner, shank, 1.3 * inner, 0.8 * outer),
    vec(shank, top),
    vec(-shank, top),
    ...neck(outer, -shank, 0.85 * outer, 0.55 * outer).toReversed(),
  ]);
  return { outline, top };
}
