import { isDeepStrictEqual } from "node:util";
import { Refusal } from "./refusal";

/**
 * Refuses a save if a colleague has changed the same thing since the form was opened. `seen` is what the form found.
 * A sender that does not say is not checked.
 */
export function assertFormIsFresh<State>(what: string, seen: State | undefined, present: State): void {
  if (seen !== undefined && !isDeepStrictEqual(seen, present))
    throw new Refusal("conflict", `Someone has changed ${what} since you opened the page. Reload it.`);
}
