import { findUnit } from "@/lib/units/read-unit";
import { factorsOf, GREEK_LETTERS, knownName, SUBSCRIPTS, spelledOut } from "./book-names";
import { FormulaError } from "./syntax";

export interface Token {
  kind: "number" | "name" | "word" | "unit" | "symbol" | "end";
  text: string;
  at: number;
  /** Where it stops in the formula's text. */
  end: number;
}

const LONGEST_FORMULA = 2000;

const LETTER = `A-Za-z_${GREEK_LETTERS}`;
const NAME = new RegExp(`([${LETTER}][${LETTER}\\d${SUBSCRIPTS}]*(?:\\.[A-Za-z_]\\w*)?)`, "y");
const BRACKETED = /\[([^\]]*)\]/y;
const MICROMETRE = /([µμ]m)(?!\w)/y;
const RAISED = /([⁻⁺]?[⁰¹²³⁴-⁹]+)/y;

const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["number", /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/y],
  ["word", /"([^"]*)"|'([^']*)'|“([^”]*)”/y],
  ["unit", /(°[CF]?|%)/y],
  ["symbol", /(<=|>=|==|!=|\*\*|[-+*/^(),<>=×·⋅∙∗÷−‐-―≤≥≠√∛[\]{}])/y],
];

const SPELLINGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."×·⋅∙∗"].map((sign) => [sign, "*"])),
  ...Object.fromEntries([..."−‐‑‒–—―"].map((sign) => [sign, "-"])),
  "**": "^",
  "=": "==",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "[": "(",
  "{": "(",
  "]": ")",
  "}": ")",
};

function matchAt(pattern: RegExp, source: string, at: number): Omit<Token, "kind"> | undefined {
  pattern.lastIndex = at;
  const found = pattern.exec(source);
  return found ? { text: found[1] ?? found[2] ?? found[3] ?? "", at, end: at + found[0].length } : undefined;
}

/** After a number, square brackets hold its unit, unless they hold a formula of known names. */
function unitAfterNumber(source: string, at: number, known: ReadonlySet<string>): Token | undefined {
  const found = matchAt(BRACKETED, source, at) ?? matchAt(MICROMETRE, source, at);
  if (!found) return undefined;
  const words = found.text.match(/\p{L}[\p{L}\p{N}_]*/gu) ?? [];
  const isFormula = !findUnit(found.text) && words.every((word) => factorsOf(word, known) ?? knownName(word, known));
  return isFormula ? undefined : { kind: "unit", ...found };
}

/** Plain letters are never split into factors, since a misspelt name could then pass for a product. */
function nameTokens({ text, at, end }: Omit<Token, "kind">, known: ReadonlySet<string>): Token[] {
  if (spelledOut(text) === text) return [{ kind: "name", text, at, end }];
  const factors = knownName(text, known) ? [text] : (factorsOf(text, known) ?? text.split(/(π)/).filter(Boolean));
  let next = at;
  return factors.map((factor) => {
    const start = next;
    next += factor.length;
    return { kind: "name", text: knownName(factor, known) ?? spelledOut(factor), at: start, end: next };
  });
}

function powerTokens({ text, at, end }: Omit<Token, "kind">): Token[] {
  const sign: Token[] = text.startsWith("⁻") ? [{ kind: "symbol", text: "-", at, end }] : [];
  const digits = text.replace(/^[⁻⁺]/, "").normalize("NFKC");
  return [{ kind: "symbol", text: "^", at, end }, ...sign, { kind: "number", text: digits, at, end }];
}

function tokensAt(source: string, at: number, known: ReadonlySet<string>): Token[] {
  const name = matchAt(NAME, source, at);
  if (name) return nameTokens(name, known);
  const power = matchAt(RAISED, source, at);
  if (power) return powerTokens(power);
  for (const [kind, pattern] of PATTERNS) {
    const found = matchAt(pattern, source, at);
    if (found) return [{ kind, ...found, text: (kind === "symbol" && SPELLINGS[found.text]) || found.text }];
  }
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  const unclosed = `"'`.includes(character);
  throw new FormulaError(
    unclosed ? `This ${character} is never closed.` : `"${character}" has no meaning in a formula.`,
    at,
  );
}

/** `known` are the names that the formula may use. */
export function tokenise(source: string, known: ReadonlySet<string>): Token[] {
  if (source.length > LONGEST_FORMULA) throw new FormulaError(`A formula is at most ${LONGEST_FORMULA} characters.`);
  const all: Token[] = [];
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source.charAt(at))) {
      at++;
      continue;
    }
    const unit = all.at(-1)?.kind === "number" ? unitAfterNumber(source, at, known) : undefined;
    all.push(...(unit ? [unit] : tokensAt(source, at, known)));
    at = (all.at(-1) as Token).end;
  }
  return [...all, { kind: "end", text: "", at: source.length, end: source.length }];
}

/** The names that follow a number and are units too, as N is in `2 N`. */
export function unitLikeNames(source: string, known: ReadonlySet<string>): Token[] {
  return tokenise(source, known).filter(
    ({ kind, text }, index, all) =>
      kind === "name" && all[index - 1]?.kind === "number" && known.has(text) && findUnit(text),
  );
}
