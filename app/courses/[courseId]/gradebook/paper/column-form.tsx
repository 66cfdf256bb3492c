"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { CheckField, NumberField, SelectField, TextField } from "@/app/_ui/forms/fields";
import { useSeen } from "@/app/_ui/forms/use-seen";
import { type PaperColumnInput, paperColumnInput } from "@/lib/course/gradebook/inputs";
import type { Category } from "@/lib/rules/totals";
import { saveColumn } from "../actions";

export function ColumnForm({
  column,
  categories,
}: {
  column: PaperColumnInput;
  categories: readonly Category[];
}): ReactNode {
  const saveChange = useSeen(saveColumn, column);
  return (
    <ActionForm
      schema={paperColumnInput}
      action={column.columnId ? saveChange : saveColumn}
      defaults={column}
      submit={column.columnId ? "Save the column" : "Add the column"}
      done="Saved."
    >
      <TextField name="title" label="Title" />
      <div className="grid gap-4 sm:grid-cols-2">
        <NumberField name="points" label="Out of" />
        <SelectField
          name="categoryKey"
          label="Category"
          options={Object.fromEntries(categories.map(({ key, name }) => [key, name]))}
        />
      </div>
      <NumberField
        name="bonusPoints"
        label="Bonus marks allowed"
        hint="How far a mark may exceed the maximum. Bonus marks count in full towards the total."
      />
      <CheckField
        name="released"
        label="Released to students"
        hint="Until then, they see neither their mark nor its effect on their total."
      />
    </ActionForm>
  );
}
