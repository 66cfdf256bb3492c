/** Every choice of some of a few items, the smallest first. The first is empty. */
export function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  const all: Item[][] = [[]];
  for (const item of items) all.push(...all.map((some) => [...some, item]));
  return all.sort((a, b) => a.length - b.length);
}
