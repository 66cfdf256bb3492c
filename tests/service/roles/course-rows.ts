import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { openPractice } from "@/lib/course/practice/practice";
import { importRoster } from "@/lib/course/roster/import-roster";
import { ringPng } from "../../support/pictures";
import {
  BANK_ID,
  INSTRUCTOR,
  ids,
  MEMBERS,
  OWNER,
  plus,
  type Row,
  type Scene,
  STAFF,
  STUDENTS,
  THEIR_STAFF,
  WITHHELD_MARK,
} from "./scene";

const exam = ({ courseId, examId }: Scene) => ({ courseId, assignmentId: examId });
const examProblem = ({ courseId, examProblemId }: Scene) => ({ courseId, problemId: examProblemId });
const examDraft = ({ examVariantId }: Scene) => ({ variantId: examVariantId, body: { answers: { Rf: "1" } } });
const bank = { bankId: "disc-circular-pad" };
const reason = "A reason";

/** The student has started the exam, and the classmate has not. */
const started = (input: (scene: Scene) => object) => (scene: Scene) => scene.startExam().then(() => input(scene));

/** Practice is paused until then. */
async function practising(scene: Scene) {
  await scene.startExam(scene.student);
  await scene.startExam(scene.classmate);
  return plus(bank)(scene) as { courseId: string; bankId: string };
}

const paperMarks = ({ courseId, columnId, userId }: Scene) => ({
  ...{ courseId, columnId },
  marks: [{ userId, before: WITHHELD_MARK, after: "50" }],
});

const WORK: Row[] = [
  ["COURSE", MEMBERS, ids()],
  ["COURSE/assignments/new", INSTRUCTOR, ids()],
  ["COURSE/assignments/[assignmentId]", MEMBERS, ids("assignmentId")],
  ["COURSE/assignments/[assignmentId]", MEMBERS, exam],
  ["COURSE/assignments/[assignmentId]/edit", INSTRUCTOR, ids("assignmentId")],
  ["COURSE/assignments/[assignmentId]/extensions", STAFF, ids("assignmentId")],
  ["COURSE/assignments/[assignmentId]/papers", STAFF, (s) => ({ ...exam(s), search: { show: "keys" } })],
  [
    "COURSE/assignments save",
    INSTRUCTOR,
    async ({ instructor, courseId, examId, templateId }) => {
      const form = await assignmentForm(instructor, courseId, examId, new Date());
      return { ...form, problems: [...form.problems, { templateId, title: "", points: 1 }] };
    },
  ],
  ["COURSE/assignments remove", INSTRUCTOR, exam],
  ["POST /api/exams/[assignmentId]/start", STUDENTS, ({ examId }) => ({ assignmentId: examId, body: {} })],
  ["COURSE/assignments/[assignmentId]/room", STAFF, exam],
  ["GET /api/COURSE/exams/[assignmentId]/room", STAFF, exam],
  ["COURSE/assignments/[assignmentId]/room admit", THEIR_STAFF, (s) => ({ ...exam(s), userId: s.userId })],
  [
    "COURSE/assignments/[assignmentId]/room addMinutes",
    THEIR_STAFF,
    (s) => ({ ...exam(s), userId: s.userId, minutes: 5 }),
  ],
  [
    "COURSE/assignments/[assignmentId]/room renewCode",
    STAFF,
    async (s) => {
      await db().update(assignments).set({ roomCode: "ACDEFH" }).where(eq(assignments.id, s.examId));
      return exam(s);
    },
  ],
  ["COURSE/assignments extend", INSTRUCTOR, (s) => ({ ...exam(s), userIds: [s.userId], extraMinutes: 5 })],
  ["COURSE/assignments withdraw", INSTRUCTOR, ids("assignmentId", "userId")],
  ["COURSE/problems/[problemId]", STUDENTS, ids("problemId")],
  ["COURSE/problems/[problemId]", [], examProblem],
  ["COURSE/problems/[problemId]", OWNER, started(examProblem)],
  ["GET /api/variants/[variantId]/draft", [], ({ examVariantId }) => ({ variantId: examVariantId })],
  ["GET /api/variants/[variantId]/draft", OWNER, ({ variantId }) => ({ variantId })],
  ["PUT /api/variants/[variantId]/draft", [], examDraft],
  ["PUT /api/variants/[variantId]/draft", OWNER, started(examDraft)],
  [
    "POST /api/variants/[variantId]/submissions",
    OWNER,
    ({ variantId, right }) => ({ variantId, body: { answers: right, key: "made-up-key" } }),
  ],
  ["POST /api/variants/[variantId]/help", OWNER, ({ variantId }) => ({ variantId, body: { part: "P", move: "open" } })],
  [
    "POST /api/variants/[variantId]/help",
    [],
    started(({ examVariantId }) => ({ variantId: examVariantId, body: { part: "P", move: "open" } })),
  ],
  ["GET /api/exams/[assignmentId]/clock", STUDENTS, (s) => practising(s).then(() => ({ assignmentId: s.examId }))],
  ["GET /api/images/[name]", [...OWNER, ...STAFF], ({ image }) => ({ name: image })],
  ["GET /api/images/[name]", STAFF, ({ examImage }) => ({ name: examImage })],
  ["GET /api/images/[name]", [...OWNER, ...STAFF], started(({ examImage }) => ({ name: examImage }))],
  ["COURSE/practice", STUDENTS, ids()],
  ["COURSE/practice/[bankId]", STUDENTS, practising],
  ["COURSE/practice/[bankId]", [], (s) => practising(s).then(() => plus({ bankId: BANK_ID })(s))],
  ["COURSE/practice/[bankId] drawAgain", STUDENTS, practising],
  [
    "COURSE/practice/[bankId] checkAnswers",
    OWNER,
    async (s) => {
      const wanted = await practising(s);
      return { ...wanted, practiceId: (await openPractice(s.student, wanted, new Date())).id, answers: {} };
    },
  ],
  [
    "COURSE/practice/[bankId] askForHelp",
    OWNER,
    async (s) => {
      const wanted = await practising(s);
      const { id, partsWithHelp } = await openPractice(s.student, wanted, new Date());
      return { ...wanted, practiceId: id, marked: {}, move: "open", part: partsWithHelp[0] };
    },
  ],
];

