import type { NumberStyle } from "@/lib/units/digits";
import { mapChildren } from "../expand";
import { binaryNode, numberNode } from "../nodes";
import { formulaText } from "../plain";
import type { Formula } from "../syntax";
import { type AllowedName, type FormulaField, type PlainSymbol, symbolText } from "./field";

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

/** A formula in the student's symbols, as text that reads back as the same formula. */
export function typedText(formula: Formula, field: FormulaField, numberStyle: NumberStyle): string {
  const symbols: string[] = [];
  // The symbols go in last, so that nothing in them is taken for a sign or a function.
  const marker = (name: string): string => `_${symbols.push(symbolText(symbolFor(name, field))) - 1}_`;
  return formulaText(inLetters(formula, field), marker, { numberStyle, asSource: true })
    .replaceAll(" * ", "·")
    .replaceAll(" / ", "/")
    .replace(/ \[(?:deg|°)\]/g, "°")
    .replace(/\ba(?=sin|cos|tan)/g, "arc")
    .replaceAll(".", numberStyle === "comma" ? "," : ".")
    .replace(/_(\d+)_/g, (_, index: string) => symbols[Number(index)] as string);
}
