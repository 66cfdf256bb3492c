import { type ReactNode, Suspense } from "react";
import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import type { Actor } from "@/lib/auth/actor";
import { loadStaffView } from "@/lib/course/insights/class-work";
import { readSharedAnswers } from "@/lib/course/insights/shared-answers";
import { SectionLimit } from "../../../gradebook/section-limit";
import { insightsHref, type Place } from "../addresses";
import { Evidence } from "./evidence";

async function Findings({
  actor,
  place,
  timeZone,
}: {
  actor: Actor;
  place: Place;
  timeZone: string;
}): Promise<ReactNode> {
  const { searched, findings } = await readSharedAnswers(actor, place.courseId, place.assignmentId);
  if (searched === 0) {
    return (
      <EmptyState title="Nothing to compare">
        This needs submissions to a calculation problem. Design problems and concept questions are not searched.
      </EmptyState>
    );
  }
  if (findings.length === 0) {
    return (
      <EmptyState title="No answers fit a classmate's variant">
        {counted(searched, "submission")} searched. Sharing a method, or a single answer, leaves no trace here.
      </EmptyState>
    );
  }
  return (
    <>
      <p className="note mb-3">
        {counted(findings.length, "fit")} in {counted(searched, "submission")}, the least likely by coincidence first.
      </p>
      {findings.map((finding) => (
        <Evidence key={finding.student.id + finding.problem.id} finding={finding} place={place} timeZone={timeZone} />
      ))}
    </>
  );
}

export default page<Place>(async (actor, place) => {
  // A refusal must come before the page starts to stream.
  const { course, assignment } = await loadStaffView(actor, place.courseId, place.assignmentId);
  return (
    <>
      <PageHeading
        title="Shared answers"
        note={assignment.title}
        back={{ href: insightsHref(place), label: "What the class got wrong" }}
      />
      <SectionLimit of={await membershipOf(actor, place.courseId)} />
      <div className="notice mb-4 space-y-1">
        <p>
          <strong>This is evidence, not a verdict, and it changes no mark.</strong> It lists wrong answers that fit a
          classmate's numbers. It cannot tell how that came about, or whether the classmate knew. Talk to the students
          before you conclude anything.
        </p>
        <p className="text-muted">
          Each chance estimates how often someone who worked alone would fit a classmate this well. It is not the chance
          that the student is innocent, and in a large class a weak fit can turn up by itself.
        </p>
      </div>
      <Suspense fallback={<p role="status">Comparing every submission with the class's variants…</p>}>
        <Findings actor={actor} place={place} timeZone={course.timeZone} />
      </Suspense>
    </>
  );
});
