import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { closeDatabase, db } from "@/db/connection";
import { startEmbeddedDatabase } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { uploads } from "@/db/schema/marking";
import { LARGEST_UPLOAD_BYTES, newPageId } from "@/lib/parts/pages";
import { createDatabase, query } from "../../support/databases";
import { BRAKEPOINT } from "../../support/launcher";
import { makeWritten } from "../../support/written-work";
import { duration, figure, type Line } from "../figures";

/** Half of the gigabyte is photos, and half is PDFs of the largest size, one after another. */
const SIZES = [...Array(1024).fill(512 * 1024), ...Array(52).fill(LARGEST_UPLOAD_BYTES)];

const TELL_MEMORY = `data:text/javascript,import { readFileSync, writeSync } from "node:fs";
  process.on("exit", () => writeSync(1, readFileSync("/proc/self/status")));`;

async function measure(command: "backup" | "restore", file: string, url: string): Promise<Line> {
  const start = performance.now();
  const env = { ...process.env, DATABASE_URL: url };
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", TELL_MEMORY, BRAKEPOINT, command, file], {
    env,
  });
  const megabytes = (Number(/VmHWM:\s+(\d+)/.exec(stdout)?.[1]) * 1024) / 1e6;
  return {
    work: `The most memory that \`${command}\` takes with 1 GB of uploads, without Postgres`,
    measured: `${figure(megabytes)} MB, in ${duration(performance.now() - start)}, for a file of ${figure(statSync(file).size / 1e6)} MB`,
    target: "300 MB",
    met: megabytes <= 300,
  };
}

/** Random bytes, which compress as badly as photos do. Gives each file's digest by its id. */
async function seedUploads(url: string) {
  const shared = process.env.DATABASE_URL;
  await closeDatabase();
  process.env.DATABASE_URL = url;
  const { variantId } = await (await makeWritten()).join();
  const digests: Record<string, string> = {};
  for (const size of SIZES) {
    const [id, bytes] = [newPageId(true), randomBytes(size)];
    digests[id] = createHash("sha256").update(bytes).digest("hex");
    await db().insert(uploads).values({ id, variantId, type: "application/pdf", size, bytes, receivedAt: new Date() });
  }
  await closeDatabase();
  process.env.DATABASE_URL = shared ?? "";
  return digests;
}

/** It has a database of its own, so that the gigabyte slows no other row. */
export async function backupRow() {
  const folder = mkdtempSync(join(tmpdir(), "brakepoint-bench-"));
  const server = await startEmbeddedDatabase(folder);
  try {
    const [from, to] = [await createDatabase(server.url), await createDatabase(server.url)];
    await migrate(from);
    const digests = await seedUploads(from);
    const file = join(folder, "backup.gz");
    const lines = [await measure("backup", file, from), await measure("restore", file, to)];
    const restored = await query(to, "select id, encode(sha256(bytes), 'hex') as digest from uploads");
    assert.deepEqual(Object.fromEntries(restored.map(({ id, digest }) => [id, digest])), digests);
    return lines;
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
