import { suggestion } from "@/lib/formula/suggest";
import { FormulaError } from "@/lib/formula/syntax";
import { symbolOf } from "@/lib/formula/tex";
import {
  type AllowedName,
  type FormulaField,
  type PlainSymbol,
  plainSymbol,
  plainTex,
  spellingOf,
} from "@/lib/formula/typed/field";
import { Words } from "@/lib/formula/typed/words";
import { describeType } from "@/lib/formula/types";
import { PURE } from "@/lib/units/dimension";
import { needsBookUnit } from "./book-units";
import { AlreadyReported, Mistake, type Path } from "./faults";
import type { Described, Step } from "./model";
import type { Names } from "./names";
import { plainLabel } from "./text";

function typedSymbol({ name, symbol }: Described): PlainSymbol {
  return plainSymbol(symbol) ?? plainSymbol(symbolOf(name)) ?? { letters: name, subscript: "" };
}

function spellingsOf(described: Described): string[] {
  const { letters, subscript } = typedSymbol(described);
  return [described.name, letters + subscript].map(spellingOf);
}

function allowedName(name: string, of: Step, path: Path, names: Names): AllowedName {
  if (name === of.name)
    throw new Mistake(path, `${name} is what is asked, so it cannot be one of the formula's names.`);
  const meaning = names.find(name);
  if (!meaning) {
    if (names.declared.has(name)) throw new AlreadyReported();
    throw new Mistake(path, `Unknown name ${name}.${suggestion(name, names.names())}`);
  }
  if (meaning.type.kind !== "number")
    throw new Mistake(path, `A formula's names are numbers, and ${name} is ${describeType(meaning.type)}.`);
  const { book } = of.method;
  if (book && !book.units.has(name) && needsBookUnit(meaning.unit))
    throw new Mistake(path, `${of.name} is in the book's units, so its key in must give the unit of ${name}.`);
  const dimension = book ? PURE : meaning.unit.dimension;
  return { name, label: plainLabel(meaning.label), dimension, ...typedSymbol(meaning) };
}

function isReadable(word: string, words: Words): boolean {
  try {
    return words.split(word, "").length > 0;
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

/** What the browser and the marker need to read a formula for `of`. It tells nothing of the answer. */
export function formulaField(of: Step, listed: readonly string[], path: Path, names: Names): FormulaField {
  const allowed = listed.map((name) => allowedName(name, of, path, names));
  const shown = allowed.map(({ letters, subscript }) => spellingOf(letters + subscript));
  const second = shown.findIndex((spelling, index) => shown.indexOf(spelling) < index);
  if (second >= 0) {
    const first = listed[shown.indexOf(shown[second] as string)];
    throw new Mistake(
      path,
      `${first} and ${listed[second]} have the same symbol, so a student cannot tell them apart.`,
    );
  }
  const field: FormulaField = {
    names: allowed,
    dimension: of.method.book ? PURE : of.unit.dimension,
    leftSides: [...new Set([...spellingsOf(of), spellingOf(plainTex(of.symbol)).replace(/[()]/g, "")])],
    refused: [],
  };
  const words = new Words(field);
  const others = [...names.byName.values()].filter(({ name }) => !listed.includes(name)).flatMap(spellingsOf);
  const own = new Set([...shown, ...listed.map(spellingOf)]);
  return { ...field, refused: [...new Set(others)].filter((word) => !own.has(word) && isReadable(word, words)) };
}
