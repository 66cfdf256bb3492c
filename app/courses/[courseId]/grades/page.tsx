import { page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { loadOwnGrades } from "@/lib/course/gradebook/gradebook";
import { StandingView } from "../gradebook/standing";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const standing = await loadOwnGrades(actor, courseId, new Date());
  return (
    <>
      <PageHeading title="Grades" note="Open an assignment to read staff's comments or ask for a review." />
      {standing.columns.length === 0 ? (
        <EmptyState title="No grades yet">Your marks appear here once the course has set some work.</EmptyState>
      ) : (
        <StandingView
          standing={standing}
          hrefOf={({ id, kind }) => (kind === "assignment" ? `/courses/${courseId}/grades/${id}` : undefined)}
        />
      )}
    </>
  );
});
