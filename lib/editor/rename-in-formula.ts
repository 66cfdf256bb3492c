import { type Formula, FormulaError, writtenNodes } from "@/lib/formula/syntax";
import { type Token, tokenise } from "@/lib/formula/tokens";
import { findUnit } from "@/lib/units/read-unit";

interface Context {
  known: ReadonlySet<string>;
  /** As it was compiled, which tells a name after a number from a unit. */
  formula?: Formula;
}

/** Words in quotes, units in brackets, a number with its unit, and functions are passed over whole. */
const PIECE =
  /"[^"]*"|'[^']*'|\[[^\]]*\]|\d[\d.]*(?:e[+-]?\d+)?(?:\s*(?!(?:and|or)\b)[A-Za-z]+)?|[A-Za-z][\w.]*(?![\w.]|\s*\()|[A-Za-z][\w.]*\s*\(/g;

function tokensOf(source: string, known: ReadonlySet<string>): Token[] | undefined {
  try {
    return tokenise(source, known);
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

export function renamedInFormula(
  source: string,
  { known, formula }: Context,
  renamed: (name: string) => string,
): string {
  const tokens = tokensOf(source, known);
  if (!tokens) return source.replace(PIECE, renamed);
  const nodes = formula && writtenNodes(formula);
  const isName = ({ kind, text, at }: Token, index: number): boolean => {
    if (kind !== "name") return false;
    if (nodes)
      return index === 0 && tokens[1]?.text === "=="
        ? true
        : nodes.some((node) => node.kind === "name" && node.at === at);
    return !(tokens[index - 1]?.kind === "number" && findUnit(text)) && tokens[index + 1]?.text !== "(";
  };
  return tokens.reduceRight((text, token, index) => {
    const name = renamed(token.text);
    if (name === token.text || !isName(token, index)) return text;
    // In a product with no signs, the new name could join its neighbours, or be taken for a unit.
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const opening = before?.kind === "number" || (before?.kind === "name" && before.end === token.at) ? "*" : "";
    const closing = after?.kind === "name" && after.at === token.end ? "*" : "";
    const isBelowLine = (opening || closing) && /\/[^-+*/()]*$/.test(source.slice(0, token.at));
    const replacement = isBelowLine ? `(${name})` : opening + name + closing;
    return text.slice(0, token.at) + replacement + text.slice(token.end);
  }, source);
}
