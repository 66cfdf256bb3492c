import type { ReactNode } from "react";
import type { Review } from "@/lib/course/reviews/queue";
import { timeText } from "@/lib/support/time-text";
import { ReplyForm } from "./reply-form";

export function reviewHref(courseId: string, { userId, assignmentId, problemId }: Review): string {
  return `/courses/${courseId}/gradebook/${userId}/${assignmentId}#problem-${problemId}`;
}

export function Exchange({ review, timeZone }: { review: Review; timeZone: string }): ReactNode {
  const { createdAt, message, answeredAt, answerer, reply } = review;
  return (
    <>
      <p className="note">Asked {timeText(timeZone, createdAt)}</p>
      <p className="whitespace-pre-line">{message}</p>
      {answeredAt && (
        <>
          <p className="note mt-2">
            {answerer} replied {timeText(timeZone, answeredAt)}
          </p>
          <p className="whitespace-pre-line">{reply}</p>
        </>
      )}
    </>
  );
}

interface Props {
  courseId: string;
  review: Review;
  timeZone: string;
  outOf: number;
  seenPoints: number | null;
  /** Shown once it is answered. */
  onward: ReactNode;
}

/** For staff, beside the work that it is about. */
export function ReviewCard({ review, timeZone, onward, ...form }: Props): ReactNode {
  return (
    <div className={`notice mt-3 ${review.answeredAt ? "border-l-edge" : "border-l-warn"}`}>
      <h3>Review of {review.partLabel}</h3>
      <Exchange review={review} timeZone={timeZone} />
      {review.answeredAt ? <p className="mt-2 mb-1">{onward}</p> : <ReplyForm requestId={review.id} {...form} />}
    </div>
  );
}
