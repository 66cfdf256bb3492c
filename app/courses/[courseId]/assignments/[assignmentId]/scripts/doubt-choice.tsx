import type { ReactNode } from "react";
import type { Treatment } from "@/db/schema/scripts";
import type { Doubt } from "@/lib/course/scripts/open";

interface Props {
  problemId: string;
  doubt: Doubt;
  chosen: Treatment | undefined;
  onChoose(treatment: Treatment): void;
}

function wordsFor(treatment: Treatment, { changes, online }: Doubt): string {
  const replacing = online.length > 0 ? ", in place of the online answers" : "";
  if (treatment === "skip") return online.length > 0 ? "Keep the online answers" : "Leave the mark as it is";
  if (treatment === "override") return `Mark the script as it was printed, and set that as an override${replacing}`;
  return `${changes.length > 0 ? "Mark the script against the problem as it is now" : "Count the script"}${replacing}`;
}

export function DoubtChoice({ problemId, doubt, chosen, onChoose }: Props): ReactNode {
  const { reason, changes, online, treatments } = doubt;
  return (
    <div role="radiogroup" aria-labelledby={`${problemId}-doubt`} className="notice my-2 space-y-1 text-warn">
      <p id={`${problemId}-doubt`} className="font-medium">
        {reason} What counts?
      </p>
      <ul className="text-ink empty:hidden">
        {changes.map(({ about, before, after }) => (
          <li key={about}>
            <span className="text-muted">{about}. Printed:</span> {before ?? "nothing"}{" "}
            <span className="text-muted">Now:</span> {after ?? "nothing"}
          </li>
        ))}
        {online.map(({ label, typed }) => (
          <li key={label + typed}>
            <span className="text-muted">{label}, online:</span> {typed || "blank"}
          </li>
        ))}
      </ul>
      {treatments.map((treatment, index) => (
        <label key={treatment} className="flex min-h-8 items-center gap-2 text-ink">
          <input
            type="radio"
            id={index === 0 ? problemId : undefined}
            name={problemId}
            data-stop={treatment === (chosen ?? treatments[0]) || undefined}
            className="size-4 shrink-0 scroll-my-32"
            checked={treatment === chosen}
            onChange={() => onChoose(treatment)}
          />
          {wordsFor(treatment, doubt)}
        </label>
      ))}
    </div>
  );
}
