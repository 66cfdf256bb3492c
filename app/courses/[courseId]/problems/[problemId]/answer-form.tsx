"use client";

import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import type { ActionResult } from "@/app/_server/action";
import { AnswerFields, type TypedAnswers, toAnswers, toTyped } from "@/app/_ui/problem/answer-fields";
import type { Draft } from "@/app/_ui/problem/local-draft";
import { Submissions } from "@/app/_ui/problem/submissions";
import { counted } from "@/app/_ui/words";
import { pointsText } from "@/lib/course/points";
import type { Progress } from "@/lib/course/work/progress";
import type { Receipt } from "@/lib/course/work/submit";
import type { ProblemView } from "@/lib/views/problem";
import type { DraftStatus } from "./draft-keeper";
import { ProblemChanged, SignInAgain, SubmitNotice } from "./submit-notice";
import { useDraft } from "./use-draft";
import { useSubmit } from "./use-submit";

const DRAFT_STATUS: Readonly<Record<DraftStatus, ReactNode>> = {
  idle: "What you type is saved as a draft.",
  converting: "Fetching what you typed before the problem was corrected…",
  saving: "Saving the draft…",
  saved: "Draft saved.",
  changed: "Draft saved.",
  "on-device": "The draft is saved on this device only.",
  unsaved: "The draft could not be saved. Keep this page open.",
  "signed-out": <SignInAgain />,
};

interface Props extends Pick<ProblemView, "fields" | "numberStyle"> {
  variantId: string;
  versionId: string;
  timesRegraded: number;
  draft: Draft | null;
  progress: Progress;
  /** The rules that cost points, in a sentence or two. */
  penalties: string;
  timed: boolean;
}

export function AnswerForm({
  variantId,
  versionId,
  timesRegraded,
  fields,
  numberStyle,
  draft,
  progress: onLoad,
  penalties,
  timed,
}: Props): ReactNode {
  const form = useForm<TypedAnswers>({ defaultValues: toTyped(fields, draft?.answers) });
  const draftStatus = useDraft(form, variantId, { versionId, timesRegraded }, fields, draft);
  const submit = useSubmit(variantId, { versionId, timesRegraded });
  const [reply, setReply] = useState<ActionResult<Receipt>>();
  const [latest, setLatest] = useState<{ since: Progress; progress: Progress }>();
  const progress = latest?.since === onLoad ? latest.progress : onLoad;
  const { attemptsLeft, earned, points, phase, submissions } = progress;
  const over = phase === "closed" || phase === "ended";
  const finished = over || attemptsLeft === 0;
  const ready = draftStatus !== null && draftStatus !== "converting";
  // Once known it stays so, whatever the next draft or submission is doing.
  const [changed, setChanged] = useState(false);
  if (!changed && (draftStatus === "changed" || (reply?.ok && reply.result.outcome === "changed"))) setChanged(true);
  const { isSubmitting, isSubmitted, errors } = form.formState;

  async function onSubmit({ typed }: TypedAnswers): Promise<void> {
    setReply(undefined);
    const result = await submit(toAnswers(fields, typed));
    setReply(result);
    if (result.ok) setLatest({ since: onLoad, progress: result.result.progress });
  }

  const repeated = reply?.ok && reply.result.outcome === "repeated" ? reply.result.attempt : undefined;
  const shown = submissions.find(({ attempt }) => attempt === repeated) ?? submissions.at(-1);
  return (
    <>
      <form
        method="post"
        aria-label="Answers"
        className="card"
        noValidate
        onSubmit={form.handleSubmit(onSubmit, () => setReply(undefined))}
      >
        <div className="mb-4 flex items-baseline justify-between gap-3">
          <h2>Your answers</h2>
          <p className="font-medium">
            {earned === null ? counted(points, "point") : `${pointsText(earned)} / ${pointsText(points)}`}
          </p>
        </div>
        <fieldset disabled={!ready || finished} className="space-y-3">
          <AnswerFields {...{ fields, numberStyle }} control={form.control} marks={shown?.parts} />
        </fieldset>
        <div className="mt-4 space-y-3 print:hidden">
          <div role="status" className="space-y-2">
            {reply && <SubmitNotice reply={reply} />}
            {changed && <ProblemChanged />}
            {isSubmitted && errors.typed && (
              <p className="notice text-warn">Not submitted, and no attempt used: an answer cannot be read.</p>
            )}
          </div>
          {finished ? (
            <p className="note">
              {!over
                ? "You have used all your attempts."
                : timed
                  ? "Your time has ended."
                  : "This assignment is closed."}
              {over &&
                timed &&
                (draftStatus === "on-device" || draftStatus === "unsaved") &&
                " Your last changes, shown above, did not reach the server in time. Tell your instructor."}
            </p>
          ) : (
            <>
              <div className="flex flex-wrap items-center gap-3">
                <button type="submit" className="button primary" disabled={!ready || isSubmitting}>
                  {isSubmitting ? "Submitting…" : "Submit"}
                </button>
                <span className="text-sm">
                  {attemptsLeft === null ? "No limit on attempts" : `${counted(attemptsLeft, "attempt")} left`}
                </span>
              </div>
              <p className="note">
                {DRAFT_STATUS[draftStatus ?? "idle"]}{" "}
                {timed
                  ? "A draft that the server has is handed in when time ends."
                  : "A draft earns nothing until you submit it."}
              </p>
              {penalties && <p className="note">{penalties}</p>}
            </>
          )}
        </div>
      </form>
      {submissions.length > 0 && (
        <section aria-labelledby="submissions" className="card col-span-full">
          <h2 id="submissions">Your submissions</h2>
          <Submissions progress={progress} />
        </section>
      )}
    </>
  );
}
