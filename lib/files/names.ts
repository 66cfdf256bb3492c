/** A name that is safe as a file's on any system, and in a header. It is empty if the text has no Latin letter or digit. */
export function fileNameFrom(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9_]+/g, "-")
    .slice(0, 70)
    .replace(/^-|-$/g, "");
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? "";
}
