// Formulas under `in`: each name stands for its number in a book's unit, and the result is a number in the step's.
import { compileFormula } from "@/lib/formula/compile";
import { inDegreeMode } from "@/lib/formula/degree-mode";
import { suggestion } from "@/lib/formula/suggest";
import { childrenOf, type Formula } from "@/lib/formula/syntax";
import { unitLikeNames } from "@/lib/formula/tokens";
import { commonType, type Evaluate, PURE_NUMBER, type ValueType } from "@/lib/formula/types";
import { Unreadable } from "@/lib/units/arithmetic";
import { fitUnit } from "@/lib/units/fit-unit";
import { findUnit } from "@/lib/units/read-unit";
import { isAngle, isDegrees, NO_UNIT, toSi, type Unit } from "@/lib/units/unit";
import { typedUnit } from "@/lib/units/usual";
import { located, Mistake, NeededFirst, type Path } from "./faults";
import type { Book, Expression, Meaning } from "./model";
import type { Names } from "./names";
import { readFormula, readWritten } from "./readings";
import { setting } from "./repairs";
import type { BookUnits } from "./schema";
import { fitsUnit, typeOfUnit } from "./shown-unit";

export interface StepFormula extends Expression {
  book?: Book;
  /** The same, worked with angles left in degrees. */
  inDegrees(): Evaluate;
}

/** What a formula must give. */
export interface Result {
  name: string;
  unit: Unit;
}

/** Each name that a formula reads and that has a unit, once. */
export function quantitiesIn(formula: Formula, find: (name: string) => Meaning | undefined): Map<string, Unit> {
  const unit = formula.kind === "name" ? find(formula.name)?.unit : undefined;
  if (formula.kind === "name") return new Map(unit?.text ? [[formula.name, unit]] : []);
  return new Map(childrenOf(formula).flatMap((child) => [...quantitiesIn(child, find)]));
}

export function writtenUnits(units: Iterable<[string, Unit]>): Record<string, string> {
  return Object.fromEntries([...units].map(([name, unit]) => [name, typedUnit(unit)]));
}

function readUnit(name: string, text: string, path: Path, names: Names): Unit {
  const meaning = names.find(name);
  if (!meaning) {
    const removal = { label: `Remove ${name}`, edits: [{ path }] };
    throw new Mistake(path, `Unknown name ${name} among the book's units.${suggestion(name, names.names())}`).offering(
      removal,
    );
  }
  const { kind } = meaning.type.kind === "column" ? meaning.type.of : meaning.type;
  if (kind !== "number") throw new Mistake(path, `${name} is not a number, so it has no unit.`);
  try {
    return ["", "1"].includes(text.trim()) && !meaning.unit.text ? NO_UNIT : fitUnit(text.trim(), meaning.unit);
  } catch (error) {
    throw error instanceof Unreadable ? new Mistake(path, `For ${name}: ${error.message}`) : error;
  }
}

/** A name that is not compiled yet is passed over, unless the formula may read it. */
function readUnits(
  source: string,
  listed: NonNullable<BookUnits>,
  formulaPath: Path,
  result: Result,
  names: Names,
): Map<string, Unit> {
  const path = [...formulaPath.slice(0, -1), "in"];
  const mentioned = located(formulaPath, () => unitLikeNames(source, names.known));
  const needed = mentioned.find(({ text }) => Object.hasOwn(listed, text) && names.waiting.has(text));
  if (needed) throw new NeededFirst(needed.text);
  const own = Object.hasOwn(listed, result.name) ? listed[result.name] : undefined;
  if (own !== undefined && !names.find(result.name) && findUnit(own)?.text !== result.unit.text) {
    throw new Mistake(
      [...path, result.name],
      `The result is a number in the step's unit. Make ${own} the step's unit.`,
    );
  }
  const ready = Object.entries(listed).filter(
    ([name]) => names.find(name) || !names.declared.has(name.split(".")[0] ?? ""),
  );
  return new Map(ready.map(([name, text]) => [name, readUnit(name, text, [...path, name], names)]));
}

