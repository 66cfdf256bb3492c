import { setImmediate as yieldToOthers } from "node:timers/promises";

const SLICE_MS = 5;

/** Gives a function to await between pieces of long work. It lets other requests in every few milliseconds. */
export function slicer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MS) return;
    await yieldToOthers();
    since = performance.now();
  };
}
