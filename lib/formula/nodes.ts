// Small tools for formulas as trees. Those that are built here have no place in a text.
import { NO_UNIT } from "@/lib/units/unit";
import type { Formula, Operator } from "./syntax";

export function numberNode(si: number): Formula {
  return { kind: "number", si, unit: NO_UNIT, at: 0 };
}

export function nameNode(name: string): Formula {
  return { kind: "name", name, at: 0 };
}

export function callNode(name: string, argument: Formula): Formula {
  return { kind: "call", name, args: [argument], at: 0 };
}

export function binaryNode(left: Formula, operator: Operator, right: Formula): Formula {
  return { kind: "binary", operator, left, right, at: 0 };
}

/** The value of a formula made only of numbers, such as the 1/3 of a cube root. */
export function constantOf(formula: Formula): number {
  if (formula.kind === "number") return formula.si;
  if (formula.kind === "negate") return -constantOf(formula.operand);
  if (formula.kind !== "binary") return Number.NaN;
  const [a, b] = [constantOf(formula.left), constantOf(formula.right)];
  const results: Record<string, number> = { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "^": a ** b };
  return results[formula.operator] ?? Number.NaN;
}
