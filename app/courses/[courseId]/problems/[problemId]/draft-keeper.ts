import type { ActionResult } from "@/app/_server/action";
import {
  draftKey,
  forgetUnsent,
  readSeenDraft,
  readUnsent,
  type UnsentChange,
  writeSeenDraft,
  writeUnsent,
} from "@/app/_ui/problem/local-draft";
import type { DraftNews, ServerDraft } from "@/lib/course/submissions/draft";
import type { Shown } from "@/lib/course/submissions/earlier-version";
import type { Answers } from "@/lib/parts/marks";
import { type TextsByPart, withShortNames } from "@/lib/rules/drafts";
import { PageDraft } from "@/lib/rules/page-draft";
import { newKey, send } from "./send";

export type DraftStatus =
  | { state: "idle" | "converting" | "saving" | "saved" | "on-device" | "unsaved" | "signed-out" }
  | { state: "refused"; reason: string };

export interface DraftView {
  status: DraftStatus;
  answers: Answers;
  choices: TextsByPart;
  /** The parts whose text came from another device, and has not been changed here since. */
  arrived: readonly string[];
  /** A regrade has changed the problem since the page showed it. */
  changed: boolean;
  /** How many submissions the server last said there are. */
  submitted: number;
}

/** An event on the window while an exam's time runs out, when a draft cannot wait for a pause in the typing. */
export const LAST_SECONDS = "brakepoint:last-seconds";

const PAUSE_MS = 800;
const RETRY_MS = 5000;
const LOOK_EVERY_MS = 30_000;
/** Turning to a field looks for another device's changes, unless the page has only just heard from the server. */
const FRESH_MS = 5000;
const PASSING_FAULTS = ["unavailable", "signed-out", "too-many", "not-admitted"];

/** By variant. A keeper outlives its page until the server has its draft, or the page is opened again. */
const atWork = new Map<string, DraftKeeper>();

function isSame(one: Shown, other: Shown): boolean {
  return one.versionId === other.versionId && one.timesRegraded === other.timesRegraded;
}

/** Keeps what is typed: on this device at once, and on the server after a pause, trying until it gets there. */
export class DraftKeeper {
  private readonly draft: PageDraft;
  private readonly key: string;
  /** What earlier pages and other tabs left unsent, by its key on the device. */
  private readonly inherited: Map<string, UnsentChange>;
  private view: Omit<DraftView, "answers" | "choices"> = {
    status: { state: "idle" },
    arrived: [],
    changed: false,
    submitted: 0,
  };
  private onDevice = true;
  private busy = false;
  private heardAt = performance.now();
  private timer?: ReturnType<typeof setTimeout>;
  private pageIsGone = false;
  private readonly life = new AbortController();

  constructor(
    private readonly variantId: string,
    private readonly shown: Shown,
    { parts, draft }: { parts: readonly string[]; draft: ServerDraft },
    private readonly report: (view: DraftView) => void,
  ) {
    atWork.get(variantId)?.stop();
    atWork.set(variantId, this);
    this.key = `${draftKey(variantId)}/${newKey()}`;
    // The Back button shows a page with the draft that it was first loaded with.
    const seen = readSeenDraft(variantId);
    this.draft = new PageDraft(
      parts,
      seen && isSame(seen.shown, shown) && seen.draft.revision > draft.revision ? seen.draft : draft,
    );
    this.inherited = readUnsent(variantId);
    const isOutdated = (change: UnsentChange): boolean => !isSame(change.shown ?? shown, shown);
    for (const change of this.inherited.values()) if (!isOutdated(change)) this.draft.show(change);
    this.listen();
    const state = [...this.inherited.values()].some(isOutdated)
      ? "converting"
      : this.inherited.size > 0
        ? "saving"
        : "idle";
    this.tell({ status: { state } });
    if (seen || this.inherited.size > 0) void this.sync();
  }

  keep(answers: Answers): void {
    const before = this.draft.answers;
    this.draft.type(answers);
    this.saveAfter(
      PAUSE_MS,
      this.view.arrived.filter((part) => answers[part] === before[part]),
    );
  }

  choose(part: string, text: string): void {
    this.draft.choose(part, text);
    this.saveAfter(
      0,
      this.view.arrived.filter((other) => other !== part),
    );
  }

  /** A submission saves the draft too, and must say what it replaces like any other save. */
  replacedBySubmission(): TextsByPart {
    const { replaces } = this.draft.send();
    this.store();
    return withShortNames(replaces);
  }

  leavePage(): void {
    this.pageIsGone = true;
    if (this.hasUnsent) void this.sync();
    else this.stop();
  }

  private get hasUnsent(): boolean {
    return this.inherited.size > 0 || this.draft.unsent !== undefined;
  }

