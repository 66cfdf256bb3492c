import type { ReactNode } from "react";
import { useEditing } from "../editing";
import { Section } from "./sections";

export function Confirmed(): ReactNode {
  const { draft, edit, canEdit } = useEditing();
  const keys = draft.keys(["confirmed"]);
  if (keys.length === 0) return null;
  return (
    <Section title="Confirmed" about="The check doubted these, and an instructor said that they are right.">
      <ul className="rows text-sm">
        {keys.map((index) => (
          <li key={index} className="flex items-center justify-between gap-3">
            <span className="min-w-0 font-mono wrap-anywhere">{draft.text(["confirmed", index])}</span>
            {canEdit && (
              <button
                type="button"
                className="link min-h-9 shrink-0 cursor-pointer"
                onClick={() => edit((changed) => changed.remove(["confirmed", index]))}
              >
                Ask again
              </button>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
