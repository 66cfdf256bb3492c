import { eq } from "drizzle-orm";
import { afterEach, expect, test } from "vitest";
import { db } from "@/db/connection";
import { templateVersions } from "@/db/schema/templates";
import { describeAssignment } from "@/lib/course/assignments/staff";
import { createTemplate, saveTemplateDraft } from "@/lib/course/authoring/drafts";
import { publishTemplate } from "@/lib/course/authoring/publish";
import { publishEngineCorrections } from "@/lib/course/jobs/engine-versions";
import { openProblem } from "@/lib/course/submissions/open";
import { compileVersion } from "@/lib/course/versions/content";
import { PRESENT_FORMULAS } from "@/lib/engine/pinned";
import { type MadeUpCourse, makeAssignment, makeCourse, BEFORE_DUE as NOW, sit } from "../support/made-up";

const sourceWith = (table: string) => `format: 1
title: Life of a bearing in stock
tables:
  stock:
${table}
given:
  P: { label: Load, unit: N, from: 1000, to: 3000, step: 10 }
  b: { label: Bearing, row: stock, pick: ["6205"] }
steps:
  L10: { label: Life, is: "rolling.life(b.C, P, 3)", unit: millionrev }
statement: A bearing {{b}} carries {{P}}. {{stock}}
ask: { L10: {} }
`;
const SOURCE = sourceWith("    use: rolling.deepGroove\n    only: [6305, 6205]");

const RELEASED = { ...PRESENT_FORMULAS };
afterEach(() => void Object.assign(PRESENT_FORMULAS, RELEASED));

/** Stands for a later release, in which the 6205 is rated at 14.8 kN. */
function correctTable() {
  const table = JSON.parse(RELEASED["rolling.deepGroove"].table);
  table.rows.find(([name]) => name === "6205")[4] = 14.8;
  Object.assign(PRESENT_FORMULAS, { "rolling.deepGroove": { table: JSON.stringify(table) } });
}

async function publish({ instructor, course }: MadeUpCourse, source: string) {
  const { id } = await createTemplate(instructor, { courseId: course.id, title: "Life" }, NOW);
  const key = { courseId: course.id, templateId: id };
  await saveTemplateDraft(instructor, { ...key, revision: 1, source }, NOW);
  return { templateId: id, ...(await publishTemplate(instructor, { ...key, revision: 2 }, NOW)) };
}

const assign = (made: MadeUpCourse, templateId: string) =>
  makeAssignment(made, { problems: [{ templateId, title: "", points: 10 }] });

/** What the student sees in the table, and earns for a life worked from this rating in newtons. */
async function answerWith({ student, course }: MadeUpCourse, problemId: string, rating: number) {
  const { givens, submit } = await sit(student, course, problemId);
  const { progress } = await submit({ L10: `${((rating / givens.P) ** 3).toFixed(1)} million rev` });
  const page = JSON.stringify((await openProblem(student, course.id, problemId, NOW)).problem);
  const cells = [...page.matchAll(/<td[^>]*>([^<]*)</g)].map(([, cell]) => cell);
  return { earned: progress.earned, cells: cells.join(" ") };
}

test("an instructor's template prints and reads a standard table, and keeps it when the table is corrected", async () => {
  const made = await makeCourse();
  const { templateId, versionId } = await publish(made, SOURCE);
  const before = await assign(made, templateId);

  correctTable();
  await publishEngineCorrections(NOW);
  await publishEngineCorrections(NOW);
  const versions = await db().select().from(templateVersions).where(eq(templateVersions.templateId, templateId));
  expect(versions).toHaveLength(2);
  const pinned = versions.find(({ id }) => id === versionId);
  expect(Object.keys(pinned.engineFormulas).sort()).toEqual(["rolling.deepGroove", "rolling.life"]);
  expect(compileVersion(pinned).tables.get("stock").rows[0]).toEqual(["6205", 0.025, 0.052, 0.015, 14000, 7800]);
  expect(await answerWith(made, before.problemId, 14000)).toEqual({
    earned: 10,
    cells: "6205 25 52 15 14 7.8 6305 25 62 17 22.5 11.6",
  });

  const offered = await describeAssignment(made.instructor, made.course.id, before.assignment.id, NOW);
  expect(offered.versions.get(before.problemId).newer.label).toMatch(/^Version 2/);
  const { problemId } = await assign(made, templateId);
  expect((await answerWith(made, problemId, 14000)).earned).toBe(0);
  expect(await answerWith(made, problemId, 14800)).toEqual({ earned: 10, cells: expect.stringContaining("15 14.8") });
});

const USE = "    use: rolling.deepGroove\n";

test.each([
  [
    "    use: rolling.deepGrove",
    "Line 5: There is no standard table rolling.deepGrove. Did you mean rolling.deepGroove?",
  ],
  ["    use: deepGroove", "Line 5: There is no standard table deepGroove. Did you mean rolling.deepGroove?"],
  [
    "    use: catalogue",
    /Line 5: There is no standard table catalogue\. The standard tables are .*rolling\.deepGroove/,
  ],
  ["    use: rolling.life", "Line 5: There is no standard table rolling.life."],
  [
    `${USE}    only:\n      - 6205\n      - 6405`,
    "Line 8: No row of rolling.deepGroove starts with 6405. Its rows are 6004, 6204,",
  ],
  [`${USE}    only: [6205, "6205"]`, "Line 6: The row 6205 is listed twice."],
  [`${USE}    only: []`, "Line 6: only: A table needs a row."],
  [`${USE}    only: 6205`, /Line 6: .*list/],
  [`${USE}    rows: [[6205, 25]]`, /Line 6: Unknown key rows/],
])("refuses %j, with its line", async (table, message) => {
  await expect(publish(await makeCourse(), sourceWith(table))).rejects.toThrow(message);
});
