import { sql } from "drizzle-orm";
import { db } from "./connection";

export type Health = "ok" | "database unavailable" | "database cannot write";

const PATIENCE_MS = 5000;
const WRITE_EVERY_MS = 5000;

// On a full disk a row can often still be changed in place. A new table needs a new block, as new submissions soon do.
const TRIAL_WRITE = sql.raw(`do $$ begin
  update service_secrets set value = value where name = 'sign-in';
  if has_database_privilege(current_database(), 'temporary') then
    create temporary table health_check on commit drop as select 1 as one;
  end if;
end $$`);

/** The last write that worked, or is still under way. */
let lastWrite: { at: number; outcome: Promise<unknown> } | undefined;

/** A server that holds the connection open and says nothing counts as failing. */
function succeedsInTime(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const deadline = setTimeout(resolve, PATIENCE_MS, false);
    work
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(deadline));
  });
}

/** Callers share one write, so that polling costs little. One that failed is tried again by the next caller. */
function recentWrite(now: number): Promise<unknown> {
  if (lastWrite && now - lastWrite.at < WRITE_EVERY_MS) return lastWrite.outcome;
  const outcome: Promise<void> = db()
    .execute(TRIAL_WRITE)
    .then(
      () => {
        lastWrite = { at: now, outcome };
      },
      (error: unknown) => {
        lastWrite = undefined;
        throw error;
      },
    );
  // A write that hangs is not joined by others, which would take up the pool.
  lastWrite = { at: Number.POSITIVE_INFINITY, outcome };
  return outcome;
}

/** Makes one query, and every few seconds a write that leaves nothing behind. */
export async function databaseHealth(now: number = performance.now()): Promise<Health> {
  if (!(await succeedsInTime(db().execute(sql`select 1`)))) return "database unavailable";
  return (await succeedsInTime(recentWrite(now))) ? "ok" : "database cannot write";
}
