import { compareValues } from "@/lib/formula/compare";
import { describeType, type Value } from "@/lib/formula/types";
import type { StudentProblem } from "@/lib/parts/part-kind";
import { CONSTANTS, type Given, type Template, type Values } from "@/lib/templates/model";
import { ancestorsOf } from "@/lib/templates/names";
import { ImpossibleGivens, solve, unlessOutOfRange } from "@/lib/templates/solve";
import { sameDimension } from "@/lib/units/dimension";
import { fromSi, toSi } from "@/lib/units/unit";
import { type Attempt, attempt, randomFrom } from "./draw";
import { drawGivens, isInRange, type Pins } from "./draw-givens";

/** The other givens are fixed, so a draw that is fair may not exist. After this many, one that works will do. */
const MOST_DRAWS = 50;

/** Where a given comes from. `keep` is the student's own quantity, and `number` their own number in the new unit. */
export type Fill =
  { how: "draw" | "keep" | "number" } | { how: "value"; value: Value } | { how: "renamed"; from: string };
export type Fills = Readonly<Record<string, Fill>>;

export interface GivenChoices {
  /** For the students whose own value is missing, impossible or in doubt. Without one they cannot move. */
  fills: Fills;
  /** For the students with a `fixed` or `outside` trouble. */
  optionalFills: Fills;
}

export interface Trouble {
  given: string;
  /** Unless told otherwise, a corrected `fixed` value is taken, and a value `outside` the new range is kept. */
  kind: "missing" | "unit" | "impossible" | "fixed" | "outside";
  why: string;
}

export function isOptional({ kind }: Pick<Trouble, "kind">): boolean {
  return kind === "fixed" || kind === "outside";
}

export interface CarriedGivens {
  /** The givens and the steps worked from them. Absent while a trouble has no fill that mends it. */
  values?: Values;
  /** Mended ones too. */
  troubles: Trouble[];
}

/** A student's old value, read for a given of the new version. */
interface OwnValue {
  old: Given;
  /** The same quantity or word, if the given can be that. */
  quantity?: Value;
  /** The number that the student read, in the given's unit. */
  number?: number;
}

/** A value, a new one from the template, or undefined while nobody has said. */
type Source = { value: Value } | "template" | undefined;

function ownValue({ template, variant }: StudentProblem, name: string, { type, unit }: Given): OwnValue | undefined {
  const old = template.byName.get(name);
  if (old?.role !== "given") return undefined;
  const value = variant.values[old.slot] as Value;
  if (old.type.kind === "number" && type.kind === "number") {
    const number = toSi(Number(fromSi(value as number, old.unit).toPrecision(12)), unit);
    return { old, number, quantity: sameDimension(old.type.dimension, type.dimension) ? value : undefined };
  }
  const fits = old.type.kind === type.kind && (type.kind !== "word" || type.words.includes(value as string));
  return { old, quantity: fits ? value : undefined };
}

function isSame(one: Value | undefined, other: Value | undefined): boolean {
  return typeof one === "number" && typeof other === "number" ? compareValues(one, other) === 0 : one === other;
}

function hasGainedOrLostUnit({ old }: OwnValue, given: Given): boolean {
  return (old.unit.text === "") !== (given.unit.text === "");
}

/** `earlier` holds the values of the givens before this one, where they are known. */
function troubleWith(
  from: StudentProblem,
  given: Given,
  earlier: readonly (Value | undefined)[],
): Omit<Trouble, "given"> | undefined {
  const own = ownValue(from, given.name, given);
  if (!own) return { kind: "missing", why: "It is new, so their variants have no value for it." };
  const { old, quantity, number } = own;
  const { draw, type } = given;
  if (old.draw.kind === "value" && draw.kind === "value") {
    const fixed = unlessOutOfRange(() => draw.value(earlier as Values));
    return isSame(fixed, quantity)
      ? undefined
      : { kind: "fixed", why: "Its fixed value is not the one that they read." };
  }
  if (quantity === undefined) {
    const why =
      old.type.kind === "word" && type.kind === "word"
        ? `"${from.variant.values[old.slot]}" is no longer ${type.table ? `a row of ${type.table}` : "one of its words"}.`
        : `It was ${describeType(old.type)} and is now ${describeType(type)}.`;
    return { kind: number === undefined ? "missing" : "unit", why };
  }
  const allows = (value: Value): boolean => isInRange(given, [...earlier, value] as Values);
  if (number !== undefined && !isSame(number, quantity) && (hasGainedOrLostUnit(own, given) || allows(number)))
    return { kind: "unit", why: `Its unit changes from ${old.unit.text || "none"} to ${given.unit.text || "none"}.` };
  if (earlier.includes(undefined) || allows(quantity)) return undefined;
  return { kind: "outside", why: "The new version would not give their value." };
}

