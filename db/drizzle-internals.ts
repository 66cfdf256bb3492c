// The only file that relies on what Drizzle does not document. tests/db/prepared.test.ts fails if that changes.
// Drizzle's public way builds a statement again for each transaction, which is the cost that `prepared` avoids.
import type { Query } from "drizzle-orm";
import type { Queryable } from "./connection";

type Values = Record<string, unknown>;

export interface Statement<Result> {
  execute(values: Values): Promise<Result>;
}

/** Having any name makes the driver prepare a statement. It chooses the real one itself. */
export const STATEMENT_NAME = "prepared";

/** Drizzle ties a statement to the client that it was built on. This one has none, and borrows that of `tx`. */
export function executeOn<Result>(tx: Queryable, statement: Statement<Result>, values: Values): Promise<Result> {
  const { client } = tx._.session as unknown as { client: unknown };
  const bound: Statement<Result> = Object.create(statement);
  return Object.assign(bound, { client }).execute(values);
}

export async function executeQueryOn(tx: Queryable, query: Query, values: Values): Promise<void> {
  await tx._.session.prepareQuery(query, undefined, STATEMENT_NAME, false).execute(values);
}
