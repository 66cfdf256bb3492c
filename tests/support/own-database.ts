import { inject, onTestFinished, vi } from "vitest";
import { closeDatabase } from "@/db/connection";
import { createDatabase, MIGRATED, query } from "./databases";

/** Makes `db()` open `url` until the test ends. */
export async function pointAt(url: string) {
  await closeDatabase();
  vi.stubEnv("DATABASE_URL", url);
  onTestFinished(async () => {
    await closeDatabase();
    vi.unstubAllEnvs();
  });
}

/** A database with settings of its own, such as `datestyle = German`. */
export async function databaseWith(settings: string[], copyOf = MIGRATED) {
  const url = await createDatabase(inject("serverUrl"), { copyOf });
  const name = new URL(url).pathname.slice(1);
  for (const setting of settings) await query(inject("serverUrl"), `alter database "${name}" set ${setting}`);
  return url;
}
