import fc from "fast-check";
import { expect, test } from "vitest";
import { rowsInView } from "@/lib/course/gradebook/grid";
import { readMark } from "@/lib/course/gradebook/mark-text";
import { previewMarks } from "@/lib/course/gradebook/marks-sheet";
import { readSheet } from "@/lib/files/sheet/read-sheet";
import { assignmentCell, DEFAULT_CATEGORIES, paperCell, totalsOf } from "@/lib/rules/totals";

function totals(marks, categories = DEFAULT_CATEGORIES) {
  const columns = marks.map(([, worth, categoryKey = "assignments"]) => ({ worth, categoryKey }));
  return totalsOf(
    categories,
    columns,
    marks.map(([mark]) => paperCell(mark)),
  );
}
const dropping = (dropLowest) => [{ key: "assignments", name: "All", weight: 100, dropLowest }];

test("categories are weighed, and an empty one is left out", () => {
  const marks = [
    [8, 10],
    [12, 30],
    [45, 60, "mid-semester"],
    [90, 100, "end-semester"],
  ];
  // 0.2 × 50 + 0.3 × 75 + 0.5 × 90, and then (0.2 × 50 + 0.3 × 75) / 0.5.
  expect(totals(marks)).toEqual({ percents: [50, 75, 90], total: 77.5, dropped: [] });
  expect(totals(marks.slice(0, 3))).toMatchObject({ percents: [50, 75, null], total: 65 });
  expect(
    totals([
      [null, 10],
      ["excused", 10],
      [0, 0],
    ]).total,
  ).toBeNull();
});

test("totals are exact, and are rounded once with halves up", () => {
  expect(totals([...Array(10).fill([0.1, 0.1]), [0, 1]]).total).toBe(50);
  // 1.005 % and 89.995 %, which floating point puts just under the half.
  expect(totals([[2.01, 200]]).total).toBe(1.01);
  expect(totals([[179.99, 200]]).total).toBe(90);
  // 0.4 × 100/3 + 0.6 × 100/6.
  expect(
    totals([
      [1, 3],
      [1, 6, "mid-semester"],
    ]),
  ).toMatchObject({ percents: [33.33, 16.67, null], total: 23.33 });
});

test("missing work is a zero that can be dropped, and an excusal uses up no drop", () => {
  const marks = [
    ["absent", 10],
    ["excused", 10],
    [6, 10],
    [9, 10],
  ];
  expect(totals(marks, dropping(0)).total).toBe(50);
  expect(totals(marks, dropping(1))).toMatchObject({ total: 75, dropped: [0] });
  expect(totals(marks, dropping(9))).toMatchObject({ total: 90, dropped: [0, 2] });
});

