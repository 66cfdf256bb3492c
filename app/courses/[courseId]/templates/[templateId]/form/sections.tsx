import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import type { DraftDocument } from "@/lib/editor/draft-document";
import type { Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";
import { Repairs } from "../panels/repairs";
import { Help, type HelpTopic } from "./help";
import { isUnder, useFaultsAt } from "./use-field";

export function Section({
  title,
  about,
  help,
  children,
}: {
  title: string;
  about: ReactNode;
  help?: HelpTopic;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="card space-y-3">
      <div>
        <h2>{title}</h2>
        <p className="note">{about}</p>
        {help && <Help topic={help} />}
      </div>
      {children}
    </section>
  );
}

/** The faults under `path`, other than those that the fields for `shown` keys tell themselves. */
export function OtherFaults({ path, shown }: { path: Path; shown: readonly (string | number)[] }): ReactNode {
  const faults = useFaultsAt(path).filter((fault) => !shown.includes(fault.path[path.length] ?? ""));
  return [...new Map(faults.map((fault) => [fault.message, fault])).values()].map((fault) => (
    <div key={fault.message} className="col-span-full text-sm text-bad">
      {fault.message}
      <Repairs fault={fault} />
    </div>
  ));
}

/** What may make the key wrong under `path`. */
export function Doubts({ path, except = [] }: { path: Path; except?: readonly string[] }): ReactNode {
  const doubts = useEditing().doubts.filter(
    (doubt) => isUnder(doubt.path, path) && !except.includes(String(doubt.path[path.length])),
  );
  return doubts.map((doubt) => (
    <div key={`${doubt.confirm} ${doubt.at}`} role="status" className="notice text-warn">
      <span className="text-ink">{doubt.message}</span>
      <Repairs fault={doubt} />
    </div>
  ));
}

const MOVES = [
  { by: -1, word: "Up" },
  { by: 1, word: "Down" },
] as const;

interface EntryProps {
  title: string;
  path: Path;
  /** The keys that it has fields for. */
  shown: readonly string[];
  /** What else goes when it is removed. */
  along?: readonly Path[];
  /** Whether it can be moved up and down among its neighbours. */
  isOrdered?: boolean;
  children: ReactNode;
}

/** One given, step, condition, part or slip. */
export function Entry({ title, path, shown, along = [], isOrdered = false, children }: EntryProps): ReactNode {
  const { edit, canEdit, draft } = useEditing();
  const siblings = draft.keys(path.slice(0, -1));
  const position = siblings.indexOf(path.at(-1) as string);
  return (
    <fieldset aria-label={title} className="space-y-2 border-t pt-2">
      <div className="flex items-center justify-between gap-3">
        <h3 className="mr-auto min-w-0 text-sm">{title}</h3>
        {canEdit &&
          isOrdered &&
          MOVES.filter(({ by }) => siblings[position + by] !== undefined).map(({ by, word }) => (
            <button
              key={word}
              type="button"
              className="link min-h-9 min-w-6 cursor-pointer text-sm"
              aria-label={`Move ${title} ${word.toLowerCase()}`}
              onClick={() => edit((changed) => changed.move(path, by))}
            >
              {word}
            </button>
          ))}
        {canEdit && (
          <button
            type="button"
            className="link min-h-9 cursor-pointer text-sm"
            aria-label={`Remove ${title}`}
            onClick={() =>
              edit((changed) => {
                changed.remove(path);
                for (const other of along) changed.remove(other);
              })
            }
          >
            Remove
          </button>
        )}
      </div>
      {children}
      <OtherFaults path={path} shown={shown} />
      <Doubts path={path} except={["slips"]} />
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
