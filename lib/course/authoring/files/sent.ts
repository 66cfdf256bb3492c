import type { Chunks } from "@/lib/support/read-bytes";

/** A file on its way in. Nothing of it is read until the sender's role has been checked. */
export interface SentFile {
  name: string;
  chunks: Chunks;
}
