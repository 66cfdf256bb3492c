// What a student's formula is read against. It is plain data, since the browser reads the formula too.
import type { Dimension } from "@/lib/units/dimension";
import { greekLetter, spelledOut } from "../book-names";

/** A symbol in plain letters: `\theta_1` is θ with the subscript 1. */
export interface PlainSymbol {
  letters: string;
  subscript: string;
  /** In a symbol such as 2θ, the number in front. Then θ alone is that share of the value. */
  multiple?: number;
}

export interface AllowedName extends PlainSymbol {
  name: string;
  label: string;
  dimension: Dimension;
}

export interface FormulaField {
  names: readonly AllowedName[];
  /** What the formula must give. In a book's units, that is a pure number. */
  dimension: Dimension;
  /** What may stand before an equals sign, as `spellingOf` gives it. */
  leftSides: readonly string[];
  /** The problem's other names that would pass for allowed ones, such as p beside P. */
  refused: readonly string[];
}

/** What is left of a name when the way of typing it is set aside: `θ_1`, `theta1` and `θ₁` are all `theta1`. */
export function spellingOf(typed: string): string {
  return spelledOut(typed).replace(/[\s_]/g, "");
}

/** TeX without its fonts, spaces and braces, and with Greek letters for their commands. */
export function plainTex(tex: string): string {
  return tex
    .replace(/\\(?:math[a-z]+|text(?:rm|it)?|operatorname|rm)(?![a-zA-Z])|\\[,;! ]/g, " ")
    .replace(/\^\{?\\prime\}?/g, "'")
    .replace(/\\ell(?![a-zA-Z])/g, "l")
    .replace(/\\(?:var)?([a-zA-Z]+)/g, (command, word: string) => greekLetter(word) ?? ` ${command}`)
    .replace(/[\s{},]/g, "");
}

/** Undefined for a symbol that cannot be typed as a name, such as R/e. */
export function plainSymbol(tex: string): PlainSymbol | undefined {
  const found = /^([1-9]\d?)?(\p{L}[\p{L}\d]*)('*)(?:_([\p{L}\d]+))?('*)$/u.exec(plainTex(tex));
  if (!found) return undefined;
  const [, multiple, letters, primes, subscript = "", latePrimes] = found;
  return { letters: `${letters}${primes}${latePrimes}`, subscript, ...(multiple && { multiple: Number(multiple) }) };
}

/** As it is typed: `θ1`, or `p_max`. */
export function symbolText({ letters, subscript }: PlainSymbol): string {
  return /^\d*$/.test(subscript) ? letters + subscript : `${letters}_${subscript}`;
}

export function listOfNames({ names }: FormulaField): string {
  return new Intl.ListFormat("en-GB").format(names.map((name) => `${name.multiple ?? ""}${symbolText(name)}`));
}
