import { plainCharacters } from "@/lib/units/characters";
import { type NumberStyle, plainDigits } from "@/lib/units/digits";
import { FormulaError } from "../syntax";
import type { Token } from "../tokens";
import { type FormulaField, listOfNames, spellingOf } from "./field";
import { type Piece, Words } from "./words";

export type TypedToken = Token & Partial<Pick<Piece, "divisor">> & { typed: string };

const NUMBER = /^(\d+(?:[.,]\d+)*|\.\d+)([eE][+-]?\d+)?/;
const WORD = /^\p{L}[\p{L}\d_']*/u;
const DEGREES = /^(?:°|deg(?:rees?)?(?!\p{L}))/u;
const SIGNS: Readonly<Record<string, string>> = { "·": "*", ".": "*", ";": "," };
const ROOTS: Readonly<Record<string, string>> = { "√": "sqrt", "∛": "cbrt" };

/** Plain keyboard characters, from what a phone, a word processor or TeX gives. */
function plainText(typed: string): string {
  const withoutTex = typed
    .replace(/\\(?:left|right|math[a-z]+|text|[,;! ])|\$/g, "")
    .replace(/\\(?:cdot|times)/g, "*")
    .replace(/\\(?:var|[dt](?=frac))?/g, "")
    .replace(/(?<=\p{L})(?<![ₐ-ₜᵢ-ᵥ])(?=[ₐ-ₜᵢ-ᵥ])/gu, "_")
    .replace(/∆/g, "Δ");
  return plainCharacters(withoutTex)
    .replace(/\(0\+(\d+\/\d+)\)/g, "($1)")
    .replace(/_\(+([\p{L}\d,]+)(\)+)/gu, (whole, subscript: string, closing: string) => {
      const opened = whole.lastIndexOf("(");
      return `_${subscript.replaceAll(",", "")}${closing.slice(opened)}`;
    })
    .replace(/\.$/, "");
}

function rightSide(text: string, { leftSides }: FormulaField): string {
  const [left = "", right, ...more] = text.split("=");
  if (right === undefined) return text;
  const named = spellingOf(left.toLowerCase()).replace(/[()]/g, "");
  if (more.length === 0 && ["", ...leftSides].some((side) => side.toLowerCase() === named)) return right.trim();
  throw new FormulaError("Type only the formula that follows the equals sign.");
}

class Tokeniser {
  private readonly tokens: TypedToken[] = [];
  private readonly words: Words;
  private at = 0;
  private openBars = 0;

  constructor(
    private readonly text: string,
    private readonly field: FormulaField,
    private readonly numberStyle: NumberStyle,
  ) {
    this.words = new Words(field);
  }

  all(): TypedToken[] {
    while (this.at < this.text.length) this.read(this.text.slice(this.at));
    this.add("end", "", 0);
    return this.tokens;
  }

  private read(rest: string): void {
    const afterNumber = this.tokens.at(-1)?.kind === "number";
    const degrees = afterNumber ? DEGREES.exec(rest) : null;
    const word = WORD.exec(rest)?.[0];
    // `sin²2θ` comes with a _ between its numbers.
    if (rest.startsWith(" ") || (afterNumber && rest.startsWith("_"))) this.at++;
    else if (degrees) this.add("unit", "deg", degrees[0].length);
    else if (/^x /i.test(rest) && this.followsValue() && !this.words.has("x")) this.add("symbol", "*", 1);
    else if (word) this.word(word, rest.slice(word.length));
    else if (/^\d/.test(rest) || (/^\.\d/.test(rest) && !this.followsValue())) this.number(rest);
    else this.sign(String.fromCodePoint(rest.codePointAt(0) ?? 0));
  }

  private word(word: string, after: string): void {
    for (const { kind, name, length, divisor } of this.words.split(word, after))
      this.add(kind === "name" ? "name" : "word", name, length, divisor);
  }

  private number(rest: string): void {
    const [, digits = "", written = ""] = NUMBER.exec(rest) ?? [];
    // With a name e, `2e+3` is a sum.
    const power = this.words.has("e") && /[+-]/.test(written) ? "" : written;
    const plain = plainDigits(digits, this.numberStyle);
    if (plain === null) throw new FormulaError(`${digits} is not a number.`);
    if (!Number.isFinite(Number(plain + power))) throw new FormulaError(`${digits}${power} is too large.`);
    this.add("number", String(Number(plain + power)), digits.length + power.length);
  }

  private sign(character: string): void {
    const root = ROOTS[character];
    if (root) this.add("word", root, 1);
    else if (character === "|") this.bar();
    else if ("+-*/^(),;·.".includes(character)) this.add("symbol", SIGNS[character] ?? character, 1);
    else throw new FormulaError(`"${character}" has no meaning here. Write a formula in ${listOfNames(this.field)}.`);
  }

  private bar(): void {
    const closes = this.openBars > 0 && this.followsValue();
    this.openBars += closes ? -1 : 1;
    if (!closes) this.add("word", "abs", 0);
    this.add("symbol", closes ? ")" : "(", 1);
  }

  private followsValue(): boolean {
    const last = this.tokens.at(-1);
    return last !== undefined && last.kind !== "word" && (last.kind !== "symbol" || last.text === ")");
  }

  private add(kind: Token["kind"], text: string, length: number, divisor?: number): void {
    const { at } = this;
    this.at += length;
    this.tokens.push({ kind, text, at, end: this.at, divisor, typed: this.text.slice(at, this.at) });
  }
}

/** A student's formula has no words in quotes, so here a token of the kind `word` is a function. */
export function typedTokens(typed: string, field: FormulaField, numberStyle: NumberStyle): TypedToken[] {
  return new Tokeniser(rightSide(plainText(typed), field), field, numberStyle).all();
}
