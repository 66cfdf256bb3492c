import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { ScriptsInput } from "@/lib/course/scripts/inputs";
import { listScripts } from "@/lib/course/scripts/list";
import { SectionLimit } from "../../../gradebook/section-limit";
import { Desk } from "./desk";

export default page<ScriptsInput>(async (actor, { courseId, assignmentId }) => {
  const exam = { courseId, assignmentId };
  const list = await listScripts(actor, exam);
  const base = `/courses/${courseId}/assignments/${assignmentId}`;
  return (
    <>
      <PageHeading
        title="Enter scripts"
        back={{ href: base, label: list.assignment.title }}
        note={
          list.assignment.published
            ? "Type the final answers from each paper script. They are marked as answers given online are."
            : "This assignment is a draft. Its marks reach the gradebook and the students once it is published."
        }
      >
        <Link href={`${base}/scripts/import`} className="button">
          Import from a sheet
        </Link>
      </PageHeading>
      <SectionLimit of={await membershipOf(actor, courseId)} />
      {list.scripts.length === 0 ? (
        <EmptyState title="No students yet">Scripts can be entered once the course has students.</EmptyState>
      ) : (
        <Desk exam={exam} first={list} />
      )}
    </>
  );
});
