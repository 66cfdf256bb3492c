import type { ActionResult } from "@/app/_server/action";
import { type Draft, readLocalDraft, writeLocalDraft } from "@/app/_ui/problem/local-draft";
import type { SavedDraft } from "@/lib/course/work/draft";
import type { Shown } from "@/lib/course/work/earlier-version";
import type { Answers } from "@/lib/marking/marks";
import { send } from "./send";

export type DraftStatus =
  | { state: "idle" | "converting" | "saving" | "saved" | "changed" | "on-device" | "unsaved" | "signed-out" }
  | { state: "refused"; reason: string };

/** An event on the window while an exam's time runs out, when a draft cannot wait for a pause in the typing. */
export const LAST_SECONDS = "brakepoint:last-seconds";

const PAUSE_MS = 800;
const RETRY_MS = 5000;
const PASSING_FAULTS = ["unavailable", "signed-out", "too-many"];

/** By variant. A keeper outlives its page until the server has its draft, or the page is opened again. */
const atWork = new Map<string, DraftKeeper>();

/** Keeps what is typed: on this device at once, and on the server after a pause, trying until it gets there. */
export class DraftKeeper {
  private unsent?: Answers;
  private onDevice = false;
  private sending = false;
  private timer?: ReturnType<typeof setTimeout>;
  private pageIsGone = false;
  private readonly life = new AbortController();

  constructor(
    private readonly variantId: string,
    private readonly shown: Shown,
    private readonly report: (status: DraftStatus) => void,
  ) {
    atWork.get(variantId)?.stop();
    atWork.set(variantId, this);
    const flush = (): void => void this.flush();
    const { signal } = this.life;
    window.addEventListener("online", flush, { signal });
    window.addEventListener(LAST_SECONDS, flush, { signal });
    document.addEventListener("visibilitychange", flush, { signal });
  }

  /** The newer of this device's draft and the server's. */
  recover(fromServer: Draft | null): Answers | undefined {
    const local = readLocalDraft(this.variantId);
    if (!local || (fromServer && !isNewer(local, fromServer))) return fromServer?.answers;
    const { shown = this.shown } = local;
    if (shown.versionId !== this.shown.versionId || shown.timesRegraded !== this.shown.timesRegraded) {
      if (local.unsent) void this.convert(local.answers, shown);
      return fromServer?.answers;
    }
    if (local.unsent) this.keep(local.answers, local.savedAt);
    return local.answers;
  }

  keep(answers: Answers, savedAt: number = serverNow()): void {
    this.unsent = answers;
    this.onDevice = writeLocalDraft(this.variantId, { answers, savedAt, unsent: true, shown: this.shown });
    this.report({ state: "saving" });
    this.later(PAUSE_MS, () => this.flush());
  }

  leavePage(): void {
    this.pageIsGone = true;
    if (this.unsent) void this.flush();
    else this.stop();
  }

  /** One request at a time, so that an older draft cannot overtake a newer. */
  private async flush(): Promise<void> {
    const answers = this.unsent;
    if (!answers || this.sending) return;
    this.sending = true;
    const reply = await this.put(answers, this.shown);
    this.sending = false;
    if (this.life.signal.aborted) return;
    if (reply.ok) clockError = reply.result.savedAt - Date.now();
    if (this.unsent !== answers) return this.flush();

    if (reply.ok) {
      this.unsent = undefined;
      writeLocalDraft(this.variantId, { answers, savedAt: reply.result.savedAt, shown: this.shown });
      this.report({ state: reply.result.changed ? "changed" : "saved" });
    } else if (PASSING_FAULTS.includes(reply.code)) {
      this.report({ state: reply.code === "signed-out" ? "signed-out" : this.onDevice ? "on-device" : "unsaved" });
      return this.later(RETRY_MS, () => this.flush());
    } else this.report({ state: "refused", reason: reply.error });
    if (this.pageIsGone) this.stop();
  }

  /** A draft from before a regrade may be in other parts and units. It goes by way of the server, which rewords it. */
  private async convert(answers: Answers, shown: Shown): Promise<void> {
    this.report({ state: "converting" });
    const reply = await this.put(answers, shown);
    if (this.life.signal.aborted) return;
    if (!reply.ok && PASSING_FAULTS.includes(reply.code))
      return this.later(RETRY_MS, () => this.convert(answers, shown));
    // Were it left as unsent, each reload would send it again.
    if (reply.ok && writeLocalDraft(this.variantId, { answers, shown, savedAt: reply.result.savedAt }))
      return location.reload();
    this.report(reply.ok ? { state: "changed" } : { state: "refused", reason: reply.error });
  }

  private put(answers: Answers, shown: Shown): Promise<ActionResult<SavedDraft>> {
    return send("PUT", `/api/variants/${this.variantId}/draft`, { answers, ...shown });
  }

  private later(delay: number, work: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(work, delay);
  }

  private stop(): void {
    this.life.abort();
    clearTimeout(this.timer);
    atWork.delete(this.variantId);
  }
}

/** How far the server's clock is ahead of this device's, as of its last reply. */
let clockError = 0;

function serverNow(): number {
  return Date.now() + clockError;
}

/** The server may have stamped an earlier draft just after the last keystroke, so unsent text gets some grace. */
function isNewer(local: Draft, fromServer: Draft): boolean {
  return local.savedAt + (local.unsent ? 60_000 : 0) > fromServer.savedAt;
}
