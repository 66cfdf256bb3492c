import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { db } from "@/db/connection";
import { courses, enrolments } from "@/db/schema/courses";
import { enterScript } from "@/lib/course/scripts/enter";
import { downloadScriptSheet } from "@/lib/course/scripts/sheet-download";
import { previewScripts } from "@/lib/course/scripts/sheet-import";
import { readScriptSheet } from "@/lib/course/scripts/sheet-layout";
import { readSheet } from "@/lib/files/sheet/read-sheet";
import { AFTER_DUE, enrol, givensOf } from "../support/made-up";
import { makeRegradable, openDrum, RIGHT } from "../support/regrading";
import { scriptDesk } from "../support/scripts";

/** Asha, Bo and Cy, with the IDs 001 to 003. On the drum problem, 1a earns 7.5 points and 1b 2.5. */
async function printed() {
  const { made, assignment, problemId } = await makeRegradable(RIGHT);
  const people = [made.student, await enrol(made.course, "Bo Example"), await enrol(made.course, "Cy Example")];
  for (const [index, { id }] of people.entries())
    await db()
      .update(enrolments)
      .set({ studentId: `00${index + 1}` })
      .where(eq(enrolments.userId, id));
  const desk = scriptDesk(made, assignment.id);
  const papers = [];
  for (const { code, problems } of await desk.print()) {
    const { F, d } = await givensOf(problems[0].variantId);
    papers.push({ code, T: ((F * d) / 2).toFixed(3), C: (Math.PI * d * 1000).toFixed(1) });
  }
  const preview = (content) =>
    previewScripts(made.ta, {
      ...desk.ids,
      file: new File([Array.isArray(content) ? content.join("\n") : content], "f"),
    });
  const save = ({ userId, entry }) => enterScript(made.ta, { ...desk.ids, userId, ...entry }, AFTER_DUE);
  const download = async () => (await downloadScriptSheet(made.ta, desk.ids)).bytes;
  return { made, problemId, people, desk, papers, preview, save, download };
}

test("the sheet is downloaded, filled in, previewed and imported, and then holds what was entered", async () => {
  const { desk, papers, preview, save, download } = await printed();
  const [header, asha, bo, cy] = (await readSheet(await download())).rows;
  expect(header).toEqual(["Name", "Student ID", "Section", "Paper code", "1a Torque (N·m)", "1b Circumference (mm)"]);
  expect(asha).toEqual(["Asha Example", "001", "", papers[0].code, "", ""]);
  const filled = [header, [...asha.slice(0, 4), Number(papers[0].T), "?"], [...bo.slice(0, 4), "Absent"], cy];
  const read = await preview(await writeExcelFile(filled).toBuffer());
  expect(read).toMatchObject({ skipped: [], ignored: [], missing: [], scripts: [{ earned: 7.5 }, { earned: null }] });
  expect(await desk.statuses()).toEqual(["to-enter", "to-enter", "to-enter"]);
  for (const script of read.scripts) await save(script);
  expect(await desk.statuses()).toEqual(["entered", "absent", "to-enter"]);
  expect((await desk.open()).problems[0].earned).toBe(7.5);
  expect(await preview(await download())).toMatchObject({ scripts: [], unchanged: 2, skipped: [] });
});

test("a sheet of one's own may name students by ID, name or code, and leave a column out", async () => {
  const { papers, preview } = await printed();
  const lines = ["Class test", "", "Roll no;Name;Code;Q1(a);Seen by", `1;;;${papers[0].T}`];
  const read = await preview([...lines, `;Example, Bo;;${papers[1].T};me`, `;;${papers[2].code.toLowerCase()};1`]);
  expect(read).toMatchObject({ skipped: [], missing: ["1b"], ignored: ["Seen by"] });
  expect(read.scripts.map(({ name, earned }) => `${name} ${earned}`)).toEqual([
    "Asha Example 7.5",
    "Bo Example 7.5",
    "Cy Example 0",
  ]);
});

test("a row that could give a wrong mark is skipped, with its reason", async () => {
  const { made, people, problemId, papers, preview } = await printed();
  const online = await openDrum(made, people[1], problemId);
  await online.submit(online.right);
  for (const [row, reason] of [
    ["009,Di Example,,5,6,", "Not one of your students"],
    ["001,Bo Example,,5,6,", "different students"],
    [`001,,${papers[2].code},5,6,`, "not the code of their paper"],
    ["001,,,5,6,\n001,,,7,8,", "more than one row"],
    ["001,,,45,5,6,", "more cells than the header"],
    ['001,,,"1,250",6,', "two ways"],
    ["001,,,2027-01-02,6,", "made a date"],
    ["001,,,(5),6,", "minus sign"],
    ["001,,,5 kg,6,", '1a, "5 kg"'],
    ["001,,,5,6,7", "no answer 2a"],
    ["002,,,5,6,", "also answered this problem online"],
  ]) {
    const { scripts, skipped } = await preview(["ID,Name,Paper code,1a,1b,2a", row, "003,,,5,6,"]);
    expect([scripts.map(({ name }) => name), skipped[0]]).toMatchObject([
      ["Cy Example"],
      { row: 2, reason: expect.stringContaining(reason) },
    ]);
  }
  await expect(preview(["Name,Marks", "Bo Example,5"])).rejects.toThrow("Download the sheet");
  await expect(preview(["Name,1a,1(a)", "Bo Example,5,6"])).rejects.toThrow("Two columns");
});

test("the preview says what it would replace, and is refused if a colleague has saved since", async () => {
  const { desk, preview, save } = await printed();
  await desk.enter([{ T: "5", C: "6" }]);
  const [script] = (await preview(["ID,1b", "001,7"])).scripts;
  expect(script).toMatchObject({ replaces: ['1b from "6" to "7"'], entry: { problems: [{ answers: { T: "5" } }] } });
  await desk.enter([{ T: "5", C: "8" }]);
  await expect(save(script)).rejects.toMatchObject({ code: "conflict" });
});

test("a workbook's 1.234 is not read as a thousand in a course with decimal commas", async () => {
  const { made, preview } = await printed();
  await db().update(courses).set({ numberStyle: "comma" }).where(eq(courses.id, made.course.id));
  const workbook = await writeExcelFile([
    ["ID", "1a"],
    ["001", 1.234],
  ]).toBuffer();
  expect(await preview(workbook)).toMatchObject({
    scripts: [],
    skipped: [{ reason: expect.stringContaining("two ways") }],
  });
  expect((await preview(["ID;1a", "001;1,234"])).scripts[0].readings[0]).toMatch(/^1a: 1,234\sN·m$/);
});

test("a code is found after a spreadsheet has made a number of it, and an exact code comes first", () => {
  const students = ["004512", "40E073", "040E73"].map((code) => ({ name: code, codes: [code] }));
  const { rows } = readScriptSheet(
    [
      ["Code", "1a"],
      ["4512", "1"],
      ["040E73", "1"],
      ["4e+74", "1"],
    ],
    students,
  );
  expect(rows).toMatchObject([{ code: "004512" }, { code: "040E73" }, { fault: "More than one student fits." }]);
});
