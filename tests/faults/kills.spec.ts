import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, request, test } from "@playwright/test";
import { eq } from "drizzle-orm";
import { closeDatabase, db } from "@/db/connection";
import { marks, submissions, variants } from "@/db/schema/work";
import { loadTemplate } from "@/lib/course/versions/versions";
import { mark } from "@/lib/marking/mark";
import { restoreVariant } from "@/lib/variants/stored";
import { connectTo, signInOverHttp } from "../service/over-http";
import { query } from "../support/databases";
import { embeddedServer, type Launcher, type LaunchSettings, launch } from "../support/launcher";
import { enrol, makeAssignment, makeCourse, sit } from "../support/made-up";
import { Crowd, type Student } from "./crowd";

const ROUNDS = Number(process.env.FAULT_ROUNDS || 5);
const STUDENTS = Math.min(6 * ROUNDS, 20);
const ATTEMPTS = 3;
const PATIENCE = { timeout: 120_000, intervals: [20] };

const data = mkdtempSync(join(tmpdir(), "brakepoint-faults-"));
/** The first runs the embedded database and two web processes, and the second uses it too. */
const running: { service: Launcher; settings: LaunchSettings }[] = [];
let crowd: Crowd | undefined;

async function start(index: number, settings: LaunchSettings) {
  const service = await launch(settings);
  running[index] = { service, settings: { ...settings, PORT: new URL(service.url).port } };
  await service.ready();
}

/** Nothing is repaired: the same command is run again, as a service manager would. */
async function killAndStart(index: number) {
  await running[index].service.stop("SIGKILL");
  await start(index, running[index].settings);
}

const FAULTS: Record<string, () => unknown> = {
  "an instance": () => killAndStart(1),
  "the database": () => process.kill(embeddedServer(data).pid, "SIGKILL"),
  "both web processes of a launcher": () => {
    const children = execFileSync("ps", ["-A", "-o", "pid=,ppid=,comm="], { encoding: "utf8" }).split("\n");
    const workers = children
      .map((line) => line.trim().split(/\s+/))
      .filter(([, parent, program]) => Number(parent) === running[0].service.pid && !program.includes("postgres"));
    expect(workers).toHaveLength(2);
    for (const [pid] of workers) process.kill(Number(pid), "SIGKILL");
  },
  "the launcher": () => killAndStart(0),
  "the launcher, the database and all its workers at once": async () => {
    const { pid, url } = embeddedServer(data);
    const workers = await query(
      url,
      "select pid from pg_stat_activity where application_name = 'brakepoint' or datname is null",
    );
    const restarted = killAndStart(0);
    for (const victim of [pid, ...workers.map((worker) => worker.pid)]) {
      try {
        process.kill(victim, "SIGKILL");
      } catch {
        // It noticed the others' end first.
      }
    }
    await restarted;
  },
};

async function seatStudents(faults: number, url: string) {
  const made = await makeCourse();
  const pad = { bankId: "disc-annular-pad", title: "", points: 10 };
  const open = await makeAssignment(made, { attempts: null });
  const { problems } = await makeAssignment(made, { attempts: ATTEMPTS, problems: Array(faults).fill(pad) });
  const students: Student[] = [];
  for (let count = 0; count < STUDENTS; count++) {
    const person = await enrol(made.course, `Student ${count} Example`);
    const client = await request.newContext();
    await signInOverHttp(client, url, person.email);
    const limited = await Promise.all(problems.map(({ id }) => sit(person, made.course, id)));
    students.push({ client, limited, unlimited: await sit(person, made.course, open.problemId) });
  }
  return students;
}

test.afterAll(async () => {
  await crowd?.abandon();
  await closeDatabase();
  for (const { service } of running.toReversed()) await service.stop();
  rmSync(data, { recursive: true, force: true });
});

test("nothing that was acknowledged is lost or doubled, whatever is killed", async () => {
  test.setTimeout(ROUNDS * 300_000);
  await start(0, { BRAKEPOINT_DATA: data, BRAKEPOINT_PROCESSES: "2" });
  const { url } = embeddedServer(data);
  await connectTo(url);
  const faults = Array.from({ length: ROUNDS }, () => Object.entries(FAULTS)).flat();
  const [students] = await Promise.all([
    seatStudents(faults.length + 1, running[0].service.url),
    start(1, { BRAKEPOINT_DATA: data, DATABASE_URL: url }),
  ]);
  await closeDatabase();

  const urls = running.map(({ service }) => service.url);
  const busy = new Crowd(students, urls);
  crowd = busy;
  const bothServe = async (count: number) => {
    const before = { ...busy.servedBy };
    await expect
      .poll(() => Math.min(...urls.map((at) => busy.servedBy[at] - before[at])), PATIENCE)
      .toBeGreaterThan(count);
  };
  await bothServe(STUDENTS);
  for (const [victim, kill] of faults) {
    await test.step(`kill -9 ${victim}`, async () => {
      const { retries } = busy;
      busy.fault++;
      await bothServe(1);
      await kill();
      await expect.poll(() => busy.retries, PATIENCE).toBeGreaterThan(retries);
      await bothServe(2 * STUDENTS);
    });
  }
  await busy.leave();
  console.log(
    `${faults.length} faults: ${busy.acknowledged.length} acknowledged, ${busy.refused} past the limit, ${busy.retries} retries`,
  );
  expect(busy.surprises).toEqual([]);

  const stored = await db().select().from(submissions).leftJoin(marks, eq(marks.submissionId, submissions.id));
  const byKey = (a: { key: string }, b: { key: string }) => a.key.localeCompare(b.key);
  expect(
    stored
      .map(({ submissions: { key, variantId, attempt, answers } }) => ({ key, variantId, attempt, answers }))
      .sort(byKey),
  ).toEqual(busy.acknowledged.sort(byKey));

  const limited = new Set(students.flatMap((student) => student.limited.map(({ variantId }) => variantId)));
  expect(busy.refused).toBeGreaterThan(0);
  for (const variant of await db().select().from(variants)) {
    const own = stored.filter((row) => row.submissions.variantId === variant.id);
    if (limited.has(variant.id)) expect(own.length).toBeLessThanOrEqual(ATTEMPTS);
    expect(own.map((row) => row.submissions.attempt).sort((a, b) => a - b)).toEqual(own.map((_, index) => index + 1));

    const template = await loadTemplate(db(), variant.versionId);
    const options = { numberStyle: "point", followThroughCredit: 1 } as const;
    const again = own.map((row) =>
      mark(template, restoreVariant(template, variant.drawn), row.submissions.answers, options),
    );
    expect(own.map(({ marks }) => ({ score: marks?.score, parts: marks?.parts }))).toEqual(again);
    const score = own.length > 0 ? Math.max(...again.map((marked) => marked.score)) : null;
    expect(variant).toMatchObject({ attemptsUsed: own.length, score });
  }
});
