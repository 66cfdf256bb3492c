import { mapChildren } from "./expand";
import { binaryNode, numberNode } from "./nodes";
import { formulaText } from "./plain";
import type { Formula } from "./syntax";

interface Fraction {
  above: Formula[];
  below: Formula[];
}

/** The formula in the template's names, with every sign written. Formulas that are built alike have the same text. */
export function formulaSource(formula: Formula): string {
  return formulaText(formula, (name) => name, { asSource: true });
}

function fractionOf(formula: Formula): Fraction {
  if (formula.kind !== "binary" || !["*", "/"].includes(formula.operator)) return { above: [formula], below: [] };
  const [left, right] = [fractionOf(formula.left), fractionOf(formula.right)];
  const [above, below] = formula.operator === "*" ? [right.above, right.below] : [right.below, right.above];
  return { above: [...left.above, ...above], below: [...left.below, ...below] };
}

function isWhole(formula: Formula): formula is Formula & { kind: "number" } {
  return formula.kind === "number" && formula.unit.text === "" && Number.isInteger(formula.si) && formula.si > 0;
}

function commonDivisor(a: number, b: number): number {
  return b > 0 ? commonDivisor(b, a % b) : a;
}

function productOf(count: number, factors: readonly Formula[]): Formula {
  const all = count === 1 && factors.length > 0 ? factors : [numberNode(count), ...factors];
  return all.reduce((product, factor) => binaryNode(product, "*", factor));
}

/** Makes one fraction of each product, and cancels what stands both above and below its line. */
export function cancelled(whole: Formula): Formula {
  const formula = mapChildren(whole, cancelled);
  if (formula.kind !== "binary") return formula;
  if (formula.operator === "^" && isWhole(formula.left) && formula.left.si === 1) return formula.left;
  if (formula.operator !== "*" && formula.operator !== "/") return formula;

  const fraction = fractionOf(formula);
  const below = fraction.below.filter((factor) => !isWhole(factor));
  const above = fraction.above.filter((factor) => {
    const twin = below.findIndex((other) => formulaSource(other) === formulaSource(factor));
    if (twin >= 0) below.splice(twin, 1);
    return twin < 0 && !isWhole(factor);
  });
  const count = (factors: readonly Formula[]): number => factors.filter(isWhole).reduce((all, { si }) => all * si, 1);
  const [countAbove, countBelow] = [count(fraction.above), count(fraction.below)];
  const common = commonDivisor(countAbove, countBelow);
  const dividend = productOf(countAbove / common, above);
  if (countBelow === common && below.length === 0) return dividend;
  return binaryNode(dividend, "/", productOf(countBelow / common, below));
}
