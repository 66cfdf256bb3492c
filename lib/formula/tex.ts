import type { NumberStyle } from "@/lib/units/digits";
import { ALL_FIGURES, quantityTex } from "@/lib/units/print";
import { ROW_FUNCTIONS, TABLE_FUNCTIONS, takesAngle } from "./functions";
import { BINDING } from "./parse";
import { type Formula, isComparison, type Operator } from "./syntax";
import { type Call, type Phrase, phraseOf } from "./wording";

/** How a name is printed: as its symbol, or as its value with the unit. */
export interface NamePrinter {
  print(name: string, insideTrig: boolean): { tex: string; shape: "symbol" | "number" | "quantity" | "negative" };
  /** Which way a condition went, so that only the branch taken is shown. */
  decide?(condition: Formula): boolean;
  numberStyle?: NumberStyle;
}

interface Printed {
  tex: string;
  /** How tightly it holds together, on the parser's scale. */
  binding: number;
  multiple?: { count: number; of: string };
}

const ATOM = 10;
/** A fraction or a number with a unit: whole beside a product, but bracketed under a power. */
const BLOCK = BINDING.negate + 0.5;
/** A value with a minus sign: bare at the start of a sum or beside a comparison. */
const NEGATIVE = BINDING["+"] - 0.25;
/** `sin x`, which would swallow a factor written after it. */
const OPEN_FUNCTION = BINDING["*"] + 0.5;

/** A phrase, which is bracketed inside anything else. */
const WORDS = 0;

const GREEK =
  /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega)$/;

const SIGNS: Readonly<Partial<Record<Operator, string>>> = {
  "<=": "\\le",
  ">=": "\\ge",
  "==": "=",
  "!=": "\\ne",
  and: "\\ \\text{and}\\ ",
  or: "\\ \\text{or}\\ ",
};

const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  sin: "\\sin",
  cos: "\\cos",
  tan: "\\tan",
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  ln: "\\ln",
  log10: "\\log_{10}",
};

export function textTex(text: string): string {
  const words: Record<string, string> = {
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
  };
  return `\\text{${text.replace(/[\\^~{}$&#%_]/g, (character) => words[character] ?? `\\${character}`)}}`;
}

/** The symbol that a name suggests: `Ro` is R with subscript o, and `theta1` is θ with subscript 1. */
export function symbolOf(name: string): string {
  const [first = "", ...rest] = name.split("_").filter((part) => part !== "");
  const [, stem = first, tail = ""] = /^([A-Za-z]+)(\d+)$/.exec(first) ?? /^([A-Z])([a-z])$/.exec(first) ?? [];
  const letters = (word: string): string =>
    GREEK.test(word) ? `\\${word}` : word.length > 1 && !/^\d+$/.test(word) ? `\\mathrm{${word}}` : word;
  const subscript = [tail, ...rest].filter((part) => part !== "").map(letters);
  return letters(stem) + (subscript.length > 0 ? `_{${subscript.join(",")}}` : "");
}

/** A symbol such as R/e, which needs brackets wherever a sum would. */
function isCompound(symbol: string): boolean {
  return /.[/+-]/.test(symbol.replace(/[_^][+-]|\{[^{}]*\}|\([^()]*\)/g, ""));
}

/** A symbol such as 2θ, as its count and what is counted. */
function multipleIn(symbol: string): { count: number; of: string } | undefined {
  const [, count, of] = /^(\d+)\s*(?:\\,)?\s*(\\?[A-Za-z].*)$/.exec(symbol) ?? [];
  return of ? { count: Number(count), of } : undefined;
}

function timesSymbol(count: number, of: string): Printed {
  return count === 1 ? { tex: of, binding: ATOM } : { tex: `${count}${of}`, binding: BLOCK, multiple: { count, of } };
}

export function signTex(operator: Operator): string {
  return SIGNS[operator] ?? operator;
}

function bracket(printed: Printed, weakest: number): string {
  return printed.binding < weakest ? `\\left(${printed.tex}\\right)` : printed.tex;
}

class TexPrinter {
  private insideTrig = false;
  private insideRows = false;

  constructor(private readonly names: NamePrinter) {}

  print(formula: Formula): Printed {
    switch (formula.kind) {
      case "number": {
        const tex = quantityTex(formula.si, formula.unit, {
          figures: ALL_FIGURES,
          numberStyle: this.names.numberStyle,
        });
        return { tex, binding: /^[\d.{,}]+$/.test(tex) ? ATOM : tex.startsWith("-") ? BINDING["+"] : BLOCK };
      }
      case "word":
        return { tex: textTex(formula.word), binding: ATOM };
      case "name": {
        const { tex, shape } = this.names.print(formula.name, this.insideTrig);
        if (shape === "symbol" && isCompound(tex)) return { tex, binding: BINDING.not };
        const multiple = shape === "symbol" ? multipleIn(tex) : undefined;
        if (multiple) return timesSymbol(multiple.count, multiple.of);
        return { tex, binding: { symbol: ATOM, number: ATOM, quantity: BLOCK, negative: NEGATIVE }[shape] };
      }
      case "negate":
        return { tex: `-${bracket(this.print(formula.operand), BINDING["*"])}`, binding: BINDING["+"] };
      case "not":
        return { tex: `\\text{not}\\ ${bracket(this.print(formula.operand), ATOM)}`, binding: BINDING.not };
      case "binary":
        return this.binary(formula.operator, this.print(formula.left), this.print(formula.right));
      case "call":
        return formula.name === "if" ? this.choice(formula.args) : this.call(formula);
      case "applied":
        return this.print(formula.body);
    }
  }

