import { ROW_FUNCTIONS, TABLE_FUNCTIONS } from "@/lib/formula/functions";
import { childrenOf, type Formula } from "@/lib/formula/syntax";
import { type Found, lookUpOf } from "@/lib/formula/tables";
import type { Value } from "@/lib/formula/types";
import { branchesOf, type Call } from "@/lib/formula/wording";
import type { Described, Table } from "./model";
import { cellText, fillText } from "./text";
import type { Workbench } from "./workbench";

/** A longer table is cut down to the rows that are read, and their neighbours. */
const MOST_ROWS_SHOWN = 8;
const NEIGHBOURS = 2;
const MOST_ROWS_NAMED = 8;

/** The table and the column that an argument such as `sizes.d` names. */
function placeOf(argument: Formula | undefined, bench: Workbench): { table?: Table; column: number } {
  const [name = "", column] = argument?.kind === "name" ? argument.name.split(".") : [];
  const table = bench.setting.template.tables.get(name);
  return { table, column: Math.max(0, table?.columns.findIndex((it) => it.name === column) ?? 0) };
}

function cellAt(table: Table, row: number, column: number, { setting }: Workbench): string {
  return cellText(table.columns[column] as Described, table.rows[row]?.[column] as Value, setting.numberStyle);
}

function foundBy(call: Call, bench: Workbench): Found | undefined {
  const { keys, find } = lookUpOf(call, bench.scope);
  const [key, across] = keys.map((it) => bench.evaluate(it));
  return key === undefined ? undefined : find(key, across);
}

function lookUpNote(call: Call, bench: Workbench): string | undefined {
  const found = foundBy(call, bench);
  const to = placeOf(call.args.at(-1), bench);
  const from = found?.columns ? to : placeOf(call.args[1], bench);
  const [keyTable, table] = [from.table, to.table];
  if (!found || !table || !keyTable) return undefined;
  if (call.name === "nextSize")
    return `The next size in the table "${table.label}" is ${cellAt(table, found.rows[0] as number, to.column, bench)}.`;
  const cells = found.rows.flatMap((row) => {
    const heading = cellAt(keyTable, row, from.column, bench);
    const limit = heading === "above" ? "above its last limit" : `for values up to ${heading}`;
    if (!table.across || !found.columns)
      return `${cellAt(table, row, to.column, bench)} ${call.name === "upTo" ? limit : `at ${heading}`}`;
    const { across: headings } = table;
    return found.columns.map((column) => {
      const second = cellText(headings, headings.values[column] as Value, bench.setting.numberStyle);
      return `${cellAt(table, row, column + 1, bench)} at ${heading} and ${second}`;
    });
  });
  return `The table "${table.label}" gives ${cells.join("; ")}.${cells.length > 1 ? " Interpolate between them." : ""}`;
}

function rowNote(call: Call, bench: Workbench): string | undefined {
  const { table } = placeOf(call.args[0], bench);
  if (!table) return undefined;
  if (call.name === "sum") {
    const names = table.rows.map((_, row) => cellAt(table, row, 0, bench));
    const which = names.length <= MOST_ROWS_NAMED ? ` (${names.join("; ")})` : "";
    return `The sum is over the ${names.length} rows of the table "${table.label}"${which}.`;
  }
  const name = bench.evaluate(call);
  const row = table.rows.findIndex(([first]) => first === name);
  const cells = table.columns.slice(1).map(({ label }, index) => `${label} ${cellAt(table, row, index + 1, bench)}`);
  return row < 0
    ? undefined
    : `In the table "${table.label}", the first row that passes is ${[name, ...cells].join("; ")}.`;
}

/** The calls of table functions that this variant works, innermost first. */
function readingsIn(formula: Formula, bench: Workbench): Call[] {
  if (bench.setting.template.tables.size === 0) return [];
  if (formula.kind === "call" && ROW_FUNCTIONS.includes(formula.name)) return [formula];
  const cases = branchesOf(formula);
  const pieces = cases ? [cases[0], cases[bench.holds(cases[0]) ? 1 : 2]] : childrenOf(formula);
  const within = pieces.flatMap((it) => readingsIn(it, bench));
  return formula.kind === "call" && TABLE_FUNCTIONS.includes(formula.name) ? [...within, formula] : within;
}

/** Sentences that name the tables and rows that a formula reads, in the tables' own units. */
export function tableNotes(formula: Formula, bench: Workbench): string[] {
  const note = (call: Call): string | undefined =>
    (ROW_FUNCTIONS.includes(call.name) ? rowNote : lookUpNote)(call, bench);
  return [...new Set(readingsIn(formula, bench).flatMap((call) => note(call) ?? []))];
}

function rowsRead(call: Call, table: Table, bench: Workbench): readonly number[] {
  if (call.name === "sum") return [];
  if (call.name !== "firstRow") return foundBy(call, bench)?.rows ?? [];
  const name = bench.evaluate(call);
  return [table.rows.findIndex(([first]) => first === name)].filter((row) => row >= 0);
}

function excerpt(table: Table, read: readonly number[], { setting }: Workbench): string {
  const isCut = table.rows.length > MOST_ROWS_SHOWN && read.length > 0;
  const kept = [...table.rows.keys()].filter((row) => !isCut || read.some((it) => Math.abs(it - row) <= NEIGHBOURS));
  const tables = new Map([[table.name, { ...table, rows: table.rows.filter((_, row) => kept.includes(row)) }]]);
  const lines = fillText(`{{${table.name}}}`, { ...setting.template, tables }, setting.values, setting.numberStyle)
    .trim()
    .split("\n");
  const inBold = (line: string): string => `| **${line.slice(2, -2).split(" | ").join("** | **")}** |`;
  const heads = lines.length - kept.length;
  return lines.map((line, index) => (read.includes(kept[index - heads] ?? -1) ? inBold(line) : line)).join("\n");
}

/** The tables that a formula reads, in Markdown, with the rows that it takes in bold. */
export function tablesRead(formula: Formula, bench: Workbench): string[] {
  const read = new Map<Table, number[]>();
  for (const call of readingsIn(formula, bench)) {
    const { table } = placeOf(call.args.at(ROW_FUNCTIONS.includes(call.name) ? 0 : -1), bench);
    if (table) read.set(table, [...(read.get(table) ?? []), ...rowsRead(call, table, bench)]);
  }
  return [...read].map(([table, rows]) => excerpt(table, rows, bench));
}
