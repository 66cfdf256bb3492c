// Each file has the columns of a real system's export. The people are made up.
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRoster } from "@/lib/files/roster/read-roster";

const read = (text: string, options = {}) => readRoster(Buffer.from(text), options);
const column = async (field: string, text: string, options = {}) =>
  (await read(text, options)).people.map((person) => person[field]);
/** A file with a row for each of the cells. */
const withColumn = (heading: string, ...cells: string[]) =>
  [`Name,Email,${heading}`, ...cells.map((cell, index) => `Made Up,p${index}@example.edu,${cell}`)].join("\n");

test.each([
  ["analytics", "Student Name,Student ID,Student SIS ID,Email\nAsha Example,5501,0012345,a@example.edu"],
  ["new analytics", "Full name,Canvas user id,Last logged out,SIS Id\nAsha Example,5501,2026-01-02,0012345"],
  ["groups", "name,canvas_user_id,user_id,login_id,sections,canvas_group_id\nAsha Example,5501,0012345,ae,A,40400"],
  ["quiz report", "name,id,sis_id,section,section_id,section_sis_id\nAsha Example,5501,0012345,A,7001,ME-20261"],
  ["gradebook in capitals", "STUDENT,ID,SIS USER ID,SECTION\nAsha Example,5501,0012345,A"],
])("in Canvas's %s, the SIS ID beats Canvas's own number", async (_, text) => {
  const roster = await read(text);
  expect(roster).toMatchObject({
    people: [{ studentId: "0012345", lmsIdentity: { canvas: { ID: "5501" } } }],
    unclear: null,
    idChoice: undefined,
  });
});

test("without SIS IDs, Canvas's number is still not the ID, and the instructor is told", async () => {
  expect(await read("Student Name,Student ID,Student SIS ID\nAsha Example,5501,")).toMatchObject({
    people: [{ studentId: null }],
    warnings: [expect.stringContaining("Canvas's own number")],
  });
});

test.each([
  "Student Name,Student ID,Student SIS ID,Email\nAsha Example,1,0012345,\nTest Student,2,,",
  'Student,ID,SIS User ID,SIS Login ID\nAsha Example,1,0012345,ae\n"prueba, Estudiante de",2,,0a1b2c3d4e5f6a7b',
  "Name,SID,Email\nAsha Example,0012345,\nTest Student,,",
])("Canvas's test student stays out of %s", async (text) => {
  expect(await column("name", text)).toEqual(["Asha Example"]);
});

test("of two columns that could be the ID, the instructor chooses", async () => {
  const text = "Sl. No.,Roll No,Reg No,Name,Mobile\n1,21ME01,2021004411,Asha Example,9800000001";
  expect(await read(text)).toMatchObject({
    idChoice: { candidates: [1, 2] },
    warnings: [expect.stringMatching(/"Roll No".*"Reg No"/)],
  });
  expect(await read(text, { idColumn: 2 })).toMatchObject({ people: [{ studentId: "2021004411" }], warnings: [] });
  expect(await column("studentId", text, { idColumn: null })).toEqual([null]);
  await expect(read(text, { idColumn: 9 })).rejects.toThrow("only 5 columns");
});

test.each([
  ["ID,Kennung", "A100231,7700123", [2, 3]],
  ["ID,Hall ticket", "40001,22A91A0301", [2, 3]],
  ["N-Number", "N10000001", [2]],
  ["User ID", "3030001", [2]],
])("no column that could be the ID is dropped in silence: %s", async (heading, cell, candidates) => {
  const { idChoice, warnings } = await read(withColumn(heading, cell));
  expect(idChoice.candidates).toEqual(candidates);
  expect(warnings.join()).toContain(heading.split(",").at(-1));
});

