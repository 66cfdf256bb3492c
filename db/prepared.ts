// Building a query costs Drizzle more than running it costs Postgres, and an unnamed statement takes two round trips.
// The queries that a whole class makes at once are therefore built once, and each connection keeps them parsed.
import { type Column, getTableColumns, type Placeholder, type Query, type SQL, sql, type Table } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import { type Database, NAMING, type Queryable } from "./connection";
import { executeOn, executeQueryOn, STATEMENT_NAME, type Statement } from "./drizzle-internals";

type AnyValues = Record<string, unknown>;
type NoValues = Record<never, never>;

/** A placeholder for each value that a statement is run with. A misspelt name compiles in neither place. */
export type Params<Values> = { readonly [Name in keyof Values]: Placeholder };

function placeholders<Values>(): Params<Values> {
  return new Proxy({} as Params<Values>, { get: (_, name) => sql.placeholder(String(name)) });
}

/** A whole row, so that a column added later cannot be left out unnoticed. */
export function wholeRow<Of extends Table>(table: Of, params: Params<Of["$inferSelect"]>): Params<Of["$inferSelect"]> {
  const names = Object.keys(getTableColumns(table));
  return Object.fromEntries(names.map((name) => [name, params[name]])) as Params<Of["$inferSelect"]>;
}

interface Preparable<Result> {
  prepare(name: string): Statement<Result>;
}

export function prepared<Result, Values extends AnyValues = NoValues>(
  build: (from: Database, params: Params<Values>) => Preparable<Result>,
): (tx: Queryable, values: Values) => Promise<Result> {
  let statement: Statement<Result> | undefined;
  return (tx, values) => {
    statement ??= build(drizzle.mock(NAMING), placeholders()).prepare(STATEMENT_NAME);
    return executeOn(tx, statement, values);
  };
}

/**
 * For the rows whose `column` is among some ids. One id has a statement of its own, since Postgres plans the other
 * again for each list.
 */
export function preparedForIds<Row, Values extends AnyValues = NoValues>(
  column: Column,
  build: (from: Database, wanted: SQL, params: Params<Values>) => Preparable<Row[]>,
): (tx: Queryable, ids: readonly string[], values: Values) => Promise<Row[]> {
  const forOne = prepared((from, { wantedId }: Params<{ wantedId: unknown }>) =>
    build(from, sql`${column} = ${wantedId}`, placeholders()),
  );
  const forMany = prepared((from, { wantedIds }: Params<{ wantedIds: unknown }>) =>
    build(from, sql`${column} = any(${wantedIds}::uuid[])`, placeholders()),
  );
  return async (tx, ids, values) => {
    if (ids.length === 0) return [];
    return ids.length === 1 ? forOne(tx, { ...values, wantedId: ids[0] }) : forMany(tx, { ...values, wantedIds: ids });
  };
}

/** For a statement that is written out and gives nothing back. */
export function preparedSql<Values extends AnyValues = NoValues>(
  build: (from: Database, params: Params<Values>) => SQL,
): (tx: Queryable, values: Values) => Promise<void> {
  let query: Query | undefined;
  return (tx, values) => {
    query ??= new PgDialect(NAMING).sqlToQuery(build(drizzle.mock(NAMING), placeholders()));
    return executeQueryOn(tx, query, values);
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
