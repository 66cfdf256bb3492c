import { existsSync } from "node:fs";
import { clusterFolderIn } from "@/db/embedded/cluster";
import { runningDatabaseUrl, startEmbeddedDatabase } from "@/db/embedded/server";
import { checkExternalDatabase } from "@/lib/server/launcher/external-database";
import type { Settings } from "@/lib/server/launcher/settings";
import { CommandError } from "../failure";

/** Runs `work` on the database that `start` would use, whether or not the service is running. */
export async function withDatabase<Result>(
  { databaseUrl, dataFolder }: Settings,
  { mayCreate }: { mayCreate: boolean },
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  if (databaseUrl) await checkExternalDatabase(databaseUrl);
  const running = databaseUrl ?? runningDatabaseUrl(dataFolder);
  if (running) return work(running);

  if (!mayCreate && !existsSync(clusterFolderIn(dataFolder))) {
    throw new CommandError(
      `There is no database in ${dataFolder}. Set BRAKEPOINT_DATA or DATABASE_URL as for \`start\`.`,
    );
  }
  const database = await startEmbeddedDatabase(dataFolder);
  // Postgres is out of the terminal's reach, so Ctrl-C would leave it running.
  const interrupt = (): void => void database.stop().finally(() => process.exit(1));
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return work(database.url).finally(database.stop);
}
