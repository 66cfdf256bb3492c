import { inMillionths, MILLIONTHS, sumPoints } from "./points";

/** Each student gets `draw` of the pool's `size` problems, which are worth `points` each. `size` leaves out dropped ones. */
export interface Pool {
  name: string;
  draw: number;
  size: number;
  points: number;
}

export interface PooledProblem {
  id: string;
  points: number;
  pool: string | null;
}

/** What sets one student's problems apart from the class's. */
export interface OwnDraws {
  drawn: ReadonlySet<string>;
  /** Present if they can no longer submit and the problems have changed since: the only ones that they may have. */
  frozen?: readonly string[];
}

export const NO_DRAWS: OwnDraws = { drawn: new Set() };

/** Nobody draws a dropped problem. Whoever still holds it draws nothing in its place. */
export function isDroppedFromPool(pools: readonly Pool[], { pool, points }: PooledProblem): boolean {
  return points === 0 && pools.some((it) => it.name === pool && it.points > 0);
}

function mayHave({ frozen }: OwnDraws, { id }: PooledProblem): boolean {
  return frozen?.includes(id) ?? true;
}

export function isSetFor(own: OwnDraws, problem: PooledProblem): boolean {
  return mayHave(own, problem) && (problem.pool === null || own.drawn.has(problem.id));
}

/** For each pool: how many more problems the student must draw, and from which. */
export function drawsToMake(
  pools: readonly Pool[],
  problems: readonly PooledProblem[],
  own: OwnDraws,
): { count: number; from: string[]; points: number }[] {
  return pools.flatMap(({ name, draw, points }) => {
    const members = problems.filter((problem) => problem.pool === name && mayHave(own, problem));
    const undrawn = members.filter(({ id }) => !own.drawn.has(id));
    const from = undrawn.filter((problem) => !isDroppedFromPool(pools, problem)).map(({ id }) => id);
    const count = Math.min(draw - (members.length - undrawn.length), from.length);
    return count > 0 ? [{ count, from, points }] : [];
  });
}

/** The points that a student can earn, once their draws are complete. With no `own`, the assignment's full worth. */
export function worthOf(
  { pools }: { pools: readonly Pool[] },
  problems: readonly PooledProblem[],
  own: OwnDraws = NO_DRAWS,
): number {
  return sumPoints([
    ...problems.filter((problem) => isSetFor(own, problem)).map(({ points }) => points),
    ...drawsToMake(pools, problems, own).map(({ count, points }) => count * points),
  ]);
}

/** A student whose problems are worth less than the class's keeps the share that they earned of their own. */
export function scaledToWorth(points: number, ownWorth: number, worth: number): number {
  return ownWorth === 0 ? points : inMillionths((points * worth) / ownWorth) / MILLIONTHS;
}

/** A student with no problem left that counts is excused. */
export function hasNothingLeft(ownWorth: number, worth: number): boolean {
  return ownWorth === 0 && worth > 0;
}
