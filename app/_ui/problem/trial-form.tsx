"use client";

import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import type { Action } from "@/app/_server/action";
import type { Answers } from "@/lib/parts/marks";
import { percentText } from "@/lib/rules/points";
import type { MarksView } from "@/lib/views/marks";
import type { ProblemView } from "@/lib/views/problem";
import { BusyButton } from "../forms/busy-button";
import { call } from "../forms/call";
import { useHydrated } from "../forms/use-hydrated";
import { AnswerFields, toAnswers, toTyped } from "./answer-fields";
import type { TypedAnswers } from "./inputs/shared";

interface Props<Input> extends Pick<ProblemView, "fields" | "numberStyle"> {
  action: Action<Input & { answers: Answers }, MarksView>;
  input: Input;
  note: string;
}

/** Answers that are marked but count for nothing: a preview, or practice. */
export function TrialForm<Input>({ fields, numberStyle, action, input, note }: Props<Input>): ReactNode {
  const { control, handleSubmit, formState } = useForm<TypedAnswers>({ defaultValues: toTyped(fields) });
  const [marks, setMarks] = useState<MarksView>();
  const [error, setError] = useState<string>();

  async function check({ typed }: TypedAnswers): Promise<void> {
    const reply = await call(action, { ...input, answers: toAnswers(fields, typed) });
    setError(reply.ok ? undefined : reply.error);
    if (reply.ok) setMarks(reply.result);
  }

  return (
    <form
      method="post"
      aria-label="Answers"
      className="card"
      noValidate
      onSubmit={handleSubmit(check, () => setError("An answer cannot be read."))}
    >
      <h2>Try it</h2>
      <p className="note mb-4">{note}</p>
      <fieldset disabled={!useHydrated()} className="space-y-3">
        <AnswerFields {...{ fields, control, numberStyle }} marks={marks?.parts} />
        <div className="flex flex-wrap items-center gap-3">
          <BusyButton type="submit" className="button primary" busy={formState.isSubmitting}>
            Check answers
          </BusyButton>
          <p role="status" className={error && !formState.isSubmitting ? "text-sm text-bad" : "font-medium"}>
            {formState.isSubmitting ? "Checking…" : (error ?? (marks && `Score: ${percentText(marks.score ?? 0)}`))}
          </p>
        </div>
      </fieldset>
    </form>
  );
}
