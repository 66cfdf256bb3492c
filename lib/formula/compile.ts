import { isAngle } from "@/lib/units/unit";
import { compareValues } from "./compare";
import { NUMBER_FUNCTIONS, type NumberFunction, ROW_FUNCTIONS } from "./functions";
import { type Comparison, type Formula, isComparison, namesIn, OutOfRange } from "./syntax";
import { lookUpOf, rowByRow } from "./tables";
import type { Binding, Evaluate, Scope, Value } from "./types";

export interface CompileOptions {
  /** Angles are numbers of degrees and the calculator is in degree mode: how one common slip is worked. */
  inDegrees?: boolean;
}

type Node<Kind> = Formula & { kind: Kind };
type Calculate = Evaluate<number>;

export const DEGREES_PER_RADIAN = 180 / Math.PI;

const COMPARISONS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
};

/** What cancels but for rounding noise is zero, as 0.3 - 0.1 - 0.2 is on paper. */
function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < 1e-14 * Math.abs(a) ? 0 : sum;
}

// Trying slips breaks the same few conditions again and again.
const blamedFor = new WeakMap<Formula, readonly string[]>();

function refuse(reason: string, formula: Formula): never {
  const names = blamedFor.get(formula) ?? [...namesIn(formula)];
  blamedFor.set(formula, names);
  throw new OutOfRange(reason, names);
}

class Compiler {
  constructor(
    private readonly scope: Scope,
    private readonly options: CompileOptions,
  ) {}

  compile(formula: Formula): Evaluate {
    switch (formula.kind) {
      case "number": {
        const value = formula.si * (this.options.inDegrees && isAngle(formula.unit) ? DEGREES_PER_RADIAN : 1);
        return () => value;
      }
      case "word":
        return () => formula.word;
      case "name":
        return (this.scope.find(formula.name) as Binding).read;
      case "negate": {
        const operand = this.compile(formula.operand) as Calculate;
        return (values) => -operand(values);
      }
      case "not": {
        const operand = this.compile(formula.operand);
        return (values) => !operand(values);
      }
      case "binary":
        return this.binary(formula);
      case "call":
        return this.call(formula);
      case "applied":
        return this.applied(formula);
    }
  }

  private binary(formula: Node<"binary">): Evaluate {
    const { operator } = formula;
    const left = this.compile(formula.left) as Calculate;
    const right = this.compile(formula.right) as Calculate;
    if (isComparison(operator)) {
      const holds = COMPARISONS[operator];
      return (values) => holds(compareValues(left(values), right(values)));
    }
    switch (operator) {
      case "+":
        return (values) => add(left(values), right(values));
      case "-":
        return (values) => add(left(values), -right(values));
      case "*":
        return (values) => left(values) * right(values);
      case "/":
        return (values) => left(values) / (right(values) || refuse("it divides by zero", formula.right));
      case "^":
        return (values) => {
          const power = left(values) ** right(values);
          return Number.isFinite(power) ? power : refuse("a power has no finite value", formula);
        };
      case "and":
        return (values) => left(values) && right(values);
      case "or":
        return (values) => left(values) || right(values);
    }
  }

  private call(formula: Node<"call">): Evaluate {
    const builtIn = NUMBER_FUNCTIONS.get(formula.name);
    if (builtIn) return this.numberCall(formula, builtIn);
    if (ROW_FUNCTIONS.includes(formula.name)) return this.rowCall(formula);
    if (formula.name !== "if") return this.tableCall(formula);
    const [condition, yes, no] = formula.args.map((argument) => this.compile(argument)) as [
      Evaluate,
      Evaluate,
      Evaluate,
    ];
    return (values) => (condition(values) ? yes(values) : no(values));
  }

  private numberCall(formula: Node<"call">, { apply, angle }: NumberFunction): Evaluate {
    const args = formula.args.map((argument) => this.compile(argument) as Calculate);
    const before = this.options.inDegrees && angle === "takes" ? 1 / DEGREES_PER_RADIAN : 1;
    const after = this.options.inDegrees && angle === "gives" ? DEGREES_PER_RADIAN : 1;
    const only = args.length === 1 ? args[0] : undefined;
    return (values) => {
      const result = only ? apply(only(values) * before) : apply(...args.map((argument) => argument(values)));
      if (typeof result === "boolean") return result;
      return Number.isFinite(result) ? result * after : refuse(`${formula.name} has no value there`, formula);
    };
  }

  private tableCall(formula: Node<"call">): Evaluate {
    const { keys, find } = lookUpOf(formula, this.scope);
    const [first, second] = keys.map((key) => this.compile(key)) as [Evaluate, Evaluate?];
    return (values) =>
      find(first(values), second?.(values))?.value ??
      refuse("it lies outside the table", second ? formula : (keys[0] as Formula));
  }

  private rowCall(formula: Node<"call">): Evaluate {
    const [table, body] = formula.args as [Node<"name">, Formula];
    const { scope, rowNames, moveTo } = rowByRow(table.name, this.scope);
    const work = new Compiler(scope, this.options).compile(body);
    const inRow = (row: number, values: readonly Value[]): Value => {
      moveTo(row);
      return work(values);
    };
    if (formula.name === "sum")
      return (values) => rowNames.reduce<number>((sum, _, row) => add(sum, inRow(row, values) as number), 0);
    return (values) => rowNames.find((_, row) => inRow(row, values)) ?? refuse("no row of the table passes", body);
  }

  private applied(formula: Node<"applied">): Evaluate {
    const body = this.compile(formula.body);
    // A student who leaves angles in degrees checks no ranges.
    const guards = (this.options.inDegrees ? [] : formula.guards).map((guard) => ({
      ...guard,
      holds: this.compile(guard.condition),
    }));
    return (values) => {
      for (const guard of guards) if (!guard.holds(values)) refuse(guard.needs, guard.condition);
      return body(values);
    };
  }
}

/** Turns a checked formula into a function of the values. It throws OutOfRange rather than give NaN. */
export function compileFormula(formula: Formula, scope: Scope, options: CompileOptions = {}): Evaluate {
  const evaluate = new Compiler(scope, options).compile(formula);
  return (values) => {
    const result = evaluate(values);
    return typeof result === "number" && !Number.isFinite(result) ? refuse("it has no finite value", formula) : result;
  };
}
