// All that the web server takes from undocumented behaviour of Node and Next.js. tests/server/internals.test.ts fails
// if either changes.
import type { IncomingMessage } from "node:http";

/**
 * Sees each piece of a body, and then its end as null, without reading it: a listener would start the stream before
 * Next.js is ready for it. What `admit` turns down is not passed on. Node's parser delivers a body through `push`.
 */
export function filterBody(request: IncomingMessage, admit: (chunk: Buffer | null) => boolean): void {
  const push = request.push.bind(request);
  request.push = (chunk: Buffer | null) => (admit(chunk) ? push(chunk) : true);
}

/** After a server action Next.js fetches the next page from itself, and behind a proxy would try that over TLS. */
export function nextOriginSetting(localUrl: string): Record<string, string> {
  return { __NEXT_PRIVATE_ORIGIN: localUrl };
}
