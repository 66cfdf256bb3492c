import { expect, test } from "vitest";
import { readRoster } from "@/lib/files/roster/read-roster";

const read = (text: string, options = {}) => readRoster(Buffer.from(text), options);
const ASHA = { name: "Asha Example", email: null, studentId: null, login: null, section: null };
const [email, studentId, login] = ["asha@example.edu", "0012345", "aexample"];

test.each([
  [
    "Moodle",
    '\uFEFF"First name","Last name","Email address",Groups\nAsha,Example,Asha@example.edu,"Lab A"',
    { email, section: "Lab A" },
  ],
  ["German", "Vorname;Name;ID-Nummer;E-Mail-Adresse\nAsha;Example;0012345;asha@example.edu", { email, studentId }],
  [
    "Spanish",
    "Nombre,Apellido(s),Dirección de correo,Grupos\nAsha,Example,asha@example.edu,A",
    { email, section: "A" },
  ],
  ["French", "Nom;Prénom;Numéro d’identification\nExample;Asha;0012345", { studentId }],
  [
    "Blackboard",
    '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"HW |66"\n"Example"\t"Asha"\t"aexample"\t"0012345"\t"8,5"',
    { studentId, login },
  ],
  [
    "Brightspace",
    "OrgDefinedId,Username,HW 1 Points Grade,End-of-Line Indicator\n#0012345,#aexample,8.5,#",
    { name: login, studentId, login },
  ],
  [
    "a department's sheet",
    "Class list, autumn\nSection:,A\n\n,Sl. No.,Roll No,Name of the Student,Father's Name,E-mail,Batch\n\n,1,'0012345,Asha\u00a0 Example,Bo Example,N/A,A\n,,,Total: 1",
    { studentId, section: "A" },
  ],
  ["a full name beside a first name", 'Name,First name,ID\n"Example, Asha",Asha,="0012345"', { studentId }],
  ["pasted cells", "1\t0012345\tExample, Asha\tasha@example.edu\tA", { email, studentId, section: "A" }],
  ["a pasted row with a role", "0012345,Asha Example,Student", { studentId }],
  ["a pasted name", "Asha Example", {}],
  ["a pasted address", "Asha Example <asha@example.edu>", { email }],
])("reads %s", async (_, text, expected) => {
  expect(await read(text)).toMatchObject({ people: [{ ...ASHA, ...expected }], unclear: null });
});

test("Canvas's extra rows and test student are skipped, and its identity cells kept", async () => {
  const { people, skipped } = await read(`Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (4821)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Example, Asha",1001,0012345,aexample,ME 201 A,8.50
"Student, Test",1099,,0a1b2c3d4e,ME 201 A,`);
  const canvas = {
    Student: "Example, Asha",
    ID: "1001",
    "SIS User ID": studentId,
    "SIS Login ID": login,
    Section: "ME 201 A",
  };
  expect(people).toMatchObject([
    { name: ASHA.name, studentId, lmsIdentity: { firstName: "Asha", lastName: "Example", canvas } },
  ]);
  expect(skipped.map(({ row }) => row)).toEqual([2, 3, 5]);
});

test("every doubtful row is told, with its number", async () => {
  const { people, skipped, warnings } = await read(`Name,Email,ID,Role
Asha Example,asha@example.edu,1,Student
Asha Example,ASHA@example.edu,1,Student
Bo Example,bo@example.edu,1,Student
Cy Example,cy at example,,Student
"Di Example, Jr.",di@example.edu,1.23E+11,Student
Ida Example,ida@example.edu,,Teacher
Name,Email,ID,Role
Example, Eli,eli@example.edu,5,Student`);
  expect(people).toMatchObject([{ row: 2 }, { name: "Di Example, Jr.", studentId: null }]);
  expect(warnings).toEqual([expect.stringMatching(/^Row 6: .*rounded/)]);
  expect(skipped.map(({ row, reason }) => `${row} ${reason}`)).toEqual(
    [
      /^3 Repeats row 2/,
      /^4 Row 2 .* same ID/,
      /^5 .*not an email/,
      /^7 .*Teacher/,
      /^8 Repeats the header/,
      /^9 .*more cells/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("columns that are a guess say so, and can be given", async () => {
  const text = "Example,Asha,asha@example.edu";
  expect((await read(text)).unclear).toContain("no header");
  expect(await read(text, { columns: ["lastName", "firstName", "email"] })).toMatchObject({
    unclear: null,
    people: [{ ...ASHA, email }],
  });
  expect(await read("Wer,Wo\nAsha Example,asha@example.edu")).toMatchObject({
    unclear: expect.any(String),
    people: [{ email }],
  });
});

test("20,000 people are read, and one more is refused", async () => {
  const text = `Name,ID\n${Array.from({ length: 20_000 }, (_, index) => `Made Up,${index}`).join("\n")}`;
  expect((await read(text)).people).toHaveLength(20_000);
  await expect(read(`${text}\nOne More,x`)).rejects.toThrow("20,000");
});
