export interface Line {
  work: string;
  measured: string;
  target?: string;
  met?: boolean;
}

export function tableRow(name: string, { work, measured, target = "", met }: Line) {
  return `| \`${name}\` | ${work} | ${measured} | ${target} | ${met === undefined ? "" : met ? "yes" : "**no**"} |`;
}

/** By nearest rank. */
export function percentile(values: readonly number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const median = (values: readonly number[]) => percentile(values, 0.5);

/** The results of `count` runs, after one that warms up and is left out. */
export async function repeat<Result>(count: number, run: (number: number) => Promise<Result>) {
  const results: Result[] = [];
  for (let number = 0; number <= count; number++) results.push(await run(number));
  return results.slice(1);
}

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const figure = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export function duration(ms: number) {
  return ms < 1 ? `${figure(ms * 1000)} µs` : ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

/** The median of some times, with their range, against a limit. */
export function timeLine(work: string, times: readonly number[], limitMs?: number): Line {
  const range = times.length > 1 ? ` (${duration(Math.min(...times))} to ${duration(Math.max(...times))})` : "";
  const measured = duration(median(times)) + range;
  return limitMs ? { work, measured, target: duration(limitMs), met: median(times) <= limitMs } : { work, measured };
}
