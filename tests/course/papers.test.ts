import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { ensurePapers } from "@/lib/course/exams/papers";
import { openProblem } from "@/lib/course/submissions/open";
import { makeScene } from "../support/exams";
import { annularPad, BEFORE_DUE, enrol, givensOf } from "../support/made-up";

test("a paper shows the student's own draw and variants, whichever is opened first", async () => {
  const problems = ["disc-annular-pad", "band-simple", "cone-brake"].map((bankId) => ({
    bankId,
    title: "",
    points: 5,
    pool: "A",
  }));
  const scene = await makeScene({ problems, draws: { A: 2 } });
  const bo = await enrol(scene.course, "Bo Example");
  const onScreen = async (who) =>
    Promise.all(
      (await scene.own(BEFORE_DUE, who)).problems.map(async ({ id }) => {
        const { variantId, problem } = await openProblem(who, scene.course.id, id, BEFORE_DUE);
        return { variantId, problem };
      }),
    );
  const before = await onScreen(scene.student);
  const [{ papers }, again] = await Promise.all([ensurePapers(scene.ta, scene.ids), ensurePapers(scene.ta, scene.ids)]);
  expect(papers.map(({ problems }) => problems)).toMatchObject([before, await onScreen(bo)]);
  expect(before).toHaveLength(2);
  expect(again.papers).toEqual(papers);
  expect(papers[0].code).not.toBe(papers[1].code);
});

test("keys hold each student's own answers, in batches that leave nobody out", async () => {
  const scene = await makeScene();
  const people = await db()
    .insert(users)
    .values(Array.from({ length: 52 }, () => ({ name: "Same Example" })))
    .returning();
  await db()
    .insert(enrolments)
    .values(people.map(({ id }) => ({ courseId: scene.course.id, userId: id, role: "student" })));
  const papers = [];
  for (const batch of [1, 2]) papers.push(...(await ensurePapers(scene.instructor, { ...scene.ids, batch })).papers);
  expect(new Set(papers.map(({ student }) => student.id)).size).toBe(53);
  for (const { variantId, reference } of papers.flatMap(({ problems }) => problems))
    expect(Number.parseFloat(reference.Rf) / annularPad(await givensOf(variantId)).Rf).toBeCloseTo(1, 2);
});

test("students get no papers, and a TA only those of their sections", async () => {
  const scene = await makeScene();
  const bo = await enrol(scene.course, "Bo Example");
  await expect(ensurePapers(scene.student, scene.ids)).rejects.toMatchObject({ code: "forbidden" });
  await db().update(enrolments).set({ section: "B" }).where(eq(enrolments.userId, bo.id));
  await db()
    .update(enrolments)
    .set({ sectionLimit: ["B"] })
    .where(eq(enrolments.userId, scene.ta.id));
  const names = async (actor, filter = {}) =>
    (await ensurePapers(actor, { ...scene.ids, ...filter })).papers.map(({ student }) => student.name);
  expect(await names(scene.ta)).toEqual(["Bo Example"]);
  expect(await names(scene.instructor, { section: "B" })).toEqual(["Bo Example"]);
  expect(await names(scene.instructor, { search: "ASHA" })).toEqual(["Asha Example"]);
  expect(await names(scene.ta, { search: "asha" })).toEqual([]);
});

test.each(["jose", "José Núñez", "nunez JOSE"])("the search for %s finds José Luis Núñez", async (search) => {
  const scene = await makeScene();
  await enrol(scene.course, "José Luis Núñez");
  const { papers } = await ensurePapers(scene.instructor, { ...scene.ids, search });
  expect(papers.map(({ student }) => student.name)).toEqual(["José Luis Núñez"]);
});
