import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { Refusal } from "@/lib/support/refusal";
import { LARGEST_IMAGE_BYTES, LONGEST_IMAGE_SIDE, megabytes } from "./limits";
import { baseName, fileNameFrom } from "./names";

export const IMAGE_TOO_LARGE = `An image is at most ${megabytes(LARGEST_IMAGE_BYTES)}.`;

const PNG_START = Buffer.from("89504e470d0a1a0a", "hex");
const JPEG_START = Buffer.from("ffd8ff", "hex");
const JPEG_END = Buffer.from("ffd9", "hex");
/** The chunks that make the picture. The rest, which can hold any text, are dropped. */
const PNG_CHUNKS: readonly string[] = ["IHDR", "PLTE", "tRNS", "gAMA", "cHRM", "sRGB", "IDAT", "IEND"];
const MOST_SEGMENTS = 5000;

interface Raster {
  ending: "png" | "jpg";
  bytes: Buffer;
  sides: number[];
}

export function readPng(bytes: Buffer): Raster | undefined {
  const kept: Buffer[] = [PNG_START];
  const types: string[] = [];
  for (let at = PNG_START.length; at + 12 <= bytes.length && types.length < MOST_SEGMENTS; ) {
    const end = at + 12 + bytes.readUInt32BE(at);
    if (end > bytes.length || crc32(bytes.subarray(at + 4, end - 4)) !== bytes.readUInt32BE(end - 4)) return undefined;
    const type = bytes.toString("latin1", at + 4, at + 8);
    types.push(type);
    if (PNG_CHUNKS.includes(type)) kept.push(bytes.subarray(at, end));
    if (type === "IEND" && types[0] === "IHDR" && types.includes("IDAT")) {
      return { ending: "png", bytes: Buffer.concat(kept), sides: [bytes.readUInt32BE(16), bytes.readUInt32BE(20)] };
    }
    at = end;
  }
  return undefined;
}

function readJpeg(bytes: Buffer): Raster | undefined {
  let sides: number[] | undefined;
  for (let at = 2, count = 0; at + 9 < bytes.length && bytes[at] === 0xff && count < MOST_SEGMENTS; count++) {
    const marker = bytes[at + 1] as number;
    // The frames that browsers decode: baseline, extended and progressive.
    if (marker >= 0xc0 && marker <= 0xc2) sides = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
    if (marker === 0xda) {
      const end = bytes.indexOf(JPEG_END, at);
      return sides && end > 0 ? { ending: "jpg", bytes: bytes.subarray(0, end + 2), sides } : undefined;
    }
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

export interface VerifiedImage {
  /** The file's own name, a hash of the bytes, and the ending that they call for. */
  name: string;
  bytes: Buffer;
}

/** Goes by the content alone, and drops whatever follows the picture. Verifying the result again changes nothing. */
export function verifyImage(path: string, sent: Buffer): VerifiedImage {
  if (sent.length > LARGEST_IMAGE_BYTES) throw new Refusal("invalid", IMAGE_TOO_LARGE);
  const startsWith = (start: Buffer): boolean => sent.subarray(0, start.length).equals(start);
  if (!startsWith(PNG_START) && !startsWith(JPEG_START)) {
    throw new Refusal("invalid", "This is not a PNG or JPEG image. Export the picture as one of those.");
  }
  const raster = startsWith(PNG_START) ? readPng(sent) : readJpeg(sent);
  if (!raster || raster.sides.includes(0)) throw new Refusal("invalid", "This image is damaged or cut short.");
  if (Math.max(...raster.sides) > LONGEST_IMAGE_SIDE) {
    throw new Refusal("invalid", `An image is at most ${LONGEST_IMAGE_SIDE} pixels wide and high.`);
  }
  const stem = fileNameFrom(baseName(path).replace(/(?:-[0-9a-f]{16})?\.\w+$/, "")) || "image";
  const hash = createHash("sha256").update(raster.bytes).digest("hex").slice(0, 16);
  return { name: `${stem}-${hash}.${raster.ending}`, bytes: raster.bytes };
}
