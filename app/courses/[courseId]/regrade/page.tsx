import { page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { listRegradable } from "@/lib/course/regrade/browse";

export default page<{ courseId: string }>(async (actor, { courseId }, { assignment, template }) => {
  const problems = await listRegradable(actor, courseId, { assignmentId: assignment, templateId: template });
  const base = `/courses/${courseId}`;
  const back = template
    ? { href: `${base}/templates/${encodeURIComponent(template)}`, label: "The template" }
    : assignment
      ? { href: `${base}/assignments/${encodeURIComponent(assignment)}`, label: "The assignment" }
      : { href: base, label: "Assignments" };
  return (
    <>
      <PageHeading
        title={template ? "Assignments with an older version" : "Regrade a problem"}
        back={back}
        note="Move a problem to a corrected version, give everyone a part, or drop one. You see a dry run first."
      />
      {problems.length === 0 ? (
        <EmptyState title={template ? "No assignment has an older version" : "There are no problems yet"}>
          {template ? "Every problem that uses this template has its latest version." : "Add some to an assignment."}
        </EmptyState>
      ) : (
        <ul className="card rows py-1">
          {problems.map(({ id, title, assignment: within, version, newer, unsearched }) => (
            <li key={id} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 py-3">
              <div className="min-w-0">
                <Link
                  href={{ pathname: `${base}/regrade/${id}`, query: newer && { version: newer.key } }}
                  className="link font-medium"
                >
                  {title}
                </Link>
                <p className="note">
                  {within} · {version}
                </p>
                {unsearched > 0 && (
                  <p className="text-sm font-medium">
                    Marking again may raise the marks of {counted(unsearched, "student")}
                  </p>
                )}
              </div>
              {newer && <p className="text-sm font-medium">Can move to: {newer.label}</p>}
            </li>
          ))}
        </ul>
      )}
    </>
  );
});
