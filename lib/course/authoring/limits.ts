import { MB, megabytes } from "@/lib/files/limits";
import type { ZipLimits } from "@/lib/files/zip";

/** Not counting those archived. */
export const MOST_TEMPLATES = 1000;

export const COURSE_IMAGE_BYTES = 100 * MB;
/** Both as sent and as unpacked. */
export const LARGEST_ZIP_BYTES = 50 * MB;
export const MOST_ZIP_ENTRIES = 2000;

export const ZIP_LIMITS: ZipLimits = {
  bytes: LARGEST_ZIP_BYTES,
  entries: MOST_ZIP_ENTRIES,
  tooLarge: `An upload is at most ${megabytes(LARGEST_ZIP_BYTES)}, packed or unpacked. Send it in parts.`,
  tooManyEntries: `A zip holds at most ${MOST_ZIP_ENTRIES} files and folders.`,
  damaged: "This zip is damaged, has a password, or is packed in an unusual way. Make it again.",
};
