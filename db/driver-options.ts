import { once } from "node:events";
import { connect, type Socket } from "node:net";
import type postgres from "postgres";
import { wholeNumberSetting } from "./number-setting";

type Options = postgres.Options<Record<string, never>>;

/** Dates are read from their text, so the server's own style must not count. PgBouncer passes all of these on. */
export const FIXED_SETTINGS = { application_name: "brakepoint", DateStyle: "ISO, MDY", TimeZone: "UTC" } as const;

/**
 * A pooler in transaction mode may give each transaction another server connection. That one lacks the statements that
 * were prepared before, and a query that was sent behind another can lose its connection half-way and never be answered.
 */
export const SAFE_FOR_A_POOLER = { prepare: false, max_pipeline: 1, query_timeout: 0 } as const;

/** In seconds. It limits each statement, so a long transaction of short ones, such as a regrade, is not cut off. */
export function queryTimeLimit(): number {
  return wholeNumberSetting("BRAKEPOINT_QUERY_SECONDS", { usual: 60, most: 3600 });
}

/** The driver cancels a query that takes too long, and closes its connection if the server does not answer that. */
export function directOptions(seconds: number): Options {
  return { query_timeout: seconds, queue_timeout: seconds };
}

/**
 * The driver's way of cancelling a query can crash PgBouncer 1.18, and PgBouncer refuses `statement_timeout` as a
 * connection's setting. So the limit is kept by closing a connection on which nothing has passed for that long.
 */
export function poolerOptions(seconds: number): Options {
  async function socket({ path }: { path?: string }, host: string, port: number): Promise<Socket> {
    const opened = connect(path ? { path } : { host, port, noDelay: true });
    opened.setTimeout(seconds * 1000, () => {
      const silence = new Error(`The database was silent for ${seconds} s`);
      opened.destroy(Object.assign(silence, { code: "QUERY_TIMEOUT" }));
    });
    await once(opened, "connect");
    return opened;
  }
  // A connection that is only unused is closed in good order before that.
  return { ...SAFE_FOR_A_POOLER, socket, idle_timeout: seconds / 2, queue_timeout: seconds } as Options;
}
