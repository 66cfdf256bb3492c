import { type ColumnType, PURE_NUMBER, type Value } from "@/lib/formula/types";
import { fromSi, NO_UNIT, type Unit } from "@/lib/units/unit";
import type { Meaning, Table } from "./model";

/** A whole table. Its unit is that of a two-way table's values. */
export function tableMeaning({ name, columns, rows, across }: Table): Meaning {
  const types = columns.map(
    ({ type }, index): ColumnType => ({ kind: "column", of: type, cells: rows.map((row) => row[index] as Value) }),
  );
  return {
    name,
    label: name,
    symbol: "\\text{table}",
    type: {
      kind: "table",
      columns: types,
      across: across && { kind: "column", of: across.type, cells: across.values },
    },
    unit: (across && columns[1]?.unit) || NO_UNIT,
    read: () => name,
  };
}

/** A quantity, or a column of them, as plain numbers in `unit`. */
export function asNumberIn(meaning: Meaning, unit: Unit): Meaning {
  // 325 mm must be 325 exactly, or it could miss its row of a table.
  const number = (si: Value): number => Number(fromSi(si as number, unit).toPrecision(14));
  const { type, read } = meaning;
  if (type.kind === "column") return { ...meaning, type: { ...type, of: PURE_NUMBER, cells: type.cells.map(number) } };
  return { ...meaning, type: PURE_NUMBER, read: (values) => number(read(values)) };
}
