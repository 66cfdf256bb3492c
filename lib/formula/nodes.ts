// For formulas that are built by the program, and so have no place in a text.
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
