import * as z from "zod";
import { jsonRoute } from "@/app/_server/route";
import { loadScreen } from "@/app/courses/[courseId]/problems/[problemId]/screen-data";
import { startExam } from "@/lib/course/exams/sittings";

/** Gives the first problem too, and renders no page, since a whole class starts at once and its clocks are running. */
export const POST = jsonRoute<z.ZodObject, { assignmentId: string }>(
  z.object({}),
  async (student, { params, receivedAt }) => {
    const { courseId, firstProblemId } = await startExam(student, params, receivedAt);
    return { first: firstProblemId && (await loadScreen(student, courseId, firstProblemId, receivedAt)) };
  },
);
