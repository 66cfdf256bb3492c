import { type ReactNode, useState } from "react";
import { addStandardTable, keptRows, STANDARD_TABLES, toggleRow } from "@/lib/editor/standard-tables";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Cells } from "./cells";
import { Choice, Tick } from "./fields";
import { AddButton, More } from "./sections";

/** What the form shows of a table that has the key `use`. */
export function StandardRows({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const table = STANDARD_TABLES.get(draft.text([...path, "use"]));
  if (!table) return null;
  const kept = keptRows(draft, path, table);
  const headings = Object.entries(table.columns).map(([name, { unit = "" }], index) => ({
    text: String(table.across?.values[index - 1] ?? `${path[1]}.${name}`),
    unit,
  }));
  const rows = table.rows.map((row) => row.map(String));
  return (
    <>
      <p className="note">
        A standard table: {table.label}. Source: {table.source}
      </p>
      <Cells headings={headings} rows={rows.filter(([first = ""]) => kept.includes(first))} />
      <More title="Rows to keep" path={path} keys={["only"]}>
        <div className="flex flex-wrap gap-x-4">
          {rows.map(([first = ""]) => (
            <Tick
              key={first}
              label={first}
              checked={kept.includes(first)}
              onChange={() => edit((changed) => toggleRow(changed, path, table, first))}
            />
          ))}
        </div>
      </More>
    </>
  );
}

export function AddStandardTable(): ReactNode {
  const { canEdit } = useEditing();
  const [chosen, setChosen] = useState([...STANDARD_TABLES.keys()][0] ?? "");
  if (!canEdit) return null;
  return (
    <More title="Use a standard table" path={[]} keys={[]}>
      <Choice
        label="Standard data to add"
        value={chosen}
        options={[...STANDARD_TABLES].map(([use, { label }]) => [use, label])}
        onChange={setChosen}
      />
      <AddButton add={(draft) => addStandardTable(draft, chosen)}>Use these data</AddButton>
    </More>
  );
}
