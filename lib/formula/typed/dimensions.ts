// The part of ../check.ts that a student's formula needs. All of it would take the page over its limit of script.
import { combine, type Dimension, describeDimension, PURE, sameDimension } from "@/lib/units/dimension";
import { constantOf } from "../nodes";
import { type Formula, FormulaError } from "../syntax";
import type { FormulaField } from "./field";

/** Null is a bare 0, which goes with any dimension. */
type Found = Dimension | null;

const ROOT_POWERS: Readonly<Record<string, number>> = { sqrt: 1 / 2, cbrt: 1 / 3 };

/** The dimension of both. `mistake` words it if they differ. */
function common(a: Found, b: Found, mistake: (a: string, b: string) => string): Found {
  if (a && b && !sameDimension(a, b)) throw new FormulaError(mistake(describeDimension(a), describeDimension(b)));
  return a ?? b;
}

function ofCall(name: string, args: readonly Found[]): Found {
  const [first = null] = args;
  const power = ROOT_POWERS[name];
  if (power) return combine(PURE, first ?? PURE, power);
  if (name === "abs") return first;
  if (name !== "min" && name !== "max")
    return common(PURE, first, (_, found) => `${name} needs a pure number or an angle, not ${found}.`);
  if (args.length < 2) throw new FormulaError(`${name} takes two values or more, with ; between them.`);
  return args.reduce((all, next) => common(all, next, (a, b) => `${name} cannot mix ${a} with ${b}.`));
}

function ofBinary({ operator, right }: Formula & { kind: "binary" }, left: Found, other: Found): Found {
  if (operator === "+") return common(left, other, (a, b) => `This adds ${b} to ${a}.`);
  if (operator === "-") return common(left, other, (a, b) => `This takes ${b} from ${a}.`);
  const base = left ?? PURE;
  if (operator !== "^") return combine(base, other ?? PURE, operator === "*" ? 1 : -1);
  common(PURE, other, (_, found) => `A power is a pure number, not ${found}.`);
  if (sameDimension(base, PURE)) return PURE;
  const power = constantOf(right);
  if (!Number.isFinite(power))
    throw new FormulaError(`The power of ${describeDimension(base)} must be a fixed number.`);
  return combine(PURE, base, power);
}

export function assertDimension(whole: Formula, { names, dimension }: FormulaField): void {
  function of(formula: Formula): Found {
    switch (formula.kind) {
      case "name":
        return names.find(({ name }) => name === formula.name)?.dimension ?? PURE;
      case "negate":
        return of(formula.operand);
      case "binary":
        return ofBinary(formula, of(formula.left), of(formula.right));
      case "call":
        return ofCall(formula.name, formula.args.map(of));
      default:
        return formula.kind === "number" && formula.si === 0 ? null : PURE;
    }
  }
  common(of(whole), dimension, (found, wanted) => `This gives ${found}, but the answer is ${wanted}.`);
}
