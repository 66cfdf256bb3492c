import { childrenOf, type Formula, FormulaError } from "./syntax";
import type { Library } from "./types";

/** Writing out nested engine formulas multiplies a formula's size, so the result is bounded. */
const MOST_NODES = 4000;

export function mapChildren(formula: Formula, change: (child: Formula) => Formula): Formula {
  switch (formula.kind) {
    case "negate":
    case "not":
      return { ...formula, operand: change(formula.operand) };
    case "binary":
      return { ...formula, left: change(formula.left), right: change(formula.right) };
    case "call":
      return { ...formula, args: formula.args.map(change) };
    case "applied":
      return {
        ...formula,
        args: formula.args.map(change),
        body: change(formula.body),
        guards: formula.guards.map((guard) => ({ ...guard, condition: change(guard.condition) })),
      };
    default:
      return formula;
  }
}

function substitute(formula: Formula, args: ReadonlyMap<string, Formula>, at: number): Formula {
  const argument = formula.kind === "name" ? args.get(formula.name) : undefined;
  return argument ?? { ...mapChildren(formula, (child) => substitute(child, args, at)), at };
}

function assertSmall(formula: Formula): void {
  const waiting = [formula];
  for (let seen = 0, node = waiting.pop(); node; node = waiting.pop()) {
    if (++seen > MOST_NODES) throw new FormulaError("This formula is too large. Split it into steps.", formula.at);
    waiting.push(...childrenOf(node), ...(node.kind === "applied" ? node.args : []));
  }
}

function writeOut(formula: Formula, library: Library): Formula {
  const inner = mapChildren(formula, (child) => writeOut(child, library));
  const named = inner.kind === "call" ? library.find(inner.name) : undefined;
  if (inner.kind !== "call" || !named) return inner;

  const { name, args, at } = inner;
  const names = named.parameters.map((parameter) => parameter.name);
  if (args.length !== names.length) {
    throw new FormulaError(`${name} takes ${names.length} values (${names.join(", ")}), not ${args.length}.`, at);
  }
  const byName = new Map(names.map((parameter, index) => [parameter, args[index] as Formula]));
  return {
    kind: "applied",
    name,
    args,
    body: substitute(named.body, byName, at),
    guards: named.guards.map((guard) => ({ ...guard, condition: substitute(guard.condition, byName, at) })),
    at,
  };
}

/** Replaces each call of an engine formula by that formula, written with the call's arguments. */
export function expandFormula(formula: Formula, library: Library): Formula {
  assertSmall(formula);
  const expanded = writeOut(formula, library);
  assertSmall(expanded);
  return expanded;
}
