"use client";

import { useParams, useRouter } from "next/navigation";
import { type ReactNode, type SyntheticEvent, useEffect, useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import type { ActionResult } from "@/app/_server/action";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Link } from "@/app/_ui/link";
import { AnswerFields, toAnswers, toTyped } from "@/app/_ui/problem/answer-fields";
import { HelpButton } from "@/app/_ui/problem/help/help-button";
import { PinnedGivens } from "@/app/_ui/problem/pinned-givens";
import { Submissions } from "@/app/_ui/problem/submissions";
import { HandInContext } from "@/app/_ui/problem/uploads/hand-in";
import { LazyUnsentFiles } from "@/app/_ui/problem/uploads/lazy";
import { counted } from "@/app/_ui/words";
import type { ServerDraft } from "@/lib/course/submissions/draft";
import type { ChoiceRule } from "@/lib/course/submissions/marks-seen";
import type { Progress, SubmissionView } from "@/lib/course/submissions/progress";
import type { Receipt } from "@/lib/course/submissions/submit";
import { type Answers, isRightOrFollows } from "@/lib/parts/marks";
import { pointsText } from "@/lib/rules/points";
import type { GivenView } from "@/lib/views/givens";
import type { ProblemView } from "@/lib/views/problem";
import type { TypedAnswers } from "../../../../_ui/problem/inputs/shared";
import { ChoiceNote } from "./choice-note";
import { DraftNote, draftWarning } from "./draft-note";
import { OtherDevice } from "./other-device";
import { send as sendJson } from "./send";
import { ProblemChanged, SubmitNotice } from "./submit-notice";
import { useDraft } from "./use-draft";
import { useSubmit } from "./use-submit";

interface Props extends Pick<ProblemView, "fields" | "numberStyle"> {
  variantId: string;
  versionId: string;
  timesRegraded: number;
  draft: ServerDraft | null;
  progress: Progress;
  /** The rules that cost points, in a sentence or two. */
  penalties: string;
  choiceRule: ChoiceRule;
  partsWithHelp: readonly string[];
  givens: readonly GivenView[];
  timed: boolean;
}

function holds({ parts }: SubmissionView, answers: Answers): boolean {
  return parts.every(({ name, typed }) => typed === null || typed === answers[name]);
}

function isRightIn(submission: SubmissionView | undefined, name: string): boolean {
  return isRightOrFollows(submission?.parts.find((part) => part.name === name)?.mark?.verdict);
}

