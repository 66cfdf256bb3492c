import type { ReactNode } from "react";

/** A value and the words shown for it, or a text that is both. */
type Choice = string | readonly [value: string | number, text: string];

export function Options({ of }: { of: Iterable<Choice> }): ReactNode {
  return Array.from(of, (choice) => {
    const [value, text] = typeof choice === "string" ? [choice, choice] : choice;
    return (
      <option key={value} value={value}>
        {text}
      </option>
    );
  });
}

/** For a filter whose empty value leaves nobody out. */
export function SectionOptions({ sections }: { sections: readonly string[] }): ReactNode {
  return <Options of={[["", "All sections"], ...sections]} />;
}