function sourceOf(from: StudentProblem, given: Given, fill: Fill): Source {
  if (fill.how === "draw") return "template";
  if (fill.how === "value") return { value: fill.value };
  const own = ownValue(from, fill.how === "renamed" ? fill.from : given.name, given);
  // A bare number that is renamed and given a unit in one step was meant in that unit.
  const byNumber =
    fill.how === "number" || (fill.how === "renamed" && own?.quantity !== undefined && hasGainedOrLostUnit(own, given));
  const value = byNumber ? own?.number : own?.quantity;
  return value === undefined ? undefined : { value };
}

function workedFrom(template: Template, pins: Pins, seed: string): Attempt {
  const random = randomFrom(seed);
  if (template.givens.every(({ slot, draw }) => pins.has(slot) || draw.kind === "value")) {
    try {
      return { values: solve(template, drawGivens(template, random, pins)) };
    } catch (error) {
      if (!(error instanceof ImpossibleGivens)) throw error;
      return { failure: error };
    }
  }
  let best: Attempt = {};
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const tried = attempt(template, () => drawGivens(template, random, pins));
    if (!tried.objection) return tried;
    if (!best.values) best = tried;
  }
  return best;
}

function blamedGivens(template: Template, { refusal }: ImpossibleGivens): Given[] {
  const refuser = [...template.givens, ...template.steps, ...template.possible].find(
    ({ path }) => path === refusal.path,
  );
  const slots = ancestorsOf(template.bySlot, refuser?.needs ?? []);
  return template.givens.filter(({ slot }) => slots.includes(slot));
}

function fillFor(fills: Fills, { name }: Given): Fill | undefined {
  return Object.hasOwn(fills, name) ? fills[name] : undefined;
}

function chosenFill(
  from: StudentProblem,
  given: Given,
  trouble: Pick<Trouble, "kind"> | undefined,
  choices: GivenChoices,
): Fill | undefined {
  if (trouble && !isOptional(trouble)) return fillFor(choices.fills, given);
  const old = from.template.byName.get(given.name) as Given;
  // One that both versions fix is worked out again, so it follows the givens that it is stated from.
  const usual: Fill = { how: old.draw.kind === "value" && given.draw.kind === "value" ? "draw" : "keep" };
  return (trouble && fillFor(choices.optionalFills, given)) ?? usual;
}

/** Keeps a student's givens by name, and works the new version's steps from them. */
export function carryGivens(from: StudentProblem, to: Template, choices: GivenChoices, seed: string): CarriedGivens {
  const pins = new Map<number, Value>();
  const troubles: Trouble[] = [];
  const known: (Value | undefined)[] = [...CONSTANTS];
  let complete = true;
  for (const given of to.givens) {
    const trouble = troubleWith(from, given, known);
    if (trouble) troubles.push({ given: given.name, ...trouble });
    const fill = chosenFill(from, given, trouble, choices);
    const source = fill && sourceOf(from, given, fill);
    const { draw } = given;
    if (typeof source === "object") pins.set(given.slot, source.value);
    complete &&= source !== undefined;
    known.push(
      pins.get(given.slot) ?? (draw.kind === "value" ? unlessOutOfRange(() => draw.value(known as Values)) : undefined),
    );
  }

  const replaced = new Set<Given>();
  const replace = (given: Given): boolean => {
    const fill = fillFor(choices.fills, given);
    if ((fill?.how !== "value" && fill?.how !== "draw") || replaced.has(given)) return false;
    replaced.add(given);
    if (fill.how === "value") pins.set(given.slot, fill.value);
    else pins.delete(given.slot);
    return true;
  };
  while (complete) {
    const { values, failure } = workedFrom(to, pins, seed);
    if (!failure) return { values, troubles };
    const blamed = blamedGivens(to, failure);
    const why = `Impossible: ${failure.refusal.reason}.`;
    troubles.push(...blamed.map(({ name }): Trouble => ({ given: name, kind: "impossible", why })));
    complete = blamed.filter(replace).length > 0;
  }
  return { troubles };
}
