"use client";

import { type ReactNode, useId, useState } from "react";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Progress } from "@/app/_ui/forms/progress";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { Link } from "@/app/_ui/link";
import type { RosterPreview } from "@/lib/course/roster/import-roster";
import type { RosterOptions } from "@/lib/course/roster/inputs";
import { Tick } from "./controls";
import { Lines } from "./lines";
import { hasOpenQuestion, Questions } from "./questions";
import { Reading } from "./reading";
import { useRoster } from "./use-roster";

function Source({ open }: { open(file: Blob): void }): ReactNode {
  const [pasted, setPasted] = useState("");
  const id = useId();
  return (
    <fieldset disabled={!useHydrated()} className="card grid gap-5 md:grid-cols-2">
      <div className="min-w-0">
        <label htmlFor={`${id}-file`} className="mb-1 block text-sm font-medium">
          Choose a file
        </label>
        <input
          id={`${id}-file`}
          type="file"
          className="w-full text-sm file:mr-3 file:min-h-11 file:cursor-pointer file:rounded-md file:border file:border-edge file:px-4 file:font-medium"
          // Emptied first, so that choosing the same file again, once mended, reads it again.
          onClick={({ currentTarget }) => Object.assign(currentTarget, { value: "" })}
          onChange={({ target }) => target.files?.[0] && open(target.files[0])}
        />
        <p className="note mt-2">
          An export from Canvas, Moodle, Blackboard, Brightspace, WeBWorK or the registrar, or your own sheet. CSV, TSV
          or xlsx, up to 10 MB and 20,000 rows.
        </p>
      </div>
      <div>
        <label htmlFor={`${id}-text`} className="mb-1 block text-sm font-medium">
          Or paste rows
        </label>
        <textarea
          id={`${id}-text`}
          rows={3}
          className="input py-2"
          placeholder="Asha Example, asha@example.edu"
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
        <button
          type="button"
          className="button small mt-1"
          disabled={!pasted.trim()}
          onClick={() => open(new Blob([pasted]))}
        >
          Preview the rows
        </button>
      </div>
    </fieldset>
  );
}

function summaryOf(
  { added, changed, unchanged, skipped, absent, applied }: RosterPreview,
  { removeAbsent }: RosterOptions,
): string {
  const [add, change, remove] = applied ? ["added", "changed", "removed"] : ["to add", "to change", "to remove"];
  const removals = removeAbsent ? `, ${absent.length} ${remove}` : "";
  return `${added.length} ${add}, ${changed.length} ${change}${removals}, ${unchanged} unchanged, ${skipped.length} skipped.`;
}

export function RosterImport({ courseId }: { courseId: string }): ReactNode {
  const { preview, options, error, busy, open, change } = useRoster(courseId);
  const hasWork =
    preview && preview.added.length + preview.changed.length + (options.removeAbsent ? preview.absent.length : 0) > 0;
  const mustAnswer = preview !== undefined && hasOpenQuestion(preview, options);
  const label = hasWork ? "Import" : "Nothing to import";
  // A question says these itself.
  const asked = [preview?.idChoice?.remark, preview?.groupChoice?.remark];
  const toCheck = preview?.warnings.filter((warning) => !asked.includes(warning)) ?? [];
  return (
    <div className="space-y-4">
      <Source open={open} />
      {error && (
        <p role="alert" className="notice text-bad">
          {error}
        </p>
      )}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p role="status" className={`font-medium ${preview?.applied ? "text-good" : ""}`}>
          {!busy && preview && summaryOf(preview, options)}
        </p>
        {busy && (
          <div className="flex-1">
            <Progress>Reading the roster…</Progress>
          </div>
        )}
        {preview?.applied && (
          <Link href={`/courses/${courseId}/people`} className="button primary">
            Go on to invite them
          </Link>
        )}
        {preview && !preview.applied && (
          <BusyButton
            className="button primary"
            busy={busy === true}
            disabled={!hasWork || mustAnswer}
            onClick={() => change({ confirm: preview.digest })}
          >
            {mustAnswer ? "Answer below to import" : label}
          </BusyButton>
        )}
      </div>
      {preview && !preview.applied && (
        <>
          <Questions {...{ preview, options, change }} />
          <Reading {...{ preview, options, change }} />
          <Lines title="To check" lines={toCheck.map((name) => ({ row: null, name, detail: "" }))} />
          <Lines title="Joined already" lines={preview.unconfirmed}>
            <Tick checked={options.matchUnconfirmed} onChange={(matchUnconfirmed) => change({ matchUnconfirmed })}>
              These are the same people. They came by the course link, where anyone can type any address.
            </Tick>
          </Lines>
          <Lines title="To add" lines={preview.added} />
          <Lines title="To change" lines={preview.changed} />
          <Lines title="Not in the file, or no longer enrolled" lines={preview.absent}>
            <Tick checked={options.removeAbsent} onChange={(removeAbsent) => change({ removeAbsent })}>
              Remove them from the course. Their work is kept.
            </Tick>
          </Lines>
        </>
      )}
      {preview && <Lines title="Skipped" lines={preview.skipped} />}
    </div>
  );
}
