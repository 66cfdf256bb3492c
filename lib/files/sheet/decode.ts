import { encodingOf } from "@/lib/templates/decode";
import { unreadable } from "./limits";

export interface Decoded {
  text: string;
  /** The code page used, when the file is not Unicode and so cannot say which it is in. */
  codePage: string | null;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw unreadable(`"${encoding}" is not the name of an encoding. Try one such as windows-1250.`);
  }
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses Š, œ and ’.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Read by a code page, such a file would have every accented letter wrong. */
function refuseDamagedUnicode(bytes: Uint8Array): void {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  if (foreign.replaceAll("\uFFFD", "").length <= foreign.length / 2) return;
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
  throw unreadable(`Line ${line} has a damaged character. Type it again and save the file as "CSV UTF-8".`);
}

/** Unicode shows itself, and wins over the `chosen` code page, which is for the files that do not. */
export function decodeSheet(bytes: Uint8Array, chosen?: string): Decoded {
  const unicode = decodeAs(encodingOf(bytes), bytes);
  const codePage = chosen ?? "windows-1252";
  const text = unicode ?? decodeAs(codePage, bytes);
  if (text === undefined) throw unreadable(`The file is not in the encoding ${codePage}. Save it as "CSV UTF-8".`);
  if (text.includes("\0")) throw unreadable('This is not a table in text or xlsx. Save it as "CSV UTF-8" or xlsx.');
  if (unicode === undefined && !chosen) refuseDamagedUnicode(bytes);
  return { text, codePage: unicode === undefined ? codePage : null };
}
