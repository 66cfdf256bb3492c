import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { assignmentForm } from "@/lib/course/assignments/staff";
import { ensureVariant, openProblem } from "@/lib/course/submissions/open";
import { makeScene } from "../support/exams";
import { BEFORE_DUE, changeAssignment, enrol } from "../support/made-up";

const row = (bankId: string, pool = "A", points = 0.1) => ({ bankId, title: "", points, pool });
const POOL = ["disc-annular-pad", "disc-circular-pad", "band-simple", "cone-brake"].map((id) => row(id));

async function makePool() {
  const scene = await makeScene({ problems: [row("energy-hoist", "", 0.7), ...POOL], draws: { A: 2 } });
  return {
    ...scene,
    drawn: async (who = scene.student) => (await scene.own(BEFORE_DUE, who)).problems.map(({ id }) => id),
    openOne: (id: string) => openProblem(scene.student, scene.course.id, id, BEFORE_DUE),
    rows: async () =>
      (await assignmentForm(scene.instructor, scene.course.id, scene.assignment.id, BEFORE_DUE)).problems,
    change: (change) => changeAssignment(scene, scene.assignment.id, change),
  };
}

test("each student gets the common problem and two of four, the same from racing requests", async () => {
  const pool = await makePool();
  const draws = new Set();
  for (let count = 0; count < 16; count++) {
    const student = await enrol(pool.course, `Student ${count}`);
    const [one, other] = await Promise.all([pool.drawn(student), pool.drawn(student)]);
    expect(one).toEqual(other);
    expect(one).toHaveLength(3);
    expect(one[0]).toBe(pool.problemId);
    draws.add(one.join());
  }
  expect(draws.size).toBeGreaterThan(1);
  expect((await pool.own(BEFORE_DUE)).points).toBe(0.9);
});

test("a problem that was not drawn cannot be opened or given a variant", async () => {
  const pool = await makePool();
  const own = await pool.drawn();
  const others = pool.problems.filter(({ id }) => !own.includes(id));
  expect(others).toHaveLength(2);
  for (const { id } of others) {
    await expect(pool.openOne(id)).rejects.toMatchObject({ code: "not-found" });
    await expect(db().transaction((tx) => ensureVariant(tx, id, pool.student.id))).rejects.toThrow("no such problem");
  }
  expect((await pool.openOne(own[1])).siblings.map(({ id }) => id)).toEqual(own);
});

test("a draw outlasts additions, reordering and renaming, and is only ever topped up", async () => {
  const pool = await makePool();
  const first = (await pool.drawn()).sort();
  const grown = [...(await pool.rows()), ...POOL, ...POOL].toReversed();
  await pool.change({ problems: grown.map((it) => ({ ...it, pool: it.pool && "B" })), draws: { B: 2 } });
  expect((await pool.drawn()).sort()).toEqual(first);
  await pool.change({ draws: { B: 3 } });
  const more = await pool.drawn();
  expect(more).toHaveLength(4);
  expect(more).toEqual(expect.arrayContaining(first));
});

test("a smaller draw keeps what was opened, or is refused", async () => {
  const pool = await makePool();
  const [common, , kept] = await pool.drawn();
  await pool.openOne(kept);
  await pool.change({ draws: { A: 1 } });
  expect(await pool.drawn()).toEqual([common, kept]);

  await pool.openOne(common);
  const allPooled = (await pool.rows()).map((it) => ({ ...it, pool: "A", points: 1 }));
  await expect(pool.change({ problems: allPooled })).rejects.toThrow("already opened");
  await pool.change({ problems: allPooled, draws: { A: 2 } });
  expect(await pool.drawn()).toEqual([common, kept]);
});

test("a pool needs equal points and a draw that it can meet", async () => {
  const unequal = [...POOL, row("energy-hoist", "A", 5)];
  await expect(makeScene({ problems: unequal, draws: { A: 1 } })).rejects.toMatchObject({ field: "problems.4.points" });
  for (const draws of [{ A: 5 }, {}])
    await expect(makeScene({ problems: POOL, draws })).rejects.toThrow("from 1 to 4 of pool A");
});
