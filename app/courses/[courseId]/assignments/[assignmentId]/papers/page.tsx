import { membershipOf, page } from "@/app/_server/page";
import { SectionOptions } from "@/app/_ui/forms/options";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { ensurePapers, PAPERS_IN_A_BATCH } from "@/lib/course/exams/papers";
import { likenesses } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { InstructionsForm } from "./instructions-form";
import { PrintButton } from "./print-button";
import { CompactPaper, PaperKey, StudentPaper } from "./sheets";

export default page<{ courseId: string; assignmentId: string }>(async (actor, params, query) => {
  const { section = "", search = "", show = "papers", layout = "roomy" } = query;
  const keys = show === "keys";
  const { course, assignment, sections, total, batch, papers, instructions } = await ensurePapers(actor, {
    ...params,
    section,
    search,
    batch: Number(query.batch),
    keysOnly: keys,
  });
  const twice = likenesses(await listMembers(actor, course.id)).length;
  const { role } = await membershipOf(actor, course.id);
  const Printed = keys ? PaperKey : layout === "compact" ? CompactPaper : StudentPaper;
  const address = (change: Record<string, string>): string =>
    `?${new URLSearchParams({ show, layout, section, search, batch: String(batch), ...change })}`;
  const batches = Array.from({ length: Math.ceil(total / PAPERS_IN_A_BATCH) }, (_, index) => index + 1);
  return (
    <div className="max-w-3xl print:max-w-none">
      <div className="mb-5 print:hidden">
        <PageHeading
          title={keys ? "Keys" : "Papers"}
          back={{ href: `/courses/${course.id}/assignments/${assignment.id}`, label: assignment.title }}
          note={`${counted(total, "student")}, with the numbers that they get on screen. Print on one side.`}
        >
          <Link href={address({ show: keys ? "papers" : "keys" })} className="button">
            {keys ? "Show the papers" : "Show the keys"}
          </Link>
          {!keys && (
            <Link href={address({ layout: layout === "compact" ? "roomy" : "compact" })} className="button">
              {layout === "compact" ? "One problem a page" : "Several problems a page"}
            </Link>
          )}
          <PrintButton />
        </PageHeading>
        {twice > 0 && (
          <p className="notice mb-3 text-warn">
            {counted(twice, "student seems", "students seem")} to be listed twice, and would get two papers. An
            instructor can confirm them under{" "}
            <Link href={`/courses/${course.id}/people`} className="link">
              People
            </Link>{" "}
            before you print.
          </p>
        )}
        {!keys && role === "instructor" && (
          <details className="card mb-3">
            <summary className="font-medium">Instructions to students</summary>
            <InstructionsForm courseId={course.id} assignmentId={assignment.id} text={instructions} />
          </details>
        )}
        <form className="flex flex-wrap gap-2">
          <input type="hidden" name="layout" value={layout} />
          <input type="hidden" name="show" value={show} />
          <input
            type="search"
            name="search"
            defaultValue={search}
            aria-label="Find a student"
            placeholder="Name or student ID"
            className="input flex-2 basis-48"
          />
          {sections.length > 0 && (
            <select name="section" defaultValue={section} aria-label="Section" className="input flex-1 basis-40">
              <SectionOptions sections={sections} />
            </select>
          )}
          <button type="submit" className="button">
            Find
          </button>
        </form>
        {batches.length > 1 && (
          <nav aria-label="Batches" className="mt-3 flex flex-wrap items-center gap-2">
            <span className="note">Print each batch in turn:</span>
            {batches.map((each) => (
              <a
                key={each}
                href={address({ batch: String(each) })}
                aria-current={each === batch ? "page" : undefined}
                className={`button small ${each === batch ? "primary" : ""}`}
              >
                {(each - 1) * PAPERS_IN_A_BATCH + 1}–{Math.min(total, each * PAPERS_IN_A_BATCH)}
              </a>
            ))}
          </nav>
        )}
      </div>
      {total === 0 && (
        <EmptyState title="No students to print for">Add students under People, or search for less.</EmptyState>
      )}
      {/* The margin takes back the page's padding, which could spill onto a blank last sheet. */}
      <div className="print:-mb-16">
        {papers.map((paper) => (
          <Printed
            key={paper.student.id}
            {...{ paper, instructions }}
            title={`${course.title} · ${assignment.title}`}
          />
        ))}
      </div>
    </div>
  );
});
