import { join } from "node:path";
import { StartupError } from "@/db/startup-error";
import { createFirstAdministrator, issueSetUpToken } from "@/lib/auth/set-up";
import { createDemoCourse } from "@/lib/course/demo/create";
import { isCheckout, readSettings, type Settings } from "./settings";

export const DEVELOPER = { name: "Demo Instructor", email: "instructor@example.edu", password: "made-up password" };

/** Its password is no secret, so it takes only PORT: it listens on loopback, and keeps a database of its own. */
export function developmentSettings({ BRAKEPOINT_ROOT, PORT }: NodeJS.ProcessEnv): Settings {
  const settings = readSettings({ BRAKEPOINT_ROOT, PORT });
  if (!isCheckout(settings.root)) throw new StartupError("This needs a clone of the repository.");
  return { ...settings, dataFolder: join(settings.root, ".data-dev"), isDevelopment: true };
}

/** Does nothing after the first start. */
export async function addDemoData(): Promise<void> {
  const token = await issueSetUpToken();
  if (token) await createDemoCourse(await createFirstAdministrator(token, DEVELOPER), "UTC");
}
