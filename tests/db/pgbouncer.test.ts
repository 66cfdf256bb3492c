import { sql } from "drizzle-orm";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { databaseHealth } from "@/db/health";
import { migrate } from "@/db/migrate";
import { loadOwnAssignments } from "@/lib/course/assignments/student";
import { checkExternalDatabase } from "@/lib/server/launcher/external-database";
import { BEFORE_DUE, DUE, enrol, makeAssignment, makeCourse, sit } from "../support/made-up";
import { databaseWith, pointAt } from "../support/own-database";
import { PGBOUNCER, startPgBouncer } from "../support/pgbouncer";

beforeEach(({ skip }) => skip(!PGBOUNCER, "PgBouncer is not installed. On Debian: apt-get install pgbouncer"));

async function behindPgBouncer(directUrl: string, mode?: string) {
  const { url, stop } = await startPgBouncer(directUrl, mode);
  onTestFinished(stop);
  return url;
}

/** What `brakepoint start` does with DATABASE_URL. */
async function start(url: string) {
  await checkExternalDatabase(url);
  await Promise.all([migrate(url), migrate(url)]);
  await pointAt(url);
}

test("in transaction mode, with no options in the address, a class works at once", async () => {
  await start(await behindPgBouncer(await databaseWith(["datestyle = 'SQL, DMY'"], "template0")));
  const made = await makeCourse();
  const { problemId, assignment } = await makeAssignment(made);
  expect(assignment.dueAt).toEqual(DUE);
  const work = async (_: unknown, index: number) => {
    const student = await enrol(made.course, `Student ${index}`);
    const { submit, right } = await sit(student, made.course, problemId);
    await submit(right);
    return (await loadOwnAssignments(student, made.course.id, BEFORE_DUE))[0].earned;
  };
  expect(await Promise.all(Array.from({ length: 30 }, work))).toEqual(Array(30).fill(10));
  expect(await databaseHealth()).toBe("ok");
});

test("queries are given up at the time limit, and PgBouncer lives to serve the next", async () => {
  await start(await behindPgBouncer(await databaseWith([])));
  vi.stubEnv("BRAKEPOINT_QUERY_SECONDS", "1");
  const slow = () => db().execute(sql`select pg_sleep(20)`);
  const inTransaction = db().transaction((tx) => tx.execute(sql`select pg_sleep(20)`));
  const outcomes = await Promise.allSettled([inTransaction, ...Array.from({ length: 6 }, slow)]);
  const rootCause = (error) => (error?.cause ? rootCause(error.cause) : error);
  const codes = outcomes.map(({ reason }) => rootCause(reason)?.code);
  expect(codes).toEqual(Array(7).fill("QUERY_TIMEOUT"));
  const long = db().transaction(async (tx) => {
    for (let step = 0; step < 12; step++) await tx.execute(sql`select pg_sleep(0.1)`);
    return "done";
  });
  expect(await long).toBe("done");
});

test("statement mode is refused at the start", async () => {
  const url = await behindPgBouncer(await databaseWith([]), "statement");
  await expect(checkExternalDatabase(url)).rejects.toThrow("statement pooling");
});
