import { LRUCache } from "lru-cache";

export interface Rate {
  /** How many may come at once. */
  burst: number;
  perSecond: number;
}

const MOST_CALLERS = 100_000;

/** A rate limit for each caller, in this process's memory. Forgetting a caller only makes it more lenient. */
export class TokenBuckets {
  private readonly buckets = new LRUCache<string, { tokens: number; at: number }>({ max: MOST_CALLERS });

  constructor(private readonly rate: Rate) {}

  take(caller: string, now: Date): boolean {
    const { burst, perSecond } = this.rate;
    const { tokens, at } = this.buckets.get(caller) ?? { tokens: burst, at: now.getTime() };
    // Requests may be counted out of the order in which they arrived.
    const latest = Math.max(at, now.getTime());
    const held = Math.min(burst, tokens + ((latest - at) / 1000) * perSecond);
    this.buckets.set(caller, { tokens: held >= 1 ? held - 1 : held, at: latest });
    return held >= 1;
  }
}
