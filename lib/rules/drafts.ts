// How drafts from several devices become one. No clock has a say: a change names the texts that it replaces.
import type { Answers } from "@/lib/parts/marks";

/** By the part's name. */
export type TextsByPart = Readonly<Record<string, readonly string[]>>;

export interface Draft {
  /** What is handed in when an exam's time ends. */
  answers: Answers;
  /** Texts that differ from `answers`, each typed on a device that had not seen the other. The student chooses. */
  alternatives: TextsByPart;
}

export interface StoredDraft extends Draft {
  /** What was last sent as a whole draft. */
  lastWhole: Answers;
}

/** With `replaces`, only the parts that it names have changed. Without, `answers` is a whole draft. */
export interface DraftChange {
  answers: Answers;
  replaces?: TextsByPart;
}

export const EMPTY_DRAFT: StoredDraft = { answers: {}, alternatives: {}, lastWhole: {} };
export const MOST_ALTERNATIVES = 9;
/** A page may have sent several texts for a part without hearing back, and may be choosing among alternatives. */
export const MOST_REPLACED = 30;

/** Only a written answer can be longer than this. */
export const LONG_TEXT = 1000;

/** How a change names a text that it replaces. Thirty copies of an essay would not fit in one request. */
export function nameOfText(text: string): string {
  if (text.length <= LONG_TEXT) return text;
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 65_599 + text.charCodeAt(at)) % 68_719_476_731;
  return `#${text.length}:${hash}`;
}

export function withShortNames(replaces: TextsByPart): TextsByPart {
  return Object.fromEntries(Object.entries(replaces).map(([part, texts]) => [part, texts.map(nameOfText)]));
}

export function isBlank(text: string): boolean {
  return text.trim() === "";
}

/** A part's name is the author's, and could be `constructor`. */
export function atPart<Value>(byPart: Readonly<Record<string, Value>>, part: string): Value | undefined {
  return Object.hasOwn(byPart, part) ? byPart[part] : undefined;
}

/** The text that would be handed in, then its alternatives. */
export function textsOf({ answers, alternatives }: Draft, part: string): string[] {
  return [atPart(answers, part) ?? "", ...(atPart(alternatives, part) ?? [])];
}

function withTexts(draft: Draft, part: string, texts: readonly string[]): Draft {
  const [first = "", ...others] = new Set(texts.filter((text) => !isBlank(text)));
  const { [part]: _, ...alternatives } = draft.alternatives;
  return {
    answers: { ...draft.answers, [part]: first },
    alternatives: others.length > 0 ? { ...alternatives, [part]: others.slice(-MOST_ALTERNATIVES) } : alternatives,
  };
}

/** A text that was typed without sight of the stored one becomes its alternative, so a late arrival displaces nothing. */
function mergePart(draft: Draft, part: string, text: string, replaced: readonly string[]): Draft {
  const texts = textsOf(draft, part);
  const unseen = texts.filter((stored) => !replaced.includes(stored) && !replaced.includes(nameOfText(stored)));
  return withTexts(draft, part, unseen[0] === texts[0] ? [...unseen, text] : [text, ...unseen]);
}

/**
 * A sender of whole drafts cannot show alternatives, so its changes take effect, and what they displace is kept for a
 * page that can. A blank beside a new text is most likely a part that this sender never had, and clears nothing.
 */
function mergeWhole(stored: StoredDraft, answers: Answers): StoredDraft {
  const before = (part: string): string => atPart(stored.lastWhole, part) ?? "";
  const changed = Object.keys({ ...stored.lastWhole, ...answers })
    .map((part) => [part, atPart(answers, part) ?? ""] as const)
    .filter(([part, text]) => text !== before(part));
  const typed = changed.filter(([, text]) => !isBlank(text));
  const taken = typed.length > 0 ? typed : changed;
  const merged = taken.reduce<Draft>(
    (draft, [part, text]) =>
      withTexts(draft, part, [text, ...textsOf(draft, part).filter((it) => it !== before(part))]),
    stored,
  );
  return { ...merged, lastWhole: { ...stored.lastWhole, ...Object.fromEntries(taken) } };
}

export function mergeDraft(stored: StoredDraft, { answers, replaces }: DraftChange): StoredDraft {
  if (!replaces) return mergeWhole(stored, answers);
  const merged = Object.entries(replaces).reduce<Draft>(
    (draft, [part, replaced]) => mergePart(draft, part, atPart(answers, part) ?? "", replaced),
    stored,
  );
  return { ...merged, lastWhole: stored.lastWhole };
}

/** Words answers for another version of their problem. */
export type Reword = (answers: Answers) => Answers;

export function rewordTexts(texts: TextsByPart, reword: Reword): TextsByPart {
  return Object.fromEntries(
    Object.entries(texts).flatMap(([part, list]) =>
      Object.keys(reword({ [part]: "" })).map((name) => [
        name,
        list.map((text) => reword({ [part]: text })[name] ?? ""),
      ]),
    ),
  );
}

export function rewordDraft({ answers, alternatives, lastWhole }: StoredDraft, reword: Reword): StoredDraft {
  const reworded: Draft = { answers: reword(answers), alternatives: rewordTexts(alternatives, reword) };
  // Rewording can make a text blank, or two texts alike.
  const tidied = Object.keys(reworded.alternatives).reduce(
    (draft, part) => withTexts(draft, part, textsOf(draft, part)),
    reworded,
  );
  return { ...tidied, lastWhole: reword(lastWhole) };
}
