import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/connection";
import { prepared, preparedForIds, preparedSql, together, wholeRow } from "@/db/prepared";
import { serviceSecrets, users } from "@/db/schema/accounts";
import { makePerson } from "../support/made-up";

const insert = prepared((into, params) => into.insert(serviceSecrets).values(wholeRow(serviceSecrets, params)));
const change = preparedSql((_, { value }) => sql`update ${serviceSecrets} set value = ${value} where name = 'made-up'`);
const read = prepared((from) => from.select().from(serviceSecrets).where(eq(serviceSecrets.name, "made-up")));

test("a prepared statement belongs to the transaction that runs it", async () => {
  const undone = db().transaction(async (tx) => {
    await insert(tx, { name: "made-up", value: "first" });
    const [, seen] = await together([change(tx, { value: "second" }), read(tx, {})]);
    expect(seen).toEqual([{ name: "made-up", value: "second" }]);
    expect(await read(db(), {})).toEqual([]);
    throw new Error("undo");
  });
  await expect(undone).rejects.toThrow("undo");
  expect(await read(db(), {})).toEqual([]);
});

test("a row that lacks a column is refused", async () => {
  await expect(insert(db(), { name: "made-up" })).rejects.toThrow('"value"');
});

test("rows are found by no id, one and several", async () => {
  const [asha, ben] = [await makePerson("Asha"), await makePerson("Ben"), await makePerson("Cai")];
  const select = preparedForIds(users.id, (from, wanted) =>
    from.select().from(users).where(wanted).orderBy(users.name),
  );
  const names = async (ids: string[]) => (await select(db(), ids, {})).map(({ name }) => name);
  expect([await names([]), await names([ben.id]), await names([ben.id, asha.id])]).toEqual([
    [],
    ["Ben"],
    ["Asha", "Ben"],
  ]);
});

test("a statement called together with a lock sees what the lock's holder committed", async () => {
  const [{ id }, name] = [await makePerson("Asha"), "made-up"];
  await insert(db(), { name, value: "before" });
  const lock = prepared((from) => from.select().from(users).where(eq(users.id, id)).for("no key update"));
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  // More than once, since a connection sends a statement differently once it has parsed it.
  for (const value of ["first", "second", "third"]) {
    const { seen } = await db().transaction(async (holder) => {
      await lock(holder, {});
      const seen = db().transaction(async (tx) => {
        await read(tx, {});
        return together([lock(tx, {}), read(tx, {})]);
      });
      await expect.poll(async () => (await db().execute(waiting)).length).toBe(1);
      await change(holder, { value });
      return { seen };
    });
    expect((await seen)[1]).toEqual([{ name, value }]);
  }
});

test("of statements called together, the one that failed is reported, however late it is heard of", async () => {
  const failing = preparedSql(() => sql`select 1 / 0`);
  const slowly = (call: Promise<void>) => call.finally(() => new Promise((resolve) => setTimeout(resolve, 50)));
  const failed = db().transaction((tx) => together([slowly(failing(tx, {})), read(tx, {})]));
  await expect(failed).rejects.toMatchObject({ cause: { message: "division by zero" } });
});

test("a connection keeps a prepared statement parsed", async () => {
  await db().transaction(async (tx) => {
    await together([read(tx, {}), change(tx, { value: "kept" })]);
    const kept = await tx.execute(sql`select statement from pg_prepared_statements`);
    for (const start of ['select "name", "value" from "service_secrets"', 'update "service_secrets"'])
      expect(kept.filter(({ statement }) => statement.startsWith(start))).toHaveLength(1);
  });
});
