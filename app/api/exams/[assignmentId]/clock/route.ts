import { jsonQuery } from "@/app/_server/route";
import { examClock } from "@/lib/course/exams/sittings";

export const GET = jsonQuery<{ assignmentId: string }>((student, { params, receivedAt }) =>
  examClock(student, params.assignmentId, receivedAt),
);
