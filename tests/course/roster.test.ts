import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { poolDraws } from "@/db/schema/exams";
import { importRoster } from "@/lib/course/roster/import-roster";
import { listMembers } from "@/lib/course/roster/list";
import { confirmSamePeople, limitToSections } from "@/lib/course/roster/members";
import { BEFORE_DUE, makeAssignment, makeCourse, makePerson } from "../support/made-up";
import { importText, membersNamed } from "../support/people";

const NOTHING = { added: [], changed: [] };

test("importing twice changes nothing, and two LMSs' files describe the same people", async () => {
  const made = await makeCourse();
  const canvas = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Example, Bo",1001,0012345,bo,A';
  const moodle = "First name,Last name,Email address,Groups\nBo,Example,bo@example.edu,B";
  expect((await importText(made, canvas)).added).toHaveLength(1);
  expect(await importText(made, canvas)).toMatchObject({ ...NOTHING, unchanged: 1 });
  expect((await importText(made, moodle)).changed).toMatchObject([
    { detail: "Email: none → bo@example.edu; Section: A → B" },
  ]);
  expect(await importText(made, moodle)).toMatchObject(NOTHING);
  expect(await importText(made, "Name,ID\nBo Example,12345")).toMatchObject(NOTHING);
  expect(await importText(made, "Name,ID,Email\nSome Other,0012345,other@example.edu")).toMatchObject({
    ...NOTHING,
    skipped: [{ row: 2 }],
  });
  expect(await membersNamed(made, "Bo Example")).toMatchObject([
    {
      email: "bo@example.edu",
      studentId: "0012345",
      section: "B",
      lmsIdentity: { firstName: "Bo", canvas: { ID: "1001" } },
    },
  ]);
});

test("only the preview that was seen is carried out, once, and only by an instructor", async () => {
  const { course, instructor, ta } = await makeCourse();
  const run = (actor, confirm?) => importRoster(actor, course.id, Buffer.from("Bo Example"), { confirm }, BEFORE_DUE);
  await expect(run(ta)).rejects.toMatchObject({ code: "forbidden" });
  const { digest } = await run(instructor);
  expect(await listMembers(instructor, course.id)).toHaveLength(3);
  const both = await Promise.all([run(instructor, digest), run(instructor, digest)]);
  expect(both.map(({ applied }) => applied).sort()).toEqual([false, true]);
  expect(await listMembers(instructor, course.id)).toHaveLength(4);
});

test("an address finds an account only if it is verified, or the instructor vouches", async () => {
  const made = await makeCourse();
  const [verified, unverified] = [
    await makePerson("Bo Example", { emailVerified: true }),
    await makePerson("Eve Example"),
  ];
  const text = `Name,Email\nBo Example,${verified.email}\nCy Example,${unverified.email}\nAsha Example,${made.student.email}\nTam,${made.ta.email}`;
  expect(await importText(made, text)).toMatchObject({
    added: [{}, {}],
    unconfirmed: [{ row: 4 }],
    skipped: [{ row: 4 }, { row: 5 }],
  });
  expect(await membersNamed(made, "Bo Example")).toMatchObject([{ userId: verified.id }]);
  expect(await membersNamed(made, "Cy Example")).toMatchObject([{ isPlaceholder: true }]);
  await importText(made, text, { matchUnconfirmed: true });
  expect(await membersNamed(made, "Asha Example")).toMatchObject([
    { userId: made.student.id, rosterName: "Asha Example" },
  ]);
  expect(await importText(made, text)).toMatchObject({ ...NOTHING, unchanged: 3 });
});

test("a large class is imported, a TA sees their sections of it, and those who left stay removed", async () => {
  const made = await makeCourse();
  const { course, instructor, ta } = made;
  const rows = Array.from({ length: 1200 }, (_, index) => `Made Up,${randomUUID()},${"ABC"[index % 3]}`);
  const file = (some: string[]) => `Name,ID,Section\n${some.join("\n")}`;
  await importText(made, file(rows));
  await limitToSections(instructor, { courseId: course.id, userId: ta.id, sections: ["B"] });
  expect(await listMembers(ta, course.id)).toHaveLength(400 + 2);
  expect((await importText(made, file(rows.slice(1)), { removeAbsent: true })).absent).toHaveLength(2);
  expect(await importText(made, file(rows))).toMatchObject({
    ...NOTHING,
    skipped: [{ detail: expect.stringContaining("removed") }],
  });
});

test("a place and an account that become one person keep one draw from a pool", async () => {
  const made = await makeCourse();
  const { course, instructor, student } = made;
  await importText(made, "Bo Example");
  const [{ userId: placeId }] = await membersNamed(made, "Bo Example");
  const pooled = ["disc-annular-pad", "disc-circular-pad"].map((bankId) => ({
    bankId,
    title: "",
    points: 10,
    pool: "A" as const,
  }));
  const { problems } = await makeAssignment(made, { problems: pooled, draws: { A: 1 } });
  const own = { problemId: problems[0].id, userId: student.id };
  await db()
    .insert(poolDraws)
    .values([own, { problemId: problems[1].id, userId: placeId }]);
  await confirmSamePeople(instructor, { courseId: course.id, pairs: [{ placeId, userId: student.id }] });
  expect(await db().select().from(poolDraws)).toEqual([own]);
});
