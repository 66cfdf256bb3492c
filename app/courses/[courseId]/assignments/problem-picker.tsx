"use client";

import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { NumberField, SelectField } from "@/app/_ui/forms/fields";
import { counted } from "@/app/_ui/words";
import { type AssignmentInput, MOST_PROBLEMS, POOL_NAMES } from "@/lib/course/assignments/inputs";
import type { Offer } from "@/lib/course/bank/offers";
import { ProblemSearch } from "./problem-search";

export function ProblemPicker({ offers }: { offers: readonly Offer[] }): ReactNode {
  const { control, formState, getValues } = useFormContext<AssignmentInput>();
  const { fields, append, remove, move } = useFieldArray({ control, name: "problems" });
  const rows = useWatch({ control, name: "problems" });
  const [said, say] = useState("");
  const root = useRef<HTMLDivElement>(null);
  const used = POOL_NAMES.filter((name) => rows.some(({ pool }) => pool === name));
  const unused = POOL_NAMES.find((name) => !used.includes(name));
  const poolOptions = Object.fromEntries([
    ["", "Everyone"],
    ...POOL_NAMES.filter((name) => used.includes(name) || name === unused).map((name) => [name, `Pool ${name}`]),
  ]);

  function add({ problem }: Offer): void {
    const count = getValues("problems").length;
    if (count < MOST_PROBLEMS) append({ ...problem, pool: "" }, { shouldFocus: false });
    say(
      count < MOST_PROBLEMS
        ? `Added ${problem.title} as problem ${count + 1}.`
        : `An assignment has at most ${MOST_PROBLEMS} problems.`,
    );
  }

  /** The pressed button moves or goes, so the focus is put where the keyboard's user would carry on. */
  function change(apply: () => void, text: string, index: number, button: string): void {
    flushSync(apply);
    say(text);
    const find = (selector: string): HTMLElement | null | undefined => root.current?.querySelector(selector);
    (find(`ol > :nth-child(${index + 1}) [name=${button}]`) ?? find("[role=combobox]"))?.focus();
  }

  function shift(index: number, step: 1 | -1, title: string): void {
    const to = index + step;
    if (to >= 0 && to < fields.length)
      change(() => move(index, to), `${title} is now problem ${to + 1}.`, to, step > 0 ? "down" : "up");
  }

  return (
    <div ref={root} className="space-y-3">
      <ProblemSearch
        offers={offers}
        added={new Set(rows.map(({ title }) => title))}
        error={formState.errors.problems?.root?.message ?? formState.errors.problems?.message}
        onChoose={add}
      />
      <p role="status" className="note min-h-5">
        {said}
      </p>
      <ol aria-label="Problems" className="rows empty:hidden">
        {fields.map(({ id: key, title }, index) => (
          <li key={key} className="py-2">
            <fieldset aria-label={`${index + 1}. ${title}`} className="flex flex-wrap items-end gap-2">
              <p className="w-full self-center font-medium md:w-auto md:flex-1">
                {index + 1}. {title}
              </p>
              <div className="w-24">
                <NumberField name={`problems.${index}.points`} label="Points" />
              </div>
              <div className="w-32">
                <SelectField name={`problems.${index}.pool`} label="Set for" options={poolOptions} />
              </div>
              <div className="flex gap-2">
                {([-1, 1] as const).map((step) => (
                  <button
                    key={step}
                    type="button"
                    name={step > 0 ? "down" : "up"}
                    className="button aria-disabled:opacity-40"
                    aria-label={`Move ${title} ${step > 0 ? "down" : "up"}`}
                    aria-disabled={fields[index + step] === undefined}
                    onClick={() => shift(index, step, title)}
                  >
                    {step > 0 ? "↓" : "↑"}
                  </button>
                ))}
                <button
                  type="button"
                  name="remove"
                  className="button"
                  aria-label={`Remove ${title}`}
                  onClick={() =>
                    change(() => remove(index), `Removed ${title}.`, Math.min(index, fields.length - 2), "remove")
                  }
                >
                  Remove
                </button>
              </div>
            </fieldset>
          </li>
        ))}
      </ol>
      {used.length === 0 && rows.length > 1 && (
        <p className="note">To give each student only some of several problems, set those problems for a pool.</p>
      )}
      <div className="grid gap-4 empty:hidden sm:grid-cols-2">
        {used.map((name) => (
          <NumberField
            key={name}
            name={`draws.${name}`}
            label={`Each student draws from pool ${name}`}
            hint={`How many of its ${counted(rows.filter(({ pool }) => pool === name).length, "problem")}. They need equal points. 0 points drop a faulty one.`}
          />
        ))}
      </div>
    </div>
  );
}
