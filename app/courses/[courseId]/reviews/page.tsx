import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { QUEUE_PAGE, reviewQueue } from "@/lib/course/reviews/queue";
import { Pager, pageOf } from "../gradebook/pager";
import { SectionLimit } from "../gradebook/section-limit";
import { Exchange, reviewHref } from "./review-card";

export default page<{ courseId: string }>(async (actor, { courseId }, search) => {
  const answered = search.show === "answered";
  const { reviews, count } = await reviewQueue(actor, courseId, { answered, page: pageOf(search) });
  const membership = await membershipOf(actor, courseId);
  const { timeZone } = membership.course;
  const order = answered ? "answered, newest first" : "waiting, oldest first";
  return (
    <div className="max-w-3xl">
      <PageHeading
        title={answered ? "Answered reviews" : "Reviews"}
        note={count > 0 && `${counted(count, "request")} ${order}.`}
      >
        <Link href={`/courses/${courseId}/reviews${answered ? "" : "?show=answered"}`} className="button small">
          {answered ? "Show waiting" : "Show answered"}
        </Link>
      </PageHeading>
      <SectionLimit of={membership} />
      {reviews.length === 0 && (
        <EmptyState title={answered ? "None answered yet" : "No requests are waiting"}>
          A student who can see a mark can ask for a review of any of its parts.
        </EmptyState>
      )}
      <ol className="space-y-3">
        {reviews.map((review) => (
          <li key={review.id} className="card">
            <h2 className="text-base">
              <Link href={reviewHref(courseId, review)} className="link">
                {review.student}: {review.partLabel}
              </Link>
            </h2>
            <p className="note mb-2">
              {[review.assignment, review.problem, review.section && `Section ${review.section}`]
                .filter(Boolean)
                .join(" · ")}
            </p>
            <Exchange review={review} timeZone={timeZone} />
          </li>
        ))}
      </ol>
      <Pager search={search} more={count > (pageOf(search) + 1) * QUEUE_PAGE} />
    </div>
  );
});
