"use client";

import { type ReactNode, useState, useTransition } from "react";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { call } from "@/app/_ui/forms/call";
import { Options } from "@/app/_ui/forms/options";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { counted } from "@/app/_ui/words";
import type { PaperImportInput, PaperInput } from "@/lib/course/gradebook/inputs";
import { LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE } from "@/lib/course/gradebook/limits";
import type { ImportPreview } from "@/lib/course/gradebook/paper-import";
import { previewMarksFile, saveImportedMarks } from "../../actions";
import { PreviewLists } from "./preview-lists";

interface ChoiceProps {
  label: string;
  options: readonly string[];
  chosen: number | undefined;
  onChoose(index: number): void;
}

function Choice({ label, options, chosen, onChoose }: ChoiceProps): ReactNode {
  return (
    <label className="block min-w-0 text-sm font-medium">
      {label}
      <select className="input mt-1" value={chosen ?? ""} onChange={({ target }) => onChoose(Number(target.value))}>
        {chosen === undefined && <option value="">Choose…</option>}
        <Options of={options.entries()} />
      </select>
    </label>
  );
}

export function MarksImport({ paper }: { paper: PaperInput }): ReactNode {
  const [read, setRead] = useState<{ input: PaperImportInput; preview: ImportPreview }>();
  const [error, setError] = useState<string>();
  const [done, setDone] = useState<string>();
  const [busy, start] = useTransition();

  function look(input: PaperImportInput): void {
    setDone(undefined);
    start(async () => {
      const reply =
        input.file.size > LARGEST_MARKS_FILE
          ? { ok: false as const, error: MARKS_FILE_TOO_LARGE }
          : await call(previewMarksFile, input);
      setError(reply.ok ? undefined : reply.error);
      setRead(reply.ok ? { input, preview: reply.result } : undefined);
    });
  }

  function save({ changes }: ImportPreview): void {
    start(async () => {
      const marks = changes.map(({ userId, before, after }) => ({ userId, before, after }));
      const reply = await call(saveImportedMarks, { ...paper, marks });
      setError(reply.ok ? undefined : reply.error);
      if (!reply.ok) return;
      setRead(undefined);
      setDone(`Imported ${counted(marks.length, "mark")}.`);
    });
  }

  return (
    <fieldset disabled={!useHydrated()} className="mt-3 space-y-3">
      <label className="block text-sm font-medium">
        A CSV or xlsx file, with a column of student IDs, logins, emails or names, and one of marks
        <input
          type="file"
          className="input mt-1 py-2 file:mr-3 file:font-medium file:text-accent"
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) look({ ...paper, file });
            // So that the same file can be chosen again once it is mended.
            target.value = "";
          }}
        />
      </label>
      {read && (
        <>
          <p className="font-medium">Preview of {read.input.file.name}</p>
          <div className="grid gap-3 sm:grid-cols-3">
            {read.preview.sheetNames.length > 1 && (
              <Choice
                label="Sheet"
                options={read.preview.sheetNames}
                chosen={Math.max(0, read.preview.sheetNames.indexOf(read.input.sheet ?? ""))}
                onChoose={(index) => look({ ...paper, file: read.input.file, sheet: read.preview.sheetNames[index] })}
              />
            )}
            {(["studentColumn", "markColumn"] as const).map((column) => (
              <Choice
                key={column}
                label={column === "studentColumn" ? "Students are in" : "Marks are in"}
                options={read.preview.headings}
                chosen={read.preview[column]}
                onChoose={(index) => look({ ...read.input, [column]: index })}
              />
            ))}
          </div>
          {read.preview.splitRow && (
            <Choice
              label={`Row ${read.preview.splitRow.row} is "${read.preview.splitRow.text}". Does a comma there stand before decimals?`}
              options={["Yes: 45,5 is one mark, 45.5", "No: 45,5 is two columns, 45 and 5"]}
              chosen={read.input.decimalComma === undefined ? undefined : Number(!read.input.decimalComma)}
              onChoose={(index) => look({ ...read.input, decimalComma: index === 0 })}
            />
          )}
          <PreviewLists preview={read.preview} />
          {read.preview.changes.length > 0 && (
            <BusyButton className="button primary" busy={busy} onClick={() => save(read.preview)}>
              Import {counted(read.preview.changes.length, "mark")}
            </BusyButton>
          )}
        </>
      )}
      {error && (
        <p role="alert" className="notice text-bad">
          {error}
        </p>
      )}
      <p role="status" className="note">
        {busy ? "Working…" : done}
      </p>
    </fieldset>
  );
}
