import { redirect } from "next/navigation";
import { membershipOf, page } from "@/app/_server/page";
import { isId } from "@/lib/support/ids";
import { FirstProblemSlot } from "./first-problem";
import { StaffAssignment } from "./staff-view";
import { StudentAssignment } from "./student-view";

export default page<{ courseId: string; assignmentId: string }>(
  async (actor, { courseId, assignmentId }, { problem }) => {
    const membership = await membershipOf(actor, courseId);
    if (membership.role !== "student") return StaffAssignment(actor, membership, assignmentId);
    if (isId(problem)) redirect(`/courses/${courseId}/problems/${problem}`);
    return (
      <FirstProblemSlot courseId={courseId}>
        {await StudentAssignment(actor, membership, assignmentId)}
      </FirstProblemSlot>
    );
  },
);
