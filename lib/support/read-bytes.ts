export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Reads a body whole. It throws `tooLarge()` as soon as more than `limit` bytes have come. */
export async function readBytes(chunks: Chunks | null, limit: number, tooLarge: () => Error): Promise<Buffer> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    kept.push(chunk);
  }
  return Buffer.concat(kept);
}
