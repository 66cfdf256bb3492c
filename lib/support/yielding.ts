const SLICE_MS = 5;

/** Gives a function to await between pieces of long work. It lets other requests in at first, and then every few milliseconds. */
export function createPause(): () => Promise<void> {
  let since = Number.NEGATIVE_INFINITY;
  return async () => {
    if (performance.now() - since < SLICE_MS) return;
    await new Promise((resolve) => setImmediate(resolve));
    since = performance.now();
  };
}

/** Goes through a long list, with those pauses. */
export async function* withPauses<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  const pause = createPause();
  for (const item of items) {
    await pause();
    yield item;
  }
}
