"use client";

import { type ReactNode, useState } from "react";
import type { Column } from "@/lib/course/gradebook/gradebook";
import { goesToLmsByDefault } from "@/lib/rules/release";

interface Props {
  action: string;
  name: string;
  columns: readonly Column[];
  /** Asks for the LMS's own number for each column. */
  numbered: boolean;
}

export function ColumnChoice({ action, name, columns, numbered }: Props): ReactNode {
  const [chosen, setChosen] = useState(columns.filter(goesToLmsByDefault).map(({ id }) => id));
  return (
    <form action={action}>
      <fieldset className="mb-3">
        <legend className="font-medium">Columns</legend>
        {columns.length === 0 && <p className="note">There is no published assignment or paper exam yet.</p>}
        {columns.map(({ id, title, withheld }) => (
          <div key={id} className="flex items-center justify-between gap-3 py-1">
            <label className="flex min-w-0 items-center gap-3">
              <input
                type="checkbox"
                name="column"
                value={id}
                className="size-5 shrink-0"
                checked={chosen.includes(id)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, id] : chosen.filter((each) => each !== id))
                }
              />
              <span className="min-w-0">
                {title} {withheld && <span className="badge text-warn">Withheld from students</span>}
              </span>
            </label>
            {numbered && chosen.includes(id) && (
              <input
                name={`lms-${id}`}
                aria-label={`${name}'s number for ${title}`}
                placeholder="Number"
                inputMode="numeric"
                pattern="\s*\d{0,20}\s*"
                title="Digits only"
                className="input w-28 shrink-0"
              />
            )}
          </div>
        ))}
      </fieldset>
      <button type="submit" className="button primary" disabled={chosen.length === 0}>
        Download for {name}
      </button>
    </form>
  );
}
