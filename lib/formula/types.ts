import { type Dimension, describeDimension, PURE, sameDimension } from "@/lib/units/dimension";
import type { Formula, Guard } from "./syntax";

/** A number in SI units, a word (which may name a table row), or a truth. */
export type Value = number | string | boolean;

export type ValueType =
  /** `anyDimension` is the bare 0, which needs no unit. */
  | { kind: "number"; dimension: Dimension; anyDimension?: boolean }
  /** `words` are all that it can be. With `table`, each names a row. */
  | { kind: "word"; words: readonly string[]; table?: string }
  | { kind: "truth" }
  | ColumnType
  /** In a two-way table, `across` holds the heading of each column after the first. */
  | { kind: "table"; columns: readonly ColumnType[]; across?: ColumnType };

export interface ColumnType {
  kind: "column";
  of: ValueType;
  cells: readonly Value[];
}

/** What a name stands for. */
export interface Binding {
  type: ValueType;
  read: Evaluate;
}

/** `values` holds each declared name at its slot. */
export type Evaluate<Result = Value> = (values: readonly Value[]) => Result;

/** A formula with a name, stated once for its value, its dimension check and its TeX. */
export interface NamedFormula {
  parameters: readonly { name: string; dimension: Dimension }[];
  body: Formula;
  guards: readonly Guard[];
}

export interface Library {
  find(name: string): NamedFormula | undefined;
  names(): Iterable<string>;
}

export interface Scope {
  find(name: string): Binding | undefined;
  names(): Iterable<string>;
  library: Library;
}

export const TRUTH: ValueType = { kind: "truth" };
export const PURE_NUMBER: ValueType = { kind: "number", dimension: PURE };

export function describeType(type: ValueType): string {
  if (type.kind === "number") return describeDimension(type.dimension);
  return { word: "a word", truth: "a yes or no", column: "a whole column", table: "a whole table" }[type.kind];
}

/** The type that holds both, or undefined when they do not go together. */
export function commonType(a: ValueType, b: ValueType): ValueType | undefined {
  if (a.kind === "number" && b.kind === "number") {
    if (a.anyDimension) return b;
    return b.anyDimension || sameDimension(a.dimension, b.dimension) ? a : undefined;
  }
  if (a.kind === "word" && b.kind === "word") {
    const words = [...new Set([...a.words, ...b.words])];
    return { kind: "word", words, table: a.table === b.table ? a.table : undefined };
  }
  return a.kind === "truth" && b.kind === "truth" ? a : undefined;
}
