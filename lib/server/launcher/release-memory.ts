import { performance } from "node:perf_hooks";
import { logError } from "@/lib/log/log";

const LOOK_EVERY_MS = 10_000;
/** The share of its time for which a process at rest is busy, with health checks and background jobs. */
const RESTING_LOAD = 0.05;
const WORTH_RELEASING_BYTES = 64e6;

/**
 * Node keeps the heap that a rush has grown, mostly garbage, for as long as nothing else presses it. Collecting it all
 * holds up requests for a few tenths of a second, so this waits for a lull.
 */
export function releaseMemoryAtRest(): void {
  let lastLook = performance.eventLoopUtilization();
  let resting = process.memoryUsage.rss();

  async function look(): Promise<void> {
    const { utilization } = performance.eventLoopUtilization(lastLook);
    lastLook = performance.eventLoopUtilization();
    resting = Math.min(resting, process.memoryUsage.rss());
    if (utilization > RESTING_LOAD || process.memoryUsage.rss() < resting + WORTH_RELEASING_BYTES) return;
    // Set first, so that memory which cannot be released is tried for only once.
    resting = process.memoryUsage.rss();
    await collectAllGarbage();
  }
  setInterval(() => look().catch((error) => logError(error, "Memory could not be released")), LOOK_EVERY_MS).unref();
}

/** Unlike `gc()`, this also shrinks the heap. A session within the process opens no port. */
async function collectAllGarbage(): Promise<void> {
  const { Session } = await import("node:inspector/promises");
  const session = new Session();
  session.connect();
  try {
    await session.post("HeapProfiler.collectGarbage");
  } finally {
    // Disconnecting from within the reply would deadlock.
    setImmediate(() => session.disconnect());
  }
}
