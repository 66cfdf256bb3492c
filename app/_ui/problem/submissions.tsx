import type { ReactNode } from "react";
import type { Progress, SubmissionView } from "@/lib/course/submissions/progress";
import type { Answers } from "@/lib/parts/marks";
import { pointsText } from "@/lib/rules/points";
import { PartMark } from "./part-mark";
import { LazyHandedIn } from "./uploads/lazy";

/** Shown under the mark of a written part. */
type BelowMark = (part: string, attempt: number) => ReactNode;

function Parts({
  submission,
  reference,
  below,
}: {
  submission: SubmissionView;
  reference?: Answers;
  below?: BelowMark;
}): ReactNode {
  return (
    <ul className="rows mt-2 text-sm">
      {submission.parts.map(({ name, label, typed, mark, handIn }) => (
        <li
          key={name}
          className={`grid gap-x-4 gap-y-1 py-2 ${reference ? "grid-cols-2 md:grid-cols-[3fr_2fr_2fr_4fr]" : "md:grid-cols-[3fr_3fr_4fr]"}`}
        >
          <span className="col-span-full font-medium md:col-span-1">{label}</span>
          <div className={`min-w-0 ${handIn && reference ? "col-span-2" : ""}`}>
            {handIn &&
              (submission.fromScript ? "On the paper script" : <LazyHandedIn handIn={handIn} answer={typed ?? ""} />)}
            {typed !== null && !handIn && (
              <>
                <span className="text-muted">Typed </span>
                {typed.trim() === "" ? "nothing" : <span className="font-mono">{typed}</span>}
                {mark?.readAs && !mark.readAs.startsWith(typed.trim()) && (
                  <span className="block text-muted">Read as {mark.readAs}</span>
                )}
              </>
            )}
          </div>
          {reference && !handIn && (
            <span className="min-w-0">
              {typed !== null && (
                <>
                  <span className="text-muted">Reference </span>
                  <span className="inline-block">{reference[name]}</span>
                </>
              )}
            </span>
          )}
          <div className="col-span-full min-w-0 md:col-span-1">
            {mark && <PartMark mark={mark} />}
            {(mark?.verdict === "awaiting" || mark?.rubric) && below?.(name, submission.attempt)}
          </div>
        </li>
      ))}
    </ul>
  );
}

/** Newest first. Staff also get the reference beside what was typed. */
export function Submissions({
  progress,
  reference,
  superseded = false,
  below,
}: {
  progress: Progress;
  reference?: Answers;
  /** None of them counts: the mark is overridden, or the variant was replaced. */
  superseded?: boolean;
  below?: BelowMark;
}): ReactNode {
  return (
    <div className="rows">
      {progress.submissions.toReversed().map((submission) => (
        <details key={submission.id} open={reference !== undefined} className="py-3">
          <summary>
            <span className="font-medium">Attempt {submission.attempt}</span>{" "}
            {submission.earned !== null && (
              <span className="ml-2">
                {pointsText(submission.earned)} / {pointsText(progress.points)}
              </span>
            )}{" "}
            {submission.counts && !superseded && submission.earned === progress.earned && (
              <span className="badge ml-1 text-accent">Counts</span>
            )}{" "}
            {submission.unmarked && (
              <span className="badge ml-1 text-muted">
                {submission.unmarked === "awaiting" && !superseded
                  ? "Awaiting marking"
                  : "Not marked, as it would not count"}
              </span>
            )}{" "}
            {submission.automatic && <span className="badge text-muted">Handed in when time ended</span>}{" "}
            {submission.fromScript && <span className="badge text-muted">Entered from the paper script</span>}{" "}
            {submission.forgiven && <span className="badge text-muted">Given back by a regrade</span>}{" "}
            {submission.kept && <span className="badge text-muted">Keeps its score from before a regrade</span>}{" "}
            {submission.late && <span className="badge text-warn">Late</span>}
            <span className="note block sm:ml-2 sm:inline">
              {submission.received}
              {submission.lost > 0 && ` · Penalties took ${pointsText(submission.lost)}`}
            </span>
          </summary>
          <Parts submission={submission} reference={reference} below={below} />
        </details>
      ))}
    </div>
  );
}
