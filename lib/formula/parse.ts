import { findUnit, unknownUnitMessage } from "@/lib/units/read-unit";
import { fromSi, NO_UNIT, toSi } from "@/lib/units/unit";
import { FUNCTION_NAMES, NUMBER_FUNCTIONS } from "./functions";
import { type Formula, FormulaError, isComparison, type Operator } from "./syntax";
import { type Token, tokenise } from "./tokens";

const DEEPEST_NESTING = 40;

/** How tightly each operator binds. A leading minus sits between `*` and `^`. */
export const BINDING: Readonly<Record<Operator | "not" | "negate", number>> = {
  or: 1,
  and: 2,
  not: 3,
  "<": 4,
  "<=": 4,
  ">": 4,
  ">=": 4,
  "==": 4,
  "!=": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  negate: 7,
  "^": 8,
};

/** Factors that touch stay together, so `a/2C` divides by 2C. */
export const TOUCHING = BINDING["*"] + 0.5;

export const KEYWORDS: readonly string[] = ["and", "or", "not"];

const ROOTS: Readonly<Record<string, string>> = { "√": "sqrt", "∛": "cbrt" };
const NO_NAMES: ReadonlySet<string> = new Set();

export interface ParseOptions {
  /** The template's names. With them, a product may be written with no sign, as in `2πR`. */
  known?: ReadonlySet<string>;
  /** The step that the formula gives, which may stand before it with an equals sign. */
  of?: string;
  /** Names that are not to be read as units when they follow a number. */
  notUnits?: readonly string[];
}

function functionNamed(text: string): string {
  return text.replace(/^arc(?=sin|cos|tan)/, "a");
}

function operatorOf({ kind, text }: Token): Operator | undefined {
  const spelled = kind === "symbol" ? Object.hasOwn(BINDING, text) : kind === "name" && ["and", "or"].includes(text);
  return spelled ? (text as Operator) : undefined;
}