export function AnswerForm(props: Props): ReactNode {
  const { variantId, versionId, timesRegraded, fields, numberStyle, draft, progress: onLoad, penalties, timed } = props;
  const { courseId } = useParams<{ courseId: string }>();
  const form = useForm<TypedAnswers>({ defaultValues: toTyped(fields, draft?.answers) });
  const { isSubmitting, isSubmitted, errors } = form.formState;
  const answers = toAnswers(fields, useWatch({ control: form.control, name: "typed" }));
  const blanks = Object.values(answers).filter((text) => text.trim() === "").length;
  const { view, choose, replacedBySubmission } = useDraft(form, variantId, { versionId, timesRegraded }, fields, draft);
  const draftStatus = view?.status ?? null;
  const ready = draftStatus !== null && draftStatus.state !== "converting";

  const { submit, isRetrying } = useSubmit(variantId, { versionId, timesRegraded });
  const [reply, setReply] = useState<ActionResult<Receipt>>();
  const receipt = reply?.ok ? reply.result : undefined;
  const [latest, setLatest] = useState<{ since: Progress; progress: Progress }>();
  const progress = latest?.since === onLoad ? latest.progress : onLoad;
  const { attemptsLeft, earned, points, phase, submissions } = progress;
  const over = phase === "closed" || phase === "ended";
  const finished = over || attemptsLeft === 0;
  const repeated = receipt?.outcome === "repeated" ? submissions[receipt.attempt - 1] : undefined;
  const marked = repeated ?? submissions.at(-1);
  const submittedAs = marked && holds(marked, answers) ? marked.attempt : undefined;

  // Once known it stays so, whatever the next draft or submission is doing.
  const [changed, setChanged] = useState(false);
  if (!changed && (view?.changed || receipt?.outcome === "changed")) setChanged(true);

  const router = useRouter();
  const submittedElsewhere = !isSubmitting && !changed && (view?.submitted ?? 0) > submissions.length;
  useEffect(() => {
    if (submittedElsewhere) router.refresh();
  }, [submittedElsewhere, router]);

  const [unsentFiles, setUnsentFiles] = useState<Record<string, number>>({});
  const hasUnsentFiles = Object.values(unsentFiles).some((count) => count > 0);
  const [waitedForFiles, setWaitedForFiles] = useState(false);
  const onUnsent = (part: string, count: number): void => setUnsentFiles((before) => ({ ...before, [part]: count }));

  const outcome = useRef<HTMLDivElement>(null);
  const wasFinished = useRef(finished);
  useEffect(() => {
    // The fields and the button that had the focus are gone.
    if (finished && !wasFinished.current) outcome.current?.focus();
    wasFinished.current = finished;
  }, [finished]);
  useEffect(() => {
    // The marks push the notice down, and on a phone off the screen.
    if (reply) outcome.current?.querySelector("[role=status]")?.scrollIntoView({ block: "nearest" });
  }, [reply]);

  async function send({ typed }: TypedAnswers, warnIfLower: boolean): Promise<void> {
    const result = await submit(toAnswers(fields, typed), { replaces: replacedBySubmission(), warnIfLower });
    setReply(result);
    if (result.ok) setLatest({ since: onLoad, progress: result.result.progress });
  }

  function onSubmit(event: SyntheticEvent, warnIfLower: boolean = true, waitsForFiles: boolean = warnIfLower): void {
    event.preventDefault();
    if (isSubmitting) return;
    setReply(undefined);
    setWaitedForFiles(waitsForFiles && hasUnsentFiles);
    if (waitsForFiles && hasUnsentFiles) return;
    void form.handleSubmit((values) => send(values, warnIfLower))(event);
  }

  return (
    <>
      <form method="post" aria-label="Answers" className="card" noValidate onSubmit={onSubmit}>
        <div className="mb-4 flex items-baseline justify-between gap-3">
          <h2>Your answers</h2>
          <p className="font-medium">
            {points === 0
              ? "Does not count"
              : progress.awaiting
                ? "Awaiting marking"
                : earned === null
                  ? counted(points, "point")
                  : `${pointsText(earned)} / ${pointsText(points)}`}
          </p>
        </div>
        <PinnedGivens givens={props.givens} belowClock={timed} />
        <fieldset disabled={!ready || finished} className="min-w-0 space-y-3">
          <HandInContext value={{ variantId, onUnsent, onStored: replacedBySubmission }}>
            <AnswerFields
              {...{ fields, numberStyle }}
              control={form.control}
              marks={marked?.parts}
              below={(part) => (
                <>
                  {view && <OtherDevice {...{ view, part, timed }} onChoose={finished ? null : choose} />}
                  {!finished && props.partsWithHelp.includes(part.name) && !isRightIn(marked, part.name) && (
                    <HelpButton
                      {...{ answers, numberStyle }}
                      // A new submission can change where the help starts.
                      key={submissions.length}
                      label={part.label}
                      ask={(move) =>
                        sendJson("POST", `/api/variants/${variantId}/help`, {
                          ...move,
                          part: part.name,
                          versionId,
                          timesRegraded,
                        })
                      }
                    />
                  )}
                </>
              )}
            />
          </HandInContext>
        </fieldset>
        <div ref={outcome} tabIndex={-1} className="mt-4 space-y-3 print:hidden">
          <div role="status" className="scroll-mb-20 space-y-2">
            {reply && <SubmitNotice reply={reply} />}
            {receipt?.outcome === "would-lower" && !finished && (
              <button type="button" className="button small" onClick={(event) => onSubmit(event, false)}>
                Submit it all the same
              </button>
            )}
            {waitedForFiles && !finished && (
              <LazyUnsentFiles areLeft={hasUnsentFiles} onSubmit={(event) => onSubmit(event, true, false)} />
            )}
            {isRetrying && <p className="notice text-warn">No reply yet. Trying again, so keep this page open.</p>}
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
                  : "This assignment is closed."}{" "}
              {blanks < fields.length &&
                !submissions.some((submission) => holds(submission, answers)) &&
                (over && timed
                  ? draftWarning(draftStatus) &&
                    "Your last changes, shown above, did not reach the server in time. Tell your instructor."
                  : "The draft shown above was not submitted.")}
            </p>
          ) : (
            <>
              <div className="flex items-center gap-3">
                <BusyButton type="submit" className="button primary shrink-0" disabled={!ready} busy={isSubmitting}>
                  {isSubmitting ? "Submitting…" : "Submit"}
                </BusyButton>
                <p className="text-sm">
                  <span className={attemptsLeft === 1 ? "font-semibold" : ""}>
                    {attemptsLeft === null ? "No limit on attempts" : `${counted(attemptsLeft, "attempt")} left`}
                  </span>
                  {blanks > 0 && blanks < fields.length && (
                    <span className="block text-warn">{counted(blanks, "part is", "parts are")} blank</span>
                  )}
                </p>
              </div>
              <DraftNote
                {...{ timed, submittedAs }}
                status={draftStatus}
                warnedOfSignIn={reply?.ok === false && reply.code === "signed-out"}
              />
              <ChoiceNote rule={props.choiceRule} {...{ fields, answers, submissions }} />
              {penalties && <p className="note">{penalties}</p>}
            </>
          )}
        </div>
      </form>
      {submissions.length > 0 && (
        <section aria-labelledby="submissions" className="card col-span-full">
          <h2 id="submissions">Your submissions</h2>
          <Submissions progress={progress} />
          {/* The page has its own form for this only if it was loaded with a mark. */}
          {onLoad.earned === null && earned !== null && (
            <p className="note">
              You can ask for a review under{" "}
              <Link href={`/courses/${courseId}/grades`} className="link">
                your grades
              </Link>
              .
            </p>
          )}
        </section>
      )}
    </>
  );
}
