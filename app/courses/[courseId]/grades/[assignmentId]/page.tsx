import type { ReactNode } from "react";
import { page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { Actor } from "@/lib/auth/actor";
import { ownMarks, ownNotes } from "@/lib/course/reviews/requests";
import { Score } from "../../assignments/score";
import { StaffNotes } from "../../reviews/staff-notes";

async function Notes({ actor, ...place }: { actor: Actor; courseId: string; variantId: string }): Promise<ReactNode> {
  return <StaffNotes notes={await ownNotes(actor, place.courseId, place.variantId, new Date())} {...place} />;
}

export default page<{ courseId: string; assignmentId: string }>(async (actor, { courseId, assignmentId }) => {
  const { title, problems } = await ownMarks(actor, courseId, assignmentId, new Date());
  return (
    <div className="max-w-3xl space-y-4">
      <PageHeading
        title={title}
        note="You can ask for a review once a problem's mark is shown."
        back={{ href: `/courses/${courseId}/grades`, label: "Grades" }}
      />
      {problems.length === 0 && <EmptyState title="Nothing to show">Its problems are not open to you yet.</EmptyState>}
      {problems.map(({ id, title, points, earned, awaiting, variantId }, index) => (
        <section key={id} className="card">
          <div className="flex items-baseline justify-between gap-3">
            <h2 className="min-w-0">
              <Link href={`/courses/${courseId}/problems/${id}`} className="link">
                {index + 1}. {title}
              </Link>
            </h2>
            <p className="shrink-0">
              <Score earned={earned} points={points} awaiting={awaiting} />
            </p>
          </div>
          {variantId && <Notes actor={actor} courseId={courseId} variantId={variantId} />}
        </section>
      ))}
    </div>
  );
});
