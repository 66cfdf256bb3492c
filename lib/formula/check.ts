import { combine, describeDimension, PURE, sameDimension } from "@/lib/units/dimension";
import { findUnit } from "@/lib/units/read-unit";
import { factorsOf } from "./book-names";
import { FUNCTION_NAMES, NUMBER_FUNCTIONS, ROW_FUNCTIONS, TABLE_FUNCTIONS } from "./functions";
import { constantOf } from "./nodes";
import { suggestion } from "./suggest";
import { type Formula, FormulaError, isComparison } from "./syntax";
import { rowByRow } from "./tables";
import { type ColumnType, commonType, describeType, PURE_NUMBER, type Scope, TRUTH, type ValueType } from "./types";

type Node<Kind> = Formula & { kind: Kind };

const KIND_WANTED = {
  number: "a number",
  truth: "a condition",
  column: "a table's column",
  word: "a word",
  table: "a table",
};

function expect<Kind extends ValueType["kind"]>(
  kind: Kind,
  formula: Formula,
  scope: Scope,
): ValueType & { kind: Kind } {
  const type = checkFormula(formula, scope);
  if (type.kind !== kind) {
    throw new FormulaError(`This needs ${KIND_WANTED[kind]}, not ${describeType(type)}.`, formula.at);
  }
  return type as ValueType & { kind: Kind };
}

function checkComparison({ operator, left, right, at }: Node<"binary">, scope: Scope): ValueType {
  const [a, b] = [checkFormula(left, scope), checkFormula(right, scope)];
  if (!commonType(a, b)) throw new FormulaError(`This compares ${describeType(a)} with ${describeType(b)}.`, at);
  if (a.kind !== "number" && operator !== "==" && operator !== "!=") {
    throw new FormulaError(`Only numbers can be compared with ${operator}.`, at);
  }
  if (a.kind === "word" && b.kind === "word" && !a.words.some((word) => b.words.includes(word))) {
    const [lone, all] = a.words.length < b.words.length ? [a.words, b.words] : [b.words, a.words];
    throw new FormulaError(`"${lone[0]}" is not one of: ${all.join(", ")}.`, at);
  }
  return TRUTH;
}

function checkBinary(formula: Node<"binary">, scope: Scope): ValueType {
  const { operator, left, right, at } = formula;
  if (isComparison(operator)) return checkComparison(formula, scope);
  if (operator === "and" || operator === "or") return expect("truth", left, scope) && expect("truth", right, scope);

  const [a, b] = [expect("number", left, scope), expect("number", right, scope)];
  if (operator === "*" || operator === "/") {
    return { kind: "number", dimension: combine(a.dimension, b.dimension, operator === "*" ? 1 : -1) };
  }
  if (operator === "^") {
    if (!commonType(b, PURE_NUMBER)) throw new FormulaError(`A power is a pure number, not ${describeType(b)}.`, at);
    if (sameDimension(a.dimension, PURE)) return PURE_NUMBER;
    const power = constantOf(right);
    if (!Number.isFinite(power)) throw new FormulaError(`The power of ${describeType(a)} must be a fixed number.`, at);
    return { kind: "number", dimension: combine(PURE, a.dimension, power) };
  }
  const sum = commonType(a, b);
  if (sum) return sum;
  const mistake =
    operator === "+"
      ? `adds ${describeType(b)} to ${describeType(a)}`
      : `takes ${describeType(b)} from ${describeType(a)}`;
  throw new FormulaError(`This ${mistake}.`, at);
}

function checkIf({ args, at }: Node<"call">, scope: Scope): ValueType {
  const [condition, yes, no] = args;
  if (!condition || !yes || !no || args.length > 3) {
    throw new FormulaError("if takes a condition, the value when it holds, and the value otherwise.", at);
  }
  expect("truth", condition, scope);
  const [a, b] = [checkFormula(yes, scope), checkFormula(no, scope)];
  const either = commonType(a, b);
  if (!either) throw new FormulaError(`This if gives either ${describeType(a)} or ${describeType(b)}.`, at);
  return either;
}

function isInOrder({ cells }: ColumnType): boolean {
  const steps = cells.slice(1).map((cell, row) => (cell as number) - (cells[row] as number));
  return typeof cells[0] === "number" && (steps.every((step) => step > 0) || steps.every((step) => step < 0));
}

function checkSearch({ name, at }: Node<"call">, key: Formula, among: ColumnType, scope: Scope): void {
  const wanted = checkFormula(key, scope);
  if (!commonType(wanted, among.of)) {
    throw new FormulaError(
      `This looks for ${describeType(wanted)} where the column holds ${describeType(among.of)}.`,
      at,
    );
  }
  if (name === "nextSize" && among.of.kind !== "number")
    throw new FormulaError("nextSize needs a column of numbers.", at);
  if ((name === "interpolate" || name === "upTo") && !isInOrder(among))
    throw new FormulaError(`${name} needs a column of rising numbers, or of falling ones.`, at);
}

/** The column that it reads. */
function checkOneWay(formula: Node<"call">, scope: Scope): ColumnType {
  const [key, keys, results = keys] = formula.args as [Formula, Formula, Formula?];
  const [from, to] = [expect("column", keys, scope), expect("column", results, scope)];
  checkSearch(formula, key, from, scope);
  if (from.cells.length !== to.cells.length) throw new FormulaError("The two columns differ in length.", formula.at);
  return to;
}

