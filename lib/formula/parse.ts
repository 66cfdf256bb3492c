import { findUnit, unknownUnitMessage } from "@/lib/units/read-unit";
import { NO_UNIT, toSi } from "@/lib/units/unit";
import { FUNCTION_NAMES, NUMBER_FUNCTIONS } from "./functions";
import { BINDING, KEYWORDS, operatorOf, Parser } from "./grammar";
import { type Formula, FormulaError } from "./syntax";
import { type Token, tokenise } from "./tokens";

export { BINDING, KEYWORDS };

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

/** Where a formula could mean two things, its author is asked for brackets. */
class AuthorParser extends Parser {
  constructor(
    tokens: readonly Token[],
    private readonly options: ParseOptions,
  ) {
    super(tokens);
    if (this.peek().kind === "name" && this.peek().text === options.of && this.sees("==", 1)) this.position = 2;
  }

  protected atom(): Formula | undefined {
    const token = this.peek();
    const { kind, text, at } = token;
    if (kind === "number") return this.number();
    if (kind === "word") return { kind: "word", word: this.next().text, at };
    if (kind === "name" && !operatorOf(token)) return this.named();
    return kind === "symbol" && Object.hasOwn(ROOTS, text) ? this.root() : undefined;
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

  private named(): Formula {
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

  private number(): Formula {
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

  private isKnown(name: string): boolean {
    return this.options.known?.has(name.split(".")[0] as string) ?? false;
  }

  protected seesFactor(): boolean {
    const { kind, text } = this.peek();
    if (!this.options.known) return false;
    if (kind === "symbol") return text === "(" || Object.hasOwn(ROOTS, text);
    const isFunction = NUMBER_FUNCTIONS.has(functionNamed(text)) || (text === "e" && this.sees("^", 1));
    return kind === "name" && (this.isKnown(text) || isFunction);
  }
}

export function parseFormula(source: string, options: ParseOptions = {}): Formula {
  return new AuthorParser(tokenise(source, options.known ?? NO_NAMES), options).whole();
}
