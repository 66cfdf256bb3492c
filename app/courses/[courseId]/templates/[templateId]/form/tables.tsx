import { type ReactNode, useId, useState } from "react";
import { listAt } from "@/lib/editor/lists";
import { unusedName } from "@/lib/editor/names";
import { BadTable, readPastedTable, setRowsNamed, UnclearComma, writeTable } from "@/lib/editor/pasted-table";
import type { Path } from "@/lib/templates/faults";
import type { NumberStyle } from "@/lib/units/digits";
import { useEditing } from "../editing";
import { Cells } from "./cells";
import { Choice, Labelled, NameAt, TextAt, TextAtEach, Tick } from "./fields";
import { Entry, OtherFaults, Section } from "./sections";
import { AddStandardTable, StandardRows } from "./standard-table";

export function TableChoice({ path, className }: { path: Path; className?: string }): ReactNode {
  const { draft, edit } = useEditing();
  const tables = draft.keys(["tables"]).map((name) => [String(name), String(name)] as const);
  return (
    <Choice
      label="Table"
      className={className}
      value={draft.text(path)}
      options={tables}
      onChange={(name) => edit((changed) => changed.set(path, name))}
    />
  );
}

function PasteBox({ label, action, path }: { label: string; action: string; path(): Path }): ReactNode {
  const { edit, canEdit } = useEditing();
  const id = useId();
  const [text, setText] = useState("");
  const [error, setError] = useState<BadTable>();
  function read(numberStyle?: NumberStyle): void {
    try {
      const table = readPastedTable(text, numberStyle);
      edit((draft) => writeTable(draft, path(), table));
      setText("");
      setError(undefined);
    } catch (failure) {
      if (!(failure instanceof BadTable)) throw failure;
      setError(failure);
    }
  }
  const choices: [string, NumberStyle | undefined][] =
    error instanceof UnclearComma
      ? [
          [`It is ${error.cell.replace(",", "")}`, "point"],
          [`It is ${error.cell.replace(",", ".")}`, "comma"],
        ]
      : [[action, undefined]];
  if (!canEdit) return null;
  return (
    <div className="space-y-2">
      <Labelled id={id} label={label} error={error?.message}>
        <textarea
          id={id}
          rows={2}
          className="input block max-h-60 field-sizing-content py-2 font-mono"
          spellCheck={false}
          value={text}
          aria-describedby={`${id}-note`}
          onChange={(event) => {
            setText(event.target.value);
            setError(undefined);
          }}
        />
      </Labelled>
      <div className="flex flex-wrap gap-2">
        {choices.map(([words, numberStyle]) => (
          <button
            key={words}
            type="button"
            className="button small"
            disabled={text.trim() === ""}
            onClick={() => read(numberStyle)}
          >
            {words}
          </button>
        ))}
      </div>
    </div>
  );
}

function Headings({ path }: { path: Path }): ReactNode {
  const { draft } = useEditing();
  const columns = draft.keys([...path, "columns"]);
  const isTwoWay = draft.has([...path, "across"]);
  const rows: [title: string, path: Path][] = isTwoWay
    ? [
        ["The first column", [...path, "columns", columns[0] ?? ""]],
        ["The headings", [...path, "across"]],
      ]
    : columns.map((name) => [`${path[1]}.${name}`, [...path, "columns", name]]);
  return (
    <>
      {rows.map(([title, at]) => (
        <div key={title} className="grid grid-cols-[minmax(0,1fr)_7rem] gap-2">
          <TextAt path={[...at, "label"]} label={`${title}: what it is`} />
          <TextAt path={[...at, "unit"]} label="Unit" placeholder="none" list="usual-units" />
        </div>
      ))}
      {isTwoWay && (
        <TextAtEach
          label="Unit of the values"
          paths={columns.slice(1).map((name) => [...path, "columns", name, "unit"])}
        />
      )}
    </>
  );
}

function OwnRows({ path }: { path: Path }): ReactNode {
  const { draft, edit } = useEditing();
  const isNamed = draft.isWord([...path, "rows", 0, 0]);
  const headings = draft.keys([...path, "columns"]).map((name, index) => ({
    text: (index > 0 && draft.text([...path, "across", "values", index - 1])) || `${path[1]}.${name}`,
    unit: draft.text([...path, "columns", name, "unit"]),
  }));
  const rows = draft.keys([...path, "rows"]).map((row) => listAt(draft, [...path, "rows", row]));
  return (
    <>
      <Cells {...{ headings, rows }} />
      <details>
        <summary className="note py-1">Columns, units and new rows</summary>
        <div className="mt-1 space-y-2">
          <Headings path={path} />
          {Number.isFinite(Number(draft.text([...path, "rows", 0, 0]))) && (
            <Tick
              label="The numbers in the first column are names, such as 6205"
              checked={isNamed}
              onChange={() => edit((changed) => setRowsNamed(changed, path, !isNamed))}
            />
          )}
          <PasteBox label="Paste the whole table again" action="Replace the table" path={() => path} />
        </div>
      </details>
    </>
  );
}

function Table({ path }: { path: Path }): ReactNode {
  const isStandard = useEditing().draft.has([...path, "use"]);
  return (
    <Entry title={`Table ${path[1]}`} path={path} shown={["label"]}>
      <div className="grid grid-cols-[8rem_minmax(0,1fr)] gap-2">
        <NameAt path={path} />
        <TextAt path={[...path, "label"]} label="Title, for the solution" />
      </div>
      {isStandard ? <StandardRows path={path} /> : <OwnRows path={path} />}
    </Entry>
  );
}

export function Tables(): ReactNode {
  const { draft } = useEditing();
  const keys = draft.keys(["tables"]);
  return (
    <Section
      title="Tables"
      about="Optional. Copy a table from a spreadsheet, with headings such as C (kN). If the headings after the first are numbers, it is a two-way table."
      help="tables"
    >
      {keys.map((name, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry stays the same one when it is renamed.
        <Table key={position} path={["tables", name]} />
      ))}
      <OtherFaults path={["tables"]} shown={keys} />
      <PasteBox label="Paste a table" action="Add the table" path={() => ["tables", unusedName(draft, "table")]} />
      <AddStandardTable />
    </Section>
  );
}
