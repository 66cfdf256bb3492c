import { type ReactNode, useEffect, useId, useRef } from "react";
import { createPortal } from "react-dom";
import type { EditDryRun } from "@/lib/course/marks/dry-run";
import type { Mark, MarkChange } from "@/lib/course/marks/mark-changes";
import { percentText, pointsText } from "@/lib/rules/points";
import { BusyButton } from "../forms/busy-button";
import { Becomes } from "./becomes";
import { ChangeList } from "./change-list";

/** Those who lose come first, as they most need a look. */
const DIRECTIONS = {
  down: { label: "Down", colour: "text-bad" },
  up: { label: "Up", colour: "text-good" },
  same: { label: "Same share", colour: "text-muted" },
} as const;

function markText(mark: Mark | null): string {
  if (mark?.state === "excused") return "Excused";
  if (mark?.state === "awaiting") return "Awaiting marking";
  return mark && mark.points !== null ? `${pointsText(mark.points)} / ${pointsText(mark.outOf)}` : "No mark";
}

function totalText(total: number | null): string {
  return total === null ? "none" : percentText(total / 100);
}

function Student({ change: { name, direction, before, after, reasons } }: { change: MarkChange }): ReactNode {
  const { label, colour } = DIRECTIONS[direction];
  return (
    <article aria-label={name} className="py-2">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <p className="font-medium">
          {name} {direction !== "same" && <span className={`badge ml-1 ${colour}`}>{label}</span>}
        </p>
        {(before.mark || after.mark) && (
          <p>
            {markText(before.mark)}
            <Becomes />
            {markText(after.mark)}
          </p>
        )}
      </div>
      <p className="note">{reasons.join(" ")}</p>
      {before.total !== after.total && (
        <p className="text-sm">
          Course total: {totalText(before.total)}
          <Becomes />
          {totalText(after.total)}
        </p>
      )}
    </article>
  );
}

interface Props {
  dryRun: EditDryRun;
  busy: boolean;
  onConfirm(): void;
  onCancel(): void;
}

/** Shows what an edit would do. It is modal, so that what is saved is what was seen. */
export function EditDryRunDialog({
  dryRun: { warnings, students, isSecond },
  busy,
  onConfirm,
  onCancel,
}: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const groups = Object.entries(DIRECTIONS).map(([key, group]) => ({
    ...group,
    key,
    rows: students.filter(({ direction }) => direction === key),
  }));
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={id}
      className="m-auto max-h-[calc(100dvh-1rem)] w-[min(42rem,calc(100vw-1rem))] max-w-none flex-col rounded-lg border bg-paper text-ink shadow-lg backdrop:bg-black/50 open:flex"
      onClose={onCancel}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus. */}
      <div tabIndex={0} className="min-h-0 overflow-y-auto p-4 -outline-offset-2 sm:p-5">
        <h2 id={id}>Dry run: what this would change</h2>
        <p className="note">
          {isSecond
            ? "Things have changed since the first dry run, so nothing is saved yet. Look again."
            : "Nothing is saved yet. Work that arrives before you confirm is scored the same way."}
        </p>
        {warnings.map((text) => (
          <p key={text} className="notice mt-3 text-warn">
            {text}
          </p>
        ))}
        {students.length > 0 ? (
          <ChangeList groups={groups} show={(change) => <Student change={change} />} />
        ) : (
          <p className="mt-3">No mark changes now.</p>
        )}
      </div>
      <div className="flex flex-wrap gap-3 border-t p-4 sm:px-5">
        <BusyButton className="button primary" busy={busy} onClick={onConfirm}>
          Confirm and save{busy && "…"}
        </BusyButton>
        <BusyButton className="button" busy={busy} onClick={() => dialog.current?.close()}>
          Go back
        </BusyButton>
      </div>
    </dialog>,
    document.body,
  );
}
