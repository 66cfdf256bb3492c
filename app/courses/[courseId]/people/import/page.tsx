import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { assertRole, INSTRUCTORS } from "@/lib/course/access/roles";
import { RosterImport } from "./roster-import";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  assertRole((await membershipOf(actor, courseId)).role, INSTRUCTORS);
  return (
    <>
      <PageHeading
        title="Import a roster"
        back={{ href: `/courses/${courseId}/people`, label: "People" }}
        note="You see what will happen before anything changes. Importing sends no mail."
      />
      <RosterImport courseId={courseId} />
    </>
  );
});
