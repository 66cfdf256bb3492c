import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanUpload } from "@/lib/files/uploads";
import { Refusal } from "@/lib/support/refusal";
import { GREY_JPEG, ringPng } from "../support/pictures";

const bytes = (text: string) => Buffer.from(text, "latin1");
const segment = (marker: number, content: Buffer) =>
  Buffer.concat([Buffer.from([0xff, marker, (content.length + 2) >> 8, (content.length + 2) & 255]), content]);

/** Little-endian, with two entries: the orientation, 6, and where the GPS data are. */
const EXIF = bytes(
  "Exif\0\0II*\0\x08\0\0\0\x02\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\x25\x88\x04\0\x01\0\0\0\x26\0\0\0\0\0\0\0PLACE",
);
const PHOTO = Buffer.concat([
  GREY_JPEG.subarray(0, 2),
  segment(0xe1, EXIF),
  segment(0xe1, bytes("http://ns.adobe.com/xap/1.0/\0PLACE")),
  segment(0xed, bytes("Photoshop 3.0\0PLACE")),
  GREY_JPEG.subarray(2, -2),
  segment(0xfe, bytes("PLACE")),
  GREY_JPEG.subarray(-2),
  bytes("A short video of the PLACE"),
]);
const pdf = (body: Buffer) =>
  Buffer.concat([bytes("%PDF-1.7\n1 0 obj\n<<>>\nstream\n"), body, bytes("\nendstream\n%%EOF\n")]);

test("a photo keeps its picture and which way is up, and loses every note", () => {
  const upright = bytes("Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0");
  // The first twenty bytes of the grey picture are its start and its JFIF segment.
  const expected = Buffer.concat([GREY_JPEG.subarray(0, 2), segment(0xe1, upright), GREY_JPEG.subarray(20)]);
  expect(cleanUpload(PHOTO)).toEqual({ type: "image/jpeg", bytes: expected });
  expect(cleanUpload(ringPng(20, 20, "PLACE")).bytes).toEqual(ringPng(20, 20));
});

test("a photo inside a PDF loses its notes, and nothing moves", () => {
  const sent = pdf(Buffer.concat([GREY_JPEG.subarray(0, 2), segment(0xe1, EXIF), GREY_JPEG.subarray(2)]));
  const blanked = pdf(
    Buffer.concat([GREY_JPEG.subarray(0, 2), segment(0xe1, Buffer.alloc(EXIF.length)), GREY_JPEG.subarray(2)]),
  );
  expect(cleanUpload(sent).bytes).toEqual(blanked);
});

test.each([
  [bytes("\0\0\0\x18ftypheic\0\0\0\0"), "HEIC"],
  [bytes("\0\0\0\x18ftypavif\0\0\0\0"), "AVIF"],
  [bytes("\0\0\0\x18ftypqt  \0\0\0\0"), "video"],
  [bytes("RIFF\x10\0\0\0WEBPVP8 "), "WEBP"],
  [bytes("II*\0\x08\0\0\0"), "TIFF"],
  [bytes("PK\x03\x04word/"), "Save it as a PDF"],
  [bytes('<?xml version="1.0"?><svg onload="alert(1)"/>'), "SVG"],
  [bytes("<html><script>alert(1)</script>"), "not a photo or a PDF"],
  [bytes(""), "empty"],
  [GREY_JPEG.subarray(0, -2), "cut short"],
  [ringPng().subarray(0, 90), "cut short"],
  [pdf(bytes("")).subarray(0, -7), "cut short"],
  [pdf(bytes("/Encrypt 5 0 R")), "locked"],
  [bytes(GREY_JPEG.toString("latin1").replace("\x08\0\x08\0\x08", "\x08\x40\0\x40\0")), "64 megapixels"],
])("a file that cannot be used is refused with its cause (%#)", (file, cause) => {
  expect(() => cleanUpload(file)).toThrow(cause);
});

test("a damaged file is taken or refused, and never a crash", () => {
  const damage = fc.array(fc.tuple(fc.nat(PHOTO.length - 1), fc.constantFrom(0, 1, 0xd8, 0xda, 0xe1, 0xff)), {
    maxLength: 4,
  });
  const property = fc.property(damage, fc.boolean(), (changes, isInPdf) => {
    const file = Buffer.from(PHOTO);
    for (const [at, byte] of changes) file[at] = byte;
    try {
      cleanUpload(isInPdf ? pdf(file) : file);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
