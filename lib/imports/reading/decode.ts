import { Refusal } from "@/lib/support/refusal";
import { encodingOf } from "@/lib/templates/decode";

const PIECE_BYTES = 64 * 1024;
const DECLARED = /^\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]{1,40})["']/;

function* decodePieces(bytes: Uint8Array, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true });
  }
  yield decoder.decode();
}

function decodesAs(bytes: Uint8Array, encoding: string): boolean {
  try {
    for (const _ of decodePieces(bytes, encoding));
    return true;
  } catch {
    return false;
  }
}

/** Unicode goes by the bytes, since an editor that saves a file again leaves its declaration as it was. */
function findEncoding(bytes: Uint8Array): string {
  const unicode = encodingOf(bytes);
  const declared = DECLARED.exec(new TextDecoder().decode(bytes.subarray(0, 300)))?.[1];
  // This one is all ASCII bytes, so it would pass for UTF-8.
  const candidates = /^iso-2022/i.test(declared ?? "") ? [declared] : [unicode, declared];
  const found = candidates.find((encoding) => encoding && decodesAs(bytes, encoding));
  if (found) return found;
  throw new Refusal(
    "invalid",
    `The file is not valid text in the encoding ${declared ?? unicode.toUpperCase()}. Export it again, or save it as UTF-8.`,
  );
}

/** An XML file's text in pieces, with Unix line ends, each with the share of the file that is then read. */
export function* decodeXml(bytes: Uint8Array): Generator<{ text: string; share: number }> {
  let count = 0;
  let afterReturn = false;
  for (const piece of decodePieces(bytes, findEncoding(bytes))) {
    const text = (afterReturn ? piece.replace(/^\n/, "") : piece).replace(/\r\n?/g, "\n");
    afterReturn = piece.endsWith("\r");
    count++;
    yield { text, share: Math.min(1, (count * PIECE_BYTES) / bytes.length) };
  }
}
