import "server-only";
import type { Actor } from "@/lib/auth/actor";
import { clockOf, type ExamClock } from "@/lib/course/exams/sittings";
import { type OpenProblem, openProblem } from "@/lib/course/submissions/open";
import { dueText, penaltiesText } from "../../rules-text";

/** All that the problem's screen shows. It is plain JSON, since the start of an exam sends it too. */
export interface ScreenData extends Omit<OpenProblem, "course" | "assignment" | "schedule"> {
  courseId: string;
  problemId: string;
  assignment: { id: string; title: string };
  due: string;
  clock: ExamClock | null;
  penalties: string;
}

export async function loadScreen(student: Actor, courseId: string, problemId: string, now: Date): Promise<ScreenData> {
  const { course, assignment, schedule, ...opened } = await openProblem(student, courseId, problemId, now);
  return {
    ...{ courseId, problemId, ...opened },
    assignment: { id: assignment.id, title: assignment.title },
    due: dueText(schedule, opened.progress.phase, course.timeZone),
    clock: clockOf(schedule, now),
    penalties: penaltiesText(assignment, schedule, course.timeZone),
  };
}