test("an ID under an unknown heading is a guess, and other numbers are not taken for IDs", async () => {
  expect((await read(withColumn("Kennung", "7700123"))).unclear).toContain("Kennung");
  const others = withColumn(
    "Phone,CRN,Added,Last downloaded from this course",
    "5550001234,41234,2026-01-05,1797848950",
  );
  expect(await read(others)).toMatchObject({ people: [{ studentId: null }], warnings: [] });
  const counted = "ID,Name,Banner ID\n1,Asha Example,B0001234\n2,Bo Example,B0001235";
  expect(await column("studentId", counted)).toEqual(["B0001234", "B0001235"]);
});

test.each([
  ["Reg Status", "**Web Registered**", ["Withdrawn", "**Web Drop**", "Course Withdrawal", "Wait Listed", "DD", "WL"]],
  ["Status Note", "", ["Withdrawn"]],
  ["Availability", "Yes", ["No", "Unavailable"]],
  ["Dropped", "No", ["Yes", "X"]],
  ["Drop Date", "", ["2026-02-01"]],
  ["Waitlist Position", "", ["3"]],
  ["Situation", "Enrolled", ["Dropped", "Dropped"]],
  ["Student Status,Registration Status", "Active,Registered", ["Active,Dropped", "Inactive,Registered"]],
  ["Role", "Student", ["TA", "Reader", "Faculty", "Waitlist Student", '"Student, Non-editing teacher"', "Guest"]],
  ["Course Role", "S", ["P", "T", "G"]],
  ["Type", "StudentEnrollment", ["TeacherEnrollment", "TaEnrollment"]],
])("the column %s keeps out all but current students", async (heading, stays, leaves) => {
  const roster = await read(withColumn(heading, stays, ...leaves));
  expect(roster).toMatchObject({ people: [{ row: 2 }], warnings: [] });
  expect(roster.excluded).toHaveLength(leaves.length);
});

test("a status that is not understood, or is about something else, keeps nobody out", async () => {
  expect(await read(withColumn("Status", "Pending", "Pending"))).toMatchObject({
    people: [{}, {}],
    warnings: [expect.stringContaining('"Pending" for 2')],
  });
  expect((await read(withColumn("Student Status", "N", "P", "0"))).people).toHaveLength(3);
  expect((await read(withColumn("Fee waiver", "Cancelled", "Cancelled"))).people).toHaveLength(2);
});

test.each([
  ["Class", "Sophomore", "Junior"],
  ["Class", "SR", "JR"],
  ["Class", "II", "III"],
  ["Class", "2nd year", "Year 3"],
  ["Batch", "2023-27", "2024"],
])("a year of study is no section: %s of %s", async (heading, ...years) => {
  expect(await column("section", withColumn(heading, ...years))).toEqual([null, null]);
});

test.each([
  ["Class", "3A", "3B"],
  ["Section", "2023", "2024"],
  ["Group", "I", "II"],
  ["Section", "Tue, 9:00", "Wed, 9:00"],
])("%s of %s is a section", async (heading, ...names) => {
  expect(await column("section", withColumn(heading, ...names.map((name) => `"${name}"`)))).toEqual(names);
});

test("Moodle's groups are split, and the instructor says which are sections", async () => {
  const text = withColumn("Groups", '"Lab 1, Section A"', "Section B", "Lab 2", "");
  expect((await read(text)).groupChoice.groups.map(({ name }) => name)).toEqual([
    "Lab 1",
    "Lab 2",
    "Section A",
    "Section B",
  ]);
  expect(await column("section", text)).toEqual(["Section A", "Section B", null, null]);
  expect(await column("section", text, { sectionGroups: [0, 1] })).toEqual(["Lab 1", null, "Lab 2", null]);
  expect(await read(withColumn("Gruppen", '"Blau, Rot"', "Rot", "Blau"))).toMatchObject({
    people: [{ section: null }, { section: "Rot" }, { section: "Blau" }],
    warnings: [expect.stringContaining("1 is in more than one")],
  });
});

