import { compareValues } from "./compare";
import type { Formula } from "./syntax";
import type { Binding, ColumnType, Scope, Value, ValueType } from "./types";

/** What a look-up gives, and the rows (and, in a two-way table, the columns after the first) that it read. */
export interface Found {
  value: Value;
  rows: readonly number[];
  columns?: readonly number[];
}

export interface LookUp {
  /** The formulas for what is looked for. */
  keys: readonly Formula[];
  /** Nothing, outside the table. */
  find(key: Value, across?: Value): Found | undefined;
}

/** One position, or the two that the key lies between, with the share of the way from the first to the second. */
interface Place {
  indexes: readonly number[];
  share: number;
}

function placeFinder(how: string, cells: readonly Value[]): (key: Value) => Place | undefined {
  const numbers = cells as readonly number[];
  const order = [...cells.keys()];
  if (how !== "lookUp") order.sort((a, b) => compareValues(cells[a] as Value, cells[b] as Value));
  return (key) => {
    const rank = order.findIndex((index) => {
      const comparison = compareValues(key, cells[index] as Value);
      return how === "lookUp" ? comparison === 0 : comparison <= 0;
    });
    const [below, above] = [order[rank - 1], order[rank]];
    if (above === undefined) return undefined;
    if (how !== "interpolate" || compareValues(key, cells[above] as Value) === 0) return { indexes: [above], share: 0 };
    if (below === undefined) return undefined;
    const [from, to] = [numbers[below] as number, numbers[above] as number];
    return { indexes: [below, above], share: ((key as number) - from) / (to - from) };
  };
}

function readAt({ indexes, share }: Place, cell: (index: number) => Value | undefined): Value {
  const [first, second] = indexes.map(cell) as [number, number?];
  return second === undefined ? first : first + (second - first) * share;
}

function typeOf(formula: Formula | undefined, scope: Scope): ValueType | undefined {
  return formula?.kind === "name" ? scope.find(formula.name)?.type : undefined;
}

function twoWayLookUp(how: string, { columns, across }: ValueType & { kind: "table" }): LookUp["find"] {
  const [down, ...body] = columns as [ColumnType, ...ColumnType[]];
  const [findRow, findColumn] = [placeFinder(how, down.cells), placeFinder(how, across?.cells ?? [])];
  return (key, acrossKey) => {
    const [row, column] = [findRow(key), findColumn(acrossKey as Value)];
    if (!row || !column) return undefined;
    const value = readAt(column, (index) => readAt(row, (at) => body[index]?.cells[at]));
    return { value, rows: row.indexes, columns: column.indexes };
  };
}

/** For a checked call of a table function. */
export function lookUpOf({ name, args }: Formula & { kind: "call" }, scope: Scope): LookUp {
  const last = typeOf(args.at(-1), scope) as ValueType;
  if (last.kind === "table") return { keys: args.slice(0, 2), find: twoWayLookUp(name, last) };
  const findRow = placeFinder(name, (typeOf(args[1], scope) as ColumnType).cells);
  const { cells } = last as ColumnType;
  return {
    keys: args.slice(0, 1),
    find(key) {
      const place = findRow(key);
      return place && { value: readAt(place, (row) => cells[row]), rows: place.indexes };
    },
  };
}

/** A scope in which each column of a table stands for its cell in the current row. */
export function rowByRow(
  table: string,
  outer: Scope,
): { scope: Scope; rowNames: readonly Value[]; moveTo(row: number): void } {
  let current = 0;
  const find = (name: string): Binding | undefined => {
    const binding = outer.find(name);
    if (binding?.type.kind !== "column" || !name.startsWith(`${table}.`)) return binding;
    const { of, cells } = binding.type;
    return { type: of, read: () => cells[current] as Value };
  };
  const { columns } = (outer.find(table) as Binding).type as ValueType & { kind: "table" };
  return {
    scope: { find, names: () => outer.names(), library: outer.library },
    rowNames: columns[0]?.cells ?? [],
    moveTo(row) {
      current = row;
    },
  };
}
