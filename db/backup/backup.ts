import { createWriteStream } from "node:fs";
import { rename, rm, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { StringDecoder } from "node:string_decoder";
import { createGzip } from "node:zlib";
import type { TransactionSql } from "postgres";
import { appliedMigrations, MIGRATION_LOCK, openMaintenance } from "../migrate";
import { copyTarget, fixSettings, sequencesIn, tablesIn } from "./catalogue";
import { BackupError, type BackupRecord, FORMAT, fileProblem, LARGEST_PIECE_BYTES, linesFor } from "./format";

/** Writes the database as it is at one instant, holding up nobody's work. The file appears whole or not at all. */
export async function backUp(url: string, file: string, now: Date = new Date()): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile()) throw new BackupError(`${file} is not a file. Name the file to write.`);

  const draft = `${file}.${process.pid}.partial`;
  const connection = openMaintenance(url);
  const guard = openMaintenance(url);
  try {
    // Locked before the snapshot begins, so that it cannot be of a schema that an upgrade then changes. The lock has a
    // transaction of its own, because a pooler would keep a session's lock after this process has ended.
    await guard.begin(async (held) => {
      await fixSettings(held);
      await held`select pg_advisory_xact_lock_shared(${MIGRATION_LOCK})`;
      await connection.begin("isolation level repeatable read read only", (tx) =>
        // Only its owner may read it: it holds password hashes and the key that signs people in.
        pipeline(linesFor(entriesOf(tx, now)), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true })),
      );
    });
    await rename(draft, file);
  } catch (cause) {
    const { syscall = "", code, path } = cause as NodeJS.ErrnoException;
    if (path || (syscall === "write" && code === "ENOSPC")) {
      throw new BackupError(`Cannot write ${file}: ${fileProblem(code)}.`, { cause });
    }
    throw cause;
  } finally {
    await Promise.all([connection.end({ timeout: 5 }), guard.end({ timeout: 5 })]);
    await rm(draft, { force: true }).catch(() => {});
  }
}

async function* entriesOf(tx: TransactionSql, now: Date): AsyncGenerator<BackupRecord> {
  await fixSettings(tx);
  const migrations = await appliedMigrations(tx);
  if (migrations.length === 0)
    throw new BackupError("Brakepoint has never run on this database: there is nothing to back up.");
  yield { brakepointBackup: FORMAT, takenAt: now.toISOString(), migrations };

  for (const table of await tablesIn(tx)) {
    yield table;
    const decoder = new StringDecoder();
    for await (const chunk of await tx.unsafe(`copy ${copyTarget(table)} to stdout`).readable()) {
      for (let start = 0; start < chunk.length; start += LARGEST_PIECE_BYTES) {
        yield { rows: decoder.write(chunk.subarray(start, start + LARGEST_PIECE_BYTES)) };
      }
    }
  }
  yield* await sequencesIn(tx);
}
