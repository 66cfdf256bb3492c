import type { ReactNode } from "react";
import type { RosterPreview } from "@/lib/course/roster/import-roster";
import type { RosterOptions } from "@/lib/course/roster/inputs";
import { FIELD_NAMES, type Field, mayRepeat } from "@/lib/files/roster/fields";
import { ENCODINGS } from "@/lib/files/sheet/limits";
import { Choice } from "./controls";

/** Answers about one table do not hold for another. */
const UNANSWERED: RosterOptions = {
  columns: undefined,
  idColumn: undefined,
  sectionGroups: undefined,
  namesakes: undefined,
  replaceIds: undefined,
};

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
  const { headings, examples, topRows, codePage, sheetNames, sheetName, unclear } = preview;
  const columns = (options.idColumn === undefined && options.columns) || preview.columns;

  // Most fields belong to one column, so choosing one takes it from any other.
  const assign = (column: number, field: Field | null): void =>
    change({
      columns: columns.map((other) => (other === field && !mayRepeat(field) ? null : other)).with(column, field),
      idColumn: undefined,
      sectionGroups: field === "section" ? undefined : options.sectionGroups,
    });

  return (
    <details
      className="card"
      open={
        Boolean(unclear || codePage || sheetNames.length > 1 || options.columns || options.headerRow !== undefined) ||
        preview.headerRow === 0
      }
    >
      <summary>
        <span className="font-semibold">Columns</span>{" "}
        <span className="note">
          {[...new Set(columns)].flatMap((field) => (field ? FIELD_NAMES[field] : [])).join(" · ")}
        </span>
      </summary>
      {unclear && unclear !== preview.idChoice?.remark && (
        <p className="notice mt-3 text-warn">{unclear} Check what each column holds.</p>
      )}
      <div className="mt-3 grid gap-3 sm:grid-cols-3">
        {sheetNames.length > 1 && (
          <Choice
            label="Sheet"
            value={options.sheet ?? sheetName ?? ""}
            choices={sheetNames.map((name) => [name, name])}
            onChange={(sheet) => change({ ...UNANSWERED, sheet, headerRow: undefined })}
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
          onChange={(row) => change({ ...UNANSWERED, headerRow: Number(row) })}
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
