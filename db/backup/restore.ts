import { pipeline } from "node:stream/promises";
import postgres, { type TransactionSql } from "postgres";
import {
  applyMigrations,
  MIGRATION_LOCK,
  type Migration,
  openMaintenance,
  readMigrations,
  schemaLevel,
} from "../migrate";
import { copyTarget, fixSettings, foreignKeysIn, objectsIn, quoted, tablesIn } from "./catalogue";
import { BackupError, type BackupRecord, entriesIn, type Header, newerRelease, verifyBackup } from "./format";

/** What a service that nobody has an account on may have written. */
const BOOKKEEPING = ["service_secrets", "sign_in_failures", "sign_up_counts"];
const ENUM_VALUE_NOT_COMMITTED = "55P04";

/** A file that is whole, and whose schema this release knows. */
export interface Backup {
  file: string;
  takenAt: string;
  /** All this release's migrations, of which the backup has had the first `level`. */
  migrations: readonly Migration[];
  level: number;
}

export async function openBackup(file: string, migrations: readonly Migration[] = readMigrations()): Promise<Backup> {
  const header = await verifyBackup(file);
  return { file, takenAt: header.takenAt, migrations, level: levelOf(header, migrations) };
}

function levelOf({ migrations: applied }: Header, known: readonly Migration[]): number {
  // Either will do, since a checkout may change a file's line ends and with them its hash.
  const agree = known
    .slice(0, applied.length)
    .every(({ hash, folderMillis }, index) => hash === applied[index]?.hash || folderMillis === applied[index]?.when);
  if (!agree) throw new BackupError("The backup has a schema that no release of Brakepoint up to this one has had.");
  if (applied.length > known.length) throw newerRelease();
  return applied.length;
}

/** Makes the backup's schema in an empty database, loads it and migrates onward: all of that, or nothing. */
export async function restore(url: string, backup: Backup): Promise<void> {
  const connection = openMaintenance(url);
  const inTransaction = (...steps: ((tx: TransactionSql, backup: Backup) => Promise<void>)[]): Promise<void> =>
    connection.begin("isolation level read committed", async (tx) => {
      await fixSettings(tx);
      await tx`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
      for (const step of [requireEmpty, ...steps]) await step(tx, backup);
    });
  try {
    await inTransaction(remakeSchema, load).catch(async (error: unknown) => {
      if ((error as postgres.PostgresError).code !== ENUM_VALUE_NOT_COMMITTED) throw error;
      // Before 17, Postgres lets no row use a value that its transaction added to an enum. So the empty tables go first.
      await inTransaction(remakeSchema);
      await inTransaction(load);
    });
  } catch (cause) {
    if (!(cause instanceof postgres.PostgresError)) throw cause;
    throw new BackupError(`The database refused the backup: ${cause.message}. Nothing was restored.`, { cause });
  } finally {
    await connection.end({ timeout: 5 });
  }
}

async function requireEmpty(tx: TransactionSql): Promise<void> {
  const tables = (await tablesIn(tx)).map(({ table }) => table).filter((table) => !BOOKKEEPING.includes(table));
  // First without locks, which would hold up a service that is in use. Then with, so that nobody sets one up meanwhile.
  for (const locking of [false, true]) {
    for (const table of tables) {
      if (locking) await tx.unsafe(`lock table ${quoted(table)}`);
      if ((await tx.unsafe(`select 1 from ${quoted(table)} limit 1`)).length === 0) continue;
      throw new BackupError(
        `The database is not empty (its table ${table} has rows). Nothing was changed. Restore into a new one: set BRAKEPOINT_DATA or DATABASE_URL.`,
      );
    }
  }
}

/** A first start may have migrated the database past the backup's level, so what the migrations made is dropped. */
async function remakeSchema(tx: TransactionSql, { migrations, level }: Backup): Promise<void> {
  if ((await schemaLevel(tx, migrations)) > 0) {
    const ours = new Set(migrations.flatMap(({ sql }) => sql.join("\n").match(/\w+/g) ?? []));
    for (const { name, drop } of await objectsIn(tx)) if (ours.has(name)) await tx.unsafe(drop);
    await tx`delete from drizzle.__drizzle_migrations`;
  }
  await applyMigrations(tx, migrations.slice(0, level));
}

async function load(tx: TransactionSql, { file, migrations }: Backup): Promise<void> {
  // An owner may do all this, where only a superuser could turn the checks off. Adding a key again checks every row.
  const keys = await foreignKeysIn(tx);
  const tables = (await tablesIn(tx)).map(({ table }) => quoted(table));
  for (const { drop } of keys) await tx.unsafe(drop);
  // Truncating removes any rows that a migration put there, which the backup has too.
  for (const table of tables) await tx.unsafe(`alter table ${table} disable trigger user; truncate ${table}`);
  await copyEntries(tx, entriesIn(file));
  for (const table of tables) await tx.unsafe(`alter table ${table} enable trigger user; analyze ${table}`);
  for (const { add } of keys) await tx.unsafe(add);
  await applyMigrations(tx, migrations);
}

async function copyEntries(tx: TransactionSql, entries: AsyncGenerator<BackupRecord>): Promise<void> {
  let next = await entries.next();
  async function* rows(): AsyncGenerator<string> {
    for (; !next.done && "rows" in next.value; next = await entries.next()) yield next.value.rows;
  }
  while (!next.done) {
    const entry = next.value;
    next = await entries.next();
    if ("table" in entry) await pipeline(rows(), await tx.unsafe(`copy ${copyTarget(entry)} from stdin`).writable());
    if ("sequence" in entry)
      await tx`select setval(${quoted(entry.sequence)}::text::regclass, ${entry.value}::text::bigint)`;
  }
}
