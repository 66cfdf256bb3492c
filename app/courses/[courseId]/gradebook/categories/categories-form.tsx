"use client";

import type { ReactNode } from "react";
import { useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { NumberField, SelectField, TextField } from "@/app/_ui/forms/fields";
import { useSeen } from "@/app/_ui/forms/use-seen";
import { MOST_CATEGORIES, type SchemeInput, schemeInput } from "@/lib/course/gradebook/inputs";
import { pointsText, sumPoints } from "@/lib/rules/points";
import { saveCategories } from "../actions";

function Fields({ columns }: Pick<SchemeInput, "columns">): ReactNode {
  const { control, getValues, setValue } = useFormContext<SchemeInput>();
  const { fields, append, remove } = useFieldArray({ control, name: "categories" });
  const categories = useWatch({ control, name: "categories" });
  const options = Object.fromEntries(categories.map(({ key, name }) => [key, name || "Unnamed"]));

  function removeCategory(index: number): void {
    const heir = categories[index === 0 ? 1 : 0]?.key ?? "";
    getValues("columns").forEach(({ categoryKey }, at) => {
      if (categoryKey === categories[index]?.key) setValue(`columns.${at}.categoryKey`, heir);
    });
    remove(index);
  }

  return (
    <>
      <section className="card">
        <h2>Weights</h2>
        <div className="rows">
          {fields.map(({ id }, index) => (
            <fieldset
              key={id}
              aria-label={`Category ${index + 1}`}
              className="grid grid-cols-2 items-start gap-3 py-3 sm:grid-cols-[3fr_2fr_2fr_auto]"
            >
              <div className="col-span-full sm:col-span-1">
                <TextField name={`categories.${index}.name`} label="Name" />
              </div>
              <NumberField name={`categories.${index}.weight`} label="Weight (%)" />
              <NumberField name={`categories.${index}.dropLowest`} label="Drop lowest" />
              <button
                type="button"
                className="button small justify-self-start sm:mt-7"
                disabled={fields.length === 1}
                onClick={() => removeCategory(index)}
              >
                Remove
              </button>
            </fieldset>
          ))}
        </div>
        <div className="flex flex-wrap items-center justify-between gap-3">
          <button
            type="button"
            className="button small"
            disabled={fields.length >= MOST_CATEGORIES}
            onClick={() => append({ key: `added-${Date.now().toString(36)}`, name: "", weight: 0, dropLowest: 0 })}
          >
            Add a category
          </button>
          <p className="note">Together {pointsText(sumPoints(categories.map(({ weight }) => weight || 0)))} of 100</p>
        </div>
      </section>
      <section className="card">
        <h2>What counts where</h2>
        <p className="note mb-3">An assignment's own form also sets its category.</p>
        <div className="grid items-end gap-3 sm:grid-cols-2">
          {columns.map(({ id, title }, index) => (
            <SelectField key={id} name={`columns.${index}.categoryKey`} label={title} options={options} />
          ))}
        </div>
      </section>
    </>
  );
}

export function CategoriesForm({ scheme }: { scheme: SchemeInput }): ReactNode {
  return (
    <ActionForm
      schema={schemeInput}
      action={useSeen(saveCategories, scheme)}
      defaults={scheme}
      submit="Save the categories"
      done="Saved."
      className="max-w-3xl space-y-4"
    >
      <Fields columns={scheme.columns} />
    </ActionForm>
  );
}
