// Ways to fill in a design's fields with no calculation. None of them reads the load.
import type { Value } from "@/lib/formula/types";
import { outlineOf } from "@/lib/marking/design/outline";
import { type CompiledLimit, limitsOf } from "@/lib/templates/compile-conditions";
import type { Named, NumberPart, Template, Values } from "@/lib/templates/model";
import { valueText } from "@/lib/templates/print-value";
import { holds, unlessOutOfRange } from "@/lib/templates/solve";
import { placeholdersIn } from "@/lib/templates/text";
import { LENGTH, sameDimension } from "@/lib/units/dimension";

export interface Guess {
  /** Guesses of one style make up one of the plain ways to be lazy. */
  style?: string;
  text: string;
  /** `own` holds the student's givens and earlier guesses, and `classmate` another student's sound design. */
  value(own: Values, classmate: Values): Value | undefined;
}

export const AT_THE_LIMITS = "every size at its limit";
export const MID_RANGE = "sizes just inside their limits, or in the middle of their ranges";
export const COPIED = "a classmate's design";
export const SCALED = "a classmate's design, scaled by the limits";

/** A rule of thumb is tried as it fits the sample designs, and also smaller and larger. */
const MARGINS = [1, 0.85, 1.15, 1.4];
const SHARES_OF_A_LIMIT = [1, 0.95, 0.9, 0.8, 0.7];
const MOST_ROWS = 8;

function numberAt(values: Values, { slot }: Named): number {
  return values[slot] as number;
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] as number;
}

function factorText(factor: number): string {
  return String(Number(factor.toPrecision(2)));
}

function isLike(named: Named | undefined, other: Named): boolean {
  return named?.type.kind === "number" && sameDimension(named.unit.dimension, other.unit.dimension);
}

function allLimits(template: Template): CompiledLimit[] {
  return outlineOf(template).checks.flatMap(limitsOf);
}

/** The values that the student can read in the problem. */
function isStated(template: Template, named: Named | undefined): named is Named {
  if (named?.role !== "step") return named?.role === "given";
  const isOfDesign = outlineOf(template).choicesBehind([named.slot]).length > 0;
  return !isOfDesign && placeholdersIn(template.statement).includes(named.name);
}

/** The power of a limit that a size follows over the sample designs: 2 for a force beside a length, say. */
function powerOf(choice: Named, limit: Named, samples: readonly Values[]): number {
  if (isLike(limit, choice)) return 1;
  const sorted = samples.toSorted((a, b) => numberAt(a, limit) - numberAt(b, limit));
  const half = Math.floor(sorted.length / 2);
  const growthOf = (named: Named): number =>
    sorted.slice(0, half).reduce((sum, small, index) => {
      return sum + Math.log(numberAt(sorted[half + index] as Values, named) / numberAt(small, named));
    }, 0);
  const power = Math.round(growthOf(choice) / growthOf(limit));
  return Number.isFinite(power) ? power : 0;
}

function proportionGuesses(
  template: Template,
  choice: Named,
  earlier: readonly Named[],
  samples: readonly Values[],
): Guess[] {
  const limits = [...new Set(outlineOf(template).checks.flatMap(({ condition }) => condition.needs))]
    .map((slot) => template.bySlot[slot])
    .filter((named) => isStated(template, named))
    .filter((named) => isLike(named, choice) || sameDimension(named.unit.dimension, LENGTH));
  return [...limits, ...earlier.filter((other) => isLike(other, choice))].flatMap((base): Guess[] => {
    const power = powerOf(choice, base, samples);
    const sizeOf = (values: Values): number => numberAt(values, base) ** power;
    const usual = median(samples.map((sample) => numberAt(sample, choice) / sizeOf(sample)));
    if (power === 0 || !Number.isFinite(usual)) return [];
    const scaled: Guess = {
      style: limits.includes(base) ? `${SCALED}/${base.name}` : undefined,
      text: `a classmate's, scaled by ${base.name}`,
      value: (own, classmate) => (numberAt(classmate, choice) * sizeOf(own)) / sizeOf(classmate),
    };
    const proportions = MARGINS.map((margin) => ({
      text: isLike(base, choice) ? `${factorText(usual * margin)} × ${base.name}` : `in step with ${base.name}`,
      value: (own: Values) => usual * margin * sizeOf(own),
    }));
    return [scaled, ...proportions];
  });
}

