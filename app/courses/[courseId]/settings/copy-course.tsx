"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { TextField } from "@/app/_ui/forms/fields";
import { copyCourseInput } from "@/lib/course/courses/copy-inputs";
import { copyToNewTerm } from "./actions";

interface Props {
  courseId: string;
  /** When this course's first assignment is due, if it has one. */
  firstDueNow?: string;
  suggested: string;
}

export function CopyCourseForm({ courseId, firstDueNow, suggested }: Props): ReactNode {
  return (
    <ActionForm
      schema={copyCourseInput}
      action={copyToNewTerm}
      defaults={{ courseId, title: "", firstDue: suggested }}
      submit="Copy the course"
    >
      <TextField name="title" label="Name of the new course" />
      {firstDueNow && (
        <TextField
          name="firstDue"
          type="date"
          label="The first assignment is due on"
          hint={`Here it is due ${firstDueNow}. Every date moves by the same number of days, and keeps its time of day.`}
        />
      )}
    </ActionForm>
  );
}
