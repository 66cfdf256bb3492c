import { diffArrays } from "diff";
import type { ReactNode } from "react";
import { Becomes } from "@/app/_ui/dry-run/becomes";
import { counted } from "@/app/_ui/words";
import type { ReadingRow } from "@/lib/course/regrade/dry-run";
import type { ReadingChange } from "@/lib/views/reading-changes";

/** Longer texts are shown once, with the words that differ marked. */
const LONGEST_SHOWN_TWICE = 120;
const MOST_CHANGED_WORDS = 500;

/** Split at spaces alone, so that 3.5 and 0.35 are each shown whole. */
const words = (text: string): string[] => text.split(/(\s+)/);

function Change({ before, after }: ReadingChange): ReactNode {
  const isLong = before && after && before.length + after.length > LONGEST_SHOWN_TWICE;
  const pieces = isLong && diffArrays(words(before), words(after), { maxEditLength: MOST_CHANGED_WORDS });
  if (!pieces) {
    return (
      <>
        {before ?? <span className="text-muted">Nothing</span>}
        <Becomes />
        {after ?? <span className="text-muted">Gone</span>}
      </>
    );
  }
  return pieces.map(({ value, added, removed }, index) => {
    const Piece = added ? "ins" : removed ? "del" : "span";
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: words repeat, and hold no state.
      <Piece key={index} className={added ? "bg-good/15" : removed ? "mr-1 bg-bad/15" : undefined}>
        {value.join("")}
      </Piece>
    );
  });
}

export function ReadingLine({ change }: { change: ReadingChange }): ReactNode {
  return (
    <p>
      <span className="font-medium">{change.about}:</span> <Change {...change} />
    </p>
  );
}

export function ReadingChanges({ rows }: { rows: readonly ReadingRow[] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <section aria-labelledby="reading" className="mt-4 max-w-3xl text-sm">
      <h3 id="reading" className="text-base font-semibold">
        What students will read differently
      </h3>
      <p className="note">Numbers are those of one student. Open a name below for that student's own.</p>
      <ul className="rows">
        {rows.map((row) => (
          <li key={row.about} className="py-2">
            <p>
              <span className="font-medium">{row.about}</span>{" "}
              <span className="text-muted">({counted(row.students, "student")})</span>
            </p>
            <p>
              <Change {...row} />
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
