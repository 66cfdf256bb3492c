import { FormulaError } from "./syntax";

export interface Token {
  kind: "number" | "name" | "word" | "unit" | "symbol" | "end";
  text: string;
  at: number;
}

const LONGEST_FORMULA = 2000;

const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["number", /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/y],
  ["name", /([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)?|π)/y],
  ["word", /"([^"]*)"|'([^']*)'|“([^”]*)”/y],
  ["unit", /\[([^\]]*)\]|(°[CF]?|%|[µμ]m)/y],
  ["symbol", /(<=|>=|==|!=|\*\*|[-+*/^(),<>=×·÷−≤≥≠²³])/y],
];

const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  "**": ["^"],
  "=": ["=="],
  "×": ["*"],
  "·": ["*"],
  "÷": ["/"],
  "−": ["-"],
  "≤": ["<="],
  "≥": [">="],
  "≠": ["!="],
  "²": ["^", "2"],
  "³": ["^", "3"],
};

function tokensAt(source: string, at: number): { tokens: Token[]; length: number } {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    if (!found) continue;
    const text = found[1] ?? found[2] ?? found[3] ?? "";
    const tokens: Token[] =
      kind === "symbol"
        ? (SPELLINGS[text] ?? [text]).map((part) => ({ kind: /\d/.test(part) ? "number" : kind, text: part, at }))
        : [{ kind, text: kind === "name" && text === "π" ? "pi" : text, at }];
    return { tokens, length: found[0].length };
  }
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  const unclosed = `"'[`.includes(character);
  throw new FormulaError(
    unclosed ? `This ${character} is never closed.` : `"${character}" has no meaning in a formula.`,
    at,
  );
}

export function tokenise(source: string): Token[] {
  if (source.length > LONGEST_FORMULA) throw new FormulaError(`A formula is at most ${LONGEST_FORMULA} characters.`);
  const all: Token[] = [];
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source.charAt(at))) {
      at++;
      continue;
    }
    const { tokens, length } = tokensAt(source, at);
    all.push(...tokens);
    at += length;
  }
  return [...all, { kind: "end", text: "", at: source.length }];
}
