import { page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Catalogue } from "@/app/_ui/problem/catalogue";
import { listPractice } from "@/lib/course/practice/practice";

export default page<{ courseId: string }>(async (student, { courseId }, query) => {
  const { pause, entries } = await listPractice(student, courseId, query.search, new Date());
  return (
    <>
      <PageHeading
        title="Practice"
        note="Nothing here affects your grade. A problem that is open for marks comes back when its assignment closes."
      />
      {pause ? (
        <EmptyState title={pause} />
      ) : (
        <Catalogue entries={entries} base={`/courses/${courseId}/practice`} query={query} />
      )}
    </>
  );
});