test("no other choice of marks to drop does better", () => {
  const mark = fc.tuple(fc.nat(100), fc.integer({ min: 1, max: 100 })).map(([a, b]) => [Math.min(a, b), b]);
  const property = fc.property(fc.array(mark, { minLength: 4, maxLength: 7 }), fc.nat(3), (marks, drops) => {
    const results = Array.from({ length: 2 ** marks.length }, (_, bits) => marks.filter((_, at) => (bits >> at) & 1))
      .filter((kept) => kept.length === marks.length - drops)
      .map((kept) => (100 * kept.reduce((sum, [got]) => sum + got, 0)) / kept.reduce((sum, [, of]) => sum + of, 0));
    expect(Math.abs(totals(marks, dropping(drops)).total - Math.max(...results))).toBeLessThan(0.005001);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test.each([
  [undefined, false, "pending"],
  [undefined, true, "missing"],
  [5, false, "started"],
  [5, true, "marked"],
  [10, false, "marked"],
])("with %s of 10 points attempted and past due %s, a cell is %s", (attempted, pastDue, state) => {
  const work = attempted && { attempted, earned: 4, late: false, overridden: false };
  expect(assignmentCell(work, { worth: 10, pastDue, excused: false }).state).toBe(state);
});

test("search ignores accents and order, and blanks sort last either way", () => {
  const rows = [
    ["Ann Example", null, "A"],
    ["José Example", 70, "A"],
    ["Kim Example", 9, "B"],
  ].map(([name, total, section]) => ({ name, section, figures: [total], aliases: "" }));
  const initials = (view) =>
    rowsInView(rows, { search: "", section: "", sort: 0, descending: false, ...view })
      .map(({ name }) => name[0])
      .join("");
  expect(initials({ search: "example, jose" })).toBe("J");
  expect(initials({ section: "A", descending: true })).toBe("JA");
  expect([initials({ sort: 1 }), initials({ sort: 1, descending: true })]).toEqual(["KJA", "JKA"]);
});

test("a typed mark is read one way or refused", () => {
  const good = {
    " 8,5 ": 8.5,
    "8.500": 8.5,
    "0.30000000000000004": 0.3,
    "0": 0,
    AB: "absent",
    EX: "excused",
    "": null,
  };
  for (const [text, mark] of Object.entries(good)) expect(readMark(text, 10)).toEqual({ mark });
  for (const text of ["10.01", "-1", "8.555", "1e1", "80%", "8/10", "=1+1"])
    expect(readMark(text, 10)).toHaveProperty("fault");
  expect(readMark("1,000", 1000)).toHaveProperty("fault");
});

const paper = {
  column: { title: "Midterm", points: 50 },
  students: [
    { id: "a", name: "Asha Example", studentId: "002", email: "asha@example.edu", mark: null },
    { id: "b", name: "Bo Example", studentId: "001", email: "bo@example.edu", mark: 30 },
    { id: "c", name: "Bo Example", studentId: "077", mark: null },
  ],
};
const preview = async (text, chosen) => previewMarks((await readSheet(Buffer.from(text))).rows, paper, chosen);

test.each([
  "Midterm marks\n\nSl. No.,Roll No,Name,Q1,Total\n1,2,Asha,10,41.5\n2,1,Bo,9,30\n",
  "E-mail;Result\nASHA@example.edu;41,5\nbo@example.edu;30\n",
  "002\t41.5\n001\t30\n",
  "Student ID,Midterm (out of 50),Midterm (%),Total (%)\n002,41.5,20,10\n001,30,40,20\n",
  'Student,ID,SIS User ID,HW (7),Midterm (8)\n"Example, Asha",1,002,3,41.50\n"Example, Bo",9,001,4,30.00\n',
])("a sheet of marks is understood: %j", async (text) => {
  expect(await preview(text)).toMatchObject({
    changes: [{ userId: "a", before: "", after: "41.5" }],
    unchanged: 1,
    skipped: [],
    unmarked: ["Bo Example"],
  });
});

test("a curly apostrophe in a name is the same as a straight one", () => {
  const students = [{ id: "o", name: "Bo O'Example", mark: null }];
  expect(previewMarks([["Bo O’Example", "7"]], { ...paper, students }).changes).toMatchObject([{ after: "7" }]);
});

test("what is unclear in a sheet is asked or skipped, never guessed", async () => {
  const text = "Name,Q1,Q2\nNo Body,1,2\nBo Example,3,4\nAsha Example,5,51\n";
  expect(await preview(text)).toMatchObject({ studentColumn: 0, markColumn: undefined, changes: [] });
  expect((await preview(text, { markColumn: 2 })).skipped.map(({ row, reason }) => [row, reason])).toEqual([
    [2, "Not one of your students."],
    [3, "More than one student fits."],
    [4, '"51" is not from 0 to 50.'],
  ]);
  expect(await preview("Roll,Obtained,Score %\n002,20,40\n")).toMatchObject({ markColumn: undefined });
  for (const header of ["Total marks,Obtained", "Midterm (A),Midterm (B),Total"])
    expect(await preview(`ID,${header}\n002,50,41\n001,50,30\n`)).toMatchObject({ markColumn: undefined });
  expect(await preview("ID,Mark\n002,5\n2,6\n")).toMatchObject({ changes: [], skipped: [{ row: 2 }, { row: 3 }] });
});
