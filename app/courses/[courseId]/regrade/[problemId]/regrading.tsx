"use client";

import { type ReactNode, useState } from "react";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import type { Applied } from "@/lib/course/regrade/apply";
import type { RegradePage } from "@/lib/course/regrade/browse";
import { Outcome, type Target, useDryRun } from "./outcome";
import { RegradeForm } from "./regrade-form";

interface Props {
  courseId: string;
  problemId: string;
  opened: RegradePage;
}

function Undo({ target }: { target: Target }): ReactNode {
  const trial = useDryRun(target, () => ({ kind: "undo" }));
  return (
    <>
      <BusyButton className="button mt-4" busy={trial.busy} onClick={trial.start}>
        Dry run of undoing the last regrade
      </BusyButton>
      <Outcome {...{ trial, target }} submit="Undo the regrade" />
    </>
  );
}

export function Regrading({ courseId, problemId, opened }: Props): ReactNode {
  const { history, canUndo, offer, assignment } = opened;
  const [applied, setApplied] = useState<Applied>();
  const onApplied = (result: Applied): void => {
    setApplied(result);
    window.scrollTo(0, 0);
  };
  const target = { courseId, problemId, assignmentId: assignment.id, regradesSeen: history.length, onApplied };
  return (
    <>
      <div role="status">
        {applied && (
          <p className="notice mb-4 text-good">
            Done. {counted(applied.changed, "mark")} changed.{" "}
            {applied.leftBehind > 0 && `${counted(applied.leftBehind, "student")} stayed on another version. `}
            <Link href={`/courses/${courseId}/gradebook`} className="link">
              See the gradebook
            </Link>
          </p>
        )}
      </div>
      <RegradeForm key={`${history.length} ${offer.version}`} {...{ opened, target }} />
      {history.length > 0 && (
        <section aria-labelledby="earlier" className="card mt-4">
          <h2 id="earlier">Earlier regrades</h2>
          <ol className="rows text-sm">
            {history.map(({ id, when, by, reason, what, undone }) => (
              <li key={id} className="py-2">
                <p className="font-medium">
                  {what.join(" · ") || "Marked again"}{" "}
                  {undone && <span className="badge text-muted">Since undone</span>}
                </p>
                <p>Reason: {reason}</p>
                <p className="text-muted">
                  {by}, {when}
                </p>
              </li>
            ))}
          </ol>
        </section>
      )}
      {canUndo && <Undo key={history.length} target={target} />}
    </>
  );
}
