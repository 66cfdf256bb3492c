import type { NumberStyle } from "@/lib/units/digits";
import { fromSi } from "@/lib/units/unit";
import { mapChildren } from "../expand";
import { BINDING } from "../grammar";
import { binaryNode, numberNode } from "../nodes";
import type { Formula } from "../syntax";
import { type AllowedName, type FormulaField, type PlainSymbol, symbolText } from "./field";

const SIGNS: Readonly<Record<string, string>> = { "*": "·", "/": "/", "^": "^" };
const PI: PlainSymbol = { letters: "π", subscript: "" };

export function symbolFor(name: string, { names }: FormulaField): AllowedName | PlainSymbol {
  return names.find((allowed) => allowed.name === name) ?? PI;
}

/** Makes each name stand for its symbol's letters: a value called 2θ becomes 2·θ, and half of it θ. */
export function inLetters(formula: Formula, field: FormulaField): Formula {
  const multipleOf = (node: Formula): number | undefined =>
    node.kind === "name" ? symbolFor(node.name, field).multiple : undefined;
  const multiple = multipleOf(formula);
  if (multiple) return binaryNode(numberNode(multiple), "*", formula);
  if (formula.kind === "binary" && formula.operator === "/" && formula.right.kind === "number") {
    if (formula.right.si === multipleOf(formula.left)) return formula.left;
  }
  return mapChildren(formula, (child) => inLetters(child, field));
}

export function numberText({ si, unit }: Formula & { kind: "number" }, numberStyle: NumberStyle): string {
  return String(Number(fromSi(si, unit).toPrecision(12))).replace(".", numberStyle === "comma" ? "," : ".") + unit.text;
}

/** `asin` could be read as a times sin. */
export function functionText(name: string): string {
  return name.replace(/^a(?!bs)/, "arc");
}

/** A formula in the student's symbols, as text that reads back as the same formula. */
export function typedText(whole: Formula, field: FormulaField, numberStyle: NumberStyle): string {
  function print(formula: Formula, weakest: number): string {
    const bracket = (text: string, binding: number): string => (binding < weakest ? `(${text})` : text);
    switch (formula.kind) {
      case "number":
        return bracket(numberText(formula, numberStyle), formula.si < 0 ? BINDING["+"] : Number.POSITIVE_INFINITY);
      case "name":
        return symbolText(symbolFor(formula.name, field));
      case "negate":
        return bracket(`-${print(formula.operand, BINDING["*"])}`, BINDING["+"]);
      case "binary": {
        const { operator, left, right } = formula;
        const binding = BINDING[operator];
        const sign = SIGNS[operator] ?? ` ${operator} `;
        return bracket(print(left, binding + Number(operator === "^")) + sign + print(right, binding + 0.5), binding);
      }
      case "call":
        return `${functionText(formula.name)}(${formula.args.map((argument) => print(argument, 0)).join("; ")})`;
      case "applied":
        return print(formula.body, weakest);
      default:
        throw new Error(`A typed formula holds no ${formula.kind}.`);
    }
  }
  return print(inLetters(whole, field), 0);
}
