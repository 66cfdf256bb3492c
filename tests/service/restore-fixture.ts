import { join } from "node:path";
import { inject } from "vitest";
import { openBackup, restore } from "@/db/backup/restore";
import { closeDatabase } from "@/db/connection";
import { createDatabase } from "../support/databases";
import { ROOT } from "../support/launcher";

/** Restores a kept backup into a new database, and uses that from now on. */
export async function restoreFixture(name: string) {
  const url = await createDatabase(inject("serverUrl"));
  await restore(url, await openBackup(join(ROOT, "tests/fixtures", name)));
  await closeDatabase();
  process.env.DATABASE_URL = url;
}
