import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { gridOf } from "@/lib/course/gradebook/grid";
import { GradebookView } from "./gradebook-view";
import { SectionLimit } from "./section-limit";

export default page<{ courseId: string }>(async (actor, { courseId }, search) => {
  const removed = search.students === "removed";
  const grid = gridOf(await readGradebook(actor, courseId, new Date(), removed ? "removed" : "current"));
  const membership = await membershipOf(actor, courseId);
  const base = `/courses/${courseId}/gradebook`;
  const papers = grid.columns.filter(({ kind }) => kind === "paper");
  const tools = [
    ...(membership.role === "instructor"
      ? [
          ["categories", "Categories"],
          ["paper/new", "Add a paper exam"],
        ]
      : []),
    ["history", "History"],
    ["export", "Export"],
  ];
  const note = (
    <>
      Open a mark to see the work behind it, or to change it.
      {papers.length > 0 && (
        <span className="flex flex-wrap gap-x-3 print:hidden">
          Enter marks from paper:
          {papers.map(({ id, title }) => (
            <Link key={id} href={`${base}/paper/${id}`} className="link min-w-0">
              {title}
            </Link>
          ))}
        </span>
      )}
    </>
  );
  return (
    <>
      {removed ? (
        <PageHeading title="Marks of removed students" back={{ href: base, label: "Gradebook" }} />
      ) : (
        <PageHeading title="Gradebook" note={note}>
          {tools.map(([path, label]) => (
            <Link key={path} href={`${base}/${path}`} className="button small">
              {label}
            </Link>
          ))}
        </PageHeading>
      )}
      <SectionLimit of={membership} />
      {removed && grid.rows.length === 0 ? (
        <EmptyState title="Nobody has been removed">A student who leaves the course keeps their marks here.</EmptyState>
      ) : grid.rows.length === 0 || grid.columns.length === 0 ? (
        <EmptyState title="No marks yet">
          The gradebook fills once the course has students, and a published assignment or a paper exam.
        </EmptyState>
      ) : (
        <GradebookView key={String(removed)} base={base} grid={grid} />
      )}
      {!removed && (
        <p className="mt-3 text-sm print:hidden">
          <Link href={`${base}?students=removed`} className="link">
            Marks of removed students
          </Link>
        </p>
      )}
    </>
  );
});
