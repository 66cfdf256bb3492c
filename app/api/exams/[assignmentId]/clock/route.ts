import { jsonQuery } from "@/app/_server/route";
import { onKnownDevice } from "@/app/_server/session";
import { examClock } from "@/lib/course/exams/sittings";

export const GET = jsonQuery<{ assignmentId: string }>(async (student, { params, receivedAt }) =>
  examClock(await onKnownDevice(student), params.assignmentId, receivedAt),
);
