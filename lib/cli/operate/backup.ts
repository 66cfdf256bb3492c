import { backUp } from "@/db/backup/backup";
import { openBackup, restore } from "@/db/backup/restore";
import { readSettings } from "@/lib/server/launcher/settings";
import { withDatabase } from "./with-database";

export async function backupCommand(file: string): Promise<void> {
  await withDatabase(readSettings(process.env), { mayCreate: false }, (url) => backUp(url, file));
  console.log(`Backed up to ${file}. Keep it private: it holds all marks and the keys to sign-in.`);
}

export async function restoreCommand(file: string): Promise<void> {
  const settings = readSettings(process.env);
  const backup = await openBackup(file);
  await withDatabase(settings, { mayCreate: true }, (url) => restore(url, backup));
  const place = settings.databaseUrl ? "the database at DATABASE_URL" : settings.dataFolder;
  console.log(
    `Restored the backup of ${backup.takenAt} into ${place}. Start the service, or restart it if it is running.`,
  );
}