  private listen(): void {
    const { signal } = this.life;
    const flush = (): void => void (this.hasUnsent && this.sync());
    const look = (): void => void (document.hidden ? flush() : this.sync());
    const lookIfStale = (): void => void (performance.now() - this.heardAt > FRESH_MS && !this.hasUnsent && look());
    window.addEventListener(LAST_SECONDS, flush, { signal });
    window.addEventListener("online", () => this.sync(), { signal });
    document.addEventListener("visibilitychange", look, { signal });
    window.addEventListener("focus", lookIfStale, { signal });
    document.addEventListener("focusin", lookIfStale, { signal });
    window.addEventListener("storage", ({ key }) => key === draftKey(this.variantId) && this.readOtherTab(), {
      signal,
    });
    const looking = setInterval(lookIfStale, LOOK_EVERY_MS);
    signal.addEventListener("abort", () => clearInterval(looking));
  }

  private readOtherTab(): void {
    const seen = readSeenDraft(this.variantId);
    if (seen && isSame(seen.shown, this.shown) && !this.busy) this.receive(seen.draft);
  }

  private saveAfter(delay: number, arrived: readonly string[]): void {
    if (!this.draft.unsent) return;
    this.store();
    this.tell({ status: { state: "saving" }, arrived });
    this.later(delay);
  }

  private store(): void {
    const { unsent } = this.draft;
    if (unsent) this.onDevice = writeUnsent(this.key, { ...unsent, shown: this.shown });
    else forgetUnsent(this.key);
  }

  /** Sends what is unsent, or else asks for news. One request at a time, so that an older draft cannot overtake a newer. */
  private async sync(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    const wasSaving = this.hasUnsent;
    const [inherited] = this.inherited;
    const reply = await (inherited ? this.sendInherited(...inherited) : wasSaving ? this.sendOwn() : this.ask());
    this.busy = false;
    if (this.life.signal.aborted) return;
    this.heardAt = performance.now();

    if (!reply.ok && wasSaving && PASSING_FAULTS.includes(reply.code)) {
      const state = reply.code === "signed-out" ? "signed-out" : this.onDevice ? "on-device" : "unsaved";
      this.tell({ status: reply.code === "not-admitted" ? { state: "refused", reason: reply.error } : { state } });
      return this.later(RETRY_MS);
    }
    if (!reply.ok && wasSaving) this.tell({ status: { state: "refused", reason: reply.error } });
    if (reply.ok && !inherited) this.hear(reply.result);
    // What was typed meanwhile goes next. An inherited change is followed by a look at what the server made of it.
    if (inherited || (this.hasUnsent && (reply.ok || !wasSaving))) {
      if (reply.ok && !this.hasUnsent) this.tell({ status: { state: "saved" } });
      if (reply.ok || this.hasUnsent) return this.sync();
    } else if (reply.ok && wasSaving) this.tell({ status: { state: "saved" } });
    if (this.pageIsGone) this.stop();
  }

  private async sendInherited(key: string, change: UnsentChange): Promise<ActionResult<DraftNews>> {
    const { answers, replaces, shown = this.shown } = change;
    const reply = await send<DraftNews>("PUT", this.url, { answers, replaces: withShortNames(replaces), ...shown });
    if (reply.ok) forgetUnsent(key, change);
    // One that is refused stays on the device, in case the student is given more time.
    if (reply.ok || !PASSING_FAULTS.includes(reply.code)) this.inherited.delete(key);
    return reply;
  }

  private async sendOwn(): Promise<ActionResult<DraftNews>> {
    const changes = this.draft.send();
    this.store();
    const reply = await send<DraftNews>("PUT", this.url, {
      ...changes,
      replaces: withShortNames(changes.replaces),
      ...this.shown,
    });
    if (reply.ok && !this.life.signal.aborted) {
      this.draft.acknowledge(changes);
      this.store();
    }
    return reply;
  }

  private ask(): Promise<ActionResult<DraftNews>> {
    const { versionId, timesRegraded } = this.shown;
    return send("GET", `${this.url}?versionId=${versionId}&timesRegraded=${timesRegraded}`);
  }

  private hear({ draft, changed, submitted }: DraftNews): void {
    this.tell({ changed: changed || this.view.changed, submitted });
    if (!draft) return;
    writeSeenDraft(this.variantId, { draft, shown: this.shown });
    this.receive(draft);
  }

  private receive(draft: ServerDraft): void {
    // The fields may show a change that the server refused, which the student must still be able to read.
    if (this.inherited.size > 0 || this.view.status.state === "refused") return;
    const arrived = this.draft.receive(draft);
    this.tell({ arrived: [...new Set([...this.view.arrived, ...arrived])] });
  }

  private tell(news: Partial<DraftView>): void {
    this.view = { ...this.view, ...news };
    if (!this.pageIsGone) this.report({ ...this.view, answers: this.draft.answers, choices: this.draft.choices });
  }

  private get url(): string {
    return `/api/variants/${this.variantId}/draft`;
  }

  private later(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.hasUnsent && this.sync(), delay);
  }

  private stop(): void {
    this.life.abort();
    clearTimeout(this.timer);
    atWork.delete(this.variantId);
  }
}
