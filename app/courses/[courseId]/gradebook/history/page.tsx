import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { readHistory } from "@/lib/course/marks/history";
import { HistoryList } from "../history-list";
import { Pager, pageOf } from "../pager";
import { SectionLimit } from "../section-limit";

export default page<{ courseId: string }>(async (actor, { courseId }, search) => {
  const history = await readHistory(actor, courseId, { page: pageOf(search) });
  const membership = await membershipOf(actor, courseId);
  const base = `/courses/${courseId}/gradebook`;
  return (
    <>
      <PageHeading
        title="History"
        note="Who changed which mark, newest first."
        back={{ href: base, label: "Gradebook" }}
      />
      <SectionLimit of={membership} />
      {history.entries.length === 0 ? (
        <EmptyState title="No changes">Overrides, excusals, regrades and paper marks are listed here.</EmptyState>
      ) : (
        <div className="card">
          <HistoryList history={history} timeZone={membership.course.timeZone} base={base} />
        </div>
      )}
      <Pager search={search} more={history.more} />
    </>
  );
});
