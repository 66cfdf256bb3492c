import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { readRoom } from "@/lib/course/exams/room";
import { SectionLimit } from "../../../gradebook/section-limit";
import { LiveRoom } from "./live-room";

export default page<{ courseId: string; assignmentId: string }>(async (actor, { courseId, assignmentId }) => {
  const room = await readRoom(actor, { courseId, assignmentId }, new Date());
  return (
    <>
      <PageHeading
        title="Invigilate"
        back={{ href: `/courses/${courseId}/assignments/${assignmentId}`, label: room.title }}
      />
      <SectionLimit of={await membershipOf(actor, courseId)} />
      <LiveRoom exam={{ courseId, assignmentId }} first={room} />
    </>
  );
});
