// Typesets with the browser's own MathML, so that a student's page needs no typesetting library.
import type { NumberStyle } from "@/lib/units/digits";
import { BINDING } from "../grammar";
import type { Formula } from "../syntax";
import type { FormulaField, PlainSymbol } from "./field";
import { functionText, inLetters, numberText, symbolFor } from "./print";

interface Printed {
  xml: string;
  /** How tightly it holds together, on the parser's scale. */
  binding: number;
}

const ATOM = 10;
/** Whole beside a product, but bracketed under a power. */
const BLOCK = BINDING.negate + 0.5;
const SIGNS: Readonly<Record<string, string>> = { "+": "+", "-": "−" };
const THIN_SPACE = '<mspace width="0.17em"></mspace>';

const tag = (name: string, ...children: string[]): string => `<${name}>${children.join("")}</${name}>`;
const fenced = (xml: string, open: string = "(", close: string = ")"): string =>
  tag("mrow", tag("mo", open), xml, tag("mo", close));
const bracket = ({ xml, binding }: Printed, weakest: number): string => (binding < weakest ? fenced(xml) : xml);

/** `plainSymbol` lets through only letters, digits and primes, so nothing here needs escaping. */
function symbolXml({ letters, subscript }: PlainSymbol): string {
  const base = tag("mi", letters);
  return subscript ? tag("msub", base, tag(/^\d+$/.test(subscript) ? "mn" : "mi", subscript)) : base;
}

function callXml(name: string, args: readonly string[]): Printed {
  const [first = ""] = args;
  if (name === "exp") return { xml: tag("msup", '<mi mathvariant="normal">e</mi>', first), binding: BLOCK };
  if (name === "sqrt") return { xml: tag("msqrt", first), binding: BLOCK };
  if (name === "cbrt") return { xml: tag("mroot", first, tag("mn", "3")), binding: BLOCK };
  if (name === "abs") return { xml: fenced(first, "|", "|"), binding: ATOM };
  // The brackets are always there, to show how much the function was taken to hold.
  const word = tag("mi", functionText(name));
  return { xml: tag("mrow", word, fenced(args.join(tag("mo", ";")))), binding: BLOCK };
}

function binaryXml(operator: string, left: Printed, right: Printed): Printed {
  if (operator === "/") return { xml: tag("mfrac", left.xml, right.xml), binding: BLOCK };
  if (operator === "^") return { xml: tag("msup", bracket(left, ATOM), right.xml), binding: BINDING["^"] };
  if (operator === "*") {
    const [a, b] = [bracket(left, BINDING["*"]), bracket(right, BINDING["*"])];
    const startsWithNumber = /^(?:<m(?:row|frac|sup)>)*<mn>/.test(b);
    return { xml: tag("mrow", a, startsWithNumber ? tag("mo", "·") : THIN_SPACE, b), binding: BINDING["*"] };
  }
  const xml = tag("mrow", left.xml, tag("mo", SIGNS[operator] ?? ""), bracket(right, BINDING["*"]));
  return { xml, binding: BINDING["+"] };
}

export function formulaMathml(whole: Formula, field: FormulaField, numberStyle: NumberStyle): string {
  function print(formula: Formula): Printed {
    switch (formula.kind) {
      case "number":
        return { xml: tag("mn", numberText(formula, numberStyle)), binding: ATOM };
      case "name":
        return { xml: symbolXml(symbolFor(formula.name, field)), binding: ATOM };
      case "negate":
        return {
          xml: tag("mrow", tag("mo", "−"), bracket(print(formula.operand), BINDING["*"])),
          binding: BINDING["+"],
        };
      case "binary":
        return binaryXml(formula.operator, print(formula.left), print(formula.right));
      case "call":
        return callXml(
          formula.name,
          formula.args.map((argument) => print(argument).xml),
        );
      default:
        throw new Error(`A typed formula holds no ${formula.kind}.`);
    }
  }
  return `<math displaystyle="true">${print(inLetters(whole, field)).xml}</math>`;
}
