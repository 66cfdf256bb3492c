import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { type Entry, fromBuffer, type Options, type ZipFile } from "yauzl";
import { readBytes } from "@/lib/support/read-bytes";
import { Refusal } from "@/lib/support/refusal";
import { createPause } from "@/lib/support/yielding";

export interface ZippedFile {
  path: string;
  bytes: Buffer;
}

/** How much a zip may hold, and what its sender is told when it is refused. */
export interface ZipLimits {
  /** Of the wanted files together, unpacked. */
  bytes: number;
  entries: number;
  tooLarge: string;
  tooManyEntries: string;
  damaged: string;
}

const LONGEST_PATH_BYTES = 500;

export function isZip(bytes: Buffer): boolean {
  return ["PK\x03\x04", "PK\x05\x06"].includes(bytes.toString("latin1", 0, 4));
}

function listEntries(zip: ZipFile): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: Entry[] = [];
    zip.on("entry", (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on("end", () => resolve(entries));
    zip.on("error", reject);
    zip.readEntry();
  });
}

/** Most programs write UTF-8, whether or not they say so. */
function pathOf(entry: Entry): string {
  return entry.fileNameRaw.subarray(-LONGEST_PATH_BYTES).toString();
}

async function unpack(zip: ZipFile, entry: Entry): Promise<ZippedFile> {
  const stream = await promisify<Entry, AsyncIterable<Buffer>>(zip.openReadStream.bind(zip))(entry);
  const bytes = await readBytes(stream, entry.uncompressedSize, () => new Error("More than the entry claims."));
  if (crc32(bytes) !== entry.crc32) throw new Error("Not what was packed.");
  return { path: pathOf(entry), bytes };
}

/** Unpacks the files that `isWanted` accepts, away from the event loop. It is told their sizes first, and may refuse. */
export async function unzip(
  bytes: Buffer,
  limits: ZipLimits,
  isWanted: (path: string, size: number) => boolean,
): Promise<ZippedFile[]> {
  try {
    const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, {
      lazyEntries: true,
      decodeStrings: false,
    });
    if (zip.entryCount > limits.entries) throw new Refusal("invalid", limits.tooManyEntries);
    const entries = (await listEntries(zip)).filter((entry) => isWanted(pathOf(entry), entry.uncompressedSize));
    // Entries may share their packed bytes, so those count too.
    const total = entries.reduce((sum, entry) => sum + Math.max(entry.uncompressedSize, entry.compressedSize), 0);
    if (total > limits.bytes) throw new Refusal("invalid", limits.tooLarge);
    const files: ZippedFile[] = [];
    for (const entry of entries) files.push(await unpack(zip, entry));
    return files;
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("invalid", limits.damaged);
  }
}

export async function zipOf(files: readonly ZippedFile[]): Promise<Buffer> {
  const pause = createPause();
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { path, bytes } of files) {
    const entry = path.endsWith(".yaml") ? new ZipDeflate(path) : new ZipPassThrough(path);
    zip.add(entry);
    entry.push(bytes, true);
    await pause();
  }
  zip.end();
  return Buffer.concat(chunks);
}
