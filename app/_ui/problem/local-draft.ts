import type { Shown } from "@/lib/course/work/earlier-version";
import type { Answers } from "@/lib/marking/marks";

const PREFIX = "brakepoint-draft/";

export interface Draft {
  answers: Answers;
  /** By the server's clock once it has the draft, and by this device's until then. */
  savedAt: number;
  unsent?: boolean;
  /** What the page showed when it was typed, which gives a bare number its unit. */
  shown?: Shown;
}

/** Storage can be full, forbidden or damaged. The server's draft then has to do. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function readLocalDraft(variantId: string): Draft | undefined {
  const draft = attempt((): Draft => JSON.parse(localStorage.getItem(PREFIX + variantId) ?? ""));
  return draft?.answers ? draft : undefined;
}

/** False if this device cannot keep it. */
export function writeLocalDraft(variantId: string, draft: Draft): boolean {
  const written = attempt(() => {
    localStorage.setItem(PREFIX + variantId, JSON.stringify(draft));
    return true;
  });
  return written ?? false;
}

/** For shared computers. A draft that the server lacks is kept. */
export function forgetSavedDrafts(): void {
  for (const key of attempt(() => Object.keys(localStorage)) ?? []) {
    if (key.startsWith(PREFIX) && !readLocalDraft(key.slice(PREFIX.length))?.unsent) localStorage.removeItem(key);
  }
}
