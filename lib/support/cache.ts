/**
 * Remembers the results of slow work, even an undefined one. The oldest go first. Students' pages load this, and
 * lru-cache, which the server uses for what expires, would add 6 kB to them.
 */
export class ResultCache<Result> {
  private readonly results = new Map<string, Result>();

  constructor(private readonly most: number) {}

  get(key: string, work: () => Result): Result {
    if (this.results.has(key)) return this.results.get(key) as Result;
    const result = work();
    if (this.results.size >= this.most) this.results.delete(this.results.keys().next().value as string);
    this.results.set(key, result);
    return result;
  }
}
