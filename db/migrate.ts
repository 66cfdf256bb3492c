import { createHash } from "node:crypto";
import { join } from "node:path";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import postgres from "postgres";
import { FIXED_SETTINGS, SAFE_FOR_A_POOLER } from "./driver-options";
import { StartupError } from "./startup-error";

export type Migration = MigrationMeta;
/** A migration as a database or a backup remembers it. */
export type AppliedMigration = { when: number; hash: string };

/** Any number that nothing else locks. This one spells "brak". */
export const MIGRATION_LOCK = 0x6272616b;
/** Where Drizzle splits a migration's file. */
const STATEMENT_BREAK = "--> statement-breakpoint";

/** Brings the database's schema up to date, in one transaction. Instances that start together take turns. */
export async function migrate(url: string, migrationsFolder?: string): Promise<void> {
  const migrations = readMigrations(migrationsFolder);
  const connection = openMaintenance(url);
  try {
    await connection.begin("isolation level read committed", async (tx) => {
      // The server may have time limits of its own, and a migration takes as long as it takes.
      await tx.unsafe("set local statement_timeout = 0; set local lock_timeout = 0");
      await tx`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
      await applyMigrations(tx, migrations);
    });
  } catch (error) {
    if (!(error instanceof postgres.PostgresError)) throw error;
    throw new StartupError(`Cannot bring the database up to date: ${error.message}.`, { cause: error });
  } finally {
    await connection.end({ timeout: 5 });
  }
}

/** One connection, for work on the whole database. It has no time limit, and needs nothing that a pooler lacks. */
export function openMaintenance(url: string): postgres.Sql {
  return postgres(url, {
    ...SAFE_FOR_A_POOLER,
    max: 1,
    max_lifetime: null,
    onnotice: () => {},
    connection: FIXED_SETTINGS,
  });
}

/** This release's, in order. */
export function readMigrations(
  migrationsFolder: string = join(process.env.BRAKEPOINT_ROOT ?? process.cwd(), "db/migrations"),
): Migration[] {
  return readMigrationFiles({ migrationsFolder });
}

export async function appliedMigrations(tx: postgres.TransactionSql): Promise<AppliedMigration[]> {
  const [history] = await tx`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!history?.name) return [];
  const rows = await tx`select created_at, hash from drizzle.__drizzle_migrations order by created_at`;
  return rows.map((row) => ({ when: Number(row.created_at), hash: row.hash }));
}

/** A checkout on Windows may change a file's line ends, and with them its hash. */
function isSameMigration({ sql, folderMillis }: Migration, applied: AppliedMigration): boolean {
  const text = sql.join(STATEMENT_BREAK);
  const hashes = [text, text.replace(/\r?\n/g, "\n"), text.replace(/\r?\n/g, "\r\n")].map((spelling) =>
    createHash("sha256").update(spelling).digest("hex"),
  );
  return folderMillis === applied.when && hashes.includes(applied.hash);
}

function stampText(stamp: number): string {
  return `${stamp} (${new Date(stamp).toISOString()})`;
}

function assertInOrder(migrations: readonly Migration[]): void {
  const early = migrations.find((it, index) => it.folderMillis <= (migrations[index - 1]?.folderMillis ?? 0));
  if (!early) return;
  throw new StartupError(
    `The migration stamped ${stampText(early.folderMillis)} is not newer than the one before it. Give it a later "when" in db/migrations/meta/_journal.json. The database was not changed.`,
  );
}

function mismatchText(migration: Migration, applied: AppliedMigration): string {
  if (migration.folderMillis < applied.when)
    return `The migration stamped ${stampText(migration.folderMillis)} is older than one that the database has had, so it cannot be applied in order. Make it the last migration, with a later stamp.`;
  if (migration.folderMillis > applied.when)
    return `The database has had a migration stamped ${stampText(applied.when)}, which this copy of Brakepoint does not have. Start the copy that made it.`;
  return `The migration stamped ${stampText(applied.when)} was edited after the database had it. Put the file back as it was, and make the change in a new migration.`;
}

/** How many of `migrations` the database has had. They must be the first ones, and unchanged. */
export async function schemaLevel(tx: postgres.TransactionSql, migrations: readonly Migration[]): Promise<number> {
  assertInOrder(migrations);
  const history = await appliedMigrations(tx);
  for (const [index, applied] of history.entries()) {
    const migration = migrations[index];
    if (!migration)
      throw new StartupError(
        "The database was last used by a newer release of Brakepoint. Upgrade this copy to use it.",
      );
    if (!isSameMigration(migration, applied))
      throw new StartupError(`${mismatchText(migration, applied)} The database was not changed.`);
  }
  return history.length;
}

/** Any other encoding fails on the first name or answer that it cannot hold, such as one with σ. */
async function requireUtf8(tx: postgres.TransactionSql): Promise<void> {
  const [server] = await tx`select current_setting('server_encoding') as encoding`;
  if (server?.encoding === "UTF8") return;
  throw new StartupError(
    `The database's encoding is ${server?.encoding}, and Brakepoint needs UTF8. Make a new one with "createdb --encoding=UTF8 --template=template0". Move any data to it with "brakepoint backup" and "brakepoint restore".`,
  );
}

/** Keeps Drizzle's record of them. Its own migrator commits as it ends, which a restore cannot allow. */
export async function applyMigrations(tx: postgres.TransactionSql, migrations: readonly Migration[]): Promise<void> {
  await requireUtf8(tx);
  const level = await schemaLevel(tx, migrations);
  if (level === 0) {
    await tx`create schema if not exists drizzle`;
    await tx`create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`;
  }
  for (const { sql, hash, folderMillis } of migrations.slice(level)) {
    for (const statement of sql) await tx.unsafe(statement);
    await tx`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}