function checkTwoWay(
  formula: Node<"call">,
  { columns, across }: ValueType & { kind: "table" },
  scope: Scope,
): ColumnType {
  const [down, along] = formula.args as [Formula, Formula];
  if (!across) throw new FormulaError("This table is not two-way. Name the two columns to use.", formula.at);
  checkSearch(formula, down, columns[0] as ColumnType, scope);
  checkSearch(formula, along, across, scope);
  return columns[1] as ColumnType;
}

function checkTableCall(formula: Node<"call">, scope: Scope): ValueType {
  const { name, args, at } = formula;
  if (name === "nextSize" && args.length !== 2)
    throw new FormulaError("nextSize takes a value and a column of sizes.", at);
  if (name !== "nextSize" && args.length !== 3) {
    throw new FormulaError(`${name} takes a value, the column to find it in, and the column to read.`, at);
  }
  const last = args[2] && checkFormula(args[2], scope);
  const { of } = last?.kind === "table" ? checkTwoWay(formula, last, scope) : checkOneWay(formula, scope);
  if (name === "interpolate" && of.kind !== "number") throw new FormulaError("Words cannot be interpolated.", at);
  return of;
}

function checkRowCall({ name, args, at }: Node<"call">, scope: Scope): ValueType {
  const [table, body] = args;
  if (table?.kind !== "name" || !body || args.length > 2) {
    throw new FormulaError(
      `${name} takes a table, and ${name === "sum" ? "a formula" : "a condition"} for each row.`,
      at,
    );
  }
  const [first] = expect("table", table, scope).columns;
  const inRow = rowByRow(table.name, scope).scope;
  if (name === "sum") return expect("number", body, inRow);
  expect("truth", body, inRow);
  if (first?.of.kind !== "word" || first.of.words.length !== first.cells.length) {
    throw new FormulaError(`To take a row of ${table.name}, its first column must hold a different name for each.`, at);
  }
  return { ...first.of, table: table.name };
}

function checkCall(formula: Node<"call">, scope: Scope): ValueType {
  const { name, args, at } = formula;
  if (name === "if") return checkIf(formula, scope);
  if (TABLE_FUNCTIONS.includes(name)) return checkTableCall(formula, scope);
  if (ROW_FUNCTIONS.includes(name)) return checkRowCall(formula, scope);
  const builtIn = NUMBER_FUNCTIONS.get(name);
  if (!builtIn) {
    const advice = scope.find(name)
      ? ` To multiply, write ${name} * (…).`
      : name === "log"
        ? " Write ln or log10."
        : suggestion(name, [...FUNCTION_NAMES, ...scope.library.names()]);
    throw new FormulaError(`There is no function ${name}.${advice}`, at);
  }
  const [fewest, most] = builtIn.arity;
  if (args.length < fewest || args.length > most) {
    const count = fewest === most ? `${fewest}` : `${fewest} to ${most}`;
    throw new FormulaError(`${name} takes ${count} ${most === 1 ? "value" : "values"}, not ${args.length}.`, at);
  }
  const type = builtIn.type(args.map((argument) => expect("number", argument, scope)));
  if (typeof type === "string") throw new FormulaError(`${name} ${type}.`, at);
  return type;
}

function checkApplied({ name, args, body }: Node<"applied">, scope: Scope): ValueType {
  scope.library.find(name)?.parameters.forEach(({ name: parameter, dimension }, index) => {
    const argument = args[index] as Formula;
    const type = checkFormula(argument, scope);
    if (commonType(type, { kind: "number", dimension })) return;
    const message = `${name} needs ${describeDimension(dimension)} for ${parameter}, not ${describeType(type)}.`;
    throw new FormulaError(message, argument.at);
  });
  return checkFormula(body, scope);
}

function checkName({ name, at }: Node<"name">, scope: Scope): ValueType {
  const binding = scope.find(name);
  if (binding) return binding.type;
  const factors = factorsOf(name, new Set(scope.names()));
  const asProduct = factors ? ` To multiply, write ${factors.join(" * ")}.` : "";
  const asUnit = findUnit(name) ? " A unit needs a number before it, and a compound one brackets: 2 [N*m]." : "";
  throw new FormulaError(`Unknown name ${name}.${suggestion(name, scope.names()) + asProduct || asUnit}`, at);
}

/** Works out what an expanded formula gives, and throws a FormulaError where names or dimensions do not fit. */
export function checkFormula(formula: Formula, scope: Scope): ValueType {
  switch (formula.kind) {
    case "number":
      return {
        kind: "number",
        dimension: formula.unit.dimension,
        anyDimension: formula.si === 0 && formula.unit.text === "",
      };
    case "word":
      return { kind: "word", words: [formula.word] };
    case "name":
      return checkName(formula, scope);
    case "negate":
      return expect("number", formula.operand, scope);
    case "not":
      return expect("truth", formula.operand, scope);
    case "binary":
      return checkBinary(formula, scope);
    case "call":
      return checkCall(formula, scope);
    case "applied":
      return checkApplied(formula, scope);
  }
}
