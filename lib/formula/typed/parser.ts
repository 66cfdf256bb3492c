import { unitOf } from "@/lib/units/read-unit";
import { toSi } from "@/lib/units/unit";
import { Parser, TOUCHING } from "../grammar";
import { binaryNode, callNode, numberNode } from "../nodes";
import { type Formula, FormulaError } from "../syntax";
import type { TypedToken } from "./tokens";
import { EXPONENTIAL } from "./words";

/** A place where the next factor may belong to a divisor, a power or a function, or may stand after it. */
export interface Fork {
  question: string;
  /** Where it belongs by custom. Undefined if writers differ. */
  usual: Side | undefined;
}

export type Side = "inside" | "outside";

/** What comes next at a fork, and how it is joined on. */
interface Next {
  joint: "touch" | "space" | "*" | "/";
  token: TypedToken;
}

type Custom = (sofar: Formula, next: Next) => Side | "never" | undefined;

const RECIPROCALS: Readonly<Record<string, string>> = { sec: "cos", csc: "sin", cot: "tan" };

function isNumber(formula: Formula): boolean {
  return formula.kind === "negate" ? isNumber(formula.operand) : formula.kind === "number";
}

export function isProduct(formula: Formula): formula is Formula & { kind: "binary"; operator: "*" } {
  return formula.kind === "binary" && formula.operator === "*";
}

/** `sin 2θ` and `sin 2 θ` take both factors. `sin θ cos θ` and `sin θ/(1 + μ)` take θ alone. */
const inFunction: Custom = (sofar, { joint, token }) => {
  if (token.kind === "word") return "never";
  if (joint === "/") return token.kind === "number" && !isProduct(sofar) ? undefined : "outside";
  return isNumber(sofar) || (joint === "touch" && token.kind === "name") ? "inside" : "outside";
};

/** A book raises all of `e^μθ`, but a calculator raises only μ in `e^μ*θ`. */
const inPower: Custom = (sofar, { joint, token }) => {
  if (token.kind === "word") return "outside";
  if (joint === "/") return token.kind === "number" ? undefined : "outside";
  if (token.kind !== "name") return isProduct(sofar) && joint !== "touch" ? "outside" : undefined;
  return joint === "touch" || (joint === "space" && !isProduct(sofar)) ? "inside" : undefined;
};

/** The bar over a root cannot be typed. */
const underRoot: Custom = (sofar) => (isNumber(sofar) ? "outside" : undefined);

/** Reads a formula as it is written by hand. Where an author is asked for brackets, `choose` says which way to go. */
export class TypedParser extends Parser {
  constructor(
    tokens: readonly TypedToken[],
    private readonly choose: (fork: Fork) => Side,
  ) {
    super(tokens);
  }

  protected atom(): Formula | undefined {
    const { kind, text, at, divisor } = this.peek() as TypedToken;
    if (kind === "number") return this.number();
    if (kind !== "name" && kind !== "word") return undefined;
    this.next();
    if (kind === "word") return this.call(text, at);
    const name: Formula = { kind: "name", name: text, at };
    return divisor ? binaryNode(name, "/", numberNode(divisor)) : name;
  }

  private number(): Formula {
    const { text, at } = this.next();
    if (this.peek().kind !== "unit") return numberNode(Number(text));
    const unit = unitOf(this.next().text);
    return { kind: "number", si: toSi(Number(text), unit), unit, at };
  }

  /** `T/2μR` divides by all that touches, but `2/3 R` and `1/2mv^2` start with a fraction. */
  protected divisor(dividend: Formula): Formula {
    const isOfNumber = isNumber(isProduct(dividend) ? dividend.right : dividend);
    return this.factors("below the line", (sofar, { joint, token }) => {
      if (joint === "*" || joint === "/") return "never";
      if (isOfNumber && isNumber(sofar) && !(joint === "touch" && token.text === "pi")) return "outside";
      const afterBracket = this.sees(")", -1) && !isProduct(sofar);
      return joint === "touch" && !afterBracket ? "inside" : undefined;
    });
  }

  protected argument(name: string): Formula {
    if (this.sees("(")) return this.operand();
    return name.endsWith("rt") ? this.factors("under the root", underRoot) : this.factors(`inside ${name}`, inFunction);
  }

  protected seesFactor(): boolean {
    const { kind } = this.peek();
    // `R2` and `(R)2` may be a square that has lost its ^.
    if (kind === "number") return !this.touches() && this.peek(-1).kind !== "number";
    return kind === "name" || kind === "word" || this.sees("(");
  }

  protected override unclear(where: string, token: TypedToken = this.peek() as TypedToken): FormulaError {
    return super.unclear(where, { ...token, text: token.typed });
  }

  private call(name: string, at: number): Formula {
    if (name === EXPONENTIAL) {
      this.take("^");
      const isBracketed = this.sees("(") || (this.sees("-") && this.sees("(", 1));
      return callNode("exp", isBracketed ? this.expression(TOUCHING) : this.factors("in the power", inPower));
    }
    if (name === "frac") return binaryNode(this.operand(), "/", this.operand());
    if ((name === "min" || name === "max") && this.take("(")) return { kind: "call", name, args: this.args(), at };
    const reciprocal = RECIPROCALS[name];
    if (!reciprocal) return this.bareCall(name, at);
    if (this.sees("^") && this.peek(1).kind !== "number") throw new FormulaError(`Write ${name} with ${reciprocal}.`);
    return binaryNode(numberNode(1), "/", this.bareCall(reciprocal, at));
  }

  /** One factor, and as many more as are taken to belong with it. */
  private factors(where: string, custom: Custom): Formula {
    let sofar = this.expression(TOUCHING);
    for (let next = this.following(); next; next = this.following()) {
      const usual = custom(sofar, next);
      if (usual === "never") break;
      if (this.choose({ question: this.unclear(where, next.token).message, usual }) === "outside") break;
      if (next.joint === "*" || next.joint === "/") this.next();
      sofar = binaryNode(sofar, next.joint === "/" ? "/" : "*", this.expression(TOUCHING));
    }
    return sofar;
  }

  private following(): Next | undefined {
    const sign = (["*", "/"] as const).find((symbol) => this.sees(symbol));
    if (sign) return { joint: sign, token: this.peek(1) as TypedToken };
    if (!this.seesFactor()) return undefined;
    return { joint: this.touches() ? "touch" : "space", token: this.peek() as TypedToken };
  }
}
