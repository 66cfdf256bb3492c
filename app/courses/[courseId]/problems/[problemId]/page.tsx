import { redirect } from "next/navigation";
import { page } from "@/app/_server/page";
import { NotAdmitted } from "@/lib/course/access/admission";
import { ProblemScreen } from "./screen";
import { loadScreen } from "./screen-data";

export default page<{ courseId: string; problemId: string }>(async (student, { courseId, problemId }) => {
  try {
    return <ProblemScreen {...(await loadScreen(student, courseId, problemId, new Date()))} />;
  } catch (error) {
    if (error instanceof NotAdmitted) redirect(`/courses/${courseId}/assignments/${error.assignmentId}`);
    throw error;
  }
});
