import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import type { DraftDocument } from "@/lib/editor/draft-document";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { useFaultsAt } from "./use-field";

export function Section({
  title,
  about,
  children,
}: {
  title: string;
  about: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="card space-y-3">
      <div>
        <h2>{title}</h2>
        <p className="note">{about}</p>
      </div>
      {children}
    </section>
  );
}

/** The faults under `path`, other than those that the fields for `shown` keys tell themselves. */
export function OtherFaults({ path, shown }: { path: Path; shown: readonly (string | number)[] }): ReactNode {
  const messages = useFaultsAt(path)
    .filter((fault) => !shown.includes(fault.path[path.length] ?? ""))
    .map(({ message }) => message);
  return [...new Set(messages)].map((message) => (
    <p key={message} className="col-span-full text-sm text-bad">
      {message}
    </p>
  ));
}

interface EntryProps {
  title: string;
  path: Path;
  /** The keys that it has fields for. */
  shown: readonly string[];
  /** What else goes when it is removed. */
  along?: Path;
  children: ReactNode;
}

/** One given, step, condition, part or slip. */
export function Entry({ title, path, shown, along, children }: EntryProps): ReactNode {
  const { edit, canEdit } = useEditing();
  return (
    <fieldset aria-label={title} className="space-y-2 border-t pt-2">
      <div className="flex items-center justify-between gap-3">
        <h3 className="min-w-0 text-sm">{title}</h3>
        {canEdit && (
          <button
            type="button"
            className="link min-h-9 cursor-pointer text-sm"
            aria-label={`Remove ${title}`}
            onClick={() =>
              edit((changed) => {
                changed.remove(path);
                if (along) changed.remove(along);
              })
            }
          >
            Remove
          </button>
        )}
      </div>
      {children}
      <OtherFaults path={path} shown={shown} />
    </fieldset>
  );
}

/** Fields that most problems do without. It starts open if one of `keys` is in use. */
export function More({
  title,
  path,
  keys,
  children,
}: {
  title: string;
  path: Path;
  keys: readonly string[];
  children: ReactNode;
}): ReactNode {
  const { draft } = useEditing();
  const [open] = useState(() => keys.some((key) => draft.has([...path, key])));
  return (
    <details open={open}>
      <summary className="note py-1">{title}</summary>
      <div className="mt-1 space-y-2">{children}</div>
    </details>
  );
}

/** Adds an entry, and moves to its first field. */
export function AddButton({ add, children }: { add(draft: DraftDocument): void; children: ReactNode }): ReactNode {
  const { edit, canEdit } = useEditing();
  function click(button: HTMLElement): void {
    const section = button.closest("section");
    const entries = (): Element[] => [...(section?.querySelectorAll("fieldset") ?? [])];
    const before = new Set(entries());
    flushSync(() => edit(add));
    const added = entries().find((entry) => !before.has(entry));
    added?.querySelector<HTMLElement>("input, textarea, [contenteditable]")?.focus();
  }
  return (
    canEdit && (
      <button type="button" className="button small" onClick={(event) => click(event.currentTarget)}>
        <span aria-hidden>+</span>
        {children}
      </button>
    )
  );
}
