import { newPageId } from "@/lib/parts/pages";
import { uploadUrl } from "./handed-in";
import { postFile } from "./post-file";
import { prepareFile, UnreadableFile } from "./prepare";

const RETRY_MS = 5000;

export interface Upload {
  key: number;
  name: string;
  /** `retrying` goes on by itself. `failed` waits for the student, and `unreadable` can only be dismissed. */
  state: "waiting" | "sending" | "retrying" | "failed" | "unreadable";
  share?: number;
  error?: string;
  /** The photo that this is a turned copy of. */
  replaces?: string;
  read(): Promise<Blob>;
  /** It keeps its id through every retry, so it is stored once. */
  prepared?: { id: string; blob: Blob };
}

/** Photos that this device has sent, by id, so that it need not fetch them again. */
export const localCopies = new Map<string, string>();
const queues = new Map<string, UploadQueue>();

/** Sends one field's files in order. It outlives its page, so moving on to the next problem stops nothing. */
export class UploadQueue {
  private uploads: readonly Upload[] = [];
  private readonly listeners = new Set<() => void>();
  private count = 0;
  private busy = false;
  private timer?: ReturnType<typeof setTimeout>;
  onArrived?: (id: string, replaces?: string) => void;

  static at(url: string): UploadQueue {
    // The server renders the field too, and must keep nothing of it.
    if (typeof window === "undefined") return new UploadQueue(url);
    if (!queues.has(url)) queues.set(url, new UploadQueue(url));
    return queues.get(url) as UploadQueue;
  }

  private constructor(private readonly url: string) {}

  readonly snapshot = (): readonly Upload[] => this.uploads;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  add(file: File, refusal?: string): void {
    this.push({ name: file.name, read: async () => file, ...(refusal && { state: "unreadable", error: refusal }) });
  }

  turn(id: string, name: string): void {
    const copy = (): Promise<Blob> =>
      fetch(uploadUrl(id)).then((reply) => (reply.ok ? reply.blob() : Promise.reject(new Error("Not served"))));
    this.push({ name, replaces: id, read: copy });
  }

  retry(key: number): void {
    this.change(key, { state: "waiting", error: undefined });
    void this.work();
  }

  dismiss(key: number): void {
    this.show(this.uploads.filter((upload) => upload.key !== key));
    void this.work();
  }

  private push(upload: Pick<Upload, "name" | "read"> & Partial<Upload>): void {
    this.count += 1;
    this.show([...this.uploads, { key: this.count, state: "waiting", ...upload }]);
    void this.work();
  }

  private readonly warnBeforeLeaving = (event: Event): void => event.preventDefault();

  private show(uploads: readonly Upload[]): void {
    this.uploads = uploads;
    if (uploads.some(({ state }) => state !== "unreadable")) addEventListener("beforeunload", this.warnBeforeLeaving);
    else removeEventListener("beforeunload", this.warnBeforeLeaving);
    for (const listener of this.listeners) listener();
  }

  private change(key: number, change: Partial<Upload>): void {
    this.show(this.uploads.map((upload) => (upload.key === key ? { ...upload, ...change } : upload)));
  }

  private async work(): Promise<void> {
    const next = this.uploads.find(({ state }) => state === "waiting" || state === "retrying");
    if (this.busy || !next) return;
    clearTimeout(this.timer);
    this.busy = true;
    this.change(next.key, { state: "sending", share: undefined, error: undefined });
    const failure = await this.send(next).catch(
      (error): Partial<Upload> =>
        error instanceof UnreadableFile
          ? { state: "unreadable", error: error.message }
          : { state: "failed", error: "This file could not be read." },
    );
    this.busy = false;
    if (!failure) return this.dismiss(next.key);
    this.change(next.key, failure);
    this.timer = setTimeout(() => this.work(), failure.state === "retrying" ? RETRY_MS : 0);
  }

  private async prepare({ key, read, replaces }: Upload): Promise<NonNullable<Upload["prepared"]>> {
    const { blob, isPdf } = await prepareFile(await read(), replaces !== undefined);
    const prepared = { id: newPageId(isPdf), blob };
    if (!isPdf) localCopies.set(prepared.id, URL.createObjectURL(blob));
    this.change(key, { prepared });
    return prepared;
  }

  /** Gives what went wrong, if anything. */
  private async send(upload: Upload): Promise<Partial<Upload> | undefined> {
    const { key, replaces } = upload;
    const { id, blob } = upload.prepared ?? (await this.prepare(upload));
    const url = `${this.url}id=${id}${replaces ? `&replaces=${replaces}` : ""}`;
    const delivery = await postFile(url, blob, (share) => this.change(key, { share }));
    if (!delivery.ok) return { state: delivery.isPassing ? "retrying" : "failed", error: delivery.error };
    this.onArrived?.(id, replaces);
    return undefined;
  }
}
