import { LeftOut } from "../question";

/** Operators are calls too, named as in `OPERATIONS`. */
export type Expression = { number: number } | { name: string } | { call: string; args: Expression[] };

/** How one system writes formulas. */
export interface Dialect {
  /** By sign: the operation, how tightly it binds, and whether it groups to the right. */
  operators: ReadonlyMap<string, readonly [operation: string, binding: number, rightwards?: boolean]>;
  /** How tightly a leading minus binds. */
  negation: number;
  /** What a word or a `{wild card}` stands for. */
  named(name: string): Expression | undefined;
  /** The operation that a function is. */
  operation(name: string, args: number): string | undefined;
}

const TOKEN = /\{[^{}]*\}|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_]\w*|\*\*|[<>=!]=|&&|\|\||\S/gi;
const LONGEST_FORMULA = 2000;
const DEEPEST_FORMULA = 60;

export function parseExpression(source: string, dialect: Dialect): Expression {
  const refuse = (reason: string): never => {
    throw new LeftOut(`The formula “${source.trim().slice(0, 80)}” ${reason}.`);
  };
  if (source.length > LONGEST_FORMULA) refuse(`has more than ${LONGEST_FORMULA} characters`);
  const tokens = (source.match(TOKEN) ?? []).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const unexpected = (token?: string): never => {
    if (token === "^") refuse("has ^, which is not a power in Moodle. Write pow(a, b) there");
    return refuse(token ? `cannot be read at “${token.slice(0, 30)}”` : "ends too soon");
  };
  const expect = (token: string): void => {
    if (!take(token)) unexpected(tokens.at(-1));
  };

  function call(name: string, depth: number): Expression {
    const args: Expression[] = [];
    while (!take(")")) {
      if (args.length > 0) expect(",");
      args.push(expression(0, depth));
    }
    return {
      call:
        dialect.operation(name.toLowerCase(), args.length) ?? refuse(`calls ${name}, which is not known in that form`),
      args,
    };
  }

  function operand(depth: number): Expression {
    const token = tokens.pop() ?? unexpected();
    if (token === "+") return expression(dialect.negation, depth);
    if (token === "-" || token === "!")
      return { call: token === "-" ? "negate" : "not", args: [expression(dialect.negation, depth)] };
    if (token === "(") {
      const inner = expression(0, depth);
      expect(")");
      return inner;
    }
    // PHP reads 010 as eight.
    if (/^\.?\d/.test(token)) return /^0\d+$/.test(token) ? unexpected(token) : { number: Number(token) };
    if (/^[a-z]/i.test(token) && take("(")) return call(token, depth);
    return (
      dialect.named(token) ??
      (token.length > 1 && token.startsWith("{")
        ? refuse(`uses ${token}, which has no stored values`)
        : unexpected(token))
    );
  }

  function expression(weakest: number, outer: number): Expression {
    const depth = outer + 1;
    if (depth > DEEPEST_FORMULA) refuse("is nested too deeply");
    let left = operand(depth);
    for (;;) {
      const [operation, binding = 0, rightwards] = dialect.operators.get(tokens.at(-1) ?? "") ?? [];
      if (!operation || binding <= weakest) return left;
      tokens.pop();
      const args = [left];
      if (operation === "if") {
        args.push(expression(0, depth));
        expect(":");
      }
      args.push(expression(rightwards ? binding - 0.5 : binding, depth));
      left = { call: operation, args };
    }
  }

  const whole = expression(0, 0);
  return tokens.length > 0 ? unexpected(tokens.at(-1)) : whole;
}
