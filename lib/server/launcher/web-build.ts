import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { StartupError } from "@/db/startup-error";

/** The build is a process of its own, so that if this one is killed the next start can wait for it and use it. */
export async function ensureWebBuild(root: string, stopping: AbortSignal): Promise<void> {
  stopping.throwIfAborted();
  const build = spawn(process.execPath, [join(root, "bin/build.js")], { stdio: ["ignore", "inherit", "inherit"] });
  stopping.addEventListener("abort", () => build.kill("SIGTERM"));
  const [status] = await once(build, "exit");
  if (status !== 0) throw new StartupError("The web application did not build. The reason is above.");
}
