/** Eight hex digits that tell contents apart (FNV-1a). It is no secret, and a browser works it out at once. */
export function shortHash(content: string | Uint8Array): string {
  let hash = 0x811c9dc5;
  for (const byte of typeof content === "string" ? new TextEncoder().encode(content) : content) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}