test("a group that the whole class is in is not taken for a section", async () => {
  const text = withColumn("Sections", '"LEC 001, DIS 101"', '"LEC 001, DIS 102"');
  expect(await column("section", text)).toEqual(["DIS 101", "DIS 102"]);
});

test("Canvas's 'and' joins two sections, unless it is part of one's name", async () => {
  const canvas = (section: string) => read(`Student,ID,Section\nAsha Example,1,${section}`);
  expect((await canvas("ME 301-01 and ME 301-L2")).groupChoice.groups).toHaveLength(2);
  expect((await canvas("Design and Manufacture 1")).people[0].section).toBe("Design and Manufacture 1");
});

const CLASS_LIST = `0012345 ,Example ,Asha ,C , ,01 ,R2 ,asha@example.edu ,aexample ,s3cretHash,0
# A comment, with a comma
0012346,Example,Bo,audit,,02,,,bexample
0012347,Example,Cy,D,,01,,cy@example.edu,cexample,,0
prof,Professor,,C,,,,,prof,s3cretHash,10
practice1,Practice1,,C,,,,,practice1,,-5`;
const FIELD_ORDER =
  "# Field order: student_id,last_name,first_name,status,comment,section,recitation,email_address,user_id,password,permission\n";

test.each([FIELD_ORDER, ""])("a WeBWorK class list is read, with the header %j", async (header) => {
  const roster = await read(header + CLASS_LIST);
  expect(roster).toMatchObject({
    unclear: null,
    people: [
      { name: "Asha Example", studentId: "0012345", section: "01", email: "asha@example.edu", login: "aexample" },
      { name: "Bo Example", studentId: "0012346", section: "02", email: null, login: "bexample" },
    ],
    skipped: [{}, {}, {}],
  });
  expect(JSON.stringify(roster)).not.toContain("s3cretHash");
});

test("a class list that has been through a spreadsheet loses no student, and gains no professor", async () => {
  const text = "#N/A,Example,Asha,C,,01,,asha@example.edu,aexample,,0.0\n7,Example,Ida,C,,,,,ida,,10.0";
  expect((await read(text)).people).toMatchObject([{ name: "Asha Example", studentId: null }]);
});

function workbook(sheets: Record<string, string>) {
  const names = Object.keys(sheets);
  const each = (make: (name: string, number: number) => string) =>
    names.map((name, index) => make(name, index + 1)).join("");
  const cell = (text: string, column: number, row: number) =>
    `<c r="${"ABC"[column]}${row}" t="str"><v>${text}</v></c>`;
  const rows = (text: string) =>
    text.split("\n").map((line, index) => {
      const cells = line.split(",").map((value, column) => cell(value, column, index + 1));
      return `<row r="${index + 1}">${cells.join("")}</row>`;
    });
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = [
    [
      "xl/workbook.xml",
      `<workbook xmlns:r="${type}"><sheets>${each((name, number) => `<sheet name="${name}" sheetId="${number}" r:id="r${number}"/>`)}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${each((_, number) => `<Relationship Id="r${number}" Type="${type}/worksheet" Target="worksheets/sheet${number}.xml"/>`)}</Relationships>`,
    ],
    ...names.map((name, index) => [
      `xl/worksheets/sheet${index + 1}.xml`,
      `<worksheet><sheetData>${rows(sheets[name]).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])));
}

test("the class list is found behind a cover sheet and a list of staff", async () => {
  const bytes = workbook({
    Sheet1: "Made by the registry\nAutumn term",
    Staff: "Name,Email\nIda Example,ida@example.edu",
    Sheet3: "ID,Name\n0012345,Asha Example",
  });
  expect(await readRoster(bytes)).toMatchObject({
    sheetName: "Sheet3",
    people: [{ name: "Asha Example" }],
    warnings: [expect.stringContaining('only "Sheet3"')],
  });
  expect((await readRoster(bytes, { sheet: "Staff" })).people).toMatchObject([{ name: "Ida Example" }]);
});
