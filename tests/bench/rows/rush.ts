import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { bank } from "../../insights/made-up-class";
import { atPace, Client, flatOut } from "../client";
import { percentile, timeLine } from "../figures";
import { recordCall } from "../record";
import { seedAssignment, variantsOf } from "../seed";
import type { Instance, Stage } from "../stage";
import { PROBLEMS, Submitter, seedHomework, withMistake } from "../students";
import { againstHealth } from "./rates";

const SITTING = 1000;
/** Between loading the start page and pressing its button. */
const READING_MS = 5000;

export async function examRow(stage: Stage) {
  const [service, seeded] = [await stage.service(), await stage.classOf()];
  const { assignment, problemId } = await seedAssignment(seeded, PROBLEMS, { timeLimitMinutes: 60 });
  const examPath = `/courses/${seeded.courseId}/assignments/${assignment.id}`;
  const start = await stage.withBrowser(service, seeded.cookies[0], async (page) => {
    await page.goto(examPath, { waitUntil: "networkidle" });
    const requests: string[] = [];
    // Fonts and the icon are cached for good.
    page.on("request", (request) => !request.url().includes("/static/media/") && requests.push(request.url()));
    const press = () => page.getByRole("button", { name: "Start the exam" }).click();
    const call = await recordCall(page, `/api/exams/${assignment.id}/start`, press);
    await page.getByRole("textbox").first().click();
    await page.waitForTimeout(1000);
    assert.deepEqual(requests, [service.url + call.path], "The browser makes a request that is not sent again here.");
    return call;
  });

  const cookies = seeded.cookies.slice(0, SITTING);
  async function sitTogether({ url }: Instance, isFirstVisit = false) {
    await db().execute(sql`delete from exam_devices where assignment_id = ${assignment.id}`);
    await db().execute(sql`delete from variants where problem_id = ${problemId}`);
    await db().execute(sql`delete from sittings where assignment_id = ${assignment.id}`);
    const client = new Client(url);
    if (isFirstVisit) {
      await flatOut(SITTING, (student) => client.send({ path: examPath }, cookies[student]));
      await sleep(READING_MS);
    }
    const startedAt = performance.now();
    const replies = await Promise.all(cookies.map((cookie) => client.send(start, cookie)));
    const ms = performance.now() - startedAt;
    client.close();
    const variants = await variantsOf(problemId);
    assert.equal(variants.length, SITTING);
    for (const [student, reply] of replies.entries()) {
      const { variantId, problem, clock } = JSON.parse(String(reply)).first;
      assert.deepEqual([variantId, problem.title], [variants[student].id, bank(PROBLEMS[0]).title]);
      assert(clock.remainingMs > 0 && problem.figure.svg.includes("viewBox"));
    }
    return (1000 * SITTING) / ms;
  }

  const warm = { work: "1,000 start an exam at once, and get their first problem", share: 0.3, runs: 3 };
  const cold = { work: "The same, in a new process that has served only their start pages", share: 0.25, runs: 3 };
  return [
    await againstHealth(service.client, warm, () => sitTogether(service)),
    await againstHealth(service.client, cold, () => stage.withFreshInstance((instance) => sitTogether(instance, true))),
  ];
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
