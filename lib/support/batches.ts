/** Postgres takes at most 65,535 values in one statement. */
const ROWS = 1000;

export function inBatches<Item>(items: readonly Item[], size: number = ROWS): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
