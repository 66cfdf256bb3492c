import "server-only";
import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { directOptions, FIXED_SETTINGS, poolerOptions, queryTimeLimit } from "./driver-options";

export type Database = PostgresJsDatabase;
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];
export type Queryable = Database | Transaction;

export const NAMING = { casing: "snake_case" } as const;

// Next.js gives each bundle its own copy of this module. They must still share one pool.
const shared = globalThis as {
  brakepointDatabase?: Database & { $client: postgres.Sql };
  brakepointPoolerUrl?: string;
};

/** The database at DATABASE_URL. While it is away queries fail promptly, and afterwards they work again. */
export function db(): Database {
  shared.brakepointDatabase ??= drizzle(openPool(), NAMING);
  return shared.brakepointDatabase;
}

/** Lets running queries finish. A later `db()` opens a new pool. */
export async function closeDatabase(): Promise<void> {
  const database = shared.brakepointDatabase;
  shared.brakepointDatabase = undefined;
  await database?.$client.end({ timeout: 5 });
}

/** Says that `url` leads to a pooler such as PgBouncer. Call it before the pool is opened. */
export function notePooler(url: string): void {
  shared.brakepointPoolerUrl = url;
}

function openPool(): postgres.Sql {
  const url = process.env.DATABASE_URL;
  // Given no address, the driver would try whatever server runs on this machine.
  if (!url) throw new Error("DATABASE_URL is not set. `brakepoint start` sets it for the embedded database.");
  const optionsFor = url === shared.brakepointPoolerUrl ? poolerOptions : directOptions;
  return postgres(url, {
    ...optionsFor(queryTimeLimit()),
    connect_timeout: 5,
    // The default pause between tries grows to 20 s, which students would wait after the database is back.
    backoff: (tries) => Math.min(0.05 * tries, 0.5),
    onnotice: () => {},
    connection: FIXED_SETTINGS,
  });
}
