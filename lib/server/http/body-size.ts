import type { IncomingMessage } from "node:http";
import { LARGEST_UPLOAD_BYTES } from "@/lib/parts/pages";
import { filterBody } from "./internals";

const MB = 1024 * 1024;
export const LARGEST_REQUEST_BYTES = 256 * 1024;

/** Where someone signed in may send more. The first that matches counts. */
const UPLOADS: readonly [path: RegExp, bytes: number][] = [
  // A zip of templates, with their images.
  [/^\/api\/courses\/[^/]+\/templates$/, 50 * MB],
  // A student's photo or PDF.
  [/^\/api\/variants\/[^/]+\/uploads$/, LARGEST_UPLOAD_BYTES],
  // A roster of 10 MB, with room for base64. next.config.js gives server actions the same.
  [/^(\/api)?\/courses\//, 16 * MB],
];

export function uploadLimit(path: string): number | undefined {
  return UPLOADS.find(([pattern]) => pattern.test(path))?.[1];
}

/** Undefined for a body that is sent in chunks, whose size is known only at its end. */
export function declaredSize({ headers }: IncomingMessage): number | undefined {
  return headers["transfer-encoding"] ? undefined : Number(headers["content-length"] ?? 0);
}

/** Counts a body as it arrives, without reading it. Past the limit nothing more is passed on, not even its end. */
export function watchSize(request: IncomingMessage, limit: number, onExcess: () => void): void {
  let size = request.readableLength;
  if (size > limit) onExcess();
  filterBody(request, (chunk) => {
    if (size > limit) return false;
    size += chunk?.length ?? 0;
    if (size > limit) onExcess();
    return size <= limit;
  });
}

export function sizeText(bytes: number): string {
  return bytes < MB ? `${bytes / 1024} kB` : `${bytes / MB} MB`;
}
