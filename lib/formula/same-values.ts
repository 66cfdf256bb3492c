// Whether a formula gives the expected value at every point of a sample.
import { mapChildren } from "./expand";
import { type Formula, writtenNodes } from "./syntax";

/** A value at each point of the sample, or NaN where there is none. */
export type Series = readonly number[];

/** Far above the noise of arithmetic, and far below the gap between a formula and any usual approximation of it. */
const EXACT = 1e-9;
const FEWEST_POINTS = 5;
/** A right formula can still divide by zero at an odd point. */
const SHARE_WITHOUT_VALUE = 0.05;

const FEWEST_FIGURES = 3;
const MOST_ROUNDED = 6;
/** In units of a number's last digit, how far the exact one may lie: it was rounded up, or down, or cut short. */
const [BELOW, ABOVE] = [-0.5, 0.95];
const FITTING_ROUNDS = 4 + MOST_ROUNDED;

/** The error at each point that has both values, as a share of the expected value. */
function errors(actual: Series, expected: Series): number[] {
  const sizes = expected.filter(Number.isFinite).map(Math.abs);
  // A value that happens to be near zero is judged beside its fellows.
  const floor = 0.01 * (sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0) || Number.MIN_VALUE;
  return expected
    .map((value, point) => ((actual[point] as number) - value) / Math.max(Math.abs(value), floor))
    .filter((error) => !Number.isNaN(error));
}

export function sameValues(actual: Series, expected: Series, tolerance: number = EXACT): boolean {
  const found = errors(actual, expected);
  const needed = Math.max(FEWEST_POINTS, (1 - SHARE_WITHOUT_VALUE) * expected.filter(Number.isFinite).length);
  return found.length >= needed && found.every((error) => Math.abs(error) <= tolerance);
}

/** The size of the last digit of a number such as 0.667 or 3.14, which may stand for a longer one. */
function lastDigit(formula: Formula): number | undefined {
  if (formula.kind !== "number" || formula.unit.text !== "" || Number.isInteger(formula.si)) return undefined;
  const [digits = "", power] = formula.si.toExponential().split("e");
  const figures = digits.replace(/\D/g, "").length;
  return figures >= FEWEST_FIGURES ? 10 ** (Number(power) - figures + 1) : undefined;
}

const dot = (a: Series, b: Series): number => a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);

/** Least squares by Gram–Schmidt: the amounts of `columns` that come nearest to `target`. One that adds nothing gets 0. */
function bestAmounts([first, ...others]: readonly Series[], target: Series): number[] {
  if (!first) return [];
  const share = (series: Series): number => dot(series, first) / dot(first, first) || 0;
  const remainder = (series: Series): Series => {
    const amount = share(series);
    const rest = series.map((value, index) => value - amount * (first[index] ?? 0));
    return series !== target && dot(rest, rest) < 1e-10 * dot(series, series) ? rest.map(() => 0) : rest;
  };
  const amounts = bestAmounts(others.map(remainder), remainder(target));
  return [share(target) - dot(amounts, others.map(share)), ...amounts];
}

/**
 * Whether the formula gives the expected values exactly, once its rounded numbers take the values that they were
 * rounded from. A wider tolerance would be simpler, but it would pass a wrong formula that happens to run close.
 */
export function fitsOnceUnrounded(formula: Formula, work: (formula: Formula) => Series, expected: Series): boolean {
  const rounded = writtenNodes(formula).flatMap((node) => {
    const digit = lastDigit(node);
    return node.kind === "number" && digit ? [{ si: node.si, digit, shift: 0 }] : [];
  });
  const numbers = [...new Map(rounded.map((number) => [number.si, number])).values()].slice(0, MOST_ROUNDED);
  type Rounded = (typeof numbers)[number];
  const unrounded = (node: Formula, nudged?: Rounded): Formula => {
    if (node.kind !== "number") return mapChildren(node, (child) => unrounded(child, nudged));
    const number = numbers.find(({ si }) => si === node.si);
    return number ? { ...node, si: node.si + number.digit * (number.shift + (number === nudged ? 0.001 : 0)) } : node;
  };
  let free = numbers;
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const values = work(unrounded(formula));
    if (sameValues(values, expected)) return true;
    if (free.length === 0) return false;
    const missed = errors(values, expected);
    const slopes = free.map((number) =>
      errors(work(unrounded(formula, number)), expected).map((error, at) => (error - (missed[at] ?? 0)) / 0.001),
    );
    const amounts = bestAmounts(slopes, missed);
    free = free.filter((number, index) => {
      const wanted = number.shift - (amounts[index] as number);
      number.shift = Math.min(ABOVE, Math.max(BELOW, wanted));
      return number.shift === wanted;
    });
  }
  return false;
}
