import type { EngineLibrary } from "@/lib/engine/library";
import { suggestion } from "@/lib/formula/suggest";
import type { ValueType } from "@/lib/formula/types";
import { toSi } from "@/lib/units/unit";
import { Mistake, type Path } from "./faults";
import type { Table } from "./model";
import type { TableData, UsedTableData } from "./schema";
import { declaredUnit, described, typeOfUnit } from "./shown-unit";

function compileAcross(
  data: NonNullable<TableData["across"]>,
  columns: Table["columns"],
  tablePath: Path,
): Table["across"] {
  const path = [...tablePath, "across"];
  const [, first, ...others] = columns;
  if (data.values.length !== columns.length - 1) {
    throw new Mistake([...path, "values"], `Give ${columns.length - 1} values, one for each column after the first.`);
  }
  const stray = others.find(({ type, unit }) => type.kind !== first?.type.kind || unit.text !== first.unit.text);
  if (stray)
    throw new Mistake([...tablePath, "columns", stray.name], "In a two-way table, all values have the same unit.");
  const unit = declaredUnit(data.unit, path);
  const isNumeric = data.values.every((value) => typeof value === "number");
  if (!isNumeric && data.unit !== undefined) throw new Mistake([...path, "values"], "These must all be numbers.");
  const values = data.values.map((value) => (isNumeric ? toSi(value as number, unit) : String(value)));
  const type: ValueType = isNumeric ? typeOfUnit(unit) : { kind: "word", words: values as string[] };
  return { ...described("across", { label: "column", ...data }, type, unit), values };
}

/** The rows that start with these cells, in the table's own order, on which a search for the first row depends. */
function keptRows(
  rows: TableData["rows"],
  only: readonly (string | number)[],
  use: string,
  path: Path,
): TableData["rows"] {
  const firstCells = rows.map(([cell]) => String(cell));
  const wanted = only.map(String);
  for (const [index, first] of wanted.entries()) {
    if (!firstCells.includes(first)) {
      throw new Mistake(
        [...path, index],
        `No row of ${use} starts with ${first}. Its rows are ${firstCells.join(", ")}.`,
      );
    }
    if (wanted.indexOf(first) < index) throw new Mistake([...path, index], `The row ${first} is listed twice.`);
  }
  return rows.filter(([cell]) => wanted.includes(String(cell)));
}

function standardTable({ use, label, only }: UsedTableData, path: Path, library: EngineLibrary): TableData {
  const table = library.table(use);
  if (!table) {
    const known = library.tableNames();
    const withElement = known.find((name) => name.endsWith(`.${use}`));
    const advice = withElement
      ? ` Did you mean ${withElement}?`
      : suggestion(use, known) || ` The standard tables are ${known.join(", ")}.`;
    throw new Mistake([...path, "use"], `There is no standard table ${use}.${advice}`);
  }
  const rows = only && keptRows(table.rows, only, use, [...path, "only"]);
  return { ...table, label: label ?? table.label, rows: rows ?? table.rows };
}

export function compileTable(name: string, written: TableData | UsedTableData, library: EngineLibrary): Table {
  const path = ["tables", name];
  const data = "use" in written ? standardTable(written, path, library) : written;
  const headings = Object.entries(data.columns);
  if (headings.length === 0) throw new Mistake(path, "A table needs a column.");
  const short = data.rows.findIndex((row) => row.length !== headings.length);
  if (short >= 0) throw new Mistake([...path, "rows", short], `Each row needs ${headings.length} cells, one a column.`);

  const columns = headings.map(([column, heading], index) => {
    const cells = data.rows.map((row) => row[index]);
    const unit = declaredUnit(heading.unit, [...path, "columns", column]);
    const numeric = heading.unit !== undefined || typeof cells[0] === "number";
    const stray = cells.findIndex((cell) => typeof cell !== "number");
    if (numeric && stray >= 0) {
      throw new Mistake(
        [...path, "rows", stray],
        `The column ${column} holds numbers, and "${cells[stray]}" is not one.`,
      );
    }
    // A two-way look-up may give a word from any column.
    const words = data.across && index > 0 ? data.rows.flatMap((row) => row.slice(1)) : cells;
    const type: ValueType = numeric ? typeOfUnit(unit) : { kind: "word", words: [...new Set(words.map(String))] };
    return described(column, heading, type, unit);
  });
  const rows = data.rows.map((row) =>
    columns.map(({ type, unit }, index) =>
      type.kind === "number" ? toSi(Number(row[index]), unit) : String(row[index]),
    ),
  );
  return {
    name,
    label: data.label ?? name,
    columns,
    rows,
    across: data.across && compileAcross(data.across, columns, path),
  };
}

/** The type of a given or choice that is one row of a table. */
export function rowType(table: Table, path: readonly (string | number)[]): ValueType & { kind: "word" } {
  const first = table.columns[0]?.type;
  if (first?.kind !== "word" || first.words.length !== table.rows.length) {
    throw new Mistake(path, `To take a row of ${table.name}, its first column must hold a different name for each.`);
  }
  return { kind: "word", words: first.words, table: table.name };
}
