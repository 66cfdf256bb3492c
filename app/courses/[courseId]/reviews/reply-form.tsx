"use client";

import type { ReactNode } from "react";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { NumberField } from "@/app/_ui/forms/fields";
import { replyInput } from "@/lib/course/reviews/inputs";
import { NoteField } from "../gradebook/note-field";
import { sendReply } from "./actions";

interface Props {
  courseId: string;
  requestId: string;
  outOf: number;
  /** The override that the page shows. */
  seenPoints: number | null;
}

export function ReplyForm({ outOf, seenPoints, ...ids }: Props): ReactNode {
  return (
    <ActionForm
      schema={replyInput}
      action={(input) => sendReply({ ...input, seenPoints, seenOutOf: outOf })}
      defaults={{ ...ids, reply: "", points: null }}
      submit="Send the reply"
      className="mt-3 mb-1 max-w-xl space-y-3"
    >
      <NoteField name="reply" label="Reply to the student" />
      <NumberField
        name="points"
        label={"New mark for the whole problem"}
        hint={`Out of ${outOf}. Leave it empty to keep the mark.`}
      />
    </ActionForm>
  );
}
