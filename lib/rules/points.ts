/** Points are added as whole millionths, so that ten parts of 0.1 make exactly 1. */
export const MILLIONTHS = 1e6;

export function inMillionths(points: number): number {
  return Math.round(points * MILLIONTHS);
}

export function pointsEarned(points: number, score: number): number {
  return inMillionths(points * score) / MILLIONTHS;
}

/** What a problem adds to the grade, or null when it has neither a submission nor an override. */
export function pointsCounted(
  points: number,
  work: { score: number | null; overridePoints: number | null },
): number | null {
  // A dropped problem keeps its overrides, in case it is given points again.
  if (work.overridePoints !== null) return Math.min(work.overridePoints, points);
  return work.score === null ? null : pointsEarned(points, work.score);
}

/** Whether a problem's points are not known yet. An override settles them, and so does a problem that is worth nothing. */
export function awaitsMarking(points: number, work: { awaiting: boolean; overridePoints: number | null }): boolean {
  return work.awaiting && work.overridePoints === null && points > 0;
}

/** Like `pointsCounted`, but null while the problem awaits marking. */
export function pointsKnown(
  points: number,
  work: { score: number | null; overridePoints: number | null; awaitingParts: readonly string[] },
): number | null {
  return awaitsMarking(points, { ...work, awaiting: work.awaitingParts.length > 0 })
    ? null
    : pointsCounted(points, work);
}

export function sumPoints(points: readonly number[]): number {
  return points.reduce((sum, each) => sum + inMillionths(each), 0) / MILLIONTHS;
}

/** To two decimals, halves up: the figure that every view and export gives. */
export function roundPoints(points: number): number {
  return Math.round(inMillionths(points) / 1e4) / 100;
}

export function pointsText(points: number): string {
  return String(roundPoints(points));
}

export function percentText(share: number): string {
  return `${pointsText(share * 100)}\u00a0%`;
}

/** An override keeps its share of a problem whose points change. */
export function rescaledOverride(overridePoints: number, wasOutOf: number, outOf: number): number {
  return roundPoints((Math.min(overridePoints, wasOutOf) * outOf) / wasOutOf);
}
