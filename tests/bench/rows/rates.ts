import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { referenceAnswers } from "@/lib/marking/reference";
import { type Call, type Client, flatOut } from "../client";
import { figure, type Line, median, repeat } from "../figures";
import { recordLink } from "../record";
import type { Stage } from "../stage";
import { draftCall, Submitter, seedHomework, withMistake } from "../students";

const HEALTH_REQUESTS = 2000;

/** Each run measures the health check just before the work, so that both meet the machine in the same state. */
export async function againstHealth(
  client: Client,
  { work, share, runs }: { work: string; share: number; runs: number },
  rateOf: (run: number) => Promise<number>,
): Promise<Line> {
  const checkHealth = async () => assert((await client.send({ path: "/api/health" })).includes('"ok"'));
  await flatOut(HEALTH_REQUESTS, checkHealth);
  const rates = await repeat(runs, async (run) => ({
    health: await flatOut(HEALTH_REQUESTS, checkHealth),
    own: await rateOf(run),
  }));
  const [own, health] = [median(rates.map((it) => it.own)), median(rates.map((it) => it.health))];
  const ratio = median(rates.map((it) => it.own / it.health));
  return {
    work,
    measured: `${figure(own)} a second, ${figure(100 * ratio)} % of \`/api/health\`'s ${figure(health)}`,
    target: `${100 * share} %`,
    met: ratio >= share,
  };
}

export async function submissionsRow(stage: Stage) {
  const [{ client }, seeded] = [await stage.service(), await stage.classOf()];
  const { opened } = await seedHomework(seeded, 0);
  const submitter = new Submitter(seeded.cookies);
  // In a run each student takes a problem that is new to them, gets one part wrong, and then mends it.
  const row = { work: "Submissions, marked and stored", share: 0.3, runs: opened.length };
  const line = await againstHealth(client, row, (run) => {
    const sends = [0, 1].flatMap((attempt) =>
      seeded.cookies.map((_, student) => {
        const problem = opened[(student + run) % opened.length];
        const { template, variant } = problem.works[student];
        const isRight = attempt === 1 && run > 0;
        const mistake = run === 0 ? 10 + attempt : student % 5;
        const answers = isRight ? referenceAnswers(template, variant) : withMistake(template, variant, mistake);
        return submitter.prepare(problem, student, answers);
      }),
    );
    return flatOut(sends.length, (index) => sends[index](client));
  });
  await submitter.assertNoneLost();
  return [line];
}

export async function draftsRow(stage: Stage) {
  const [{ client }, seeded] = [await stage.service(), await stage.classOf()];
  const [{ variants, problemId }] = (await seedHomework(seeded, 0)).opened;
  const runs = 5;
  const line = await againstHealth(client, { work: "Drafts saved", share: 0.45, runs }, (run) =>
    flatOut(2 * seeded.size, (index) => {
      const student = index % seeded.size;
      return client.send(
        draftCall(variants[student], "P_new", 2 * run + Math.floor(index / seeded.size)),
        seeded.cookies[student],
      );
    }),
  );
  const [{ saved }] = await db().execute(sql`
    select count(*)::int as saved from drafts join variants on variants.id = variant_id
    where problem_id = ${problemId} and answers ->> 'P_new' = ${String(2 * runs + 2)}`);
  assert.equal(saved, seeded.size);
  return [line];
}

export async function pagesRow(stage: Stage) {
  const [service, seeded] = [await stage.service(), await stage.classOf()];
  const { assignmentId, opened } = await seedHomework(seeded, 1);
  const base = `/courses/${seeded.courseId}`;
  const loads = opened.map(({ problemId }) => ({ path: `${base}/problems/${problemId}` }));
  const links = await stage.withBrowser(service, seeded.cookies[0], async (page) => {
    const calls: Call[] = [];
    for (const { path } of loads) {
      await page.goto(`${base}/assignments/${assignmentId}`, { waitUntil: "networkidle" });
      calls.push(await recordLink(page, path));
    }
    return calls;
  });

  const measure = (work: string, calls: Call[]) =>
    againstHealth(service.client, { work, share: 0.15, runs: 5 }, (run) =>
      flatOut(seeded.size, async (student) => {
        const index = (student + run) % opened.length;
        const page = await service.client.send(calls[index], seeded.cookies[student]);
        assert(page.includes(opened[index].variants[student].id), "The page is not the student's own.");
        assert(page.includes("viewBox"), "The page has no figure.");
      }),
    );
  return [await measure("Problem pages, by a link", links), await measure("Problem pages, loaded whole", loads)];
}
