import { LRUCache } from "lru-cache";

/** Remembers the results of slow work, even an undefined one. Those used least lately go first. */
export class ResultCache<Result> {
  private readonly entries: LRUCache<string, { result: Result }>;

  constructor(max: number) {
    this.entries = new LRUCache({ max });
  }

  get(key: string, work: () => Result): Result {
    const known = this.entries.get(key);
    if (known) return known.result;
    const result = work();
    this.entries.set(key, { result });
    return result;
  }
}
