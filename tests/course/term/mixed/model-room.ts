// Who gets into a supervised exam, as docs/supervised-exams.md describes it.
import { MINUTE } from "../model-assignment";

export interface Device {
  name: string;
  inRoom: boolean;
}

/** One student's place. */
export class ModelSeat {
  private readonly admitted = new Map<string, "by code" | "let in">();
  private wrongCodes = 0;
  private waitsUntil = 0;
  private expectedUntil = 0;

  constructor(private readonly asks: { needsCode: boolean; networks: string }) {}

  admits({ name, inRoom }: Device) {
    if (this.admitted.get(name) === "let in") return true;
    return (inRoom || !this.asks.networks) && (this.admitted.has(name) || !this.asks.needsCode);
  }

  letIn(now: number) {
    this.expectedUntil = now + 10 * MINUTE;
  }

  /** Whether the device gets in. */
  knock(device: Device, hasRightCode: boolean, now: number) {
    if (this.admits(device)) return true;
    if (now < this.expectedUntil) {
      this.admitted.set(device.name, "let in");
      this.expectedUntil = 0;
      return true;
    }
    if ((this.asks.networks && !device.inRoom) || now < this.waitsUntil) return false;
    if (hasRightCode) this.admitted.set(device.name, "by code");
    else if (++this.wrongCodes >= 5) this.waitsUntil = now + Math.min(MINUTE, 2000 * 2 ** (this.wrongCodes - 5));
    return hasRightCode;
  }
}
