"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { NumberField } from "@/app/_ui/forms/fields";
import { type PartInput, rubricInput } from "@/lib/course/marking/inputs";
import { saveRubric } from "../../actions";

export function RubricForm({
  place,
  rubric,
}: {
  place: PartInput;
  rubric: readonly { text: string; points: number }[];
}): ReactNode {
  const points = rubric.map((item) => item.points);
  return (
    <ActionForm
      key={points.join()}
      schema={rubricInput}
      action={saveRubric}
      defaults={{ ...place, points, seen: points }}
      submit="Change the points"
    >
      <p className="note">
        All marked work keeps its ticks and is scored with the new points. You see a dry run first.
      </p>
      <div className="grid items-end gap-3 sm:grid-cols-2">
        {rubric.map(({ text }, index) => (
          <NumberField key={text} name={`points.${index}`} label={`${index + 1}. ${text}`} />
        ))}
      </div>
    </ActionForm>
  );
}
