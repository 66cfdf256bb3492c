import { readdir, readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { takesGzip } from "./takes-gzip";

const TYPES: Readonly<Record<string, string>> = {
  ".js": "application/javascript; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
};

/** Answers a request if it can, and says whether it did. */
export type BuiltFiles = (request: IncomingMessage, response: ServerResponse) => Promise<boolean>;

/**
 * Serves the build's scripts and styles, each compressed once. Next.js would do so again for every browser, at a cost
 * of several pages. Only a file listed at the start is served, so no address is ever made into a path.
 */
export async function builtFiles(staticFolder: string): Promise<BuiltFiles> {
  const files = new Map<string, { path: string; type: string; packed?: Promise<Buffer> }>();
  for (const name of await readdir(staticFolder, { recursive: true })) {
    const type = TYPES[extname(name)];
    if (type) files.set(`/_next/static/${name}`, { path: join(staticFolder, name), type });
  }

  return async (request, response) => {
    const file = files.get(request.url ?? "");
    if (!file || request.method !== "GET" || !takesGzip(request)) return false;
    file.packed ??= readFile(file.path).then((bytes) => promisify(gzip)(bytes, { level: 9 }));
    const packed = await file.packed.catch(() => (file.packed = undefined));
    if (!packed) return false;
    response.writeHead(200, {
      "Content-Type": file.type,
      "Content-Encoding": "gzip",
      "Content-Length": packed.length,
      // A file's name changes with its contents.
      "Cache-Control": "public, max-age=31536000, immutable",
      Vary: "Accept-Encoding",
    });
    response.end(packed);
    return true;
  };
}
