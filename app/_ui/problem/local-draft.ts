import type { ServerDraft } from "@/lib/course/submissions/draft";
import type { Shown } from "@/lib/course/submissions/earlier-version";
import type { Answers } from "@/lib/parts/marks";
import { type DraftChange, isBlank } from "@/lib/rules/drafts";

// Under `PREFIX + variant` is the server's draft as last seen. Each tab keeps what it has not sent under a key of its own below that.
const PREFIX = "brakepoint-draft/";

/** Changes that the server may not have. */
export interface UnsentChange extends Required<DraftChange> {
  /** What the page showed when they were typed, which gives a bare number its unit. */
  shown?: Shown;
}

export interface SeenDraft {
  draft: ServerDraft;
  shown: Shown;
}

/** The first release kept a whole draft under the variant's key. */
interface WholeDraft {
  answers: Answers;
  unsent: boolean;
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

function storedKeys(start: string): string[] {
  return (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(start)).sort();
}

function read(key: string): Partial<UnsentChange & SeenDraft & WholeDraft> {
  return attempt(() => JSON.parse(localStorage.getItem(key) ?? "")) ?? {};
}

/** False if this device cannot keep it. */
function write(key: string, value: unknown): boolean {
  const written = attempt(() => {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  });
  return written ?? false;
}

function unsentAt(key: string): UnsentChange | undefined {
  const { answers, replaces, unsent, shown } = read(key);
  if (!answers || !(replaces || unsent)) return undefined;
  // A whole draft does not say what it has seen, so it replaces nothing.
  const typed = Object.keys(answers).filter((part) => !isBlank(String(answers[part])));
  return { answers, shown, replaces: replaces ?? Object.fromEntries(typed.map((part) => [part, []])) };
}

export function draftKey(variantId: string): string {
  return PREFIX + variantId;
}

/** From every tab and every earlier visit, by key. */
export function readUnsent(variantId: string): Map<string, UnsentChange> {
  const found = storedKeys(draftKey(variantId)).map((key) => [key, unsentAt(key)] as const);
  return new Map(found.flatMap(([key, change]) => (change ? [[key, change]] : [])));
}

export function writeUnsent(key: string, change: UnsentChange): boolean {
  return write(key, change);
}

/** With `sent`, only if its tab has not changed it since. */
export function forgetUnsent(key: string, sent?: UnsentChange): void {
  if (!sent || JSON.stringify(unsentAt(key)) === JSON.stringify(sent)) attempt(() => localStorage.removeItem(key));
}

export function readSeenDraft(variantId: string): SeenDraft | undefined {
  const { draft, shown } = read(draftKey(variantId));
  return draft?.answers && shown ? { draft, shown } : undefined;
}

export function writeSeenDraft(variantId: string, seen: SeenDraft): void {
  if (!unsentAt(draftKey(variantId))) write(draftKey(variantId), seen);
}

/** For shared computers. A change that the server lacks is kept. */
export function forgetSavedDrafts(): void {
  for (const key of storedKeys(PREFIX)) if (!unsentAt(key)) localStorage.removeItem(key);
}
