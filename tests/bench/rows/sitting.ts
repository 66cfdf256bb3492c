import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { atPace, flatOut } from "../client";
import { percentile, timeLine } from "../figures";
import { seedAssignment, settle, variantsOf } from "../seed";
import type { Stage } from "../stage";
import { draftCall, PROBLEMS } from "../students";

const JSON_BODY = { "content-type": "application/json" };
const PARTS = ["P_new", "Rf", "P1"];
/** In this time each student saves six drafts, submits once and asks for the clock once. */
const TYPING_SECONDS = 30;
const ROUNDS = 8;

/** A supervised exam of three problems, from the students' typing until the last draft is marked. */
export async function sittingRow(stage: Stage) {
  const [{ client }, seeded] = [await stage.service(), await stage.classOf()];
  const settings = { timeLimitMinutes: 60, needsCode: true, networks: "127.0.0.0/8" };
  const { assignment, problems } = await seedAssignment(seeded, PROBLEMS.slice(0, PARTS.length), settings);
  const cookies = seeded.cookies.map((cookie) => `${cookie}; brakepoint-device=${randomUUID()}`);
  const [exam, body] = [`/api/exams/${assignment.id}`, JSON.stringify({ code: assignment.roomCode })];
  await flatOut(seeded.size, async (student) => {
    await client.send({ method: "POST", path: `${exam}/start`, headers: JSON_BODY, body }, cookies[student]);
    for (const { id } of problems.slice(1))
      await client.send({ path: `/courses/${seeded.courseId}/problems/${id}` }, cookies[student]);
  });
  const variants = await Promise.all(problems.map(({ id }) => variantsOf(id)));
  await settle();

  function callOf(round: number, student: number) {
    if (round === 3) return { path: `${exam}/clock` };
    if (round === 4) {
      const { id, versionId } = variants[0][student];
      const submission = JSON.stringify({ key: randomUUID(), answers: { P_new: "1" }, versionId });
      return { method: "POST", path: `/api/variants/${id}/submissions`, headers: JSON_BODY, body: submission };
    }
    const problem = round < 3 ? round : round - 5;
    return draftCall(variants[problem][student], PARTS[problem], round < 3 ? 0 : 1);
  }
  let isOver = false;
  const room = { path: `/api/courses/${seeded.courseId}/exams/${assignment.id}/room` };
  const invigilator = atPace(
    0.2,
    () => !isOver,
    () => client.send(room, seeded.instructorCookie),
  );
  const count = ROUNDS * seeded.size;
  const waits = await atPace(
    count / TYPING_SECONDS,
    (index) => index < count,
    (index) => {
      const student = index % seeded.size;
      return client.send(callOf(Math.floor(index / seeded.size), student), cookies[student]);
    },
  );

  await db().execute(sql`update sittings set ends_at = now() where assignment_id = ${assignment.id}`);
  const endedAt = performance.now();
  const unmarked = sql`select from sittings where assignment_id = ${assignment.id} and marked_at is null limit 1`;
  // Each open page now asks every four seconds whether its draft was handed in.
  let isMarked = false;
  const asking = atPace(
    seeded.size / 4,
    () => !isMarked,
    (index) => client.send({ path: `${exam}/clock` }, cookies[index % seeded.size]),
  );
  while ((await db().execute(unmarked)).length > 0) await sleep(100);
  const markedAfter = performance.now() - endedAt;
  isMarked = isOver = true;
  await Promise.all([asking, invigilator]);

  const [{ handedIn, submitted }] = await db().execute(sql`
    select count(*) filter (where automatic and answers::text like '%"2"%')::int as "handedIn",
      count(*) filter (where not automatic)::int as submitted
    from submissions join marks on submission_id = submissions.id join variants on variants.id = variant_id
    where problem_id in ${problems.map(({ id }) => id)}`);
  assert.deepEqual([handedIn, submitted], [PARTS.length * seeded.size, seeded.size], "Work was lost.");
  return [
    timeLine(
      "1,000 type and submit in a supervised exam, with the invigilator's page open: p95",
      [percentile(waits, 0.95)],
      500,
    ),
    timeLine("Time ends for all at once: until their 3,000 drafts are marked, none lost", [markedAfter], 10_000),
  ];
}
