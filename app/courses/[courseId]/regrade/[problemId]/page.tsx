import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { counted } from "@/app/_ui/words";
import { openRegrade } from "@/lib/course/regrade/browse";
import { Regrading } from "./regrading";

export default page<{ courseId: string; problemId: string }>(async (actor, { courseId, problemId }, search) => {
  const opened = await openRegrade(actor, courseId, problemId, search.version);
  const { title, assignment, version, submitted, unsearched } = opened;
  return (
    <>
      <PageHeading
        title={`Regrade: ${title}`}
        back={{ href: `/courses/${courseId}/assignments/${assignment.id}`, label: assignment.title }}
        note={`${version} · ${counted(submitted, "student has", "students have")} submitted`}
      />
      {unsearched > 0 && (
        <p className="notice mb-4">
          {counted(unsearched, "student has", "students have")} several wrong answers that an earlier release marked.
          The marker can now tell when one mistake caused them all, and then takes off only one part. To mark them
          again, run the dry run. You need not choose a new version.
        </p>
      )}
      <Regrading {...{ courseId, problemId, opened }} />
    </>
  );
});
