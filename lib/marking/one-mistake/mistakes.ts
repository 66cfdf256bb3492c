import type { Value } from "@/lib/formula/types";
import type { Given, Named, Step, Template, Values } from "@/lib/templates/model";
import { sameDimension } from "@/lib/units/dimension";
import { printNumber } from "@/lib/units/print";
import { fromSi, toSi } from "@/lib/units/unit";
import type { Answered } from "../accept";
import { inferValue } from "./infer";
import { deriveGivens, stepsAfter, type Way, workOn } from "./working";

/** A mistake that the student may have made, and the values that it leads to. */
export interface Mistake {
  /** Only a `value` is fitted to the answers. Each of the others says exactly what the student used. */
  kind: "value" | "word" | "swap" | "digits";
  at: readonly Named[];
  /** The wrong values: those of `at`, and of any given that is a formula of them. */
  slots: readonly number[];
  way: Way;
  values: readonly Value[];
}

/** A wrong unit can move a value this far, and nothing else can. */
const FARTHEST = 1e10;

interface Suspect {
  named: Named;
  derived: readonly Given[];
}

/** The givens that are formulas of this one. */
function givensDerivedFrom(template: Template, given: Named, { values }: Way, other: Value): Given[] {
  const formulas = template.givens.filter(
    ({ slot, draw, varies }) => slot > given.slot && varies && draw.kind === "value",
  );
  if (given.role !== "given" || formulas.length === 0) return [];
  const [before, after] = [values.slice(), values.slice()];
  after[given.slot] = other;
  if (!deriveGivens(before, formulas) || !deriveGivens(after, formulas)) return [];
  return formulas.filter(({ slot }) => before[slot] !== after[slot]);
}

/** A student reads a derived given from the page, or works it out from their own wrong value. Both are tried. */
function suspectsAt(template: Template, named: Named, way: Way, other: Value): Suspect[] {
  const derived = givensDerivedFrom(template, named, way, other);
  return [{ named, derived: [] }, ...(derived.length > 0 ? [{ named, derived }] : [])];
}

function slotsOf({ named, derived }: Suspect): number[] {
  return [named.slot, ...derived.map(({ slot }) => slot)];
}

function withValue(template: Template, kind: Mistake["kind"], suspect: Suspect, way: Way, value: Value): Mistake[] {
  const [values, slots] = [way.values.slice(), slotsOf(suspect)];
  values[suspect.named.slot] = value;
  const works = deriveGivens(values, suspect.derived) && workOn(values, stepsAfter(template, slots), way);
  return works ? [{ kind, at: [suspect.named], slots, way, values }] : [];
}

/** How far an answer is from a value, as the logarithm of their ratio. */
function offBy({ part, value }: Answered, values: Values): number {
  return Math.abs(Math.log(Math.abs((value as number) / (values[part.of.slot] as number))));
}

/** The first answer is spoilt least by other mistakes, and the one that is farthest out least by rounding. */
function fittedValues(template: Template, suspect: Suspect, way: Way, wrong: readonly Answered[]): Mistake[] {
  const steps = stepsAfter(template, slotsOf(suspect));
  const affected = wrong.filter(({ part }) => steps.includes(part.of as Step));
  const [first, ...others] = affected.filter(
    ({ part }) => part.kind === "number" && part.tolerance.kind !== "whole" && !way.typed.has(part.of.slot),
  );
  if (affected.length < 2 || !first) return [];
  const right = way.values[suspect.named.slot] as number;
  const trial = way.values.slice();
  const inferredFrom = ({ part: { of }, value: answer }: Answered): Mistake[] => {
    const effect = (value: number): number => {
      trial[suspect.named.slot] = value;
      const works = deriveGivens(trial, suspect.derived) && workOn(trial, steps, way, of.slot);
      return works ? (trial[of.slot] as number) : Number.NaN;
    };
    const value = inferValue(effect, right, way.values[of.slot] as number, answer as number);
    const isTooFar = right !== 0 && Math.abs(Math.log(Math.abs((value ?? 0) / right))) > Math.log(FARTHEST);
    return value === undefined || isTooFar ? [] : withValue(template, "value", suspect, way, value);
  };
  const [mistake] = inferredFrom(first);
  const [farthest] = others.sort((a, b) => offBy(b, way.values) - offBy(a, way.values));
  if (!mistake) return farthest && others.length > 1 ? inferredFrom(farthest) : [];
  const isNear = farthest && offBy(farthest, mistake.values) < 0.1 * offBy(farthest, way.values);
  return [mistake, ...(isNear ? inferredFrom(farthest) : [])];
}

