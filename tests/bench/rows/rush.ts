import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { bank } from "../../insights/made-up-class";
import { atPace, Client } from "../client";
import { percentile, repeat, timeLine } from "../figures";
import { recordCall } from "../record";
import { seedAssignment, variantsOf } from "../seed";
import type { Stage } from "../stage";
import { PROBLEMS, Submitter, seedHomework, withMistake } from "../students";

const SITTING = 400;

export async function examRow(stage: Stage) {
  const [service, seeded] = [await stage.service(), await stage.classOf()];
  const { assignment, problemId } = await seedAssignment(seeded, PROBLEMS, { timeLimitMinutes: 60 });
  const examPath = `/courses/${seeded.courseId}/assignments/${assignment.id}`;
  const problemPath = `/courses/${seeded.courseId}/problems/${problemId}`;
  const { start, open } = await stage.withBrowser(service, seeded.cookies[0], async (page) => {
    await page.goto(examPath, { waitUntil: "networkidle" });
    let fetches = 0;
    page.on("request", (request) => request.resourceType() === "fetch" && fetches++);
    const starting = recordCall(page, `/api/exams/${assignment.id}/start`, () =>
      page.getByRole("button", { name: "Start the exam" }).click(),
    );
    const [start, open] = await Promise.all([starting, recordCall(page, problemPath, () => starting)]);
    await page.getByRole("timer").waitFor();
    await page.waitForTimeout(1000);
    assert.equal(fetches, 2, "The browser makes a request that is not sent again here.");
    return { start, open };
  });

  async function sit(client: Client, cookie: string) {
    const { clock, firstProblemId } = JSON.parse(String(await client.send(start, cookie)));
    assert(clock.remainingMs > 0 && firstProblemId === problemId, "The start does not lead to the first problem.");
    const page = await client.send(open, cookie);
    return { page, seenAt: performance.now() };
  }

  const times = await repeat(3, async () => {
    await db().execute(sql`delete from variants where problem_id = ${problemId}`);
    await db().execute(sql`delete from sittings where assignment_id = ${assignment.id}`);
    const client = new Client(service.url);
    const startedAt = performance.now();
    const sat = await Promise.all(seeded.cookies.slice(0, SITTING).map((cookie) => sit(client, cookie)));
    client.close();
    const variants = await variantsOf(problemId);
    assert.equal(variants.length, SITTING);
    for (const [student, { page }] of sat.entries())
      assert(page.includes(variants[student].id) && page.includes(bank(PROBLEMS[0]).title));
    return Math.max(...sat.map(({ seenAt }) => seenAt)) - startedAt;
  });
  return [timeLine(`${SITTING} start an exam at once: until the last has their first problem`, times, 5000)];
}

export async function rushRow(stage: Stage) {
  const [service, seeded] = [await stage.service(), await stage.classOf()];
  const { opened } = await seedHomework(seeded, 1);
  const submitter = new Submitter(seeded.cookies);
  const waits: number[] = [];
  for (let run = 0; run < 3; run++) {
    const sends = seeded.cookies.map((_, student) => {
      const problem = opened[(student + run) % opened.length];
      const { template, variant } = problem.works[student];
      return submitter.prepare(problem, student, withMistake(template, variant, 10));
    });
    // Each student comes on a connection of their own.
    const submit = (student: number) => {
      const client = new Client(service.url);
      return sends[student](client).finally(() => client.close());
    };
    waits.push(percentile(await atPace(sends.length / 10, (student) => student < sends.length, submit), 0.95));
  }
  await submitter.assertNoneLost();
  return [timeLine("1,000 submit within 10 s, none lost: p95", waits, 500)];
}
