import { combine, PURE } from "@/lib/units/dimension";
import { commonType, describeType, PURE_NUMBER, TRUTH, type ValueType } from "./types";

/** A built-in function of numbers. */
export interface NumberFunction {
  arity: readonly [fewest: number, most: number];
  /** The result's type, or a sentence on why the arguments do not fit. */
  type(args: readonly (ValueType & { kind: "number" })[]): ValueType | string;
  apply(...args: number[]): number | boolean;
  /** Whether it takes or gives an angle, which a calculator's mode would change. */
  angle?: "takes" | "gives";
}

function ofPureNumber(apply: (x: number) => number, angle?: NumberFunction["angle"]): NumberFunction {
  return {
    arity: [1, 1],
    type: ([x = PURE_NUMBER]) =>
      commonType(x, PURE_NUMBER)
        ? PURE_NUMBER
        : `needs ${angle === "takes" ? "an angle" : "a pure number"}, not ${describeType(x)}`,
    apply,
    angle,
  };
}

/** π is not exact in a float, yet sin 180° and cos 90° are zero, and tan 90° has no value. */
function exactAtZeros(wave: (x: number) => number): (x: number) => number {
  return (x) => {
    const y = wave(x);
    return Math.abs(y) < 1e-15 * Math.min(Math.abs(x), 100) ? 0 : y;
  };
}

const [sine, cosine] = [exactAtZeros(Math.sin), exactAtZeros(Math.cos)];

function root(degree: number, apply: (x: number) => number): NumberFunction {
  return {
    arity: [1, 1],
    type: ([x]) => ({ kind: "number", dimension: combine(PURE, x?.dimension ?? PURE, 1 / degree) }),
    apply,
  };
}

function ofAlike(arity: NumberFunction["arity"], apply: NumberFunction["apply"], result?: ValueType): NumberFunction {
  const type = (args: readonly ValueType[]): ValueType | string => {
    let common = args[0] as ValueType;
    for (const next of args) {
      const both = commonType(common, next);
      if (!both) return `cannot mix ${describeType(common)} with ${describeType(next)}`;
      common = both;
    }
    return result ?? common;
  };
  return { arity, type, apply };
}

function toMultiple(round: (x: number) => number): NumberFunction {
  // 0.07 / 0.01 is 7.000000000000001, which must not round up to 8.
  const tidy = (x: number): number => Number(x.toPrecision(12));
  return ofAlike([2, 2], (x, step) => tidy(round(tidy(x / step)) * step));
}

function everyOne(holds: (x: number) => boolean): NumberFunction {
  return { arity: [1, 40], type: () => TRUTH, apply: (...args) => args.every(holds) };
}

export const NUMBER_FUNCTIONS: ReadonlyMap<string, NumberFunction> = new Map(
  Object.entries({
    sin: ofPureNumber(sine, "takes"),
    cos: ofPureNumber(cosine, "takes"),
    tan: ofPureNumber((x) => sine(x) / cosine(x), "takes"),
    asin: ofPureNumber(Math.asin, "gives"),
    acos: ofPureNumber(Math.acos, "gives"),
    atan: ofPureNumber(Math.atan, "gives"),
    atan2: { ...ofAlike([2, 2], Math.atan2, PURE_NUMBER), angle: "gives" as const },
    exp: ofPureNumber(Math.exp),
    ln: ofPureNumber(Math.log),
    log10: ofPureNumber(Math.log10),
    sqrt: root(2, Math.sqrt),
    cbrt: root(3, Math.cbrt),
    abs: ofAlike([1, 1], Math.abs),
    min: ofAlike([2, 40], Math.min),
    max: ofAlike([2, 40], Math.max),
    round: toMultiple((x) => Math.sign(x) * Math.round(Math.abs(x))),
    roundUp: toMultiple(Math.ceil),
    roundDown: toMultiple(Math.floor),
    positive: everyOne((x) => x > 0),
    whole: everyOne((x) => Math.abs(x - Math.round(x)) < 1e-9),
  }),
);

export const TABLE_FUNCTIONS: readonly string[] = ["interpolate", "upTo", "lookUp", "nextSize"];
/** These work a formula once for each row of a table. */
export const ROW_FUNCTIONS: readonly string[] = ["firstRow", "sum"];

export const FUNCTION_NAMES: readonly string[] = [
  ...NUMBER_FUNCTIONS.keys(),
  ...TABLE_FUNCTIONS,
  ...ROW_FUNCTIONS,
  "if",
];

export function takesAngle(name: string): boolean {
  return NUMBER_FUNCTIONS.get(name)?.angle === "takes";
}

export function givesAngle(name: string): boolean {
  return NUMBER_FUNCTIONS.get(name)?.angle === "gives";
}
