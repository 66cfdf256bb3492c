import { NO_UNIT } from "@/lib/units/unit";
import { childrenOf, type Formula, namesIn, type Operator, sumOverNodes } from "./syntax";

const INVERSES: Readonly<Record<string, string>> = {
  exp: "ln",
  ln: "exp",
  sin: "asin",
  cos: "acos",
  tan: "atan",
  asin: "sin",
  acos: "cos",
  atan: "tan",
};

const number = (si: number): Formula => ({ kind: "number", si, unit: NO_UNIT, at: 0 });
const call = (name: string, argument: Formula): Formula => ({ kind: "call", name, args: [argument], at: 0 });
const join = (left: Formula, operator: Operator, right: Formula): Formula => ({
  kind: "binary",
  operator,
  left,
  right,
  at: 0,
});

function undoBinary(
  { operator, left, right }: Formula & { kind: "binary" },
  isLeft: boolean,
  result: Formula,
): Formula | undefined {
  if (operator === "+") return join(result, "-", isLeft ? right : left);
  if (operator === "*") return join(result, "/", isLeft ? right : left);
  if (operator === "-") return isLeft ? join(result, "+", right) : join(left, "-", result);
  if (operator === "/") return isLeft ? join(result, "*", right) : join(left, "/", result);
  if (operator !== "^") return undefined;
  if (!isLeft) return join(call("ln", result), "/", call("ln", left));
  return right.kind === "number" && right.si === 2
    ? call("sqrt", result)
    : join(result, "^", join(number(1), "/", right));
}

function undoCall(name: string, result: Formula): Formula | undefined {
  if (name === "sqrt" || name === "cbrt") return join(result, "^", number(name === "sqrt" ? 2 : 3));
  if (name === "log10") return join(number(10), "^", result);
  return Object.hasOwn(INVERSES, name) ? call(INVERSES[name] as string, result) : undefined;
}

function moveAcross(side: Formula, result: Formula | undefined, name: string): Formula | undefined {
  const inner = childrenOf(side).find((child) => namesIn(child).has(name));
  if (!inner || !result) return result;
  if (side.kind === "negate") return moveAcross(inner, { ...side, operand: result }, name);
  if (side.kind === "binary") return moveAcross(inner, undoBinary(side, inner === side.left, result), name);
  return side.kind === "call" ? moveAcross(inner, undoCall(side.name, result), name) : undefined;
}

/** Rearranges an equation in which `name` stands once, to give its formula. Roots and angles take their usual values. */
export function isolate(equation: Formula, name: string): Formula | undefined {
  const count = sumOverNodes(equation, (node) => Number(node.kind === "name" && node.name === name));
  if (equation.kind !== "binary" || equation.operator !== "==" || count !== 1) return undefined;
  const { left, right } = equation;
  return namesIn(left).has(name) ? moveAcross(left, right, name) : moveAcross(right, left, name);
}
