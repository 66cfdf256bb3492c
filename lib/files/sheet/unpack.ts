import { MB } from "../limits";
import { unzip, type ZipLimits } from "../zip";

export const DAMAGED_WORKBOOK = "The workbook is damaged. Open it and save it again, as xlsx or CSV.";
const TOO_LARGE = "The workbook unpacks to more than 64 MB or 1,000 parts. Save just the one sheet, as CSV.";

const LIMITS: ZipLimits = {
  bytes: 64 * MB,
  entries: 1000,
  tooLarge: TOO_LARGE,
  tooManyEntries: TOO_LARGE,
  damaged: DAMAGED_WORKBOOK,
};

/** A workbook's XML parts, by path. */
export async function unpackXml(bytes: Uint8Array): Promise<Map<string, string>> {
  const parts = await unzip(Buffer.from(bytes), LIMITS, (path) => /\.(xml|rels)$/.test(path));
  return new Map(parts.map((part) => [part.path, part.bytes.toString()]));
}
