import type { StandardTable } from "@/lib/engine/element";
import { ELEMENTS } from "@/lib/engine/elements";
import type { Path } from "@/lib/templates/faults";
import type { DraftDocument } from "./draft-document";
import { listAt, toggled } from "./lists";
import { objectionToName, unusedName } from "./names";

/** By their full names, such as `gear.lewis`. */
export const STANDARD_TABLES: ReadonlyMap<string, StandardTable> = new Map(
  ELEMENTS.flatMap(({ name, tables = {} }) => Object.entries(tables).map(([key, table]) => [`${name}.${key}`, table])),
);

export function addStandardTable(draft: DraftDocument, use: string): void {
  const stem = use.replace(/.*\./, "");
  draft.set(["tables", objectionToName(draft, stem) ? unusedName(draft, stem) : stem], { use });
}

/** The first cells of the rows that the template keeps. */
export function keptRows(draft: DraftDocument, path: Path, { rows }: StandardTable): string[] {
  const only = [...path, "only"];
  if (!draft.has(only)) return rows.map(([first]) => String(first));
  return listAt(draft, only).map((cell, index) => (draft.isWord([...only, index]) ? cell : String(Number(cell))));
}

/** The rows stay in the table's own order, which a look-up may need. The last row cannot be taken away. */
export function toggleRow(draft: DraftDocument, path: Path, table: StandardTable, first: string): void {
  const wanted = toggled(keptRows(draft, path, table), first);
  const kept = table.rows.map(([cell]) => String(cell)).filter((cell) => wanted.includes(cell));
  if (kept.length === table.rows.length) draft.remove([...path, "only"]);
  else if (kept.length > 0) draft.set([...path, "only"], kept);
}