function assertOnlyNumbers(formula: Formula, path: Path, names: Names): void {
  if (formula.kind === "number" && formula.unit.text !== "" && !isAngle(formula.unit)) {
    throw new Mistake(
      path,
      `In the book's units every value is a plain number. Leave out ${formula.unit.text}.`,
      formula.at,
    );
  }
  if (
    formula.kind === "applied" ||
    (formula.kind === "name" &&
      names.find(formula.name)?.type.kind === "table" &&
      names.tables.get(formula.name)?.across)
  ) {
    throw new Mistake(path, `${formula.name} needs values with their units. Give it a step of its own.`, formula.at);
  }
  for (const child of childrenOf(formula)) assertOnlyNumbers(child, path, names);
}

/** A count of teeth is the same number in any book. */
export function needsBookUnit(unit: Unit): boolean {
  return unit.factor !== 1 || unit.angle !== 0 || !fitsUnit(PURE_NUMBER, unit);
}

function once<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => (made ??= make());
}

function isPlain(type: ValueType): boolean {
  return type.kind !== "number" || commonType(type, PURE_NUMBER) !== undefined;
}

function inBookUnits(
  source: string,
  path: Path,
  listed: NonNullable<BookUnits>,
  result: Result,
  names: Names,
): StepFormula {
  const inPath = [...path.slice(0, -1), "in"];
  const units = readUnits(source, listed, path, result, names);
  const scope = names.inUnits(units);
  const of = path.at(-1) === "solve" ? undefined : result.name;
  const written = readWritten(scope, source, path, { of, fits: isPlain });
  names.assertReady(written.formula);
  assertOnlyNumbers(written.formula, path, names);
  const missing = [...quantitiesIn(written.formula, (name) => names.find(name))].filter(
    ([name, unit]) => !units.has(name) && needsBookUnit(unit),
  );
  if (missing.length > 0) {
    const added = writtenUnits(missing);
    const list = Object.entries(added).map(([name, unit]) => `${name} in ${unit}`);
    throw new Mistake(path, `Say in which unit the book's formula takes ${Object.keys(added).join(" and ")}.`).offering(
      setting(`Take ${list.join(", ")}`, inPath, { ...listed, ...added }),
    );
  }

  const expression = scope.expression(source, path, written.formula);
  const asWorked = (formula: Formula): Formula =>
    inDegreeMode(formula, isDegrees(result.unit), (name) => isDegrees(units.get(name)));
  const book: Book = { units, scope, asWorked };
  written.book = book;
  const isNumber = expression.type.kind === "number";
  const compile = (inDegrees: boolean): Evaluate => {
    const work = compileFormula(asWorked(written.formula), scope, { inDegrees });
    return isNumber ? (values) => toSi(work(values) as number, result.unit) : work;
  };
  const type = isNumber ? typeOfUnit(result.unit) : expression.type;
  return { ...expression, type, book, evaluate: compile(false), inDegrees: once(() => compile(true)) };
}

/** The formula of a step, or of one of its slips, in the book's units if `listed` gives them. */
export function stepFormula(source: string, path: Path, listed: BookUnits, result: Result, names: Names): StepFormula {
  if (listed) return inBookUnits(source, path, listed, result, names);
  const fits = (type: ValueType): boolean => type.kind !== "number" || fitsUnit(type, result.unit);
  const { formula } = readWritten(names, source, path, { of: path.at(-1) === "solve" ? undefined : result.name, fits });
  const inDegrees = once(() => compileFormula(formula, names, { inDegrees: true }));
  return { ...names.expression(source, path, formula), inDegrees };
}

/** A slip or second method takes its step's book units, if they cover all that it reads. */
export function inheritedUnits(source: string, path: Path, ofStep: BookUnits, result: Result, names: Names): BookUnits {
  if (!ofStep) return undefined;
  const { formula } = readFormula(names, source, path, { of: result.name });
  names.assertReady(formula);
  const read = [...quantitiesIn(formula, (name) => names.find(name))].filter(([, unit]) => needsBookUnit(unit));
  if (!read.every(([name]) => name === result.name || Object.hasOwn(ofStep, name))) return undefined;
  return { ...writtenUnits(read), ...ofStep };
}