const MARKS: Row[] = [
  ["COURSE/grades", STUDENTS, ids()],
  ["COURSE/grades/[assignmentId]", STUDENTS, ids("assignmentId")],
  ["COURSE/grades/[assignmentId]", STUDENTS, exam],
  ["COURSE/gradebook", STAFF, ids()],
  ["COURSE/gradebook/[userId]", THEIR_STAFF, ids("userId")],
  ["COURSE/gradebook/[userId]/[assignmentId]", THEIR_STAFF, ids("userId", "assignmentId")],
  ["COURSE/gradebook/categories", INSTRUCTOR, ids()],
  ["COURSE/gradebook/export", STAFF, plus({ search: { to: "blackboard" } })],
  ["COURSE/gradebook/history", STAFF, ids()],
  ["COURSE/gradebook/paper/new", INSTRUCTOR, ids()],
  ["COURSE/gradebook/paper/[columnId]", STAFF, ids("columnId")],
  ["GET /api/COURSE/gradebook/[format]", STAFF, plus({ format: "csv" })],
  [
    "COURSE/gradebook saveOverride",
    THEIR_STAFF,
    plus({ points: 9, reason, comment: "" }, "userId", "assignmentId", "problemId"),
  ],
  ["COURSE/gradebook saveExcusal", THEIR_STAFF, plus({ excused: true, reason }, "userId", "assignmentId")],
  [
    "COURSE/gradebook saveCategories",
    INSTRUCTOR,
    plus({
      categories: ["assignments", "mid-semester"].map((key) => ({ key, name: key, weight: 50, dropLowest: 0 })),
      columns: [],
    }),
  ],
  ["COURSE/gradebook saveColumn", INSTRUCTOR, (s) => plus({ ...s.column, released: true }, "columnId")(s)],
  ["COURSE/gradebook deleteColumn", INSTRUCTOR, ids("columnId")],
  ["COURSE/gradebook previewMarksFile", STAFF, plus({ file: new File(["ID,Mark\n12345,5"], "m.csv") }, "columnId")],
  ["COURSE/gradebook saveImportedMarks", THEIR_STAFF, paperMarks],
  ["COURSE/gradebook saveTypedMarks", THEIR_STAFF, paperMarks],
  ["COURSE/reviews", STAFF, ids()],
  ["COURSE/reviews askForReview", OWNER, plus({ part: "Rf", message: "Please look." }, "variantId")],
  ["COURSE/reviews sendReply", THEIR_STAFF, plus({ reply: "Agreed.", points: 8 }, "requestId")],
  ["COURSE/insights/[assignmentId]", STAFF, ids("assignmentId")],
  ["COURSE/insights/[assignmentId]/shared", STAFF, ids("assignmentId")],
  ["COURSE/insights/[assignmentId]/students", STAFF, plus({ search: { group: "score.70" } }, "assignmentId")],
  ["COURSE/regrade", INSTRUCTOR, ids()],
  ["COURSE/regrade/[problemId]", INSTRUCTOR, ids("problemId")],
  ...["tryRegrade", "regrade"].map((name): Row => {
    const options = { parts: { theta: "granted" }, renames: {}, fills: {}, leaveBehind: false, neverLower: false };
    const request = { kind: "regrade", version: "", ...options };
    return [`COURSE/regrade ${name}`, INSTRUCTOR, plus({ regradesSeen: 0, request, reason }, "problemId")];
  }),
  ["COURSE/regrade replaceVariant", THEIR_STAFF, plus({ reason }, "variantId")],
  ["COURSE/regrade addAttempt", THEIR_STAFF, plus({ reason }, "variantId")],
];

