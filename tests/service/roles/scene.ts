import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { courses, enrolments } from "@/db/schema/courses";
import { reviewRequests } from "@/db/schema/reviews";
import { templateVersions } from "@/db/schema/templates";
import { sha256 } from "@/lib/auth/secrets";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { copyFromBank } from "@/lib/course/authoring/drafts";
import { uploadImage } from "@/lib/course/authoring/files/images";
import { ensurePapers } from "@/lib/course/exams/papers";
import { startExam } from "@/lib/course/exams/sittings";
import { savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { platformInput } from "@/lib/course/lms/inputs";
import { linkCourse } from "@/lib/course/lms/launch";
import { savePlatform } from "@/lib/course/lms/platforms";
import { overrideMark } from "@/lib/course/marks/overrides";
import { requestReview } from "@/lib/course/reviews/requests";
import { addMember } from "@/lib/course/roster/members";
import { toolKeySet } from "@/lib/lti/tool-key";
import { launchAs } from "../../support/lms";
import { LmsPlatform } from "../../support/lms-platform";
import { enrol, type MadeUpCourse, makeAssignment, makeCourse, makePerson, sit } from "../../support/made-up";
import { tokenIn } from "../../support/people";
import { ringPng } from "../../support/pictures";
import type { Input } from "./doors";

export const STUDENTS = ["student", "classmate"] as const;
/** `otherTa` is limited to a section that the student is not in. */
export const STAFF = ["ta", "otherTa", "instructor"] as const;
export const MEMBERS = [...STUDENTS, ...STAFF] as const;
/** `removed` taught the course, `outsider` teaches another, and `administrator` is in none. */
export const SIGNED_IN = [...MEMBERS, "removed", "outsider", "administrator"] as const;
export const ANYONE = [...SIGNED_IN, "signedOut"] as const;
export const OWNER = ["student"] as const;
export const THEIR_STAFF = ["ta", "instructor"] as const;
export const INSTRUCTOR = ["instructor"] as const;
export const CREATORS = ["instructor", "outsider", "administrator"] as const;
export const ADMINISTRATOR = ["administrator"] as const;
export type Caller = (typeof ANYONE)[number];

/** A door, who gets through it, and valid input. Making the input may also set the database up for it. */
export type Row = [door: string, allowed: readonly Caller[], input?: (scene: Scene) => Input | Promise<Input>];

/** The homework and the exam are both made from it. */
export const BANK_ID = "disc-annular-pad";
export const EXAM_PROBLEM = "Unseen exam problem";
export const WITHHELD_MARK = "73.27";
export const STAFF_REASON = "A reason for staff alone";

/** A published template with an image, stored without the editor's slow check. */
async function ownProblem({ course, instructor }: MadeUpCourse, title: string, width: number) {
  const courseId = course.id;
  const { name: image } = await uploadImage(instructor, courseId, { name: "ring.png", chunks: [ringPng(width, 20)] });
  const { id: templateId, draft } = await copyFromBank(instructor, { courseId, bankId: BANK_ID }, new Date());
  const source = draft.replace(/^title:.*/m, `title: ${title}`);
  await db()
    .insert(templateVersions)
    .values({
      courseId,
      templateId,
      number: 1,
      bankId: BANK_ID,
      title,
      source,
      sourceHash: sha256(source),
      imageName: image,
    });
  return { templateId, image, problems: [{ templateId, title, points: 10 }] };
}

/** A course in mid-term, with one of everything. */
async function makeTerm(imageWidth: number) {
  const made = await makeCourse();
  const { course, instructor, student } = made;
  const [courseId, userId, now] = [course.id, student.id, new Date()];
  const classmate = await enrol(course, "Ben Example");
  const otherTa = await enrol(course, "Oli Example", "ta");
  const removed = await enrol(course, "Rem Example", "instructor");
  for (const [{ id }, change] of [
    [student, { section: "A", studentId: "0012345" }],
    [classmate, { section: "A" }],
    [otherTa, { sectionLimit: ["B"] }],
    [removed, { removedAt: now }],
  ] as [{ id: string }, object][]) {
    await db()
      .update(enrolments)
      .set(change)
      .where(and(eq(enrolments.courseId, courseId), eq(enrolments.userId, id)));
  }
  const place = { name: "Pia Example", email: null, studentId: "77", section: "B", role: "student" as const };
  const invitation = await addMember(instructor, { courseId, ...place }, now);

  const set = await ownProblem(made, "Homework problem", imageWidth);
  const { assignment, problemId } = await makeAssignment(made, { problems: set.problems, help: "free" });
  const assignmentId = assignment.id;
  const { variantId, right, submit } = await sit(student, course, problemId);
  await submit({ ...right, theta: "1" });
  await requestReview(student, { courseId, variantId, part: "theta", message: "Please look." }, now);
  const [request] = await db().select().from(reviewRequests).where(eq(reviewRequests.variantId, variantId));
  const work = { courseId, userId, assignmentId };
  await overrideMark(instructor, { ...work, problemId, points: 7, reason: STAFF_REASON, comment: "" });
  await grantExtension(instructor, { ...work, userIds: [userId], dueAt: "2099-06-02T12:00" }, now);

  const unseen = await ownProblem(made, EXAM_PROBLEM, imageWidth + 1);
  const exam = await makeAssignment(made, { title: "Exam", timeLimitMinutes: 60, problems: unseen.problems });
  const examId = exam.assignment.id;
  const { papers } = await ensurePapers(instructor, { courseId, assignmentId: examId, search: "0012345" });

  const column = { title: "Paper", points: 100, categoryKey: "mid-semester", released: false };
  const { id: columnId } = await savePaperColumn(instructor, { courseId, columnId: null, ...column });
  await savePaperMarks(instructor, { courseId, columnId, marks: [{ userId, before: "", after: WITHHELD_MARK }] });

  const [{ secret, joinCode }] = await db().select().from(courses).where(eq(courses.id, courseId));
  return {
    ...{ ...made, classmate, otherTa, removed, courseId, secret, joinCode, right, column },
    invitation: tokenIn(invitation?.url),
    /** Each of these is also tried with its twin from the other course. */
    ids: {
      ...{
        userId,
        assignmentId,
        problemId,
        variantId,
        columnId,
        examId,
        versionId: exam.problems[0]?.versionId as string,
      },
      ...{ templateId: set.templateId, image: set.image, examImage: unseen.image },
      ...{ taId: made.ta.id, placeId: invitation?.userId as string, requestId: request?.id as string },
      ...{ examProblemId: exam.problemId, examVariantId: papers[0]?.problems[0]?.variantId as string },
    },
    startExam: (who = student) => startExam(who, { courseId, assignmentId: examId }, now),
  };
}

export async function makeScene() {
  const [own, other] = [await makeTerm(30), await makeTerm(40)];
  const administrator = await makePerson("Ada Example", { isAdministrator: true, canCreateCourses: true });
  const lms = await new LmsPlatform("canvas", { url: process.env.NEXTAUTH_URL as string, keys: toolKeySet }).start();
  const { id: platformId } = await savePlatform(administrator, platformInput.parse(lms.registration));
  const teacher = lms.addUser("Ida Example", "instructor");
  const { proof } = await launchAs(lms, teacher, "course", { self: own.instructor, choice: "connect" });
  await linkCourse(own.instructor, proof, own.courseId, new Date());
  return { ...own, ...own.ids, other, outsider: other.instructor, administrator, lms, teacher, platformId };
}

export type Scene = Awaited<ReturnType<typeof makeScene>>;

/** The course's id and some more of the scene's, under their own names. */
export function ids(...names: (keyof Scene["ids"])[]) {
  return (scene: Scene) => ({
    courseId: scene.courseId,
    ...Object.fromEntries(names.map((name) => [name, scene[name]])),
  });
}

export function plus(more: Input, ...names: (keyof Scene["ids"])[]) {
  return (scene: Scene) => ({ ...ids(...names)(scene), ...more });
}
