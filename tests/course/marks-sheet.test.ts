import { expect, test } from "vitest";
import { previewMarks } from "@/lib/course/gradebook/marks-sheet";
import { readSheet } from "@/lib/files/sheet/read-sheet";

const students = ["Ana", "Bo", "Cy"].map((name, index) => ({ id: name, name, studentId: `0070${index}`, mark: null }));

async function preview(lines: string[], chosen = {}, column = {}) {
  const { rows } = await readSheet(Buffer.from(lines.join("\n")));
  const read = previewMarks(rows, { column: { title: "Midterm", points: 50, ...column }, students }, chosen);
  return { ...read, marks: read.changes.map(({ after }) => after) };
}

test.each([
  [["Roll No,Name,Marks,,", ",,Part A,Part B,Total"]],
  [["Roll No,Name,Midterm,,", ",,Part A,Part B,Total"]],
  [["Roll No,Name,Marks,,Total", ",,Part A,Part B,"]],
  [["Roll No,Name,Marks,,", ",,1,2,Total", ",,(20),(30),(50)"]],
  [[",,Marks,,", "Roll No,Name,Part A,Part B,Total"]],
  [[",,Section,,Total", "Roll No,Name,A,B,"]],
  [["Spring term", "Roll No,Name,Part A,Part B,Marks", ",,(out of 20),(out of 30),(out of 50)"]],
])("the total is found under the header %j", async (header) => {
  const read = await preview([...header, "700,Ana,12,30,42", "701,Bo,9,18,27"]);
  expect(read).toMatchObject({ markColumn: 4, marks: ["42", "27"], skipped: [] });
});

test("of two exams side by side, the one with the column's title is read", async () => {
  const lines = ["Roll,Quiz,,Midterm,", ",A,Total,A,Total", "700,1,2,3,4", "799,1,2,3,4"];
  const read = await preview(lines);
  expect(read.headings).toEqual(["Roll", "Quiz: A", "Quiz: Total", "Midterm: A", "Midterm: Total"]);
  expect(read).toMatchObject({ marks: ["4"], skipped: [{ row: 4 }] });
  expect(await preview(lines, {}, { title: "Final" })).toMatchObject({ markColumn: undefined });
});

test.each([
  [["Roll No,Marks,,", ",Part A,Part B,Part C"]],
  [["Roll No,Midterm,,", ",Part A,Part B,Part C"]],
  [["Roll No,Marks,,", ",1,2,3"]],
  [["Roll No,Part A,,Part B", ",Q1,Total,Q1"]],
  [["Roll No,Part A marks,Part B,Part C"]],
])("with no clear total under %j, the column is asked", async (header) => {
  expect(await preview([...header, "700,12,30,4", "701,9,18,7"])).toMatchObject({ markColumn: undefined, marks: [] });
});

test.each([
  [["Roll No,Marks", "700,44,5", "701,31,25", "702,9"]],
  [["Roll No,Marks,", "700,44,5", "701,31,25", "702,9,"]],
  [["Roll No,Marks,Name", "700,44,5,Ana", "701,31,25,Bo", "702,9,Cy"]],
  [["Roll No,Marks,Seen by", "700,44,5,", "701,31,25,", "702,9,"]],
  [["Roll No,Marks,Remarks", "700,44,5", "701,31,25", "702,9,late"]],
  [["700,44,5", "701,31,25", "702,9"]],
])("an unquoted decimal comma is asked about, and then read as told: %j", async (lines) => {
  const chosen = lines.length === 3 ? { markColumn: 1 } : {};
  expect(await preview(lines, chosen)).toMatchObject({ marks: [], splitRow: { row: lines.length - 2 } });
  expect((await preview(lines, { ...chosen, decimalComma: true })).marks).toEqual(["44.5", "31.25", "9"]);
  expect((await preview(lines, { ...chosen, decimalComma: false })).marks).toEqual(["44", "31", "9"]);
});

test("a row that can be put together in two ways is skipped", async () => {
  const read = await preview(["Roll,Q1,Total", "700,4,5,20", "701,4,30"], { decimalComma: true });
  expect(read).toMatchObject({ marks: ["30"], skipped: [{ row: 2 }] });
});

test("a remark beyond the header, and a quoted comma, raise no question", async () => {
  expect((await preview(["Roll,Marks", "700,44,well done", '701,"31,25"'])).marks).toEqual(["44", "31.25"]);
});

test("a sheet's marks may use the bonus, and no more", async () => {
  const read = await preview(["Roll,Marks", "700,52.5", "701,53"], {}, { bonusPoints: 2.5 });
  expect(read).toMatchObject({ marks: ["52.5"], skipped: [{ reason: '"53" is not from 0 to 52.5.' }] });
});
