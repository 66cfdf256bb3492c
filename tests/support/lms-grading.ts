import { db } from "@/db/connection";
import { ltiOutbox, ltiPlatforms } from "@/db/schema/lti";
import type { AssignmentInput } from "@/lib/course/assignments/inputs";
import { sendScores } from "@/lib/course/lms/passback";
import { type LinkStatus, lmsStatus } from "@/lib/course/lms/status";
import { syncCourse } from "@/lib/course/lms/sync";
import { overrideMark } from "@/lib/course/marks/overrides";
import { launchAs, linkedCourse } from "./lms";
import type { LmsKind } from "./lms-gradebook";
import type { LmsPlatform } from "./lms-platform";
import { BEFORE_DUE, changeAssignment, makeAssignment, sit } from "./made-up";

export const later = (ms: number) => new Date(BEFORE_DUE.getTime() + ms);

/** A linked course with one assignment out of 10, its column, and a student who has opened it. */
export async function gradedIn(kind: LmsKind, settings: Partial<AssignmentInput> = {}, shared?: LmsPlatform) {
  const linked = await linkedCourse(kind, shared);
  const { lms, course, courseId, instructor } = linked;
  const { assignment, problemId } = await makeAssignment(linked, settings);
  const user = lms.addUser("Bo Example", "student");
  const activity = lms.addActivity(assignment.id);
  const { actor } = await launchAs(lms, user, activity);
  const { submit, right } = await sit(actor, course, problemId);
  const whose = { courseId, assignmentId: assignment.id, userId: actor.id, reason: "Made up" };
  return {
    ...{ ...linked, user, actor, problemId, whose, column: lms.activities[Number(activity)] },
    submitRight: () => submit(right),
    override: (points: number | null, userId = actor.id) =>
      overrideMark(instructor, { ...whose, userId, problemId, points, comment: "" }),
    change: (change: Partial<AssignmentInput>) => changeAssignment(linked, assignment.id, change),
    sync: (now = BEFORE_DUE) => syncCourse(instructor, { courseId }, now),
    status: () => lmsStatus(instructor, courseId) as Promise<LinkStatus>,
    /** What the LMS holds after a round of sending. */
    async sent(now = BEFORE_DUE) {
      await sendScores(now);
      return lms.gradeOf(user, Number(activity));
    },
  };
}

/** The sender serves every course, so one test's leftovers would be another's. */
export async function forgetPlatforms() {
  await db().delete(ltiPlatforms);
  await db().delete(ltiOutbox);
}
