import { ROW_FUNCTIONS, TABLE_FUNCTIONS } from "@/lib/formula/functions";
import { childrenOf, type Formula } from "@/lib/formula/syntax";
import { lookUpOf } from "@/lib/formula/tables";
import type { Scope, Value } from "@/lib/formula/types";
import type { NumberStyle } from "@/lib/units/digits";
import type { Described, Table, Template } from "./model";
import { cellText } from "./text";

interface Working {
  template: Template;
  scope: Scope;
  evaluate(formula: Formula): Value | undefined;
  numberStyle: NumberStyle;
}

type Call = Formula & { kind: "call" };

const MOST_ROWS_NAMED = 8;

/** The table and the column that an argument such as `sizes.d` names. */
function placeOf(argument: Formula | undefined, { tables }: Template): { table?: Table; column: number } {
  const [name = "", column] = argument?.kind === "name" ? argument.name.split(".") : [];
  const table = tables.get(name);
  return { table, column: Math.max(0, table?.columns.findIndex((it) => it.name === column) ?? 0) };
}

function cellAt(table: Table, row: number, column: number, { numberStyle }: Working): string {
  return cellText(table.columns[column] as Described, table.rows[row]?.[column] as Value, numberStyle);
}

function lookUpNote(call: Call, working: Working): string | undefined {
  const { keys, find } = lookUpOf(call, working.scope);
  const [key, across] = keys.map(working.evaluate);
  const found = key === undefined ? undefined : find(key, across);
  const to = placeOf(call.args.at(-1), working.template);
  const from = keys.length > 1 ? to : placeOf(call.args[1], working.template);
  const [keyTable, table] = [from.table, to.table];
  if (!found || !table || !keyTable) return undefined;
  if (call.name === "nextSize")
    return `The next size in the table "${table.label}" is ${cellAt(table, found.rows[0] as number, to.column, working)}.`;
  const cells = found.rows.flatMap((row) => {
    const heading = cellAt(keyTable, row, from.column, working);
    if (!table.across || !found.columns) return `${cellAt(table, row, to.column, working)} at ${heading}`;
    const { across: headings } = table;
    return found.columns.map((column) => {
      const second = cellText(headings, headings.values[column] as Value, working.numberStyle);
      return `${cellAt(table, row, column + 1, working)} at ${heading} and ${second}`;
    });
  });
  return `The table "${table.label}" gives ${cells.join("; ")}.${cells.length > 1 ? " Interpolate between them." : ""}`;
}

function rowNote(call: Call, working: Working): string | undefined {
  const { table } = placeOf(call.args[0], working.template);
  if (!table) return undefined;
  if (call.name === "sum") {
    const names = table.rows.map((_, row) => cellAt(table, row, 0, working));
    const which = names.length <= MOST_ROWS_NAMED ? ` (${names.join("; ")})` : "";
    return `The sum is over the ${names.length} rows of the table "${table.label}"${which}.`;
  }
  const name = working.evaluate(call);
  const row = table.rows.findIndex(([first]) => first === name);
  const cells = table.columns.slice(1).map(({ label }, index) => `${label} ${cellAt(table, row, index + 1, working)}`);
  return row < 0
    ? undefined
    : `In the table "${table.label}", the first row that passes is ${[name, ...cells].join("; ")}.`;
}

/** Sentences that name the tables and rows that a formula reads, in the tables' own units. */
export function tableNotes(formula: Formula, working: Working): string[] {
  if (working.template.tables.size === 0) return [];
  const within = (pieces: readonly Formula[]): string[] => [
    ...new Set(pieces.flatMap((it) => tableNotes(it, working))),
  ];
  if (formula.kind !== "call") return within(childrenOf(formula));
  if (ROW_FUNCTIONS.includes(formula.name)) return [rowNote(formula, working) ?? []].flat();
  if (TABLE_FUNCTIONS.includes(formula.name))
    return [...within(formula.args), lookUpNote(formula, working) ?? []].flat();
  const [condition, yes, no] = formula.args as [Formula, Formula, Formula];
  return within(formula.name === "if" ? [condition, working.evaluate(condition) ? yes : no] : formula.args);
}
