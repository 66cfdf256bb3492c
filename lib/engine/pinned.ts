import type { EngineFormula } from "./element";
import { ELEMENTS } from "./elements";

/** An engine formula as a template's version stores it. It uses lists, since Postgres does not keep the order of keys. */
export interface PinnedFormula {
  parameters: readonly (readonly [name: string, unit: string])[];
  is: string;
  holds: readonly (readonly [condition: string, needs: string])[];
}

/** A standard table as a version stores it: as JSON text, which keeps the order of its columns. */
export interface PinnedTable {
  table: string;
}

/** Stands for infinity in that text, since JSON has none. */
export const NO_LIMIT = ".inf";

/** Formulas and standard tables by their full names, such as `disc.frictionRadius`. */
export type PinnedFormulas = Readonly<Record<string, PinnedFormula | PinnedTable>>;

function pinned({ parameters, is, holds = {} }: EngineFormula): PinnedFormula {
  return {
    parameters: Object.entries(parameters).map(([name, [unit]]) => [name, unit]),
    is,
    holds: Object.entries(holds),
  };
}

export const PRESENT_FORMULAS: PinnedFormulas = Object.fromEntries(
  ELEMENTS.flatMap(({ name: element, formulas, tables = {} }) => [
    ...Object.entries(formulas).map(([name, formula]) => [`${element}.${name}`, pinned(formula)]),
    ...Object.entries(tables).map(([name, { source: _, ...table }]) => [
      `${element}.${name}`,
      { table: JSON.stringify(table, (_, cell) => (cell === Number.POSITIVE_INFINITY ? NO_LIMIT : cell)) },
    ]),
  ]),
);

/** All that can change a value. The wording of its messages and its spacing cannot. */
function meaningOf(entry: PinnedFormula | PinnedTable): string {
  if ("table" in entry) return entry.table;
  const { parameters, is, holds } = entry;
  return JSON.stringify([parameters, is, holds.map(([condition]) => condition)]).replaceAll(" ", "");
}

/** The name and meaning of each of `formulas` that `others` lacks or states differently, in order of name. */
export function formulasUnlike(formulas: PinnedFormulas, others: PinnedFormulas): [name: string, meaning: string][] {
  return Object.entries(formulas)
    .filter(([name, formula]) => !others[name] || meaningOf(others[name]) !== meaningOf(formula))
    .map(([name, formula]): [string, string] => [name, meaningOf(formula)])
    .sort(([one], [other]) => (one < other ? -1 : 1));
}
