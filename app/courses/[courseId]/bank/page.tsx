import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { Catalogue } from "@/app/_ui/problem/catalogue";
import { browseBank } from "@/lib/course/bank/browse";

export default page<{ courseId: string }>(async (actor, { courseId }, query) => {
  const entries = await browseBank(actor, courseId, query.search);
  return (
    <>
      <PageHeading title="Problem bank" note="Each student gets their own numbers." />
      <Catalogue entries={entries} base={`/courses/${courseId}/bank`} query={query} />
    </>
  );
});