  private binary(operator: Operator, left: Printed, right: Printed): Printed {
    const binding = BINDING[operator];
    // Half of 2θ is θ, and twice 2θ is 4θ.
    if (operator === "/" && left.multiple && left.multiple.count % Number(right.tex) === 0 && /^\d+$/.test(right.tex))
      return timesSymbol(left.multiple.count / Number(right.tex), left.multiple.of);
    if (operator === "*" && right.multiple && /^\d+$/.test(left.tex))
      return timesSymbol(Number(left.tex) * right.multiple.count, right.multiple.of);
    if (operator === "/") return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: BLOCK };
    if (operator === "^") {
      const power = right.tex.replace(/^\\frac\{(\d+)\}\{(\d+)\}$/, "$1/$2");
      return { tex: `{${bracket(left, ATOM)}}^{${power}}`, binding };
    }
    if (operator === "*") {
      const [a, b] = [bracket(left, binding), bracket(right, binding)];
      // Side by side, digits would run together, units would look like symbols and sin would take too much.
      const startsWithNumber = /^(?:[{\d]+\d|\d|\\frac|\{?\\left\(-?\d)/.test(b);
      const afterUnit = /\\,\\mathrm\{.*\}$|\\circ$/.test(a);
      const open = left.binding === OPEN_FUNCTION && !/^\\(?:(?:arc)?(?:sin|cos|tan)|ln|log)/.test(b);
      const sign = startsWithNumber || afterUnit ? " \\times " : open ? " \\cdot " : " \\, ";
      return { tex: a + sign + b, binding: right.binding === OPEN_FUNCTION ? OPEN_FUNCTION : binding };
    }
    const compares = isComparison(operator);
    const weakest = compares ? binding + 0.5 : binding;
    const side = (printed: Printed): string => (printed.binding === NEGATIVE ? printed.tex : bracket(printed, weakest));
    const leading = side(left);
    const trailing =
      binding === BINDING["+"] && (operator === "-" || right.tex.startsWith("-"))
        ? bracket(right, binding + 0.5)
        : side(right);
    return { tex: `${leading} ${signTex(operator)} ${trailing}`, binding };
  }

  private choice(args: readonly Formula[]): Printed {
    const [condition, yes, no] = args as [Formula, Formula, Formula];
    if (this.names.decide && !this.insideRows) return this.print(this.names.decide(condition) ? yes : no);
    const rows = `${this.print(yes).tex} & \\text{if } ${this.print(condition).tex} \\\\ ${this.print(no).tex} & \\text{otherwise}`;
    return { tex: `\\begin{cases} ${rows} \\end{cases}`, binding: BINDING.or };
  }

  private phrase(phrase: Phrase): Printed {
    const piece = (it: Phrase[number]): string => {
      if (typeof it === "string") return it === ", " ? "\\text{, }\\allowbreak " : it && textTex(it);
      const printed = this.print(it);
      return printed.binding === WORDS ? bracket(printed, ATOM) : printed.tex;
    };
    return { tex: phrase.map(piece).join(""), binding: WORDS };
  }

  private call(call: Call): Printed {
    const { name, args } = call;
    const { insideTrig, insideRows } = this;
    // A table is read in degrees or rpm, as a calculator's sine is.
    this.insideTrig ||= takesAngle(name) || TABLE_FUNCTIONS.includes(name);
    this.insideRows ||= ROW_FUNCTIONS.includes(name);
    const phrase = phraseOf(call);
    const all = phrase ? [this.phrase(phrase)] : args.map((argument) => this.print(argument));
    Object.assign(this, { insideTrig, insideRows });
    const [first, second] = all as [Printed, Printed];
    if (phrase) return first;
    const operator = OPERATOR_NAMES[name];
    if (operator) {
      const bare = first.binding === ATOM || first.multiple || /^[\d.{,}]+\^\\circ$/.test(first.tex);
      return bare
        ? { tex: `${operator} ${first.tex}`, binding: OPEN_FUNCTION }
        : { tex: `${operator}\\!\\left(${first.tex}\\right)`, binding: BLOCK };
    }
    if (name === "sqrt") return { tex: `\\sqrt{${first.tex}}`, binding: BLOCK };
    if (name === "cbrt") return { tex: `\\sqrt[3]{${first.tex}}`, binding: BLOCK };
    if (name === "exp") return { tex: `e^{${first.tex}}`, binding: BLOCK };
    if (name === "abs") return { tex: `\\left|${first.tex}\\right|`, binding: ATOM };
    if (name === "sum") return { tex: `\\sum ${bracket(second, BINDING["*"])}`, binding: BINDING["+"] };
    const separator = this.names.numberStyle === "comma" ? ";\\ " : ",\\ ";
    const list = all
      .map((argument) => (argument.binding === WORDS ? bracket(argument, ATOM) : argument.tex))
      .join(separator);
    return { tex: `\\operatorname{${name}}\\!\\left(${list}\\right)`, binding: BLOCK };
  }
}

export function formulaTex(formula: Formula, names: NamePrinter): string {
  return new TexPrinter(names).print(formula).tex;
}
