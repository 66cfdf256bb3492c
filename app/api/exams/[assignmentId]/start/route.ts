import { jsonRoute } from "@/app/_server/route";
import { onKnownDevice } from "@/app/_server/session";
import { loadScreen } from "@/app/courses/[courseId]/problems/[problemId]/screen-data";
import { startInput } from "@/lib/course/exams/inputs";
import { startExam } from "@/lib/course/exams/sittings";

/** Gives the first problem too, and renders no page, since a whole class starts at once and its clocks are running. */
export const POST = jsonRoute<typeof startInput, { assignmentId: string }>(
  startInput,
  async (actor, { params, body, receivedAt }) => {
    const student = await onKnownDevice(actor);
    const { courseId, firstProblemId } = await startExam(student, { ...params, ...body }, receivedAt, () => new Date());
    return { first: firstProblemId && (await loadScreen(student, courseId, firstProblemId, new Date())) };
  },
);
