"use client";

import { type ReactNode, useState } from "react";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { call } from "@/app/_ui/forms/call";
import { Options } from "@/app/_ui/forms/options";
import { Progress } from "@/app/_ui/forms/progress";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { counted } from "@/app/_ui/words";
import { LARGEST_MARKS_FILE, MARKS_FILE_TOO_LARGE } from "@/lib/course/gradebook/limits";
import type { ScriptSheetInput, ScriptsInput } from "@/lib/course/scripts/inputs";
import type { ScriptsPreview, ScriptToImport } from "@/lib/course/scripts/sheet-import";
import { putScript } from "../requests";
import { previewSheet } from "./actions";
import { SheetPreview } from "./sheet-preview";

export function SheetImport({ exam }: { exam: ScriptsInput }): ReactNode {
  const [read, setRead] = useState<{ input: ScriptSheetInput; preview: ScriptsPreview }>();
  const [replaces, setReplaces] = useState(false);
  const [working, setWorking] = useState<{ text: string; share?: number }>();
  const [errors, setErrors] = useState<string[]>([]);
  const [done, setDone] = useState<string>();

  async function look(input: ScriptSheetInput): Promise<void> {
    setRead(undefined);
    setDone(undefined);
    setReplaces(false);
    if (input.file.size > LARGEST_MARKS_FILE) return setErrors([MARKS_FILE_TOO_LARGE]);
    setWorking({ text: "Reading and marking…" });
    const reply = await call(previewSheet, input);
    setWorking(undefined);
    setErrors(reply.ok ? [] : [reply.error]);
    if (reply.ok) setRead({ input, preview: reply.result });
  }

  async function save(scripts: readonly ScriptToImport[]): Promise<void> {
    const failures: string[] = [];
    let saved = 0;
    for (const [index, { userId, name, entry }] of scripts.entries()) {
      setWorking({ text: `Saving script ${index + 1} of ${scripts.length}…`, share: index / scripts.length });
      const reply = await putScript(exam, userId, entry);
      if (reply.ok) saved += 1;
      else failures.push(`${name}: ${reply.error}`);
      if (reply.ok || (reply.code !== "unavailable" && reply.code !== "signed-out")) continue;
      failures.push("The import stopped there. Choose the same file again to go on.");
      break;
    }
    setWorking(undefined);
    setRead(undefined);
    setErrors(failures);
    setDone(`Imported ${counted(saved, "script")}.`);
  }

  const all = read?.preview.scripts ?? [];
  const fresh = all.filter((script) => script.replaces.length === 0);
  const chosen = replaces ? all : fresh;
  return (
    <fieldset disabled={!useHydrated()} className="mt-2 space-y-3">
      <label className="block text-sm font-medium">
        The sheet, as xlsx or CSV. Nothing is saved until you have seen the preview.
        <input
          type="file"
          className="input mt-1 py-2 file:mr-3 file:font-medium file:text-accent"
          disabled={working !== undefined}
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) void look({ ...exam, file });
            // So that the same file can be chosen again once it is mended.
            target.value = "";
          }}
        />
      </label>
      {read && (
        <>
          <p className="font-medium">Preview of {read.input.file.name}</p>
          {read.preview.sheetNames.length > 1 && (
            <select
              aria-label="Sheet"
              className="input"
              value={read.preview.sheet}
              onChange={({ target }) => look({ ...read.input, sheet: target.value })}
            >
              <Options of={read.preview.sheetNames} />
            </select>
          )}
          <SheetPreview preview={read.preview} />
          {all.length > fresh.length && (
            <label className="flex items-center gap-3 font-medium">
              <input
                type="checkbox"
                className="size-5 shrink-0"
                checked={replaces}
                onChange={() => setReplaces(!replaces)}
              />
              Also change the {counted(all.length - fresh.length, "script")} entered before
            </label>
          )}
          {chosen.length > 0 && (
            <BusyButton className="button primary" busy={working !== undefined} onClick={() => save(chosen)}>
              Import {counted(chosen.length, "script")}
            </BusyButton>
          )}
        </>
      )}
      {working && <Progress share={working.share}>{working.text}</Progress>}
      <p role="status" className="font-medium text-good">
        {done}
      </p>
      {errors.length > 0 && (
        <div role="alert" className="notice text-bad">
          {errors.map((error) => (
            <p key={error}>{error}</p>
          ))}
        </div>
      )}
    </fieldset>
  );
}
