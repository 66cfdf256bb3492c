import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, printQuantity } from "@/lib/units/print";
import { fromSi, type Unit } from "@/lib/units/unit";
import { typedUnit } from "@/lib/units/usual";
import { ROW_FUNCTIONS, TABLE_FUNCTIONS, takesAngle } from "./functions";
import { BINDING } from "./parse";
import type { Formula, Operator } from "./syntax";
import { phraseOf } from "./wording";

interface TextOptions {
  numberStyle?: NumberStyle;
  /** Which way a condition went, so that only the branch taken is shown. */
  decide?(condition: Formula): boolean;
  insideTrig?: boolean;
  /** Print units so that the text can be read back as a formula. */
  asSource?: boolean;
  /** Use a book's words and signs, for a student who has never seen the formula language. */
  worded?: boolean;
}

const SIGNS: Readonly<Partial<Record<Operator, string>>> = { "<=": "≤", ">=": "≥", "==": "=", "!=": "≠" };

export function signText(operator: Operator): string {
  return SIGNS[operator] ?? operator;
}

function numberSource(si: number, unit: Unit): string {
  const number = String(Number(fromSi(si, unit).toPrecision(ALL_FIGURES)));
  return unit.text === "" ? number : `${number} [${typedUnit(unit)}]`;
}

/** A formula as keyboard text, for a terminal. `printName` gives a name's symbol or its value. */
export function formulaText(
  formula: Formula,
  printName: (name: string, insideTrig: boolean) => string,
  options: TextOptions = {},
  weakest: number = 0,
): string {
  const { numberStyle } = options;
  const called = formula.kind === "call" ? formula.name : "";
  const insideTrig = options.insideTrig || takesAngle(called) || TABLE_FUNCTIONS.includes(called);
  const decide = ROW_FUNCTIONS.includes(called) ? undefined : options.decide;
  const inner = (child: Formula, binding: number): string =>
    formulaText(child, printName, { ...options, insideTrig, decide }, binding);
  const bracket = (text: string, binding: number): string => (binding < weakest ? `(${text})` : text);
  const value = (text: string): string =>
    /^[\w.,]+$/.test(text) ? text : bracket(text, text.startsWith("-") ? 4 : /[×/]/.test(text) ? 6 : 7);
  switch (formula.kind) {
    case "number":
      if (options.asSource) return numberSource(formula.si, formula.unit);
      return value(printQuantity(formula.si, formula.unit, { figures: ALL_FIGURES, numberStyle }));
    case "word":
      return options.worded ? formula.word : `"${formula.word}"`;
    case "name":
      return value(printName(formula.name, insideTrig));
    case "negate":
      return bracket(`-${inner(formula.operand, BINDING.negate)}`, BINDING.negate);
    case "not":
      return bracket(`not ${inner(formula.operand, BINDING.not)}`, BINDING.not);
    case "binary": {
      const { operator, left, right } = formula;
      const binding = BINDING[operator];
      const text =
        operator === "^"
          ? `${inner(left, binding + 0.5)}^${inner(right, binding)}`
          : `${inner(left, binding)} ${options.worded ? signText(operator) : operator} ${inner(right, binding + 0.5)}`;
      return bracket(text, binding);
    }
    case "call": {
      const [first, second, third] = formula.args as [Formula, Formula, Formula];
      if (called === "if" && decide) return inner(decide(first) ? second : third, weakest);
      const usual = { if: [second, " if ", first, ", otherwise ", third], sum: ["the sum of ", second] }[called];
      const phrase = options.worded ? (usual ?? phraseOf(formula)) : undefined;
      if (phrase) return bracket(phrase.map((it) => (typeof it === "string" ? it : inner(it, 0.5))).join(""), 0);
      const list = formula.args.map((argument) => inner(argument, 0.5));
      return `${called}(${list.join(numberStyle === "comma" ? "; " : ", ")})`;
    }
    case "applied":
      return inner(formula.body, weakest);
  }
}