/** The printed number with each pair of neighbouring digits exchanged. */
function transposed({ unit }: Named, right: number): number[] {
  const printed = printNumber(fromSi(right, unit), { figures: 6 });
  if (!/^-?[\d.]+$/.test(printed)) return [];
  return [...printed.matchAll(/(\d)(?=(\.?)(\d))/g)].flatMap(({ index, 1: first, 2: point = "", 3: second }) => {
    // Moving a zero at either end only moves the point, which is a slip of its own.
    const misread = Number(printed.slice(0, index) + second + point + first + printed.slice(index + point.length + 2));
    const tens = Math.log10(misread / Number(printed));
    return Math.abs(tens - Math.round(tens)) < 1e-9 ? [] : toSi(misread, unit);
  });
}

function swaps(template: Template, way: Way): Mistake[] {
  const numbers = template.givens.filter(
    ({ type, slot }) => type.kind === "number" && stepsAfter(template, [slot]).length > 0,
  );
  return numbers.flatMap((one, index) =>
    numbers.slice(index + 1).flatMap((other): Mistake[] => {
      const [first, second] = [way.values[one.slot] as number, way.values[other.slot] as number];
      if (first === second || !sameDimension(one.unit.dimension, other.unit.dimension)) return [];
      const [values, slots] = [way.values.slice(), [one.slot, other.slot]];
      values[one.slot] = second;
      values[other.slot] = first;
      return workOn(values, stepsAfter(template, slots), way)
        ? [{ kind: "swap", at: [one, other], slots, way, values }]
        : [];
    }),
  );
}

function otherWords({ type }: Named, right: Value): Value[] {
  return (type.kind === "word" ? type.words : [true, false]).filter((word) => word !== right);
}

/** The givens and the steps that were not answered, where they lead to a wrong answer. */
export function placesBehind(template: Template, wrong: readonly Answered[], answered: readonly Answered[]): Named[] {
  const isBehind = ({ slot }: Named): boolean => wrong.some(({ part }) => part.of.ancestors.includes(slot));
  const hasDerivedGivens = template.givens.some(({ draw, varies }) => varies && draw.kind === "value");
  return [
    ...template.givens.filter((given) => hasDerivedGivens || isBehind(given)),
    ...template.steps.filter((step) => isBehind(step) && !answered.some(({ part }) => part.of === step)),
  ];
}

/** For each place with a number, the wrong values that the `wrong` answers point to. */
export function fittedMistakes(
  template: Template,
  places: readonly Named[],
  way: Way,
  wrong: readonly Answered[],
): Mistake[] {
  return places
    .filter(({ type }) => type.kind === "number")
    .flatMap((named) => suspectsAt(template, named, way, 1.3 * (way.values[named.slot] as number)))
    .flatMap((suspect) => fittedValues(template, suspect, way, wrong));
}

/** Other words, transposed digits and swapped givens. */
export function exactMistakes(template: Template, places: readonly Named[], way: Way): Mistake[] {
  const single = places.flatMap((named) => {
    const right = way.values[named.slot] as Value;
    const isNumber = typeof right === "number";
    const others = isNumber ? (named.role === "given" ? transposed(named, right) : []) : otherWords(named, right);
    return others.flatMap((other) =>
      suspectsAt(template, named, way, other).flatMap((suspect) =>
        withValue(template, isNumber ? "digits" : "word", suspect, way, other),
      ),
    );
  });
  return [...single, ...swaps(template, way)];
}
