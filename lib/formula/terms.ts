import type { Unit } from "@/lib/units/unit";
import { givesAngle, TABLE_FUNCTIONS } from "./functions";
import { constantOf } from "./nodes";
import type { Formula } from "./syntax";

/** One product of a formula that has been multiplied out. It tells what the formula does with units. */
export interface Term {
  /** Its numbers that have no unit, but for π. */
  numbers: readonly { value: number; power: number; at: number }[];
  names: readonly { name: string; power: number }[];
  piPower: number;
  /** The power of angle that comes from inverse sines and the like, and from numbers with units. */
  anglePower: number;
}

const MOST_TERMS = 12;
const ONE: Term = { numbers: [], names: [], piPower: 0, anglePower: 0 };

function raised({ numbers, names, piPower, anglePower }: Term, by: number): Term {
  return {
    numbers: numbers.map((number) => ({ ...number, power: number.power * by })),
    names: names.map((name) => ({ ...name, power: name.power * by })),
    piPower: piPower * by,
    anglePower: anglePower * by,
  };
}

function times(a: Term, b: Term): Term {
  return {
    numbers: [...a.numbers, ...b.numbers],
    names: [...a.names, ...b.names],
    piPower: a.piPower + b.piPower,
    anglePower: a.anglePower + b.anglePower,
  };
}

function numberTerm({ si, unit, at }: Formula & { kind: "number" }): Term {
  if (unit.text !== "") return { ...ONE, anglePower: unit.angle };
  const multiple = [1, 2].find((count) => Math.abs(si / (count * Math.PI) - 1) < 0.001);
  return { ...ONE, numbers: [{ value: multiple ?? si, power: 1, at }], piPower: multiple ? 1 : 0 };
}

/** A sum below a line or under a power stands for its first term, since all its terms are in the same unit. */
function firstTerm(formula: Formula): Term {
  return termsOf(formula)[0] ?? ONE;
}

function binaryTerms({ operator, left, right }: Formula & { kind: "binary" }): Term[] {
  if (operator === "+" || operator === "-") return [...termsOf(left), ...termsOf(right)];
  if (operator === "^") return [Number.isFinite(constantOf(right)) ? raised(firstTerm(left), constantOf(right)) : ONE];
  if (operator !== "*" && operator !== "/") return [];
  const factors = operator === "*" ? termsOf(right) : [raised(firstTerm(right), -1)];
  return termsOf(left).flatMap((term) => factors.map((factor) => times(term, factor)));
}

function callTerms({ name, args }: Formula & { kind: "call" }): Term[] {
  const first = args[0] as Formula;
  if (name === "sqrt" || name === "cbrt") return [raised(firstTerm(first), name === "sqrt" ? 1 / 2 : 1 / 3)];
  if (name === "if" || name === "sum") return args.slice(1).flatMap(termsOf);
  if (name === "min" || name === "max") return args.flatMap(termsOf);
  if (name === "abs" || name.startsWith("round")) return termsOf(first);
  if (TABLE_FUNCTIONS.includes(name)) return termsOf(args.at(-1) as Formula);
  return [{ ...ONE, anglePower: givesAngle(name) ? 1 : 0 }];
}

export function termsOf(formula: Formula): Term[] {
  switch (formula.kind) {
    case "number":
      return [numberTerm(formula)];
    case "name":
      return [formula.name === "pi" ? { ...ONE, piPower: 1 } : { ...ONE, names: [{ name: formula.name, power: 1 }] }];
    case "negate":
      return termsOf(formula.operand);
    case "binary":
      return binaryTerms(formula).slice(0, MOST_TERMS);
    case "call":
      return callTerms(formula).slice(0, MOST_TERMS);
    case "applied":
      // The engine's own constants are sound.
      return termsOf(formula.body).map((term) => ({ ...term, numbers: [], piPower: 0 }));
    default:
      return [];
  }
}

/** The sum of `measure` over a term's names, each counted by its power. */
export function sumOverUnits(term: Term, unitOf: (name: string) => Unit, measure: (unit: Unit) => number): number {
  return term.names.reduce((sum, { name, power }) => sum + power * measure(unitOf(name)), 0);
}

export function anglePowerOf(term: Term, unitOf: (name: string) => Unit): number {
  return term.anglePower + sumOverUnits(term, unitOf, ({ angle }) => angle);
}

/** Whether it is multiplied by π/180. */
export function turnsDegreesToRadians({ piPower, numbers }: Term): boolean {
  return piPower === 1 && numbers.some(({ value, power }) => value === 180 && power === -1);
}
