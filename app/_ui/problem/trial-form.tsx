"use client";

import { type ReactNode, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import type { Action } from "@/app/_server/action";
import type { HelpReply } from "@/lib/course/submissions/help";
import type { HelpMove } from "@/lib/help/progress";
import type { Answers } from "@/lib/parts/marks";
import { percentText } from "@/lib/rules/points";
import type { MarksView } from "@/lib/views/marks";
import type { ProblemView } from "@/lib/views/problem";
import { BusyButton } from "../forms/busy-button";
import { call } from "../forms/call";
import { useHydrated } from "../forms/use-hydrated";
import { AnswerFields, toAnswers, toTyped } from "./answer-fields";
import { HelpButton } from "./help/help-button";
import type { TypedAnswers } from "./inputs/shared";

interface Props<Input> extends Pick<ProblemView, "fields" | "numberStyle"> {
  action: Action<Input & { answers: Answers }, MarksView>;
  input: Input;
  note: string;
  /** Guided help, and the parts that have it. `marked` is the answers that were last checked. */
  help?: { parts: readonly string[]; action: Action<Input & HelpMove & { part: string; marked: Answers }, HelpReply> };
}

function scoreText({ score }: MarksView): string {
  return score === null ? "Staff mark this only in an assignment." : `Score: ${percentText(score)}`;
}

/** Answers that are marked but count for nothing: a preview, or practice. */
export function TrialForm<Input>({ fields, numberStyle, action, input, note, help }: Props<Input>): ReactNode {
  const { control, handleSubmit, formState } = useForm<TypedAnswers>({ defaultValues: toTyped(fields) });
  const [marks, setMarks] = useState<MarksView>();
  const [error, setError] = useState<string>();
  const answers = toAnswers(fields, useWatch({ control, name: "typed" }));
  const marked = Object.fromEntries(
    marks?.parts.flatMap(({ name, typed }) => (typed === null ? [] : [[name, typed]])) ?? [],
  );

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
        <AnswerFields
          {...{ fields, control, numberStyle }}
          marks={marks?.parts}
          below={({ name, label }) =>
            help?.parts.includes(name) && (
              <HelpButton
                {...{ label, answers, numberStyle }}
                key={JSON.stringify(marked)}
                ask={(move) => call(help.action, { ...input, ...move, part: name, marked })}
              />
            )
          }
        />
        <div className="flex flex-wrap items-center gap-3">
          <BusyButton type="submit" className="button primary" busy={formState.isSubmitting}>
            Check answers
          </BusyButton>
          <p role="status" className={error && !formState.isSubmitting ? "text-sm text-bad" : "font-medium"}>
            {formState.isSubmitting ? "Checking…" : (error ?? (marks && scoreText(marks)))}
          </p>
        </div>
      </fieldset>
    </form>
  );
}
