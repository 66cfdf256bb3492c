import type { NumberStyle } from "@/lib/units/digits";
import { LONGEST_ANSWER } from "@/lib/units/read-quantity";
import { mapChildren } from "../expand";
import { binaryNode } from "../nodes";
import { type Formula, FormulaError } from "../syntax";
import { assertDimension } from "./dimensions";
import type { FormulaField } from "./field";
import { type Fork, isProduct, type Side, TypedParser } from "./parser";
import { type TypedToken, typedTokens } from "./tokens";

/** A formula of the wrong dimension is unreadable, and still has a `formula` to show. */
export type FormulaReading =
  { kind: "blank" } | { kind: "formula"; formula: Formula } | { kind: "unreadable"; reason: string; formula?: Formula };

/** One way through the forks. */
interface Attempt {
  forks: (Fork & { side: Side })[];
  reading: Exclude<FormulaReading, { kind: "blank" }>;
}

const MOST_ATTEMPTS = 64;

function unreadable(error: unknown, formula?: Formula): FormulaReading & { kind: "unreadable" } {
  if (!(error instanceof FormulaError)) throw error;
  return { kind: "unreadable", reason: error.message, formula };
}

/** `a bc` and `ab c` are one product, and `-ab` is minus it. So they are printed with no brackets. */
function ungrouped(formula: Formula): Formula {
  if (!isProduct(formula)) {
    const inner = mapChildren(formula, ungrouped);
    if (inner.kind !== "binary" || inner.operator !== "/" || inner.left.kind !== "negate") return inner;
    return { ...inner.left, operand: { ...inner, left: inner.left.operand } };
  }
  const factors = (node: Formula): Formula[] =>
    isProduct(node) ? [...factors(node.left), ...factors(node.right)] : [ungrouped(node)];
  const [first, ...rest] = factors(formula) as [Formula, ...Formula[]];
  const times = (start: Formula): Formula => rest.reduce((product, factor) => binaryNode(product, "*", factor), start);
  return first.kind === "negate" ? { ...first, operand: times(first.operand) } : times(first);
}

/** Takes the first forks as `sides` says, and the rest in the usual way. */
function attempt(tokens: readonly TypedToken[], field: FormulaField, sides: readonly Side[]): Attempt {
  const forks: Attempt["forks"] = [];
  const choose = (fork: Fork): Side => {
    const side = sides[forks.length] ?? fork.usual ?? "outside";
    forks.push({ ...fork, side });
    return side;
  };
  let formula: Formula | undefined;
  try {
    formula = ungrouped(new TypedParser(tokens, choose).whole());
    assertDimension(formula, field);
    return { forks, reading: { kind: "formula", formula } };
  } catch (error) {
    return { forks, reading: unreadable(error, formula) };
  }
}

/** The reading that has the right dimension and departs least from custom. If two tie, the student is asked. */
function likeliest(tokens: readonly TypedToken[], field: FormulaField): FormulaReading {
  const tried: Attempt[] = [];
  let waiting: Side[][] = [[]];
  while (waiting.length > 0) {
    const lessUsual: Side[][] = [];
    for (const sides of waiting) {
      const { forks, reading } = attempt(tokens, field, sides);
      tried.push({ forks, reading });
      if (!reading.formula) return reading;
      if (tried.length > MOST_ATTEMPTS) return { kind: "unreadable", reason: "Add brackets to show what you mean." };
      for (const [index, { side, usual }] of forks.entries()) {
        if (index < sides.length) continue;
        const before = forks.slice(0, index).map((fork) => fork.side);
        (usual ? lessUsual : waiting).push([...before, side === "inside" ? "outside" : "inside"]);
      }
    }
    const [fit, rival] = tried.filter(({ reading }) => reading.kind === "formula");
    const parting = rival && fit?.forks.find(({ side }, index) => side !== rival.forks[index]?.side);
    if (parting) return { kind: "unreadable", reason: parting.question };
    if (fit) return fit.reading;
    waiting = tried.length + 2 * lessUsual.length <= MOST_ATTEMPTS ? lessUsual : [];
  }
  return (tried[0] as Attempt).reading;
}

/** Reads a student's formula. It knows the allowed names and the dimension, and nothing of the right answer. */
export function readTypedFormula(typed: string, field: FormulaField, numberStyle: NumberStyle): FormulaReading {
  if (/^[\s\p{Cf}]*$/u.test(typed)) return { kind: "blank" };
  if (typed.trim().length > LONGEST_ANSWER)
    return { kind: "unreadable", reason: `An answer is at most ${LONGEST_ANSWER} characters.` };
  try {
    return likeliest(typedTokens(typed.trim(), field, numberStyle), field);
  } catch (error) {
    return unreadable(error);
  }
}
