import { readFileSync } from "node:fs";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { variants } from "@/db/schema/work";
import { listRegradable } from "@/lib/course/regrade/browse";
import { rescoreAssignment } from "@/lib/course/submissions/rescore";
import { enrol, givensOf } from "../support/made-up";
import { makeRegradable, openDrum, RIGHT } from "../support/regrading";

const SOURCE = RIGHT.replace("steps:", "  k: { from: 1, to: 3, step: 0.01 }\nsteps:")
  .replace("is: pi * d, unit: mm", "is: k * F, unit: N")
  .replace("across.", "across, with {{k}}.");

test("marks from before the search stay until a regrade, which is offered and can be undone", async () => {
  const course = await makeRegradable(SOURCE);
  const { made, assignment, problemId } = course;
  const drum = await openDrum(made, await enrol(made.course, "Student"), problemId);
  const { F, d, k } = await givensOf(drum.variantId);
  await drum.submit({ T: String((1.19 * F * d) / 2), C: String(1.19 * F * k) });
  expect(await drum.earned()).toBe(2.5);

  // Store the mark as the first release did, and upgrade it.
  const markAgain = () => db().transaction((tx) => rescoreAssignment(tx, assignment, { markAgain: true }));
  const adjust = (adjustments) => db().update(variants).set({ adjustments }).where(eq(variants.id, drum.variantId));
  await adjust({ withoutSearchUpTo: 1 });
  await markAgain();
  await adjust({});
  await db().execute(sql.raw(readFileSync("db/migrations/0003_marks_before_the_search.sql", "utf8")));

  const offered = async () => (await listRegradable(made.instructor, made.course.id, {}))[0].unsearched;
  await markAgain();
  expect([await drum.earned(), await offered()]).toEqual([0, 1]);
  await course.apply({});
  expect([await drum.earned(), await offered()]).toEqual([2.5, 0]);
  await course.apply("undo");
  expect([await drum.earned(), await offered()]).toEqual([0, 1]);
});
