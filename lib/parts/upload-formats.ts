// The page and the server both name a file's format from its first bytes, so that a refusal can say what to do.

export const HEAD_BYTES = 1024;

const SIGNATURES = {
  jpeg: /^\xff\xd8\xff/,
  png: /^\x89PNG/,
  avif: /^.{4}ftypavi[fs]/s,
  heic: /^.{4}ftyp(?:hei[cxms]|hev[cx]|mif1|msf1)/s,
  video: /^.{4}ftyp|^.E\xdf\xa3/s,
  webp: /^RIFF.{4}WEBP/s,
  gif: /^GIF8/,
  tiff: /^(?:II\*|MM.\*)/s,
  bmp: /^BM/,
  office: /^(?:PK\W\W|\xd0\xcf.\xe0|\{\\rtf)/s,
  svg: /^[^<]{0,20}<.*<?svg/is,
  pdf: /^.{0,16}%PDF-\d/s,
  empty: /^$/,
} as const;

export type UploadFormat = keyof typeof SIGNATURES | "unknown";

export function formatOf(bytes: Uint8Array): UploadFormat {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const formats = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];
  return formats.find((format) => SIGNATURES[format].test(head)) ?? "unknown";
}

const ACCEPTED = "Send a JPEG or PNG photo, or a PDF.";
const DAMAGED = "This photo is damaged or cut short. Take it again.";

const CAUSES: Partial<Record<UploadFormat, string>> = {
  jpeg: DAMAGED,
  png: DAMAGED,
  heic: "This is a HEIC photo, which cannot be read here. Send a screenshot of it, or set your camera to save JPEG (on an iPhone: Settings, Camera, Formats, Most Compatible).",
  video: `This is a video. ${ACCEPTED}`,
  office: "This is a Word or other office document, or a zip. Save it as a PDF, and send that.",
  empty: "This file is empty. If it is in cloud storage, download it first.",
  unknown: `This file is not a photo or a PDF. ${ACCEPTED}`,
};

export function whyUnreadable(format: UploadFormat): string {
  return CAUSES[format] ?? `This file is in the ${format.toUpperCase()} format, which cannot be read here. ${ACCEPTED}`;
}
