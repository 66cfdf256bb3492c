// The side of a draft's merge that runs in a page: what its fields show, and what it has still to send.
import type { Answers } from "@/lib/parts/marks";
import {
  atPart,
  type Draft,
  type DraftChange,
  isBlank,
  MOST_ALTERNATIVES,
  MOST_REPLACED,
  type TextsByPart,
  textsOf,
} from "./drafts";

export type PartChanges = Required<DraftChange>;

interface Pending {
  text: string;
  replaces: readonly string[];
}

/** The first ones are the texts that the page was shown. Of those that it has sent since, the latest matter most. */
function withText(replaces: readonly string[], text: string): string[] {
  const all = [...new Set([...replaces, text])];
  const shown = MOST_ALTERNATIVES + 1;
  return [...all.slice(0, shown), ...all.slice(shown).slice(shown - MOST_REPLACED)];
}

export class PageDraft {
  private readonly texts: Map<string, string>;
  private readonly pending = new Map<string, Pending>();

  constructor(
    parts: readonly string[],
    private server: Draft & { revision: number },
  ) {
    this.texts = new Map(parts.map((part) => [part, atPart(server.answers, part) ?? ""]));
  }

  /** What the fields show. */
  get answers(): Answers {
    return Object.fromEntries(this.texts);
  }

  /** The parts at which the student has to choose, each with its texts. The first is the one that would be handed in. */
  get choices(): TextsByPart {
    const open = Object.keys(this.server.alternatives).flatMap((part) => {
      const { text = "", replaces = [] } = this.pending.get(part) ?? {};
      const texts = textsOf(this.server, part).map((stored) => (replaces.includes(stored) ? text : stored));
      const distinct = [...new Set(texts.filter((each) => !isBlank(each)))];
      return distinct.length > 1 ? [[part, distinct]] : [];
    });
    return Object.fromEntries(open);
  }

  get unsent(): PartChanges | undefined {
    if (this.pending.size === 0) return undefined;
    const entries = [...this.pending];
    return {
      answers: Object.fromEntries(entries.map(([part, { text }]) => [part, text])),
      replaces: Object.fromEntries(entries.map(([part, { replaces }]) => [part, replaces])),
    };
  }

  type(answers: Answers): void {
    for (const [part, shown] of this.texts) {
      const text = atPart(answers, part) ?? "";
      if (text === shown) continue;
      this.pending.set(part, { text, replaces: this.pending.get(part)?.replaces ?? [shown] });
      this.texts.set(part, text);
    }
  }

  choose(part: string, text: string): void {
    const earlier = this.pending.get(part)?.replaces ?? [];
    this.pending.set(part, { text, replaces: earlier.reduce(withText, textsOf(this.server, part)) });
    this.texts.set(part, text);
  }

  /** Shows what an earlier page left unsent. That is sent as it stands, before any change of this page's. */
  show({ answers, replaces }: PartChanges): void {
    for (const part of Object.keys(replaces))
      if (this.texts.has(part)) this.texts.set(part, atPart(answers, part) ?? "");
  }

  /** The changes to send. From now on the server may hold them, even if no reply comes, so later ones replace them too. */
  send(): PartChanges {
    const changes = this.unsent ?? { answers: {}, replaces: {} };
    for (const [part, { text, replaces }] of this.pending)
      this.pending.set(part, { text, replaces: withText(replaces, text) });
    return changes;
  }

  acknowledge(sent: PartChanges): void {
    for (const [part, { text, replaces }] of this.pending) {
      const [sentText, replaced] = [atPart(sent.answers, part), atPart(sent.replaces, part)];
      if (sentText === undefined || !replaced) continue;
      const left = replaces.filter((each) => each !== sentText && !replaced.includes(each));
      if (text === sentText && left.length === 0) this.pending.delete(part);
      else this.pending.set(part, { text, replaces: [sentText, ...left] });
    }
  }

  /** Takes in the server's draft. Gives the parts whose text another device has changed. */
  receive(server: Draft & { revision: number }): string[] {
    if (server.revision < this.server.revision) return [];
    this.server = server;
    const arrived = [...this.texts].filter(([part, text]) => {
      const stored = textsOf(server, part);
      return !this.pending.has(part) && !stored.includes(text) && !(isBlank(text) && isBlank(stored[0] as string));
    });
    for (const [part] of arrived) this.texts.set(part, atPart(server.answers, part) ?? "");
    return arrived.map(([part]) => part);
  }
}
