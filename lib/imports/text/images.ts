import { shortHash } from "../hash";
import type { Image } from "../question";

const KINDS = [
  { ending: "png", start: [0x89, 0x50, 0x4e, 0x47] },
  { ending: "jpg", start: [0xff, 0xd8, 0xff] },
];
/** GIF, BMP and WebP. */
const OTHER_STARTS = [
  [0x47, 0x49, 0x46],
  [0x42, 0x4d],
  [0x52, 0x49, 0x46, 0x46],
];

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

/** Goes by the content alone. With `redraws`, the caller turns the other kinds of picture into PNG. */
export function imageFrom(bytes: Uint8Array, redraws: boolean): Image | undefined {
  const startsWith = (start: readonly number[]): boolean => start.every((byte, at) => bytes[at] === byte);
  const ending =
    KINDS.find(({ start }) => startsWith(start))?.ending ?? (redraws && OTHER_STARTS.some(startsWith) && "png");
  // A file's own name could give an answer away.
  return ending ? { file: `image-${shortHash(bytes)}.${ending}`, bytes } : undefined;
}

export function decodeLink(link: string): string {
  try {
    return decodeURIComponent(link);
  } catch {
    return link;
  }
}
