import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { enrolments } from "@/db/schema/courses";
import { inStudentOrder } from "@/lib/course/access/student-order";
import { copyCourse } from "@/lib/course/courses/copy";
import { setStudentOrder } from "@/lib/course/courses/courses";
import { ensurePapers } from "@/lib/course/exams/papers";
import { exportGradebook } from "@/lib/course/gradebook/export";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { gridOf, rowsInView } from "@/lib/course/gradebook/grid";
import { savePaperColumn } from "@/lib/course/gradebook/paper-columns";
import { readPaper, savePaperMarks } from "@/lib/course/gradebook/paper-marks";
import { makeScene } from "../support/exams";
import { BEFORE_DUE, confirmed, enrol, makeCourse } from "../support/made-up";

const COLUMN = { columnId: null, title: "Mid", points: 50, categoryKey: "mid-semester", released: true };

test("family names are found however the name is written", () => {
  const filed = [
    "Zoe Álvarez",
    "Anna van der Berg",
    "van der Berg, Bram",
    "Maria De Souza",
    "De Souza, Nuno",
    "Marie DUPONT",
    "Omar al-Farsi",
    "García López, Ana",
    "Zack King, Jr.",
    "Al Li (visiting)",
    "Madonna",
    "Van Morrison",
    "Pat Oakes",
    "Ann O'Brien",
    "Suresh K. R.",
    "Dick Van Dyke",
    "WANG Wei",
    "ABE YOUNG III",
  ];
  const shuffled = filed.toSorted().map((name) => ({ name, studentId: null }));
  expect(inStudentOrder(shuffled, "family-name").map(({ name }) => name)).toEqual(filed);
});

test("roll numbers go by their value, and a student with none comes last", () => {
  const ids = ["9", "0010", "100", "ME21B9", "me21b010", "ME22B1", null];
  const students = ids.map((studentId, index) => ({ name: `${9 - index}`, studentId })).reverse();
  expect(inStudentOrder(students, "student-id").map(({ studentId }) => studentId)).toEqual(ids);
});

test.each([
  ["name", ["Asha Example", "Bo Young", "Cy Adams"]],
  ["family-name", ["Cy Adams", "Asha Example", "Bo Young"]],
  ["student-id", ["Bo Young", "Cy Adams", "Asha Example"]],
])("the gradebook, its export and the paper lists follow the order by %s", async (studentOrder, expected) => {
  const { course, instructor, ta, ids } = await makeScene();
  const courseId = course.id;
  for (const [name, studentId] of Object.entries({ "Bo Young": "9", "Cy Adams": "10" })) {
    const { id } = await enrol(course, name);
    await db().update(enrolments).set({ studentId }).where(eq(enrolments.userId, id));
  }
  await setStudentOrder(instructor, { courseId, studentOrder });
  const names = (list) => list.map(({ name }) => name);

  const { rows } = gridOf(await readGradebook(ta, courseId, BEFORE_DUE));
  expect(names(rowsInView(rows, { search: "", section: "", sort: 0, descending: false }))).toEqual(expected);
  const csv = Buffer.from((await exportGradebook(instructor, { courseId, format: "csv" }, BEFORE_DUE)).bytes);
  expect(csv.toString().match(new RegExp(expected.join("|"), "g"))).toEqual(expected);
  expect(names((await ensurePapers(ta, ids)).papers.map(({ student }) => student))).toEqual(expected);
  const { id: columnId } = await savePaperColumn(instructor, { courseId, ...COLUMN });
  expect(names((await readPaper(ta, { courseId, columnId })).students)).toEqual(expected);
  const copy = await copyCourse(instructor, { courseId, title: "Next", firstDue: "2100-01-01" }, BEFORE_DUE);
  expect(copy.studentOrder).toBe(studentOrder);
});

test("a paper mark exceeds its maximum only by the bonus allowed, and counts in full", async () => {
  const { course, instructor, ta, student } = await makeCourse();
  const courseId = course.id;
  const { id: columnId } = await savePaperColumn(instructor, { courseId, ...COLUMN });
  const allow = (bonusPoints) => confirmed(savePaperColumn, instructor, { courseId, ...COLUMN, columnId, bonusPoints });
  const give = (after) =>
    savePaperMarks(ta, { courseId, columnId, marks: [{ userId: student.id, before: "", after }] });
  await expect(give("54")).rejects.toThrow("not from 0 to 50");
  await allow(5);
  await expect(give("55.5")).rejects.toThrow("not from 0 to 55");
  await give("54");
  expect((await readGradebook(ta, courseId, BEFORE_DUE)).rows[0]).toMatchObject({
    total: 108,
    cells: [{ points: 54 }],
  });
  await expect(allow(3)).rejects.toMatchObject({ field: "bonusPoints", message: "A student already has 54 points." });
});
