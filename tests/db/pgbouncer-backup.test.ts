import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { backUp } from "@/db/backup/backup";
import { openBackup, restore } from "@/db/backup/restore";
import { query } from "../support/databases";
import { makePerson } from "../support/made-up";
import { databaseWith } from "../support/own-database";
import { PGBOUNCER, startPgBouncer } from "../support/pgbouncer";
import { temporaryFolder } from "../support/temporary-folder";

test("a backup through PgBouncer restores through it, and leaves no lock to hold up the next start", async ({
  skip,
}) => {
  skip(!PGBOUNCER, "PgBouncer is not installed. On Debian: apt-get install pgbouncer");
  const { url, stop } = await startPgBouncer(process.env.DATABASE_URL as string);
  onTestFinished(stop);
  await makePerson("Asha Exämple");
  const file = join(temporaryFolder(), "course.backup");
  await backUp(url, file);
  const locks = `select from pg_locks join pg_database on database = oid where locktype = 'advisory' and datname = current_database()`;
  expect(await query(process.env.DATABASE_URL as string, locks)).toEqual([]);

  const empty = await databaseWith([], "template0");
  await restore(new URL(new URL(empty).pathname, url).href, await openBackup(file));
  expect(await query(empty, "select name from users")).toEqual([{ name: "Asha Exämple" }]);
});
