import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import type { ScriptsInput } from "@/lib/course/scripts/inputs";
import { listScripts } from "@/lib/course/scripts/list";
import { scriptsUrl } from "../requests";
import { SheetImport } from "./sheet-import";

export default page<ScriptsInput>(async (actor, { courseId, assignmentId }) => {
  const exam = { courseId, assignmentId };
  const { assignment } = await listScripts(actor, exam);
  return (
    <div className="max-w-3xl space-y-4">
      <PageHeading
        title="Import scripts"
        note={assignment.title}
        back={{ href: `/courses/${courseId}/assignments/${assignmentId}/scripts`, label: "Enter scripts" }}
      />
      <section className="card">
        <h2>Fill in the sheet</h2>
        <p className="note mb-3">
          It has a row for each student. Column 2b is part (b) of problem 2 on that student's own paper. Type ? for an
          answer that you cannot read, and "absent" for a student with no script. An empty row is left for later.
        </p>
        <a href={`${scriptsUrl(exam)}/sheet`} download className="button">
          Download the sheet
        </a>
      </section>
      <section className="card">
        <h2>Import it</h2>
        <SheetImport exam={exam} />
      </section>
    </div>
  );
});
