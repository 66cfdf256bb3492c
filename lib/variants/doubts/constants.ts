// Whether the numbers in a formula are the ones that convert between a book's units.
import { DEGREES_PER_RADIAN } from "@/lib/formula/compile";
import { sumOverUnits, type Term, turnsDegreesToRadians } from "@/lib/formula/terms";
import { subsetsOf } from "@/lib/support/subsets";
import { PURE, sameDimension } from "@/lib/units/dimension";
import { REVOLUTION } from "@/lib/units/table";
import { isInTurns, type Unit } from "@/lib/units/unit";

/** The units in which a formula takes its names and gives its result. */
export interface Convention {
  unitOf(name: string): Unit;
  result: Unit;
}

type Numbers = Term["numbers"];

/** Books round their constants, as in 9550 for 9549.3. */
const ROUNDING = 0.0035;
const MOST_NUMBERS = 5;
/** What is left of a constant such as 16000 once the conversion is taken out. */
const OWN_FACTORS = [1, 2, 4, 8, 16, 32].flatMap((factor) => [factor, 1 / factor]);

const isNear = (value: number, other: number): boolean => Math.abs(value / other - 1) < ROUNDING;
const productOf = (numbers: Numbers): number => numbers.reduce((all, { value, power }) => all * value ** power, 1);
const sizeOf = (value: number): number => Math.abs(Math.log10(value));

function choicesOf(numbers: Numbers): Numbers[] {
  const telling = numbers
    .filter(({ value }) => value > 0)
    .toSorted((a, b) => sizeOf(productOf([b])) - sizeOf(productOf([a])));
  return subsetsOf(telling.slice(0, MOST_NUMBERS));
}

/** The power of whole turns that a term takes in, less those that it gives out. */
export function turnsIn(term: Term, { unitOf, result }: Convention): number {
  const turns = (unit: Unit): number => (isInTurns(unit) ? unit.angle : 0);
  return sumOverUnits(term, unitOf, turns) - turns(result);
}

/** Whether it multiplies a speed by a circumference or a count, or gives a count of turns. */
function mayCountTurns(term: Term, { unitOf, result }: Convention): boolean {
  return (
    term.piPower !== 0 ||
    sameDimension(result.dimension, PURE) ||
    term.names.some(({ name }) => sameDimension(unitOf(name).dimension, PURE))
  );
}

/** By how much the term is out if it has no constant, in each way that its speeds and its π may be meant. */
function errorsOf(term: Term, convention: Convention): number[] {
  const inverseSines = turnsDegreesToRadians(term) ? DEGREES_PER_RADIAN ** term.anglePower : 1;
  const inRadians =
    Math.exp(-sumOverUnits(term, convention.unitOf, ({ factor }) => Math.log(factor))) *
    convention.result.factor *
    inverseSines;
  const turns = turnsIn(term, convention);
  return [
    inRadians,
    ...(isNear(inRadians, 1) ? [] : [inRadians * Math.PI ** term.piPower]),
    ...(turns !== 0 && mayCountTurns(term, convention) ? [inRadians * REVOLUTION ** turns] : []),
    // A bearing's life is in millions of revolutions, which books give no unit.
    ...(turns !== 0 && term.piPower === 0 ? [inRadians * (1e6 * REVOLUTION) ** turns] : []),
  ];
}

/**
 * Whether some of the term's numbers convert these units. `isGuess` says that they are not the units that the template
 * declares, and then a small constant has to match exactly.
 */
export function converts(term: Term, convention: Convention, isGuess: boolean): boolean {
  const isTurning = turnsIn(term, convention) !== 0;
  return choicesOf(term.numbers).some((some) => {
    const constant = productOf(some);
    const mayHoldMore = !isGuess || sizeOf(constant) > 3;
    const factors = mayHoldMore ? OWN_FACTORS : isTurning ? [1, 2, 1 / 2] : [1];
    const fits = (error: number): boolean =>
      sizeOf(error) > 0.5 && factors.some((factor) => isNear(constant * error, factor));
    return sizeOf(constant) > 0.5 && errorsOf(term, convention).some(fits);
  });
}

function onlyConverts(number: Numbers[number]): boolean {
  const size = 10 ** sizeOf(productOf([number]));
  return [60, 3600, 1e3, 6e4, 1e6, 6e7, 1e9].some((constant) => isNear(size, constant));
}

/** Whether the term converts these units rightly, and converts nothing else. */
export function hasRightConstant(term: Term, convention: Convention): boolean {
  if (term.names.length === 0) return true;
  return choicesOf(term.numbers).some(
    (some) =>
      term.numbers.every((number) => some.includes(number) || !onlyConverts(number)) &&
      errorsOf(term, convention).some((error) => OWN_FACTORS.some((factor) => isNear(productOf(some) * error, factor))),
  );
}
