import type { Value } from "./types";

/** Below zero when a < b. Numbers that differ only by rounding noise are equal, so 0.1 + 0.2 <= 0.3 holds. */
export function compareValues(a: Value, b: Value): number {
  if (a === b) return 0;
  if (typeof a !== "number" || typeof b !== "number") return 1;
  const noise = 1e-11 * Math.min(Math.abs(a), Math.abs(b));
  return Math.abs(a - b) <= noise ? 0 : a - b;
}
