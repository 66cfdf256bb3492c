import { type ReactNode, useState, useTransition } from "react";
import type { ActionResult } from "@/app/_server/action";
import { ActionForm } from "@/app/_ui/forms/action-form";
import { call } from "@/app/_ui/forms/call";
import { TextField } from "@/app/_ui/forms/fields";
import { Progress } from "@/app/_ui/forms/progress";
import { useHydrated } from "@/app/_ui/forms/use-hydrated";
import { counted } from "@/app/_ui/words";
import type { Applied } from "@/lib/course/regrade/apply";
import type { DryRun } from "@/lib/course/regrade/dry-run";
import { applyInput, type DryRunInput } from "@/lib/course/regrade/inputs";
import { regrade, tryRegrade } from "../actions";
import { ReadingChanges } from "./reading-changes";
import { StudentChanges } from "./student-changes";

export interface Target extends Omit<DryRunInput, "request"> {
  assignmentId: string;
  onApplied(applied: Applied): void;
}

export type Questions = Pick<DryRun, "needs" | "optionQuestions">;

export interface Trial {
  input: DryRunInput;
  busy: boolean;
  running: boolean;
  /** Only while the choices are those that it was run with, so that what is applied is what was seen. */
  reply?: ActionResult<DryRun>;
  /** Of the last dry run that worked. */
  questions: Questions;
  start(): void;
}

export function useDryRun(
  { courseId, problemId, regradesSeen }: Target,
  requestFor: (questions: Questions) => DryRunInput["request"],
): Trial {
  const [questions, setQuestions] = useState<Questions>({ needs: [], optionQuestions: [] });
  const input = { courseId, problemId, regradesSeen, request: requestFor(questions) };
  const asked = JSON.stringify(input);
  const [running, run] = useTransition();
  const [last, setLast] = useState<{ asked: string; reply: ActionResult<DryRun> }>();
  const start = (): void =>
    run(async () => {
      const reply = await call(tryRegrade, input);
      setLast({ asked, reply });
      if (reply.ok) setQuestions(reply.result);
    });
  const reply = !running && last?.asked === asked ? last.reply : undefined;
  return { input, running, reply, questions, start, busy: !useHydrated() || running };
}

/** The result is drawn under a long form, where it would go unseen. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** What the instructor has still to decide, or should know was decided for them. */
function openPoints({ stuck, canApply, optionQuestions, needs }: DryRun): string {
  return [
    stuck > 0 && `${counted(stuck, "student has", "students have")} givens that do not fit that version.`,
    optionQuestions.some(({ answered }) => !answered) && "An option is gone and another is new.",
    !canApply && "Answer the questions above, then run the dry run again.",
    canApply && stuck > 0 && "They stay on the version that they have.",
    canApply &&
      needs.some(({ optional }) => optional) &&
      "Some givens differ in that version. You can choose above what students get.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function Outcome({ trial, target, submit }: { trial: Trial; target: Target; submit: string }): ReactNode {
  const { reply, running, input } = trial;
  const result = reply?.ok ? reply.result : undefined;
  return (
    <>
      <div aria-live="polite" className="text-sm *:mt-4">
        {running && (
          <div ref={bringIntoView} className="max-w-3xl scroll-mb-4">
            <Progress>Marking every submission again…</Progress>
          </div>
        )}
        {reply?.ok === false && (
          <p ref={bringIntoView} className="notice scroll-mb-4 text-bad">
            {reply.error}
          </p>
        )}
        {result && (
          <p ref={bringIntoView} className={openPoints(result) ? "notice scroll-mb-4 text-warn" : "sr-only"}>
            {openPoints(result) || "The dry run is ready."}
          </p>
        )}
      </div>
      {result?.canApply && (
        <section ref={bringIntoView} aria-label="Dry run" className="card mt-4">
          <h2>{input.request.kind === "undo" ? "Dry run of the undoing" : "Dry run"}</h2>
          <p className="note">Nothing has changed yet. What is submitted before you apply it is marked again too.</p>
          {result.differences.length > 0 && (
            <ul className="mt-3 list-disc space-y-1 pl-5 text-sm">
              {[...new Set(result.differences)].map((sentence) => (
                <li key={sentence}>{sentence}</li>
              ))}
            </ul>
          )}
          <ReadingChanges rows={result.reading} />
          <StudentChanges result={result} courseId={target.courseId} assignmentId={target.assignmentId} />
          <ActionForm
            schema={applyInput}
            action={regrade}
            defaults={{ ...input, reason: "" }}
            submit={submit}
            onDone={target.onApplied}
            className="mt-4 space-y-4 border-t pt-4"
          >
            <TextField
              name="reason"
              label="Reason"
              hint="Students whom it affects read this, as soon as they can see their marks. Give no answer away."
            />
          </ActionForm>
        </section>
      )}
    </>
  );
}
