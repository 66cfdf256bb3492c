// What a student's photo or PDF is checked for and cleaned of before it is stored.
import { LARGEST_UPLOAD_BYTES, UPLOAD_TOO_LARGE, type UploadType } from "@/lib/parts/pages";
import { formatOf, whyUnreadable } from "@/lib/parts/upload-formats";
import { Refusal } from "@/lib/support/refusal";
import { readPng } from "./images";

/** Past this, a small file could unpack to more than a marker's browser can hold. */
const MOST_MEGAPIXELS = 64;
const MOST_SEGMENTS = 5000;

const JPEG = { start: 0xd8, end: 0xd9, scan: 0xda, exif: 0xe1, adobe: 0xee, comment: 0xfe } as const;
const ORIENTATION_TAG = 0x0112;

interface Picture {
  bytes: Buffer;
  sides: number[];
}

/** How the camera was held, from an Exif segment's content. */
function orientationIn(exif: Buffer): number | undefined {
  if (exif.toString("latin1", 0, 6) !== "Exif\0\0" || exif.length < 16) return undefined;
  const tiff = new DataView(exif.buffer, exif.byteOffset + 6, exif.length - 6);
  const little = exif[6] === 0x49;
  const list = tiff.getUint32(4, little);
  if (list + 2 > tiff.byteLength) return undefined;
  const end = Math.min(tiff.byteLength, list + 2 + 12 * tiff.getUint16(list, little));
  for (let at = list + 2; at + 12 <= end; at += 12)
    if (tiff.getUint16(at, little) === ORIENTATION_TAG) return tiff.getUint16(at + 8, little);
  return undefined;
}

/** An Exif segment that says which way is up, and nothing else. */
function orientationSegment(orientation: number): Buffer {
  const segment = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010000000000000000", "hex");
  segment.writeUInt16BE(orientation, 28);
  return segment;
}

/** Within a scan, a 0xff byte is followed by zero or by a restart marker. */
function endOfScan(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1] ?? 0;
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
  return bytes.length;
}

/** Keeps the segments that make the picture. The others hold the place, the time, the phone and small copies. */
function cleanJpeg(bytes: Buffer): Picture | undefined {
  const kept = [bytes.subarray(0, 2)];
  let sides: number[] | undefined;
  let isScanned = false;
  for (let at = 2, count = 0; bytes[at] === 0xff && count < MOST_SEGMENTS; count++) {
    const marker = bytes[at + 1] as number;
    if (marker === JPEG.end)
      return sides && isScanned ? { sides, bytes: Buffer.concat([...kept, bytes.subarray(at, at + 2)]) } : undefined;
    if (marker === 0xff) {
      at += 1;
      continue;
    }
    if (at + 4 > bytes.length) return undefined;
    const length = 2 + bytes.readUInt16BE(at + 2);
    const end = marker === JPEG.scan ? endOfScan(bytes, at + length) : at + length;
    const segment = bytes.subarray(at, end);
    isScanned ||= marker === JPEG.scan;
    if (marker >= 0xc0 && marker <= 0xc2 && segment.length >= 9)
      sides = [segment.readUInt16BE(5), segment.readUInt16BE(7)];
    const orientation = marker === JPEG.exif ? orientationIn(segment.subarray(4)) : undefined;
    if (orientation) kept.push(orientationSegment(orientation));
    // Adobe's segment says how the colours are stored.
    if (marker < 0xe0 || marker === JPEG.adobe) kept.push(segment);
    at = end;
  }
  return undefined;
}

/** A scanner app puts each photo into its PDF whole. Their notes are blanked where they lie, so no offset moves. */
function withoutPhotoNotes(pdf: Buffer): Buffer {
  const bytes = Buffer.from(pdf);
  const start = Buffer.from([0xff, JPEG.start, 0xff]);
  for (let found = bytes.indexOf(start); found >= 0; ) {
    let at = found + 2;
    const isPhoto = /stream\r?\n$/.test(bytes.toString("latin1", Math.max(0, found - 8), found));
    while (isPhoto && at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== JPEG.scan) {
      const marker = bytes[at + 1] as number;
      const end = Math.min(bytes.length, at + 2 + Math.max(2, bytes.readUInt16BE(at + 2)));
      // 0xed holds a photo editor's captions and place names.
      if (marker === JPEG.exif || marker === 0xed || marker === JPEG.comment) bytes.fill(0, at + 4, end);
      at = end;
    }
    found = bytes.indexOf(start, at);
  }
  return bytes;
}

function cleanPdf(bytes: Buffer): Buffer {
  if (!bytes.subarray(-2048).includes("%%EOF"))
    throw new Refusal("invalid", "This PDF is damaged or cut short. Save it again.");
  if (/\/Encrypt\s*(?:\d+\s+\d+\s+R|<<)/.test(bytes.toString("latin1")))
    throw new Refusal("invalid", "This PDF is locked, so staff may not be able to open it. Save it with no password.");
  return withoutPhotoNotes(bytes);
}

/** Goes by the content alone, whatever the file is called. */
export function cleanUpload(sent: Buffer): { type: UploadType; bytes: Buffer } {
  if (sent.length > LARGEST_UPLOAD_BYTES) throw new Refusal("invalid", UPLOAD_TOO_LARGE);
  const format = formatOf(sent);
  if (format === "pdf") return { type: "application/pdf", bytes: cleanPdf(sent) };
  if (format !== "jpeg" && format !== "png") throw new Refusal("invalid", whyUnreadable(format));
  const picture: Picture | undefined = format === "png" ? readPng(sent) : cleanJpeg(sent);
  const [height = 0, width = 0] = picture?.sides ?? [];
  if (!picture || height * width === 0) throw new Refusal("invalid", whyUnreadable(format));
  if (height * width > MOST_MEGAPIXELS * 1e6)
    throw new Refusal("invalid", `A photo is at most ${MOST_MEGAPIXELS} megapixels.`);
  return { type: `image/${format}`, bytes: picture.bytes };
}
