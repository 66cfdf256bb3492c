"use client";

import { type ReactNode, useEffect } from "react";
import { useFormContext } from "react-hook-form";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { NumberField, TextField } from "@/app/_ui/forms/fields";
import { type ExcusalInput, excusalInput, type OverrideInput, overrideInput } from "@/lib/course/marks/inputs";
import { saveExcusal, saveOverride } from "../../actions";
import { NoteField } from "../../note-field";

const FORM = "mt-3 max-w-xl space-y-4";
const REASON = <TextField name="reason" label="Reason" hint="Kept in the history. Only staff see it." />;

type OverrideProps = Omit<OverrideInput, "points" | "reason" | "comment"> & {
  outOf: number;
  override: { points: number; comment: string } | null;
};

/** A reply to a review can set the points too, and this form must not go on showing the old ones. */
function FollowPoints({ points }: { points: number | null }): null {
  const { resetField } = useFormContext();
  useEffect(() => resetField("points", { defaultValue: points }), [points, resetField]);
  return null;
}

export function OverrideForm({ outOf, override, ...ids }: OverrideProps): ReactNode {
  const points = override?.points ?? null;
  return (
    <ActionForm
      schema={overrideInput}
      action={(input) => saveOverride({ ...input, seenPoints: points, seenOutOf: outOf })}
      defaults={{ ...ids, points, reason: "", comment: override?.comment ?? "" }}
      submit="Save the override"
      done="Saved."
      className={FORM}
    >
      <NumberField
        name="points"
        label={`Points, out of ${outOf}`}
        hint={
          override
            ? "Empty this to go back to the automatic mark."
            : "These count in place of the automatic mark, whatever the student submits later."
        }
      />
      <FollowPoints points={points} />
      {REASON}
      <NoteField name="comment" label="Comment to the student" hint="Optional." />
    </ActionForm>
  );
}

export function ExcusalForm(input: Omit<ExcusalInput, "reason">): ReactNode {
  return (
    <ActionForm
      schema={excusalInput}
      action={saveExcusal}
      defaults={{ ...input, reason: "" }}
      submit={input.excused ? "Excuse the student" : "Count it again"}
      className={FORM}
    >
      {input.excused && <p className="text-sm">It is left out of the student's total. Their work is kept.</p>}
      {REASON}
    </ActionForm>
  );
}
