import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { listMarking } from "@/lib/course/marking/overview";
import { LinkRow, RowList } from "../assignments/row";
import { SectionLimit } from "../gradebook/section-limit";
import { partHref } from "./addresses";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const assignments = await listMarking(actor, courseId);
  return (
    <div className="max-w-3xl">
      <PageHeading title="Marking" note="Written work is marked one part at a time, across the class." />
      <SectionLimit of={await membershipOf(actor, courseId)} />
      {assignments.length === 0 && (
        <EmptyState title="Nothing needs marking by hand">
          A template can ask for written text, or for photos of working. Such parts appear here once they are in an
          assignment.
        </EmptyState>
      )}
      {assignments.map(({ id, title, parts }) => (
        <section key={id} className="mb-6">
          <h2 className="mb-2">{title}</h2>
          <RowList>
            {parts.map(({ problemId, problem, name, label, awaiting, marked }) => (
              <LinkRow
                key={problemId + name}
                href={partHref({ courseId, problemId, part: name })}
                title={label}
                note={problem}
              >
                <p className={awaiting > 0 ? "font-medium text-warn" : "text-muted"}>{awaiting} to mark</p>
                <p className="text-muted">{marked} marked</p>
              </LinkRow>
            ))}
          </RowList>
        </section>
      ))}
    </div>
  );
});
