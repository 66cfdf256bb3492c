import * as z from "zod";
import { jsonRoute } from "@/app/_server/route";
import { startExam } from "@/lib/course/exams/sittings";

// A route and not a server action: it costs less when a class starts at once, and outlasts an upgrade.
export const POST = jsonRoute<z.ZodObject, { assignmentId: string }>(z.object({}), (student, { params, receivedAt }) =>
  startExam(student, params, receivedAt),
);
