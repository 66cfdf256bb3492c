import { type ReactNode, useId } from "react";
import { Options } from "@/app/_ui/forms/options";
import type { RosterPreview } from "@/lib/course/roster/import-roster";
import type { RosterOptions } from "@/lib/course/roster/inputs";
import { FIELD_NAMES, type Field } from "@/lib/files/roster/fields";
import { ENCODINGS } from "@/lib/files/sheet/limits";

interface ChoiceProps {
  label: string;
  hint?: string;
  value: string;
  choices: [value: string, text: string][];
  onChange(value: string): void;
}

function Choice({ label, hint, value, choices, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block truncate text-sm font-medium">
        {label}
      </label>
      <select id={id} className="input" value={value} onChange={({ target }) => onChange(target.value)}>
        <Options of={choices} />
      </select>
      <p className="note mt-1 truncate">{hint}</p>
    </div>
  );
}

/** How the file was understood, with the means to put it right. */
export function Reading({
  preview,
  options,
  change,
}: {
  preview: RosterPreview;
  options: RosterOptions;
  change(options: RosterOptions): void;
}): ReactNode {
  const { headings, examples, topRows, codePage, sheetNames, unclear } = preview;
  const columns = options.columns ?? preview.columns;

  // A field belongs to one column, so choosing it takes it from any other.
  const assign = (column: number, field: Field | null): void =>
    change({ columns: columns.map((other, index) => (index === column ? field : other === field ? null : other)) });

  return (
    <details
      className="card"
      open={
        Boolean(unclear || codePage || options.columns || options.headerRow !== undefined) || preview.headerRow === 0
      }
    >
      <summary>
        <span className="font-semibold">Columns</span>{" "}
        <span className="note">{columns.flatMap((field) => (field ? FIELD_NAMES[field] : [])).join(" · ")}</span>
      </summary>
      {unclear && <p className="notice mt-3 text-warn">{unclear} Check what each column holds.</p>}
      <div className="mt-3 grid gap-3 sm:grid-cols-3">
        {sheetNames.length > 1 && (
          <Choice
            label="Sheet"
            value={options.sheet ?? sheetNames[0] ?? ""}
            choices={sheetNames.map((name) => [name, name])}
            onChange={(sheet) => change({ sheet, columns: undefined, headerRow: undefined })}
          />
        )}
        {codePage && (
          <Choice
            label="Encoding"
            value={codePage}
            choices={Object.entries(ENCODINGS)}
            onChange={(encoding) => change({ encoding })}
          />
        )}
        <Choice
          label="Header"
          value={String(preview.headerRow)}
          choices={[
            ["0", "There is none"],
            ...topRows.map(({ row, text }): [string, string] => [String(row), `Row ${row}: ${text}`]),
          ]}
          onChange={(row) => change({ headerRow: Number(row), columns: undefined })}
        />
      </div>
      <div className="mt-3 grid grid-cols-2 gap-3 border-t pt-3 md:grid-cols-5">
        {[...headings.entries()].map(([column, heading]) => (
          <Choice
            key={column}
            label={heading || `Column ${column + 1}`}
            hint={examples[column]}
            value={columns[column] ?? ""}
            choices={[["", "Leave out"], ...Object.entries(FIELD_NAMES)]}
            onChange={(field) => assign(column, (field || null) as Field | null)}
          />
        ))}
      </div>
    </details>
  );
}
