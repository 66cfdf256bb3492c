import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { constants, setPriority, tmpdir } from "node:os";
import { join } from "node:path";
import { logError } from "@/lib/log/log";
import { Refusal } from "@/lib/support/refusal";
import type { CheckReport } from "@/lib/variants/check";

const TIME_LIMIT_MS = 60_000;
const MEMORY_LIMIT_MB = 384;
const MOST_WAITING = 8;

function runCheckCommand(file: string, timeout: number): Promise<CheckReport> {
  const command = join(/* turbopackIgnore: true */ process.env.BRAKEPOINT_ROOT ?? process.cwd(), "bin/run-built.js");
  return new Promise((resolve, reject) => {
    const { pid } = execFile(
      process.execPath,
      [`--max-old-space-size=${MEMORY_LIMIT_MB}`, command, "check", file, "--json"],
      { timeout, killSignal: "SIGKILL", maxBuffer: 32 * 1024 * 1024 },
      (error, output) => {
        if (error?.signal) {
          const advice = "Make the template simpler, or try again when the server is less busy.";
          return reject(new Refusal("invalid", `The check needed too much time or memory, and was stopped. ${advice}`));
        }
        // A template that fails also ends the command with an error, but after its report.
        try {
          resolve(JSON.parse(output).templates[0]);
        } catch (unreadable) {
          reject(error ?? unreadable);
        }
      },
    );
    try {
      if (pid) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch (error) {
      logError(error, "A template's check runs at normal priority");
    }
  });
}

async function checkInFile(source: string, timeout: number): Promise<CheckReport> {
  const folder = await mkdtemp(join(/* turbopackIgnore: true */ tmpdir(), "brakepoint-check-"));
  try {
    const file = join(/* turbopackIgnore: true */ folder, "template.yaml");
    await writeFile(file, source);
    return await runCheckCommand(file, timeout);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

let last: Promise<unknown> = Promise.resolve();
let waiting = 0;

/** Runs `brakepoint check` in a process of its own, one at a time, so that no template can hold up students' requests. */
export async function checkApart(source: string, timeLimitMs: number = TIME_LIMIT_MS): Promise<CheckReport> {
  if (waiting >= MOST_WAITING)
    throw new Refusal("too-many", "Many templates are being checked. Try again in a minute.");
  waiting++;
  const check = last.then(() => checkInFile(source, timeLimitMs)).finally(() => waiting--);
  last = Promise.allSettled([check]);
  return check;
}
