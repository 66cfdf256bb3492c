import { type ReactNode, useId, useState } from "react";
import { applyBookText, LONGEST_BOOK_TEXT, type ProposedGiven, proposeGivens } from "@/lib/editor/book-text";
import { objectionToName } from "@/lib/editor/names";
import { useEditing } from "../editing";
import { Labelled } from "./fields";
import { Section } from "./sections";

const COLUMNS = [
  ["name", "Name", "col-span-2 sm:col-span-1"],
  ["label", "What it is", "col-span-4 sm:col-span-1"],
  ["from", "From", "col-span-2 sm:col-span-1"],
  ["to", "To", "col-span-2 sm:col-span-1"],
  ["step", "Step", "col-span-2 sm:col-span-1"],
] as const;

interface RowProps {
  given: ProposedGiven;
  written: string;
  objection?: string;
  isFirst: boolean;
  onChange(change: Partial<ProposedGiven>): void;
}

function Row({ given, written, objection, isFirst, onChange }: RowProps): ReactNode {
  return (
    <fieldset
      aria-label={written}
      className="grid grid-cols-6 items-end gap-x-2 gap-y-1 py-2 sm:grid-cols-[7.5rem_4rem_minmax(0,1fr)_4.5rem_4.5rem_4rem]"
    >
      <label className="col-span-full flex min-h-11 items-center gap-2 text-sm font-medium sm:col-span-1">
        <input
          type="checkbox"
          className="size-5 shrink-0"
          checked={given.isUsed}
          onChange={() => onChange({ isUsed: !given.isUsed })}
        />
        {written}
      </label>
      {COLUMNS.map(([key, heading, span]) => (
        <label key={key} className={`min-w-0 text-sm ${span}`}>
          <span className={`note ${isFirst ? "" : "sm:sr-only"}`}>{heading}</span>
          <input
            className="input px-2"
            autoComplete="off"
            autoCapitalize="off"
            disabled={!given.isUsed}
            value={given[key]}
            onChange={(event) => onChange({ [key]: event.target.value })}
          />
        </label>
      ))}
      {objection && <p className="col-span-full text-sm text-bad">{objection}</p>}
    </fieldset>
  );
}

/** Offered while the template has no statement. */
export function BookText(): ReactNode {
  const { draft, edit, numberStyle } = useEditing();
  const id = useId();
  const [text, setText] = useState("");
  const [givens, setGivens] = useState<readonly ProposedGiven[]>([]);
  const isTooLong = text.length > LONGEST_BOOK_TEXT;

  function read(pasted: string): void {
    setText(pasted);
    setGivens(pasted.length > LONGEST_BOOK_TEXT ? [] : proposeGivens(pasted, draft, numberStyle));
  }
  function objectionTo(given: ProposedGiven): string | undefined {
    if (!given.isUsed) return undefined;
    const twin = givens.find((other) => other.isUsed && other.name === given.name && other.value !== given.value);
    return twin ? `${twin.value} has this name too.` : objectionToName(draft, given.name);
  }

  return (
    <Section
      title="Start from the book"
      about="Paste the problem. Each ticked number becomes a given that differs between students, and the book's numbers are kept as an example."
    >
      <Labelled
        id={id}
        label="The book's text"
        error={isTooLong ? `This is at most ${LONGEST_BOOK_TEXT} characters.` : undefined}
      >
        <textarea
          id={id}
          className="input block min-h-28 field-sizing-content py-2"
          value={text}
          aria-describedby={`${id}-note`}
          onChange={(event) => read(event.target.value)}
        />
      </Labelled>
      <div className="rows empty:hidden">
        {givens.map((given, index) => (
          <Row
            key={given.place.from}
            given={given}
            written={text.slice(given.place.from, given.place.to)}
            objection={objectionTo(given)}
            isFirst={index === 0}
            onChange={(change) => setGivens(givens.with(index, { ...given, ...change }))}
          />
        ))}
      </div>
      {text.trim() !== "" && (
        <button
          type="button"
          className="button primary"
          disabled={isTooLong || givens.some(objectionTo)}
          onClick={() => edit((changed) => applyBookText(changed, text, givens))}
        >
          Use this text
        </button>
      )}
    </Section>
  );
}
