import { readFileSync } from "node:fs";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { courses } from "@/db/schema/courses";
import { ltiScores } from "@/db/schema/lti";
import { actorColumns } from "@/lib/auth/actor";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { rescorePending } from "@/lib/course/jobs/rescore";
import { listRegradable } from "@/lib/course/regrade/browse";
import { rescoreAssignment } from "@/lib/course/submissions/rescore";
import { minute } from "../support/exams";
import { ROOT } from "../support/launcher";
import { restoreFixture } from "./restore-fixture";
import { termState } from "./term-state";

// The first release wrote both files, from a term in progress. Never make them again.
const AS_RELEASED = JSON.parse(readFileSync(join(ROOT, "tests/fixtures/first-release-term.json"), "utf8"));

test("a term in progress keeps every mark, variant, result and export, also when it is marked again", async () => {
  await restoreFixture("first-release-term.backup");
  await rescorePending();
  const [instructor] = await db().select(actorColumns).from(users).where(eq(users.name, "Ida Example"));
  const [{ id: courseId }] = await db().select().from(courses);
  const state = async () => JSON.parse(JSON.stringify(await termState(instructor, courseId, minute(10))));
  expect(await state()).toEqual(AS_RELEASED);
  expect(await db().$count(ltiScores)).toBe(1);

  for (const assignment of await db().select().from(assignments)) {
    await db().transaction((tx) => rescoreAssignment(tx, assignment, { markAgain: true }));
  }
  expect(await state()).toEqual(AS_RELEASED);
  expect((await listRegradable(instructor, courseId, {})).some(({ unsearched }) => unsearched > 0)).toBe(true);

  // Each of the two who are sitting the exam has a draft with two of its four parts right.
  await markEndedExams(minute(90));
  const { columns, rows } = await readGradebook(instructor, courseId, minute(90));
  expect(rows.map(({ cells }) => cells[columns.findIndex(({ title }) => title === "Exam")].points)).toEqual([
    5,
    5,
    null,
  ]);
});
