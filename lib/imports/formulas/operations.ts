import { BINDING } from "@/lib/formula/grammar";
import type { Operator } from "@/lib/formula/syntax";
import type { Expression } from "./parse";

/** A piece of one of our formulas, and how tightly it holds together. */
interface Written {
  text: string;
  binding: number;
}

interface Operation {
  /** The fewest and most arguments. */
  arity: readonly [number, number];
  evaluate(...args: number[]): number;
  /** Absent if our formulas have no such thing. */
  write?(...args: Written[]): Written;
  isTest?: boolean;
}

const ATOM = 10;
const LONGEST_WRITTEN = 2000;
const atom = (text: string): Written => ({ text, binding: ATOM });
const bracketed = ({ text, binding }: Written, least: number): string => (binding < least ? `(${text})` : text);
const call = (name: string, ...args: Written[]): Written => atom(`${name}(${args.map(({ text }) => text).join(", ")})`);
const [ONE, TWO, PI] = [atom("1"), atom("2"), atom("pi")];

function join(left: Written, sign: Operator, right: Written): Written {
  const binding = BINDING[sign];
  if (sign === "^") return { text: `${bracketed(left, ATOM)}^${bracketed(right, ATOM)}`, binding };
  const second = right.text.startsWith("-") ? `(${right.text})` : bracketed(right, binding + 1);
  return { text: `${bracketed(left, binding)} ${sign} ${second}`, binding };
}

const negate = (x: Written): Written => ({ text: `-${bracketed(x, ATOM)}`, binding: BINDING.negate });
const truncated = (x: Written): Written =>
  call("if", join(x, "<", atom("0")), call("roundUp", x, ONE), call("roundDown", x, ONE));
const remainder = (a: Written, b: Written): Written => join(a, "-", join(b, "*", truncated(join(a, "/", b))));
const exponentials = (x: Written, sign: Operator): Written => join(call("exp", x), sign, call("exp", negate(x)));
const tenTo = (power: Written): Written =>
  /^-?\d+$/.test(power.text) ? atom(String(Number(`1e${power.text}`))) : join(atom("10"), "^", power);

/** Halves go away from zero. As in PHP, 1.955 counts as a half, though its float is a little less. */
function roundTo(x: number, places: number = 0): number {
  const scale = 10 ** Math.trunc(places);
  return (Math.sign(x) * Math.round(Number(Math.abs(x * scale).toPrecision(15)))) / scale;
}

function ofOne(evaluate: (x: number) => number, write?: (x: Written) => Written): Operation {
  return { arity: [1, 1], evaluate, write };
}

function ofTwo(evaluate: (a: number, b: number) => number, write: (a: Written, b: Written) => Written): Operation {
  return { arity: [2, 2], evaluate, write };
}

function infix(sign: Operator, evaluate: (a: number, b: number) => number | boolean): [string, Operation] {
  const operation = ofTwo(
    (a, b) => Number(evaluate(a, b)),
    (a, b) => join(a, sign, b),
  );
  return [sign, { ...operation, isTest: BINDING[sign] < BINDING["+"] }];
}

const total = (...args: Written[]): Written => args.reduce((sum, next) => join(sum, "+", next));
const sum = (...args: number[]): number => args.reduce((a, b) => a + b);
const SAME_NAMES = ["abs", "acos", "asin", "atan", "cos", "exp", "log10", "sin", "sqrt", "tan"] as const;