export class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly options: ParseOptions,
  ) {}

  whole(): Formula {
    if (this.peek().kind === "name" && this.peek().text === this.options.of && this.sees("==", 1)) this.position = 2;
    const formula = this.expression(0);
    if (this.peek().kind !== "end") throw this.unexpected();
    return formula;
  }

  protected expression(weakest: number): Formula {
    if (++this.depth > DEEPEST_NESTING) {
      throw new FormulaError(`A formula nests at most ${DEEPEST_NESTING} deep.`, this.peek().at);
    }
    let left = this.operand();
    let compared: Formula | undefined;
    for (;;) {
      const written = operatorOf(this.peek());
      const operator = written ?? (this.seesFactor() ? "*" : undefined);
      if (!operator) break;
      const binding = !written && this.touches() ? TOUCHING : BINDING[operator];
      if (binding <= weakest) break;
      const { at } = written ? this.next() : this.peek();
      const right = operator === "^" ? this.power() : operator === "/" ? this.divisor(left) : this.expression(binding);
      const chained = isComparison(operator) ? compared : undefined;
      const joined: Formula = { kind: "binary", operator, left: chained ?? left, right, at };
      // a < b < c means a < b and b < c.
      left = chained ? { kind: "binary", operator: "and", left, right: joined, at } : joined;
      compared = isComparison(operator) ? right : undefined;
    }
    this.depth--;
    return left;
  }

  protected power(): Formula {
    const isBracketed = this.sees("(");
    const power = this.expression(BINDING.negate);
    if (!isBracketed && power.kind === "name" && this.seesFactor()) throw this.unclear("in the power");
    return power;
  }

  /** `1/2mv^2` is a half of mv² in one book, and one over 2mv² in another. */
  protected divisor(dividend: Formula): Formula {
    const [first, second] = [this.peek(), this.peek(1)];
    const divisor = this.expression(BINDING["/"]);
    const isFraction = dividend.kind === "number" && first.kind === "number" && second.text !== "pi";
    if (isFraction && divisor.kind === "binary" && divisor.operator === "*")
      throw this.unclear("below the line", second);
    if (this.seesFactor()) throw this.unclear("below the line");
    return divisor;
  }

  protected named(): Formula {
    const { text, at } = this.next();
    if (text === "not") return { kind: "not", operand: this.expression(BINDING.not), at };
    const name = functionNamed(text);
    const isFactor = this.isKnown(text) && !text.includes(".") && !FUNCTION_NAMES.includes(name);
    if (!isFactor && this.take("(")) return { kind: "call", name, args: this.args(), at };
    if (this.isKnown(text) || !this.options.known) return { kind: "name", name: text, at };
    if (text === "e") return { kind: "call", name: "exp", args: [this.exponent(at)], at };
    return NUMBER_FUNCTIONS.get(name)?.arity[1] === 1 ? this.bareCall(name, at) : { kind: "name", name: text, at };
  }

  /** What follows `e`. The book raises all of `e^μθ`, but a calculator would raise only μ in `e^μ*θ`. */
  private exponent(at: number): Formula {
    if (!this.take("^")) throw new FormulaError("Unknown name e. For the exponential, write e^(…).", at);
    if (this.sees("(")) return this.expression(BINDING.negate);
    const power = this.expression(BINDING["*"]);
    if (this.sees("*") || this.sees("/") || this.seesFactor())
      throw this.unclear("in the power", this.peek(this.seesFactor() ? 0 : 1));
    return power;
  }

  /** `sin θ`, `cos^2(θ)` and `sin^-1 x`. */
  protected bareCall(name: string, at: number): Formula {
    const power = this.take("^") ? this.functionPower() : 1;
    const argument = this.argument(name);
    if (power === -1 && NUMBER_FUNCTIONS.has(`a${name}`))
      return { kind: "call", name: `a${name}`, args: [argument], at };
    const call: Formula = { kind: "call", name, args: [argument], at };
    if (power === 1) return call;
    return { kind: "binary", operator: "^", left: call, right: { kind: "number", si: power, unit: NO_UNIT, at }, at };
  }

  private functionPower(): number {
    const isBracketed = this.take("(");
    const sign = this.take("-") ? -1 : 1;
    if (this.peek().kind !== "number") throw this.unexpected();
    const power = sign * Number(this.next().text);
    if (isBracketed) this.close();
    return power;
  }

  /** Without brackets, a function takes the factors that touch, as in `sin 2θ`. */
  protected argument(name: string): Formula {
    if (this.sees("(")) return this.operand();
    const argument = this.expression(BINDING["*"]);
    if (this.sees("/")) throw this.unclear(`inside ${name}`, this.peek(1));
    return argument;
  }

  private root(): Formula {
    const { text, at } = this.next();
    const isBracketed = this.sees("(");
    const argument = isBracketed ? this.operand() : this.expression(BINDING.negate);
    // The bar over the root is lost when a formula is copied.
    if (!isBracketed && (this.seesFactor() || (this.sees("/") && argument.kind !== "number")))
      throw this.unclear("under the root", this.peek(this.sees("/") ? 1 : 0));
    return { kind: "call", name: ROOTS[text] as string, args: [argument], at };
  }

  protected operand(): Formula {
    const token = this.peek();
    const { at, text } = token;
    if (token.kind === "number") return this.number();
    if (token.kind === "word") return { kind: "word", word: this.next().text, at };
    if (token.kind === "name" && !operatorOf(token)) return this.named();
    if (token.kind === "symbol" && Object.hasOwn(ROOTS, text)) return this.root();
    if (this.take("+")) return this.expression(BINDING.negate);
    if (this.take("-")) {
      const operand = this.expression(BINDING.negate);
      // -5 degC is five below freezing, not minus 278 K.
      if (operand.kind !== "number" || operand.unit.zero === 0) return { kind: "negate", operand, at };
      return { ...operand, si: toSi(-fromSi(operand.si, operand.unit), operand.unit) };
    }
    if (!this.take("(")) throw this.unexpected();
    const inner = this.expression(0);
    this.close();
    return inner;
  }

  protected number(): Formula {
    const { text, at } = this.next();
    const value = Number(text);
    if (!Number.isFinite(value)) throw new FormulaError(`${text} is too large.`, at);
    const after = this.peek();
    const named = after.kind === "name" && !KEYWORDS.includes(after.text);
    const isUnit = named && findUnit(after.text) && !this.options.notUnits?.includes(after.text) && !this.sees("(", 1);
    const isFactor = !isUnit && this.seesFactor();
    if (isFactor || (!named && after.kind !== "unit")) return { kind: "number", si: value, unit: NO_UNIT, at };

    let spelling = this.next().text;
    // 5 mm^2 is an area of five, not (5 mm)^2.
    const signed = this.peek(1).text === "-";
    if (
      this.peek().text === "^" &&
      this.peek(signed ? 2 : 1).kind === "number" &&
      (named || /^[µμ]m$/.test(spelling))
    ) {
      spelling += this.next().text + this.next().text + (signed ? this.next().text : "");
    }
    const unit = findUnit(spelling);
    if (!unit) {
      const advice = named ? ` To multiply, write ${text} * ${after.text}.` : "";
      throw new FormulaError(unknownUnitMessage(spelling) + advice, after.at);
    }
    return { kind: "number", si: toSi(value, unit), unit, at };
  }

  protected args(): Formula[] {
    if (this.take(")")) return [];
    const args = [this.expression(0)];
    while (this.take(",")) args.push(this.expression(0));
    this.close();
    return args;
  }

  private close(): void {
    if (this.take(")")) return;
    throw this.peek().kind === "end" ? new FormulaError("A bracket is not closed.", this.peek().at) : this.unexpected();
  }

  private unexpected(): FormulaError {
    const { kind, text, at } = this.peek();
    if (kind === "end") return new FormulaError(at === 0 ? "The formula is empty." : "The formula ends too soon.", at);
    if (kind === "unit") return new FormulaError(`The unit ${text} needs a number before it.`, at);
    const startsOperand = text === "(" || (kind !== "symbol" && !KEYWORDS.includes(text));
    return new FormulaError(startsOperand ? `Is a * missing before "${text}"?` : `"${text}" is out of place.`, at);
  }

  protected unclear(where: string, { text, at }: Token = this.peek()): FormulaError {
    return new FormulaError(`Is "${text}" ${where} too? Add brackets to show what you mean.`, at);
  }

  protected isKnown(name: string): boolean {
    return this.options.known?.has(name.split(".")[0] as string) ?? false;
  }

  /** Whether another factor comes next, with no sign before it. */
  protected seesFactor(): boolean {
    const { kind, text } = this.peek();
    if (!this.options.known) return false;
    if (kind === "symbol") return text === "(" || Object.hasOwn(ROOTS, text);
    const isFunction = NUMBER_FUNCTIONS.has(functionNamed(text)) || (text === "e" && this.sees("^", 1));
    return kind === "name" && (this.isKnown(text) || isFunction);
  }

  protected touches(): boolean {
    return this.peek(-1).end === this.peek().at;
  }

  protected sees(symbol: string, ahead: number = 0): boolean {
    return this.peek(ahead).kind === "symbol" && this.peek(ahead).text === symbol;
  }

  protected peek(ahead: number = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  protected next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  protected take(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.position++;
    return found;
  }
}

export function parseFormula(source: string, options: ParseOptions = {}): Formula {
  return new Parser(tokenise(source, options.known ?? NO_NAMES), options).whole();
}
