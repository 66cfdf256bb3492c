import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import * as z from "zod";

// A backup is gzipped JSON, one entry a line: the header, then each table followed by its rows in pieces of Postgres's
// COPY text, then each sequence, and last the SHA-256 of all the lines before.

export const FORMAT = 1;
export const LARGEST_PIECE_BYTES = 256 * 1024;
/** JSON spends at most six characters on a byte. */
const LONGEST_LINE = 8 * LARGEST_PIECE_BYTES;

const header = z.object({
  brakepointBackup: z.literal(FORMAT),
  takenAt: z.string(),
  migrations: z.array(z.object({ when: z.number(), hash: z.string() })).min(1),
});
const entry = z.union([
  z.object({ rows: z.string() }),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequence: z.string(), value: z.string() }),
  header,
]);

export type Header = z.output<typeof header>;
export type BackupRecord = z.output<typeof entry>;

/** Why a backup cannot be made or restored, for whoever asked for it. */
export class BackupError extends Error {
  override name = "BackupError";
}

export async function* linesFor(entries: AsyncIterable<BackupRecord>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  for await (const next of entries) {
    const line = `${JSON.stringify(next)}\n`;
    hash.update(line);
    yield line;
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

/** Ends without throwing only if the whole file is as it was written. */
export async function* entriesIn(file: string): AsyncGenerator<BackupRecord> {
  const hash = createHash("sha256");
  let state: "header" | "body" | "sealed" = "header";
  try {
    for await (const line of linesIn(file)) {
      const found = JSON.parse(line);
      if (state === "sealed") throw new Error("There is more after the checksum.");
      if (state === "header" && found.brakepointBackup > FORMAT) throw newerRelease();
      if (state === "body" && found.sha256 === hash.copy().digest("hex")) state = "sealed";
      else {
        const checked = (state === "header" ? header : entry).parse(found);
        hash.update(`${line}\n`);
        state = "body";
        yield checked;
      }
    }
    if (state !== "sealed") throw new Error("The checksum is missing.");
  } catch (cause) {
    if (cause instanceof BackupError) throw cause;
    const { syscall, code } = cause as NodeJS.ErrnoException;
    if (syscall) throw new BackupError(`Cannot read ${file}: ${fileProblem(code)}.`, { cause });
    const fault = state === "header" ? "is not a Brakepoint backup, or is damaged" : "is damaged or incomplete";
    throw new BackupError(`${file} ${fault}. Nothing was changed.`, { cause });
  }
}

/** Reads the file through, so that damage is found before any database is touched. */
export async function verifyBackup(file: string): Promise<Header> {
  let first: BackupRecord | undefined;
  for await (const next of entriesIn(file)) first ??= next;
  return first as Header;
}

export function newerRelease(): BackupError {
  return new BackupError("The backup was made by a newer release of Brakepoint. Upgrade this copy to restore it.");
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

export function fileProblem(code: string = "unknown error"): string {
  return FILE_PROBLEMS[code] ?? code;
}

async function* linesIn(file: string): AsyncGenerator<string> {
  // A failure at either step is thrown by the loop below.
  const text = pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8");
  let rest = "";
  for await (const chunk of text) {
    const [first = "", ...others] = (chunk as string).split("\n");
    const lines = [rest + first, ...others];
    rest = lines.pop() as string;
    if (rest.length > LONGEST_LINE) throw new Error("A line is too long.");
    yield* lines;
  }
  if (rest !== "") throw new Error("The last line is cut short.");
}