/** What each operation gives in the LMS, and how it is written here. */
const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  infix("+", (a, b) => a + b),
  infix("-", (a, b) => a - b),
  infix("*", (a, b) => a * b),
  infix("/", (a, b) => (b === 0 ? Number.NaN : a / b)),
  infix("^", (a, b) => a ** b),
  infix("<", (a, b) => a < b),
  infix("<=", (a, b) => a <= b),
  infix(">", (a, b) => a > b),
  infix(">=", (a, b) => a >= b),
  infix("==", (a, b) => a === b),
  infix("!=", (a, b) => a !== b),
  infix("and", (a, b) => a !== 0 && b !== 0),
  infix("or", (a, b) => a !== 0 || b !== 0),
  ...SAME_NAMES.map((name): [string, Operation] => [name, ofOne(Math[name], (x) => call(name, x))]),
  ...Object.entries<Operation>({
    negate: ofOne((x) => -x, negate),
    not: {
      ...ofOne(
        (x) => Number(x === 0),
        (x) => join(x, "==", atom("0")),
      ),
      isTest: true,
    },
    if: {
      arity: [3, 3],
      evaluate: (test, yes, no) => (Number.isNaN(test) ? test : test ? yes : no),
      write: (...args) => call("if", ...args),
    },
    pi: { arity: [0, 0], evaluate: () => Math.PI, write: () => PI },
    // Stored rows are checked, so operands that are not whole fall back on stored answers.
    "%": ofTwo((a, b) => Math.trunc(a) % Math.trunc(b), remainder),
    fmod: ofTwo((a, b) => a % b, remainder),
    atan2: ofTwo(Math.atan2, (y, x) => call("atan2", y, x)),
    ln: ofOne(Math.log, (x) => call("ln", x)),
    logBase: ofTwo(
      (x, base) => Math.log(x) / Math.log(base),
      (x, base) => join(call("ln", x), "/", call("ln", base)),
    ),
    log1p: ofOne(Math.log1p, (x) => call("ln", join(ONE, "+", x))),
    expm1: ofOne(Math.expm1, (x) => join(call("exp", x), "-", ONE)),
    sinh: ofOne(Math.sinh, (x) => join(exponentials(x, "-"), "/", TWO)),
    cosh: ofOne(Math.cosh, (x) => join(exponentials(x, "+"), "/", TWO)),
    tanh: ofOne(Math.tanh, (x) => join(exponentials(x, "-"), "/", exponentials(x, "+"))),
    asinh: ofOne(Math.asinh, (x) => call("ln", join(x, "+", call("sqrt", join(join(x, "^", TWO), "+", ONE))))),
    acosh: ofOne(Math.acosh, (x) => call("ln", join(x, "+", call("sqrt", join(join(x, "^", TWO), "-", ONE))))),
    atanh: ofOne(Math.atanh, (x) => join(call("ln", join(join(ONE, "+", x), "/", join(ONE, "-", x))), "/", TWO)),
    sec: ofOne(
      (x) => 1 / Math.cos(x),
      (x) => join(ONE, "/", call("cos", x)),
    ),
    cosec: ofOne(
      (x) => 1 / Math.sin(x),
      (x) => join(ONE, "/", call("sin", x)),
    ),
    cotan: ofOne(
      (x) => 1 / Math.tan(x),
      (x) => join(ONE, "/", call("tan", x)),
    ),
    deg2rad: ofOne(
      (x) => (x / 180) * Math.PI,
      (x) => join(join(x, "*", PI), "/", atom("180")),
    ),
    rad2deg: ofOne(
      (x) => (x / Math.PI) * 180,
      (x) => join(join(x, "*", atom("180")), "/", PI),
    ),
    ceil: ofOne(Math.ceil, (x) => call("roundUp", x, ONE)),
    floor: ofOne(Math.floor, (x) => call("roundDown", x, ONE)),
    round: {
      arity: [1, 2],
      evaluate: roundTo,
      write: (x, places) =>
        call(
          "round",
          x,
          places ? tenTo(/^-\d+$/.test(places.text) ? atom(places.text.slice(1)) : negate(places)) : ONE,
        ),
    },
    roundFigures: ofTwo(
      (x, figures) => x && roundTo(x, figures - 1 - Math.floor(Math.log10(Math.abs(x)))),
      (x, figures) =>
        call(
          "round",
          x,
          tenTo(join(join(call("roundDown", call("log10", call("abs", x)), ONE), "+", ONE), "-", figures)),
        ),
    ),
    min: { arity: [2, 40], evaluate: Math.min, write: (...args) => call("min", ...args) },
    max: { arity: [2, 40], evaluate: Math.max, write: (...args) => call("max", ...args) },
    sum: { arity: [1, 40], evaluate: sum, write: total },
    mean: {
      arity: [1, 40],
      evaluate: (...args) => sum(...args) / args.length,
      write: (...args) => join(total(...args), "/", atom(String(args.length))),
    },
    bindec: ofOne((x) => Number.parseInt(`0${String(x).replace(/[^01]/g, "")}`, 2)),
    octdec: ofOne((x) => Number.parseInt(`0${String(x).replace(/[^0-7]/g, "")}`, 8)),
    decbin: ofOne((x) => (x < 0 ? Number.NaN : Number(Math.trunc(x).toString(2)))),
    decoct: ofOne((x) => (x < 0 ? Number.NaN : Number(Math.trunc(x).toString(8)))),
    is_finite: ofOne((x) => Number(Number.isFinite(x))),
    is_infinite: ofOne((x) => Number(Math.abs(x) === Number.POSITIVE_INFINITY)),
    is_nan: ofOne((x) => Number(Number.isNaN(x))),
  }),
]);

export function takes(operation: string, args: number): boolean {
  const [fewest = 1, most = 0] = OPERATIONS.get(operation)?.arity ?? [];
  return args >= fewest && args <= most;
}

/** The result in the LMS. It is not finite where the formula has no value. */
export function evaluate(expression: Expression, read: (name: string) => number): number {
  if ("number" in expression) return expression.number;
  if ("name" in expression) return read(expression.name);
  return (OPERATIONS.get(expression.call) as Operation).evaluate(...expression.args.map((it) => evaluate(it, read)));
}

/** There, a test is the number 1 or 0. Here, tests and numbers do not mix. */
function written(expression: Expression, asTest: boolean): Written | undefined {
  let result: Written | undefined;
  let isTest = false;
  if ("number" in expression)
    result = expression.number < 0 ? negate(atom(String(-expression.number))) : atom(String(expression.number));
  else if ("name" in expression) result = atom(expression.name);
  else {
    const { call: name } = expression;
    const operation = OPERATIONS.get(name) as Operation;
    const args = expression.args.map((it, at) =>
      written(it, name === "and" || name === "or" || (name === "if" && at === 0)),
    );
    result = args.every((it) => it !== undefined) ? operation.write?.(...args) : undefined;
    isTest = operation.isTest === true;
  }
  if (!result || result.text.length > LONGEST_WRITTEN) return undefined;
  if (isTest === asTest) return result;
  return asTest ? join(result, "!=", atom("0")) : call("if", result, ONE, atom("0"));
}

/** As one of our formulas, if it can be written as one. */
export function writeFormula(expression: Expression): string | undefined {
  return written(expression, false)?.text;
}