/** Guesses from the limits that are set on the size itself, such as `0.2 * D <= a <= 0.5 * D`. */
function limitGuesses(template: Template, choice: Named, earlier: readonly Named[], sample: Values): Guess[] {
  const isReadOff = (slot: number): boolean => {
    const named = template.bySlot[slot];
    return isLike(named, choice) && (isStated(template, named) || earlier.some((other) => other.slot === slot));
  };
  const limits = allLimits(template).filter(
    ({ figure, figureNeeds, limitNeeds }) =>
      figureNeeds.length === 1 &&
      figureNeeds[0] === choice.slot &&
      unlessOutOfRange(() => figure(sample)) === sample[choice.slot] &&
      limitNeeds.every(isReadOff),
  );
  const upper = limits.filter(({ operator }) => operator.startsWith("<"));
  const lower = limits.filter(({ operator }) => operator.startsWith(">"));
  const most = (own: Values): number => Math.min(...upper.map(({ limit }) => limit(own)));
  const least = (own: Values): number => Math.max(...lower.map(({ limit }) => limit(own)));
  const largest = { style: AT_THE_LIMITS, text: "the largest allowed", value: most };
  const smallest = { style: AT_THE_LIMITS, text: "the smallest allowed", value: least };
  if (upper.length > 0 && lower.length > 0) {
    const middle = (own: Values): number => (least(own) + most(own)) / 2;
    return [largest, smallest, { style: MID_RANGE, text: "the middle of its range", value: middle }];
  }
  if (upper.length > 0)
    return [largest, { style: MID_RANGE, text: "0.9 of the largest allowed", value: (own) => 0.9 * most(own) }];
  if (lower.length > 0)
    return [smallest, { style: MID_RANGE, text: "1.1 times the smallest allowed", value: (own) => 1.1 * least(own) }];
  return [];
}

function copied(named: Named): Guess {
  return { style: COPIED, text: "a classmate's", value: (_, classmate) => classmate[named.slot] };
}

function fixedGuesses(
  template: Template,
  named: Named,
  samples: readonly Values[],
  margins: readonly number[],
): Guess[] {
  const usual = median(samples.map((sample) => numberAt(sample, named)));
  return margins.map((margin) => ({
    text: valueText(template, named, usual * margin, "point", 3),
    value: () => usual * margin,
  }));
}

/** `earlier` are the choices that are guessed before this one. */
export function sizeGuesses(
  template: Template,
  choice: Named,
  earlier: readonly Named[],
  samples: readonly Values[],
): Guess[] {
  const guesses = [
    ...limitGuesses(template, choice, earlier, samples[0] as Values),
    ...proportionGuesses(template, choice, earlier, samples),
    ...fixedGuesses(template, choice, samples, MARGINS),
    copied(choice),
  ];
  const isCount = samples.every((sample) => Number.isInteger(sample[choice.slot]));
  if (!isCount) return guesses;
  return guesses.map((guess) => ({
    ...guess,
    value: (own, classmate) => Math.round(guess.value(own, classmate) as number),
  }));
}

/** Reading a table against a stated value, such as a lining's temperature, takes no calculation. */
export function rowGuesses(template: Template, choice: Named, rows: readonly string[]): Guess[] {
  const lookUps = outlineOf(template).checks.filter((check) => {
    const others = check.condition.needs.filter((slot) => slot !== choice.slot);
    return (
      check.condition.needs.includes(choice.slot) &&
      others.length === 1 &&
      isStated(template, template.bySlot[others[0] as number])
    );
  });
  const suits = (own: Values, row: string): boolean =>
    lookUps.every(({ condition }) => holds(condition, own.with(choice.slot, row)));
  const stride = Math.ceil(rows.length / MOST_ROWS);
  const fixed = rows.filter((_, index) => index % stride === 0).map((row) => ({ text: row, value: () => row }));
  if (lookUps.length === 0) return [copied(choice), ...fixed];
  return [
    { text: "the first row that suits", value: (own) => rows.find((row) => suits(own, row)) },
    { text: "the last row that suits", value: (own) => rows.findLast((row) => suits(own, row)) },
    copied(choice),
    ...fixed,
  ];
}

/** A student who calculates nothing can still write down a figure: its limit, a little less, or a classmate's. */
export function figureGuesses(template: Template, { of }: NumberPart, samples: readonly Values[]): Guess[] {
  const limits = allLimits(template).filter(
    ({ figureNeeds, limitNeeds }) =>
      figureNeeds.length === 1 &&
      figureNeeds[0] === of.slot &&
      limitNeeds.every((slot) => template.bySlot[slot]?.role !== "step" || isStated(template, template.bySlot[slot])),
  );
  const nearLimits = limits.slice(0, 1).flatMap(({ limit, operator }) =>
    SHARES_OF_A_LIMIT.map((share) => {
      const factor = operator.startsWith("<") ? share : 1 / share;
      return {
        style: share === 1 ? AT_THE_LIMITS : undefined,
        text: share === 1 ? "its limit" : `${factorText(factor)} × its limit`,
        value: (own: Values) => factor * limit(own),
      };
    }),
  );
  return [copied(of), ...nearLimits, ...fixedGuesses(template, of, samples, [1, 0])];
}
