import { sql } from "drizzle-orm";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/connection";
import { freePort } from "@/db/embedded/free-port";
import { startEmbeddedDatabase } from "@/db/embedded/server";
import { pointAt } from "../support/own-database";
import { temporaryFolder } from "../support/temporary-folder";

test("columns are snake_case in the database", async () => {
  const pads = pgTable("pads", { outerRadius: integer() });
  await db().execute(sql`create table pads as select 150 as outer_radius`);
  expect(await db().select().from(pads)).toEqual([{ outerRadius: 150 }]);
});

test("a second copy of the module shares the pool", async () => {
  vi.resetModules();
  const copy = await import("@/db/connection");
  expect(copy.db).not.toBe(db);
  expect(copy.db()).toBe(db());
});

test("no server is guessed when DATABASE_URL is not set", async () => {
  await pointAt("");
  expect(db).toThrow("DATABASE_URL is not set");
});

test("queries fail while the database is away, even in a transaction, and work when it is back", async () => {
  const [folder, port] = [temporaryFolder(), await freePort()];
  let server = await startEmbeddedDatabase(folder, port);
  onTestFinished(() => server.stop());
  await pointAt(server.url);
  await db().execute(sql`create table marks (credit int)`);

  const interrupted = db().transaction(async (tx) => {
    await tx.execute(sql`insert into marks values (1)`);
    await server.stop();
    await tx.execute(sql`insert into marks values (2)`);
  });
  await expect(interrupted).rejects.toThrow();
  await server.stop();
  await expect(db().execute(sql`select 1`)).rejects.toThrow();

  server = await startEmbeddedDatabase(folder, port);
  expect(await db().execute(sql`select * from marks`)).toHaveLength(0);
});
