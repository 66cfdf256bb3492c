import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { variants } from "@/db/schema/work";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { ensurePapers } from "@/lib/course/exams/papers";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { giveFreshVariant } from "@/lib/course/regrade/second-chance";
import { loadSubmissions } from "@/lib/course/submissions/context";
import { AFTER_DUE, BEFORE_DUE, changeAssignment, givensOf } from "../support/made-up";
import { makeRegradable, RIGHT, WRONG } from "../support/regrading";
import { scriptDesk } from "../support/scripts";

/** The drum problem, on paper: the torque earns 7.5 points, and the circumference 2.5. */
async function printed(source = RIGHT) {
  const scene = await makeRegradable(source);
  const desk = scriptDesk(scene.made, scene.assignment.id);
  const [{ code, problems }] = await desk.print();
  const { variantId } = problems[0];
  const { F, d } = await givensOf(variantId);
  const right = { T: ((F * d) / 2).toFixed(3), C: (Math.PI * d * 1000).toFixed(1) };
  const regrade = async (next: string, more = {}) => scene.apply({ version: await scene.publish(next), ...more });
  const earned = async () => (await desk.open()).problems[0].earned;
  return { ...scene, desk, code, variantId, right, regrade, earned };
}

test("a regrade marks an entered script again, and a script entered after it goes by the mended formula", async () => {
  const { desk, right, regrade, earned, code } = await printed(WRONG);
  expect((await desk.enter([right])).earned).toBe(2.5);
  await regrade(RIGHT);
  expect(await earned()).toBe(10);
  expect((await desk.print())[0].code).toBe(code);
  expect((await desk.enter([{ ...right, C: "1" }])).earned).toBe(7.5);
});

test("a bare number keeps the unit that was printed, whatever a regrade has made of the part", async () => {
  const { desk, right, regrade } = await printed();
  const inMetres = RIGHT.replace("pi * d, unit: mm", "pi * d, unit: m");
  await regrade(inMetres);
  expect((await desk.open()).problems[0]).toMatchObject({
    doubt: null,
    fields: [{}, { field: { unit: { text: "mm" } } }],
  });
  expect((await desk.enter([right])).earned).toBe(10);
});

test("if a regrade has changed the question, the change is shown and staff choose", async () => {
  const { desk, right, regrade } = await printed();
  await regrade(WRONG.replace("{{d}} across", "{{d}} in radius"));
  const [{ doubt }] = (await desk.open()).problems;
  expect(doubt.changes).toMatchObject([
    { before: expect.stringContaining("across"), after: expect.stringContaining("in radius") },
  ]);
  await expect(desk.enter([right])).rejects.toThrow("A regrade has changed this problem");
  expect((await desk.enter([right], { treatment: "override" })).earned).toBe(10);
  expect((await desk.enter([{ T: right.T }])).earned).toBe(7.5);
  expect((await desk.enter([right], { treatment: "submit" })).earned).toBe(2.5);
});

test("after a fresh variant, the code says which numbers the script was for", async () => {
  const { desk, right, made, variantId, code } = await printed();
  await giveFreshVariant(made.ta, { courseId: made.course.id, variantId, reason: "Seen early" }, BEFORE_DUE);
  await ensurePapers(made.ta, { ...desk.ids, keysOnly: true });
  expect(await desk.open()).toMatchObject({ code, problems: [{ doubt: { treatments: ["override", "skip"] } }] });
  await expect(desk.enter([right], { treatment: "submit" })).rejects.toThrow("other numbers");

  const [second] = await desk.print();
  expect(await desk.open()).toMatchObject({ code: null, codes: [code, second.code], problems: [] });
  expect((await desk.enter([right], { code, treatment: "override" })).earned).toBe(10);
  const { C } = second.problems[0].reference;
  expect((await desk.enter([{ C }], { code: second.code })).earned).toBe(2.5);
  expect((await desk.open()).code).toBe(second.code);
});

test("a problem that was set after printing is named, and gets no mark", async () => {
  const { desk, right, made, assignment, problemId } = await printed();
  const form = await assignmentForm(made.instructor, made.course.id, assignment.id, BEFORE_DUE);
  const added = { bankId: "band-simple", title: "", points: 5 };
  await changeAssignment(made, assignment.id, { problems: [added, ...form.problems] });
  const script = await desk.open();
  expect(script).toMatchObject({ problems: [{ number: 1, problemId }], unprinted: [expect.stringMatching(/band/i)] });
  expect(await desk.enter([right])).toEqual({ earned: 10, outOf: 10 });
});

test.each(["text", "files"])("a part of %s that staff mark is not typed in, and awaits marking", async (handIn) => {
  const { desk, right, variantId, made } = await printed(
    `${RIGHT}  sketch: { label: Sketch, handIn: ${handIn}, points: 4 }\n`,
  );
  expect((await desk.open()).problems[0]).toMatchObject({ untyped: 1, fields: [{ name: "T" }, { name: "C" }] });
  expect(await desk.enter([right])).toEqual({ earned: null, outOf: 10, awaiting: true });
  expect((await readGradebook(made.ta, made.course.id, AFTER_DUE)).rows[0]).toMatchObject({
    cells: [{ state: "awaiting" }],
    total: null,
  });
  const [{ marks }] = await loadSubmissions(db(), [variantId]);
  expect(marks.parts).toMatchObject({ T: { verdict: "correct" }, sketch: { verdict: "awaiting" } });
});

test("a marker's mark outlasts a correction, but not a script that was someone else's", async () => {
  const { desk, right, variantId } = await printed(`${RIGHT}  sketch: { label: Sketch, handIn: files, points: 4 }\n`);
  await desk.enter([right]);
  const staffMarks = { sketch: { script: { items: [], credit: 1, comment: "", by: "", at: "" } } };
  await db().update(variants).set({ adjustments: { staffMarks } }).where(eq(variants.id, variantId));
  expect((await desk.enter([{ T: right.T }])).earned).toBe(8.75);
  await desk.enter("absent");
  expect(await desk.enter([right])).toMatchObject({ awaiting: true });
});