const TEMPLATES: Row[] = [
  ["COURSE/bank", STAFF, ids()],
  ["COURSE/bank/[bankId]", STAFF, plus(bank)],
  ["COURSE/bank/[bankId] tryAnswers", STAFF, plus({ ...bank, variant: 1, answers: {} })],
  ["COURSE/versions/[versionId]", STAFF, ids("versionId")],
  ["COURSE/versions/[versionId] tryVersion", STAFF, plus({ variant: 1, answers: {} }, "versionId")],
  ["COURSE/templates", STAFF, ids()],
  ["COURSE/templates/[templateId]", STAFF, ids("templateId")],
  ["COURSE/templates startBlank", INSTRUCTOR, plus({ title: "New" })],
  ["COURSE/templates copyAndEdit", INSTRUCTOR, plus(bank)],
  ["COURSE/templates save", INSTRUCTOR, plus({ revision: 1, source: "title: New" }, "templateId")],
  ["COURSE/templates keepCopy", INSTRUCTOR, plus({ source: "title: New" }, "templateId")],
  ["COURSE/templates publish", INSTRUCTOR, plus({ revision: 1 }, "templateId")],
  ["COURSE/templates archive", INSTRUCTOR, plus({ archived: true }, "templateId")],
  ["COURSE/templates readVersion", STAFF, plus({ number: 1 }, "templateId")],
  ["GET /api/COURSE/templates", STAFF, ids()],
  ["GET /api/COURSE/templates/[templateId]", STAFF, ids("templateId")],
  ["POST /api/COURSE/templates", INSTRUCTOR, plus({ search: { file: "a.yaml" }, body: Buffer.from("title: New") })],
  ["POST /api/COURSE/images", INSTRUCTOR, plus({ search: { file: "a.png" }, body: ringPng(20, 20) })],
];

const person = { name: "New Example", email: "", studentId: "5", section: "A" };

const PEOPLE_AND_SETTINGS: Row[] = [
  ["COURSE/people", STAFF, ids()],
  ["COURSE/people/[userId]", INSTRUCTOR, ids("userId")],
  ["COURSE/people/add", INSTRUCTOR, ids()],
  ["COURSE/people/import", INSTRUCTOR, ids()],
  ["COURSE/people saveRole", INSTRUCTOR, plus({ role: "ta" }, "userId")],
  ["COURSE/people saveRemoval", INSTRUCTOR, plus({ removed: true }, "userId")],
  ["COURSE/people saveJoinLink", INSTRUCTOR, plus({ on: true })],
  ["COURSE/people saveDetails", INSTRUCTOR, plus(person, "userId")],
  ["COURSE/people saveMember", INSTRUCTOR, plus({ ...person, role: "instructor" })],
  ["COURSE/people saveSectionLimit", INSTRUCTOR, ({ courseId, taId }) => ({ courseId, userId: taId, sections: ["B"] })],
  ["COURSE/people makeLinks", INSTRUCTOR, ({ courseId, userId }) => ({ courseId, userIds: [userId], byMail: false })],
  [
    "COURSE/people saveSamePeople",
    INSTRUCTOR,
    ({ courseId, placeId, userId }) => ({ courseId, pairs: [{ placeId, userId }] }),
  ],
  [
    "POST /api/COURSE/roster",
    INSTRUCTOR,
    async ({ instructor, courseId }) => {
      const body = Buffer.from("Name,Email\nNew Example,new@example.edu");
      const { digest } = await importRoster(instructor, courseId, body, {}, new Date());
      return { courseId, body, search: { options: JSON.stringify({ confirm: digest }) } };
    },
  ],
  ["COURSE/settings", INSTRUCTOR, ids()],
  ["COURSE/settings copyToNewTerm", INSTRUCTOR, plus({ title: "Next term", firstDue: "2100-06-01" })],
  ["/courses saveCourse", INSTRUCTOR, ({ course }) => ({ ...course, courseId: course.id, title: "Renamed" })],
  ["COURSE/lms", INSTRUCTOR, ids()],
  ["COURSE/lms sync", INSTRUCTOR, ids()],
  ["COURSE/lms retry", INSTRUCTOR, ids()],
  ["COURSE/lms unlink", INSTRUCTOR, ids()],
  ["/ viewAsStudent", STAFF, ids()],
  ["/ viewAs", [], plus({ role: "student" })],
  [
    "/ viewAs",
    INSTRUCTOR,
    async ({ courseId, placeId }) => {
      await db().update(users).set({ isDemo: true }).where(eq(users.id, placeId));
      return { courseId, role: "student" };
    },
  ],
];

export const ROWS = [...WORK, ...MARKS, ...TEMPLATES, ...PEOPLE_AND_SETTINGS];
