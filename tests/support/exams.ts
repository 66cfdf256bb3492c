import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { grantExtension } from "@/lib/course/assignments/extensions";
import type { AssignmentInput, ExtensionInput } from "@/lib/course/assignments/inputs";
import { ownAssignment } from "@/lib/course/assignments/student";
import { startExam } from "@/lib/course/exams/sittings";
import { saveDraft } from "@/lib/course/submissions/draft";
import { openProblem } from "@/lib/course/submissions/open";
import { BEFORE_DUE, confirmed, makeAssignment, makeCourse, sit } from "./made-up";

/** So many minutes after BEFORE_DUE, when made-up exams are started. */
export const minute = (count: number) => new Date(BEFORE_DUE.getTime() + count * 60_000);

export async function scoreOf(variantId: string) {
  const [{ score, late, attemptsUsed }] = await db().select().from(variants).where(eq(variants.id, variantId));
  return { score, late, attemptsUsed };
}

/** A course with one assignment, and short ways to act on it. */
export async function makeScene(settings: Partial<AssignmentInput> = {}) {
  const made = await makeCourse();
  const { assignment, problems, problemId } = await makeAssignment(made, settings);
  const ids = { courseId: made.course.id, assignmentId: assignment.id };
  return {
    ...{ ...made, assignment, problems, problemId, ids },
    own: (now: Date, who: Actor = made.student) => ownAssignment(who, ids.courseId, ids.assignmentId, now),
    open: (now: Date, who: Actor = made.student) => openProblem(who, ids.courseId, problemId, now),
    grant: (terms: Partial<ExtensionInput>, now = BEFORE_DUE) =>
      confirmed(grantExtension, made.instructor, { ...ids, userIds: [made.student.id], ...terms }, now),
    async start(who: Actor = made.student, now = BEFORE_DUE) {
      await startExam(who, ids, now);
      const sat = await sit(who, made.course, problemId);
      return {
        ...sat,
        draft: (answers: Record<string, string>, at = minute(1)) => saveDraft(who, sat.variantId, answers, at),
      };
    },
  };
}
