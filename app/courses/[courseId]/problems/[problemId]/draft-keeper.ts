import type { ActionResult } from "@/app/_server/action";
import { type Draft, readLocalDraft, writeLocalDraft } from "@/app/_ui/problem/local-draft";
import type { SavedDraft } from "@/lib/course/work/draft";
import type { Shown } from "@/lib/course/work/earlier-version";
import type { Answers } from "@/lib/marking/marks";
import { send } from "./send";

export type DraftStatus =
  "idle" | "converting" | "saving" | "saved" | "changed" | "on-device" | "unsaved" | "signed-out";

/** An event on the window while an exam's time runs out, when a draft cannot wait for a pause in the typing. */
export const LAST_SECONDS = "brakepoint:last-seconds";

const PAUSE_MS = 800;
const RETRY_MS = 5000;
const PASSING_FAULTS = ["unavailable", "signed-out", "too-many"];

/** Keeps what is typed: on this device at once, and on the server after a pause, trying until it gets there. */
export class DraftKeeper {
  private unsent?: Answers;
  private onDevice = false;
  private sending = false;
  private timer?: ReturnType<typeof setTimeout>;
  private stopped = false;

  constructor(
    private readonly variantId: string,
    private readonly shown: Shown,
    private readonly report: (status: DraftStatus) => void,
  ) {}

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

  /** A draft from before a regrade may be in other parts and units. The server can reword it, so it goes by way of there. */
  private async convert(answers: Answers, shown: Shown): Promise<void> {
    this.report("converting");
    const reply = await this.put(answers, shown);
    if (this.stopped) return;
    if (reply.ok) {
      const written = writeLocalDraft(this.variantId, { answers, shown, savedAt: reply.result.savedAt });
      // Were it left as unsent, each reload would send it again.
      if (written) return location.reload();
    } else if (PASSING_FAULTS.includes(reply.code)) {
      this.timer = setTimeout(() => this.convert(answers, shown), RETRY_MS);
      return;
    }
    this.report("idle");
  }

  private put(answers: Answers, shown: Shown): Promise<ActionResult<SavedDraft>> {
    return send("PUT", `/api/variants/${this.variantId}/draft`, { answers, ...shown });
  }

  keep(answers: Answers, savedAt: number = serverNow()): void {
    this.unsent = answers;
    this.onDevice = writeLocalDraft(this.variantId, { answers, savedAt, unsent: true, shown: this.shown });
    this.report("saving");
    this.flushIn(PAUSE_MS);
  }

  /** One request at a time, so that an older draft cannot overtake a newer. */
  async flush(): Promise<void> {
    const answers = this.unsent;
    if (!answers || this.sending) return;
    this.sending = true;
    const reply = await this.put(answers, this.shown);
    this.sending = false;
    if (reply.ok) clockError = reply.result.savedAt - Date.now();
    if (this.unsent !== answers) return this.flush();

    if (reply.ok) {
      this.unsent = undefined;
      writeLocalDraft(this.variantId, { answers, savedAt: reply.result.savedAt, shown: this.shown });
      return this.report(reply.result.changed ? "changed" : "saved");
    }
    if (PASSING_FAULTS.includes(reply.code)) this.flushIn(RETRY_MS);
    this.report(reply.code === "signed-out" ? "signed-out" : this.onDevice ? "on-device" : "unsaved");
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    void this.flush();
  }

  private flushIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.stopped) this.timer = setTimeout(() => this.flush(), delay);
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
