"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { instructionsInput, type ScriptsInput } from "@/lib/course/scripts/inputs";
import { NoteField } from "../../../gradebook/note-field";
import { savePaperInstructions } from "./actions";

export function InstructionsForm(saved: ScriptsInput & { text: string }): ReactNode {
  return (
    <ActionForm
      schema={instructionsInput}
      action={savePaperInstructions}
      defaults={saved}
      submit="Save the instructions"
      done="Saved."
      className="mt-3 space-y-3"
    >
      <NoteField
        name="text"
        label="Printed at the top of each paper"
        hint="Such as the date, and what students may bring. If it is empty, a compact paper has two lines of its own."
      />
    </ActionForm>
  );
}
