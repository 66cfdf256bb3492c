import { sql } from "drizzle-orm";
import { expect, inject, test, vi } from "vitest";
import { closeDatabase, db } from "@/db/connection";
import { databaseHealth } from "@/db/health";
import { MIGRATION_LOCK, migrate, openMaintenance } from "@/db/migrate";
import { signInFailures } from "@/db/schema/accounts";
import { checkExternalDatabase } from "@/lib/server/launcher/external-database";
import { query } from "../support/databases";
import { databaseWith, pointAt } from "../support/own-database";

test.each(["'SQL, DMY'", "German", "'Postgres, MDY'"])("a date comes back whole under DateStyle %s", async (style) => {
  await pointAt(await databaseWith([`datestyle = ${style}`, "timezone = 'Asia/Kolkata'"]));
  const row = { key: "made-up", count: 1, lastAt: new Date("2031-03-04T05:06:07.089Z") };
  expect(await db().insert(signInFailures).values(row).returning()).toEqual([row]);
});

test("a direct connection is not taken for a pooler", async () => {
  const url = await databaseWith([]);
  await checkExternalDatabase(url);
  await pointAt(url);
  expect(db().$client.options).toMatchObject({ prepare: true, max_pipeline: 100 });
});

test("the time limit ends a statement, but not a longer transaction or a migration's wait", async () => {
  const url = await databaseWith(["lock_timeout = 100"], "template0");
  await pointAt(url);
  vi.stubEnv("BRAKEPOINT_QUERY_SECONDS", "1");
  const holder = openMaintenance(url);
  await holder`select pg_advisory_lock(${MIGRATION_LOCK})`;
  const migrating = migrate(url);
  const long = db().transaction(async (tx) => {
    for (let step = 0; step < 12; step++) await tx.execute(sql`select pg_sleep(0.1)`);
  });
  await expect(db().execute(sql`select pg_sleep(50)`)).rejects.toMatchObject({ cause: { code: "QUERY_TIMEOUT" } });
  await long;
  await holder.end();
  await migrating;
  expect(await db().$count(signInFailures)).toBe(0);
});

test("health fails while the database reads but does not write, and seldom writes itself", async () => {
  const url = await databaseWith([]);
  await pointAt(url);
  const setReadOnly = async (value: string) => {
    const name = new URL(url).pathname.slice(1);
    await query(inject("serverUrl"), `alter database "${name}" set default_transaction_read_only = ${value}`);
    await closeDatabase();
  };
  expect(await databaseHealth(0)).toBe("ok");
  await setReadOnly("on");
  expect(await databaseHealth(4000)).toBe("ok");
  expect([await databaseHealth(6000), await databaseHealth(6001)]).toEqual(Array(2).fill("database cannot write"));
  await setReadOnly("off");
  expect(await databaseHealth(6002)).toBe("ok");
  // Again on the same connection, which must have kept nothing.
  expect(await databaseHealth(12_000)).toBe("ok");
});
