// Serving from several processes. The launcher keeps the database, and each of the others runs a web server on the same port.
import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { wholeNumberSetting } from "@/db/number-setting";
import { StartupError } from "@/db/startup-error";
import { log } from "@/lib/log/log";
import type { WebServer } from "./web-server";

/** Each opens up to ten connections, and Postgres takes a hundred unless it is told otherwise. */
const MOST_PROCESSES = 8;
/** A process that cannot start must not be started again without a pause. */
const RESTART_AFTER_MS = 1000;

export function processCount(): number {
  return wholeNumberSetting("BRAKEPOINT_PROCESSES", { usual: 1, most: MOST_PROCESSES });
}

/** Each runs the same command again, and finds that it is a worker. One that dies is replaced. */
export async function startWebProcesses(count: number, authSecret: string): Promise<WebServer> {
  const running = new Set<Worker>();
  let isServing = false;

  function fork(): Promise<boolean> {
    const worker = cluster.fork({ NEXTAUTH_SECRET: authSecret });
    running.add(worker);
    // Sending to a worker that has just died fails. Its exit is dealt with below.
    worker.on("error", () => {});
    worker.once("exit", async (status, signal) => {
      running.delete(worker);
      if (!isServing) return;
      await sleep(RESTART_AFTER_MS);
      if (!isServing) return;
      log.error({ status, signal }, "A web process ended, and is started again");
      void fork();
    });
    return new Promise((resolve) => worker.once("listening", () => resolve(true)).once("exit", () => resolve(false)));
  }

  async function stop(): Promise<void> {
    isServing = false;
    const exits = [...running].map((worker) => once(worker.process, "exit"));
    for (const worker of running) worker.process.kill("SIGTERM");
    await Promise.all(exits);
  }

  isServing = true;
  const started = await Promise.all(Array.from({ length: count }, fork));
  if (started.every(Boolean)) return { stop };
  await stop();
  throw new StartupError("A web process could not start. The cause is above.");
}
