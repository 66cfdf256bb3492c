import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { assertRole, INSTRUCTORS } from "@/lib/course/access/roles";
import { sectionsOf } from "@/lib/course/roster/filter-members";
import { listMembers } from "@/lib/course/roster/list";
import { NewMemberForm } from "../member-forms";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  assertRole((await membershipOf(actor, courseId)).role, INSTRUCTORS);
  return (
    <div className="max-w-xl">
      <PageHeading title="Add a person" back={{ href: `/courses/${courseId}/people`, label: "People" }} />
      <div className="card">
        <NewMemberForm courseId={courseId} sections={sectionsOf(await listMembers(actor, courseId))} />
      </div>
    </div>
  );
});
