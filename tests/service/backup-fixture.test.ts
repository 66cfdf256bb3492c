import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { expect, inject, test } from "vitest";
import { closeDatabase, db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { assignments } from "@/db/schema/assignments";
import { courses } from "@/db/schema/courses";
import { actorColumns } from "@/lib/auth/actor";
import { createDemoCourse } from "@/lib/course/demo/create";
import { readGradebook } from "@/lib/course/gradebook/gradebook";
import { rescoreAssignment } from "@/lib/course/submissions/rescore";
import { createDatabase } from "../support/databases";
import { ROOT, runCommand } from "../support/launcher";
import { AFTER_DUE, makePerson } from "../support/made-up";
import { temporaryFolder } from "../support/temporary-folder";

// Every later release must pass with these two files as they are.
const FIXTURES = join(ROOT, "tests/fixtures");
const [BACKUP, GRADES] = [join(FIXTURES, "demo-course.backup"), join(FIXTURES, "demo-course-grades.json")];

/** Only the grades, so that the gradebook is free to show more. */
async function grades() {
  const [instructor] = await db().select(actorColumns).from(users).where(eq(users.isAdministrator, true));
  const [course] = await db().select().from(courses);
  const { columns, rows } = await readGradebook(instructor, course.id, AFTER_DUE);
  return {
    points: Object.fromEntries(columns.map(({ title, worth }) => [title, worth])),
    students: Object.fromEntries(
      rows.map(({ student, cells, total }) => [student.name, { earned: cells.map((cell) => cell.points), total }]),
    ),
  };
}

async function backUpNewDemo(file: string) {
  await use(await createDatabase(inject("serverUrl"), { copyOf: "migrated" }));
  const rights = { isAdministrator: true, canCreateCourses: true, passwordHash: null };
  await createDemoCourse(await makePerson("Ida Example", rights), "UTC");
  expect(await runCommand(["backup", file], { DATABASE_URL: process.env.DATABASE_URL })).toMatchObject({ status: 0 });
  return grades();
}

async function use(url: string) {
  await closeDatabase();
  process.env.DATABASE_URL = url;
}

async function restoreAndUse(file: string) {
  const url = await createDatabase(inject("serverUrl"));
  expect(await runCommand(["restore", file], { DATABASE_URL: url })).toMatchObject({ status: 0, stderr: "" });
  await use(url);
}

test("the kept backup of the demo course restores to the same gradebook, and marks the same again", async () => {
  const expected = JSON.parse(readFileSync(GRADES, "utf8"));
  expect(Object.values(expected.students).filter(({ total }) => total > 0).length).toBeGreaterThan(9);

  await restoreAndUse(BACKUP);
  expect(await grades()).toEqual(expected);
  for (const assignment of await db().select().from(assignments)) {
    await db().transaction((tx) => rescoreAssignment(tx, assignment, { markAgain: true }));
  }
  expect(await grades()).toEqual(expected);
});

test("a course moves to an embedded database and back, by the command line", async () => {
  const folder = temporaryFolder();
  const [there, back, laptop] = [
    join(folder, "there"),
    join(folder, "back"),
    { BRAKEPOINT_DATA: join(folder, "data") },
  ];
  const expected = await backUpNewDemo(there);
  const refused = (cause: string) => ({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });

  expect(await runCommand(["backup", back], laptop)).toEqual(refused("There is no database in"));
  expect(await runCommand(["restore", back], laptop)).toEqual(refused("no such file"));
  expect(existsSync(laptop.BRAKEPOINT_DATA)).toBe(false);

  expect((await runCommand(["restore", there], laptop)).status).toBe(0);
  expect((await runCommand(["backup", back], laptop)).status).toBe(0);
  await restoreAndUse(back);
  expect(await grades()).toEqual(expected);
  expect(await runCommand(["restore", back], { DATABASE_URL: process.env.DATABASE_URL })).toEqual(refused("not empty"));
});
