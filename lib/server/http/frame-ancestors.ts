import { LRUCache } from "lru-cache";
import { logError } from "@/lib/log/log";
import { platformOrigins } from "@/lib/lti/platform";

const FRESH_FOR_MS = 10_000;

const cache = new LRUCache<"origins", string[]>({
  max: 1,
  ttl: FRESH_FOR_MS,
  // Requests do not wait for a refresh, and the last answer stands while the database is away.
  allowStale: true,
  fetchMethod: (_, stale) =>
    platformOrigins().catch((error: unknown) => {
      logError(error, "The registered platforms could not be read");
      return stale ?? [];
    }),
});

/** The origins that may show the service in a frame. */
export async function frameAncestors(): Promise<readonly string[]> {
  return (await cache.fetch("origins")) ?? [];
}
