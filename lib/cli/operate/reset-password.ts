import { closeDatabase, db } from "@/db/connection";
import { signInFailures } from "@/db/schema/accounts";
import { issueRescueLink } from "@/lib/auth/links";
import { readSettings } from "@/lib/server/launcher/settings";
import { withDatabase } from "./with-database";

export async function resetPasswordCommand(account: string): Promise<void> {
  const settings = readSettings(process.env);
  const { name, path } = await withDatabase(settings, { mayCreate: false }, async (url) => {
    process.env.DATABASE_URL = url;
    try {
      const link = await issueRescueLink(account);
      // Everyone's, since the counts are kept under hashes that do not say whose they are.
      await db().delete(signInFailures);
      return link;
    } finally {
      await closeDatabase();
    }
  });
  console.log(`With the service running, open this link to choose a new password for ${name}. It works once.`);
  console.log(`\n  ${settings.publicUrl}${path}\n`);
}
