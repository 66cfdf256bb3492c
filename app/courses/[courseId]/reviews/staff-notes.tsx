import type { ReactNode } from "react";
import type { OwnNotes } from "@/lib/course/submissions/notes";
import { pointsText } from "@/lib/rules/points";
import { RequestForm } from "./request-form";

interface Props {
  notes: OwnNotes;
  courseId: string;
  variantId: string;
}

/** For a student: an override and its comment, their review requests, and a way to make one. Nothing if there is none. */
export function StaffNotes({ notes, courseId, variantId }: Props): ReactNode {
  const { override, requests, parts } = notes;
  if (!override && requests.length === 0 && parts.length === 0) return null;
  return (
    <div className="mt-4 space-y-3">
      {override && (
        <div className="notice border-l-accent">
          <p className="font-medium">
            Staff set this mark to {pointsText(override.points)} / {pointsText(override.outOf)}.
          </p>
          {override.comment && <p className="whitespace-pre-line">{override.comment}</p>}
        </div>
      )}
      <div aria-live="polite" className="space-y-3 empty:hidden">
        {requests.map(({ id, partLabel, message, reply }) => (
          <div key={id} className="notice border-l-edge">
            <p className="font-medium">
              Review of {partLabel}{" "}
              <span className={`badge ml-1 ${reply === null ? "text-warn" : "text-good"}`}>
                {reply === null ? "Waiting" : "Answered"}
              </span>
            </p>
            <p className="whitespace-pre-line text-muted">You wrote: {message}</p>
            {reply !== null && <p className="mt-1 whitespace-pre-line">Staff replied: {reply}</p>}
          </div>
        ))}
      </div>
      {parts.length > 0 && <RequestForm key={requests.length} {...{ courseId, variantId, parts }} />}
    </div>
  );
}
