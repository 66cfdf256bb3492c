const MOST_TRIALS = 12;
/** The second value to try, as a multiple of the first. The far ones get off the flat part of a `min` or a table. */
const FIRST_MOVES = [1.02, 0.7, 1.4];

/** The answer that a value leads to. It is not finite where the working breaks down. */
type Effect = (value: number) => number;

function secant(gap: Effect, start: number, gapAtStart: number, moves: readonly number[]): number | undefined {
  let [before, gapBefore] = [start, gapAtStart];
  let [latest, gapLatest] = [start, gapAtStart];
  for (const move of moves) {
    if (Number.isFinite(gapLatest) && Math.abs(gapLatest - gapBefore) > 1e-9) break;
    latest = start + move;
    gapLatest = gap(latest);
  }
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    if (Math.abs(gapLatest) < 1e-6) return latest;
    if (Number.isFinite(gapLatest)) {
      const next = latest - (gapLatest * (latest - before)) / (gapLatest - gapBefore);
      if (!Number.isFinite(next)) return undefined;
      [before, gapBefore, latest] = [latest, gapLatest, next];
    } else latest = (latest + before) / 2;
    gapLatest = gap(latest);
  }
  return undefined;
}

/** The value that leads to `answer`, searched for from the `right` value, which leads to `rightAnswer`. */
export function inferValue(effect: Effect, right: number, rightAnswer: number, answer: number): number | undefined {
  if (right !== 0 && answer / rightAnswer > 0) {
    // Most formulas are close to a power law, which is a straight line between logarithms.
    const gap = (power: number): number => Math.log(effect(right * Math.exp(power)) / answer);
    const power = secant(gap, 0, Math.log(rightAnswer / answer), FIRST_MOVES.map(Math.log));
    if (power !== undefined) return right * Math.exp(power);
  }
  const scale = Math.abs(answer) || Math.abs(rightAnswer);
  const moves = FIRST_MOVES.map((move) => (move - 1) * (right || 1));
  return secant((value) => (effect(value) - answer) / scale, right, (rightAnswer - answer) / scale, moves);
}
