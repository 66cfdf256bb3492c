import { jsonQuery } from "@/app/_server/route";
import { readRoom } from "@/lib/course/exams/room";

export const GET = jsonQuery<{ courseId: string; assignmentId: string }>((staff, { params, receivedAt }) =>
  readRoom(staff, params, receivedAt),
);
