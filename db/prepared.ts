// Building a query costs Drizzle more than running it costs Postgres, and an unnamed statement takes two round trips.
// The queries that a whole class makes at once are therefore built once, and each connection keeps them parsed.
import { type Column, getTableColumns, type Placeholder, type Query, type SQL, sql, type Table } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import { type Database, NAMING, type Queryable } from "./connection";

type Values = Record<string, unknown>;

/** Stands for the value of this name that is given when the statement is run. */
export const given = sql.placeholder;

/** A whole row, so that a column added later cannot be left out unnoticed. */
export function givenRow<Of extends Table>(table: Of): Record<keyof Of["$inferSelect"], Placeholder> {
  const names = Object.keys(getTableColumns(table));
  return Object.fromEntries(names.map((name) => [name, given(name)])) as Record<keyof Of["$inferSelect"], Placeholder>;
}

/** Having any name makes the driver prepare a statement. It chooses the real one itself. */
const NAME = "prepared";

interface Preparable<Result> {
  prepare(name: string): { execute(values: Values): Promise<Result> };
}

export function prepared<Result>(
  build: (from: Database) => Preparable<Result>,
): (tx: Queryable, values: Values) => Promise<Result> {
  let statement: ReturnType<Preparable<Result>["prepare"]> | undefined;
  return (tx, values) => {
    statement ??= build(drizzle.mock(NAMING)).prepare(NAME);
    // Drizzle ties a statement to the client that it was built on. This one has none, and borrows the caller's.
    const { client } = tx._.session as unknown as { client: unknown };
    const bound: typeof statement = Object.create(statement);
    return Object.assign(bound, { client }).execute(values);
  };
}

/**
 * For the rows whose `column` is among some ids. One id has a statement of its own, since Postgres plans the other
 * again for each list.
 */
export function preparedForIds<Row>(
  column: Column,
  build: (from: Database, wanted: SQL) => Preparable<Row[]>,
): (tx: Queryable, ids: readonly string[], values?: Values) => Promise<Row[]> {
  const forOne = prepared((from) => build(from, sql`${column} = ${given("id")}`));
  const forMany = prepared((from) => build(from, sql`${column} = any(${given("ids")}::uuid[])`));
  return async (tx, ids, values) => {
    if (ids.length === 0) return [];
    return ids.length === 1 ? forOne(tx, { ...values, id: ids[0] }) : forMany(tx, { ...values, ids });
  };
}

/** For a statement that is written out and gives nothing back. */
export function preparedSql(build: (from: Database) => SQL): (tx: Queryable, values: Values) => Promise<void> {
  let query: Query | undefined;
  return async (tx, values) => {
    query ??= new PgDialect(NAMING).sqlToQuery(build(drizzle.mock(NAMING)));
    await tx._.session.prepareQuery(query, undefined, NAME, false).execute(values);
  };
}

/**
 * Waits for statements that one transaction has called at once. They share a round trip, and still run in the order of
 * the calls. Unlike `Promise.all` this throws the first one's error, since those after it only say that it has failed.
 */
export async function together<const Calls extends readonly unknown[]>(
  calls: Calls,
): Promise<{ -readonly [Place in keyof Calls]: Awaited<Calls[Place]> }> {
  for (const outcome of await Promise.allSettled(calls)) if (outcome.status === "rejected") throw outcome.reason;
  return Promise.all(calls);
}
