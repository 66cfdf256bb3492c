import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { reviewWork } from "@/lib/course/gradebook/student-work";
import { readHistory } from "@/lib/course/marks/history";
import { sumPoints } from "@/lib/rules/points";
import { hasNothingLeft, scaledToWorth } from "@/lib/rules/pools";
import { timeText } from "@/lib/support/time-text";
import { ScaledNote } from "../../../assignments/scaled-note";
import { Score } from "../../../assignments/score";
import { SecondChance } from "../../../regrade/second-chance";
import { ReviewCard, reviewHref } from "../../../reviews/review-card";
import { FlagBadge } from "../../flags";
import { HistoryCard } from "../../history-list";
import { ExcusalForm, OverrideForm } from "./forms";
import { VariantReview } from "./variant-review";

export default page<{ courseId: string; userId: string; assignmentId: string }>(async (actor, params) => {
  const { courseId, userId, assignmentId } = params;
  const work = await reviewWork(actor, courseId, userId, assignmentId, new Date());
  const history = await readHistory(actor, courseId, { userId, assignmentId });
  const { timeZone } = (await membershipOf(actor, courseId)).course;
  const { student, assignment, schedule, problems, reviews, nextReview, excused, worth, withheld, canSubmit } = work;
  const course = `/courses/${courseId}`;
  const current = problems.map(({ variants }) => variants.find(({ retiredAt }) => !retiredAt));
  const earned = current.flatMap((variant) => variant?.progress.earned ?? []);
  const ownPoints = sumPoints(problems.map(({ points }) => points));
  const onward = (
    <Link href={nextReview ? reviewHref(courseId, nextReview) : `${course}/reviews`} className="button small">
      {nextReview ? "Next review request" : "Back to Reviews"}
    </Link>
  );
  return (
    <>
      <PageHeading
        title={student.name}
        note={
          <>
            <p>{[student.studentId, student.section && `Section ${student.section}`].filter(Boolean).join(" · ")}</p>
            <Link href={`${course}/assignments/${assignmentId}`} className="link">
              {assignment.title}
            </Link>
            , due {timeText(timeZone, schedule.dueAt)}
          </>
        }
        back={{ href: `${course}/gradebook`, label: "Gradebook" }}
      >
        <p className="self-center pr-2">
          {current.some((variant) => variant?.progress.awaiting) ? (
            <FlagBadge flag="awaiting" />
          ) : earned.length === 0 || hasNothingLeft(ownPoints, worth) ? (
            <span className="text-muted">No mark</span>
          ) : (
            <>
              <span className="text-muted">In all </span>
              <Score earned={scaledToWorth(sumPoints(earned), ownPoints, worth)} points={worth} />
            </>
          )}
        </p>
        <Link href={`${course}/gradebook/${userId}`} className="button small">
          All their marks
        </Link>
        {reviews.some(({ answeredAt }) => !answeredAt) && nextReview && (
          <Link href={reviewHref(courseId, nextReview)} className="button small">
            Skip to the next request
          </Link>
        )}
      </PageHeading>
      {excused && <p className="notice mb-4">Excused: this assignment is left out of the student's total.</p>}
      <ScaledNote ownPoints={ownPoints} points={worth} />
      {withheld && (
        <p className="notice mb-4">The student sees no marks, comments or replies until marks are released.</p>
      )}
      {problems.map(({ id, title, points, variants }, index) => {
        const { id: variantId, progress, override = null } = current[index] ?? {};
        return (
          <section key={id} id={`problem-${id}`} className="card mb-4">
            <div className="flex flex-wrap items-baseline justify-between gap-x-3">
              <h2 className="min-w-0">
                {index + 1}. {title}
              </h2>
              <p>
                {override && <FlagBadge flag="overridden" />}{" "}
                <Score earned={progress?.earned ?? null} points={points} awaiting={progress?.awaiting} />
              </p>
            </div>
            {reviews
              .filter(({ problemId }) => problemId === id)
              .map((review) => (
                <ReviewCard
                  key={review.id}
                  {...{ courseId, review, timeZone, onward }}
                  outOf={points}
                  seenPoints={override?.points ?? null}
                />
              ))}
            {variants.length === 0 && <p className="note mt-2">Not opened.</p>}
            {variants.toReversed().map((variant) => (
              <VariantReview key={variant.id} {...{ courseId, variant, timeZone }} />
            ))}
            <details className="mt-3 border-t pt-3 print:hidden">
              <summary className="font-medium">Override the mark</summary>
              <OverrideForm {...{ courseId, userId, assignmentId, override }} problemId={id} outOf={points} />
            </details>
            {canSubmit && variantId && progress && (
              <SecondChance
                key={variantId}
                {...{ courseId, variantId }}
                attemptsLeft={progress.attemptsLeft}
                earned={progress.earned}
                overridden={override !== null}
              />
            )}
          </section>
        );
      })}
      {!canSubmit && current.some(Boolean) && (
        <p className="note mb-4 print:hidden">
          This student can no longer submit. Another attempt or a fresh variant needs an extension first.
        </p>
      )}
      <details className="card print:hidden">
        <summary className="font-medium">{excused ? "End the excusal" : "Excuse from this assignment"}</summary>
        <ExcusalForm key={String(excused)} {...{ courseId, userId, assignmentId }} excused={!excused} />
      </details>
      <HistoryCard history={history} timeZone={timeZone} />
    </>
  );
});
