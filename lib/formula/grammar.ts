// The grammar that an author's formula and a student's have in common.
import { fromSi, NO_UNIT, toSi } from "@/lib/units/unit";
import { type Formula, FormulaError, isComparison, type Operator } from "./syntax";
import type { Token } from "./tokens";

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

export function operatorOf({ kind, text }: Token): Operator | undefined {
  const spelled = kind === "symbol" ? Object.hasOwn(BINDING, text) : kind === "name" && ["and", "or"].includes(text);
  return spelled ? (text as Operator) : undefined;
}

export abstract class Parser {
  protected position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** The number, name or call that comes next, if one does. */
  protected abstract atom(): Formula | undefined;
  protected abstract divisor(dividend: Formula): Formula;
  /** What a function takes, with or without brackets. */
  protected abstract argument(name: string): Formula;
  /** Whether another factor comes next, with no sign before it. */
  protected abstract seesFactor(): boolean;

  whole(): Formula {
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

  /** `sin θ`, `cos^2(θ)` and `sin^-1 x`. */
  protected bareCall(name: string, at: number): Formula {
    const power = this.take("^") ? this.functionPower() : 1;
    const argument = this.argument(name);
    if (power === -1 && ["sin", "cos", "tan"].includes(name))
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

  protected operand(): Formula {
    const { at } = this.peek();
    const atom = this.atom();
    if (atom) return atom;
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
