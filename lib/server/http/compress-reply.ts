import type { IncomingMessage, ServerResponse } from "node:http";
import { constants, createGzip, type Gzip, gzip, gzipSync } from "node:zlib";
import { takesGzip } from "./takes-gzip";

const TEXT = /^(?:text\/|application\/json\b)/;
const LEVEL = 4;
/** A page that is slower than this to finish shows what it has so far. */
const HOLD_MS = 150;
/** Less is compressed sooner than it is handed to another thread. */
const SMALL_BYTES = 24 * 1024;

type Method<Result> = (...args: unknown[]) => Result;

/**
 * React writes a page in many small pieces, and Next.js would compress and send each by itself.
 * This gathers them, so that most replies are compressed once and leave in one write.
 */
export function compressReply(request: IncomingMessage, response: ServerResponse): void {
  if (request.method === "HEAD" || !takesGzip(request)) return;

  const writeHead = response.writeHead.bind(response) as Method<ServerResponse>;
  const write = response.write.bind(response) as Method<boolean>;
  const end = response.end.bind(response) as Method<ServerResponse>;
  let gatherer: Gatherer | undefined;

  response.writeHead = (...args: unknown[]) => {
    const isWhole = ![204, 206, 304].includes(Number(args[0]));
    if (isWhole && TEXT.test(String(response.getHeader("content-type"))) && !response.hasHeader("content-encoding")) {
      response.setHeader("Content-Encoding", "gzip");
      response.appendHeader("Vary", "Accept-Encoding");
      response.removeHeader("Content-Length");
      gatherer = new Gatherer(write, end);
      response.once("close", () => gatherer?.abandon());
    }
    return writeHead(...args);
  };
  // The headers wait to go with the first of the body.
  response.flushHeaders = () => void (response.headersSent || response.writeHead(response.statusCode));
  response.write = (...args: unknown[]) => {
    response.flushHeaders();
    if (!gatherer) return write(...args);
    gatherer.add(args);
    return true;
  };
  response.end = (...args: unknown[]) => {
    response.flushHeaders();
    if (!gatherer) return end(...args);
    gatherer.add(args);
    gatherer.finish();
    return response;
  };
}

class Gatherer {
  private readonly held: Uint8Array[] = [];
  private timer?: NodeJS.Timeout;
  /** Only for a page that is slow. */
  private stream?: Gzip;
  private isOver = false;

  constructor(
    private readonly write: Method<unknown>,
    private readonly end: Method<unknown>,
  ) {}

  /** Takes the arguments of `write` or `end`. */
  add(args: unknown[]): void {
    const [chunk, encoding] = args;
    const done = args.at(-1);
    if (typeof done === "function") process.nextTick(done);
    if (this.isOver) return;
    if (chunk instanceof Uint8Array) this.held.push(chunk);
    else if (typeof chunk === "string")
      this.held.push(Buffer.from(chunk, typeof encoding === "string" ? (encoding as BufferEncoding) : undefined));
    this.timer ??= setTimeout(() => this.streamed().write(this.take()), HOLD_MS);
  }

  finish(): void {
    if (this.isOver) return;
    this.isOver = true;
    const rest = this.take();
    if (this.stream) this.stream.end(rest);
    else if (rest.length < SMALL_BYTES) this.end(gzipSync(rest, { level: LEVEL }));
    else gzip(rest, { level: LEVEL }, (_, bytes) => this.end(bytes));
  }

  abandon(): void {
    this.isOver = true;
    clearTimeout(this.timer);
    this.stream?.destroy();
  }

  private take(): Buffer {
    clearTimeout(this.timer);
    this.timer = undefined;
    return Buffer.concat(this.held.splice(0));
  }

  private streamed(): Gzip {
    this.stream ??= createGzip({ level: LEVEL, flush: constants.Z_SYNC_FLUSH })
      .on("data", (bytes) => this.write(bytes))
      .on("end", () => this.end());
    return this.stream;
  }
}
