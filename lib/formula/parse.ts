import { findUnit, unknownUnitMessage } from "@/lib/units/read-unit";
import { fromSi, NO_UNIT, toSi } from "@/lib/units/unit";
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

export const KEYWORDS: readonly string[] = ["and", "or", "not"];

function operatorOf({ kind, text }: Token): Operator | undefined {
  const spelled = kind === "symbol" ? Object.hasOwn(BINDING, text) : kind === "name" && ["and", "or"].includes(text);
  return spelled ? (text as Operator) : undefined;
}

class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Formula {
    const formula = this.expression(0);
    if (this.peek().kind !== "end") throw this.unexpected();
    return formula;
  }

  private expression(weakest: number): Formula {
    if (++this.depth > DEEPEST_NESTING) {
      throw new FormulaError(`A formula nests at most ${DEEPEST_NESTING} deep.`, this.peek().at);
    }
    let left = this.operand();
    let compared: Formula | undefined;
    for (let operator = operatorOf(this.peek()); operator; operator = operatorOf(this.peek())) {
      if (BINDING[operator] <= weakest) break;
      const { at } = this.next();
      const right = this.expression(operator === "^" ? BINDING.negate : BINDING[operator]);
      const chained = isComparison(operator) ? compared : undefined;
      const joined: Formula = { kind: "binary", operator, left: chained ?? left, right, at };
      // a < b < c means a < b and b < c.
      left = chained ? { kind: "binary", operator: "and", left, right: joined, at } : joined;
      compared = isComparison(operator) ? right : undefined;
    }
    this.depth--;
    return left;
  }

  private operand(): Formula {
    const token = this.peek();
    const { at, text } = token;
    if (token.kind === "number") return this.number();
    if (token.kind === "word") return { kind: "word", word: this.next().text, at };
    if (token.kind === "name" && !operatorOf(token)) {
      this.next();
      if (text === "not") return { kind: "not", operand: this.expression(BINDING.not), at };
      return this.take("(") ? { kind: "call", name: text, args: this.args(), at } : { kind: "name", name: text, at };
    }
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

  private number(): Formula {
    const { text, at } = this.next();
    const value = Number(text);
    if (!Number.isFinite(value)) throw new FormulaError(`${text} is too large.`, at);
    const after = this.peek();
    const named = after.kind === "name" && !KEYWORDS.includes(after.text);
    if (!named && after.kind !== "unit") return { kind: "number", si: value, unit: NO_UNIT, at };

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

  private args(): Formula[] {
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

  private peek(ahead: number = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  private next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  private take(symbol: string): boolean {
    const found = this.peek().kind === "symbol" && this.peek().text === symbol;
    if (found) this.position++;
    return found;
  }
}

export function parseFormula(source: string): Formula {
  return new Parser(tokenise(source)).whole();
}
