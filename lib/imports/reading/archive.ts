import { type UnzipFileInfo, unzipSync } from "fflate";
import { Refusal } from "@/lib/support/refusal";
import { LARGEST_EXPORT_BYTES, MOST_ZIP_ENTRIES, TOO_LARGE } from "../limits";

/** The files of an export. Nothing is unpacked until it is asked for, so a course's videos cost nothing. */
export interface Archive {
  documents: { path: string; bytes: Uint8Array }[];
  /** The file that a link in a question's text means. */
  find(link: string): Uint8Array | undefined;
}

const DOCUMENT = /\.(?:xml|qti)$/i;
const HIDDEN = /(?:^|[\\/])(?:\.[^.\\/]|__MACOSX)/;
const DAMAGED = "This zip is damaged, has a password, or is packed in an unusual way. Export it again.";

function unpack(zip: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(zip, { filter });
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("invalid", DAMAGED);
  }
}

function listEntries(zip: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unpack(zip, (entry) => {
    entries.push(entry);
    if (entries.length <= MOST_ZIP_ENTRIES) return false;
    throw new Refusal("invalid", `A zip holds at most ${MOST_ZIP_ENTRIES} files and folders.`);
  });
  return entries.filter(({ name }) => !HIDDEN.test(name));
}

/** Most programs write names in UTF-8, whether or not they say so. */
function comparable(path: string): string {
  const bytes = Uint8Array.from(path, (character) => character.charCodeAt(0));
  const reread = /[\u0100-\uffff]/.test(path) ? path : new TextDecoder().decode(bytes);
  return `/${reread.includes("\uFFFD") ? path : reread}`.replaceAll("\\", "/").normalize().toLowerCase();
}

function openZip(zip: Uint8Array): Archive {
  const entries = listEntries(zip);
  let unpacked = 0;
  const take = (wanted: readonly UnzipFileInfo[]): Record<string, Uint8Array> => {
    const names = new Set(wanted.map(({ name }) => name));
    for (const { size, originalSize } of entries.filter(({ name }) => names.has(name))) {
      // Packing never makes a file much larger, so such an entry hides its true size.
      if (size > originalSize * 1.1 + 1000) throw new Refusal("invalid", DAMAGED);
      unpacked += Math.max(size, originalSize);
    }
    if (unpacked > LARGEST_EXPORT_BYTES) throw new Refusal("invalid", TOO_LARGE);
    return unpack(zip, ({ name }) => names.has(name));
  };
  const documents = Object.entries(take(entries.filter(({ name }) => DOCUMENT.test(name))));
  const paths = entries.map((entry) => ({ entry, path: comparable(entry.name) }));
  const taken = new Map<string, Uint8Array | undefined>();
  return {
    documents: documents.map(([path, bytes]) => ({ path, bytes })),
    find(link) {
      const wanted = comparable(link);
      const matching = paths.filter(({ path }) => path.endsWith(wanted));
      const entry = matching.sort((a, b) => a.path.length - b.path.length)[0]?.entry;
      if (entry && !taken.has(entry.name)) taken.set(entry.name, take([entry])[entry.name]);
      return entry && taken.get(entry.name);
    },
  };
}

export function openArchive(bytes: Uint8Array): Archive {
  if (bytes.length > LARGEST_EXPORT_BYTES) throw new Refusal("invalid", TOO_LARGE);
  if (bytes.length === 0) throw new Refusal("invalid", "The file is empty.");
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return openZip(bytes);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new Refusal("invalid", "This looks like a Moodle backup. Export the question bank with “Moodle XML format”.");
  }
  return { documents: [{ path: "", bytes }], find: () => undefined };
}
