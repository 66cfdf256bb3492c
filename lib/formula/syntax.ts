import type { Unit } from "@/lib/units/unit";

export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Operator = "+" | "-" | "*" | "/" | "^" | "and" | "or" | Comparison;

/** A formula as a tree. `at` is the offset in its text, for pointing at a mistake. */
export type Formula = { at: number } & (
  | { kind: "number"; si: number; unit: Unit }
  | { kind: "word"; word: string }
  | { kind: "name"; name: string }
  | { kind: "negate" | "not"; operand: Formula }
  | { kind: "binary"; operator: Operator; left: Formula; right: Formula }
  | { kind: "call"; name: string; args: readonly Formula[] }
  /** An engine formula written out with its arguments. */
  | { kind: "applied"; name: string; args: readonly Formula[]; body: Formula; guards: readonly Guard[] }
);

/** A condition under which an engine formula holds, and what it means in words. */
export interface Guard {
  condition: Formula;
  needs: string;
}

/** A mistake in a formula's text. */
export class FormulaError extends Error {
  constructor(
    message: string,
    readonly at: number = 0,
  ) {
    super(message);
  }
}

/** The values put into a formula make it meaningless. `names` are the values to blame. */
export class OutOfRange extends Error {
  readonly names: readonly string[];

  constructor(message: string, names: readonly string[]) {
    // Trying slips raises many of these, and a stack trace would cost more than the working.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
    this.names = names;
  }
}

export function isComparison(operator: string): operator is Comparison {
  return ["<", "<=", ">", ">=", "==", "!="].includes(operator);
}

export function childrenOf(formula: Formula): readonly Formula[] {
  switch (formula.kind) {
    case "negate":
    case "not":
      return [formula.operand];
    case "binary":
      return [formula.left, formula.right];
    case "call":
      return formula.args;
    case "applied":
      return [formula.body, ...formula.guards.map((guard) => guard.condition)];
    default:
      return [];
  }
}

/** The formula and all that is written inside it. The insides of engine formulas are left out. */
export function writtenNodes(formula: Formula): Formula[] {
  return [formula, ...(formula.kind === "applied" ? formula.args : childrenOf(formula)).flatMap(writtenNodes)];
}

export function someNode(formula: Formula, matches: (node: Formula) => boolean): boolean {
  return matches(formula) || childrenOf(formula).some((child) => someNode(child, matches));
}

export function sumOverNodes(formula: Formula, count: (node: Formula) => number): number {
  return childrenOf(formula).reduce((sum, child) => sum + sumOverNodes(child, count), count(formula));
}

/** The names that a formula reads, once each. `lining.mu` counts as `lining`. */
export function namesIn(formula: Formula, found: Set<string> = new Set()): Set<string> {
  if (formula.kind === "name") found.add(formula.name.split(".")[0] as string);
  for (const child of childrenOf(formula)) namesIn(child, found);
  return found;
}
