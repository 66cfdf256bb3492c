import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { startEmbeddedDatabase } from "@/db/embedded/server";
import { migrate } from "@/db/migrate";
import { ensureBundle } from "../../bin/bundle.js";
import { createDatabase, MIGRATED } from "./databases";

declare module "vitest" {
  interface ProvidedContext {
    serverUrl: string;
  }
}

/** Starts one throw-away Postgres for the whole run, with a migrated database for each test file to copy. */
export default async function startDatabaseServer(project: TestProject) {
  // Publishing a template runs the command line, and does not build it.
  await ensureBundle();
  const folder = mkdtempSync(join(tmpdir(), "brakepoint-test-"));
  const server = await startEmbeddedDatabase(folder);
  const discard = async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  // On Ctrl-C Vitest exits without tearing down.
  process.once("exit", () => void server.stop());

  try {
    await migrate(await createDatabase(server.url, { name: MIGRATED }), join(project.config.root, "db/migrations"));
  } catch (error) {
    await discard();
    throw error;
  }
  project.provide("serverUrl", server.url);
  return discard;
}
