// An answer of photos or PDFs is text like any other: the ids of its uploads, in order, with spaces between.

export const LONGEST_WRITTEN_ANSWER = 10_000;
/** The most photos and PDFs that can be added to one answer. */
export const MOST_PAGES = 12;
export const LARGEST_UPLOAD_MB = 10;
export const LARGEST_UPLOAD_BYTES = LARGEST_UPLOAD_MB * 1024 * 1024;
export const UPLOAD_TOO_LARGE = `A file is at most ${LARGEST_UPLOAD_MB} MB.`;
export const TOO_MANY_PAGES = `You can add at most ${MOST_PAGES} files here. Remove one, or put several pages in one PDF.`;

export type UploadType = "image/jpeg" | "image/png" | "application/pdf";

export function pageIds(answer: string): string[] {
  return answer.split(/\s+/).filter((id) => id !== "");
}

/** A UUID. A PDF's begins with f and a photo's does not, so a page can show either with no more to go on. */
export function isPageId(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

export function isPdfId(id: string): boolean {
  return id.startsWith("f");
}

export function newPageId(isPdf: boolean): string {
  // Not randomUUID, which browsers withhold without TLS.
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(29)), (byte) => (byte % 16).toString(16)).join("");
  return digits.replace(/^(.{7})(.{4})(.{3})(.{3})/, `${isPdf ? "f" : "a"}$1-$2-4$3-8$4-`);
}

/** The answer with one more file: in the place of `replaced` if that is there, and else last. */
export function withPage(answer: string, id: string, replaced?: string): string {
  const ids = pageIds(answer);
  const added = replaced && ids.includes(replaced) ? ids.map((it) => (it === replaced ? id : it)) : [...ids, id];
  return [...new Set(added)].join(" ");
}

/** What a page sent, followed by the stored files that it had never seen. So no device drops another's file. */
export function mergePages(stored: string, sent: string, seen: readonly string[]): string {
  const known = new Set(seen.flatMap(pageIds));
  return [...new Set([...pageIds(sent), ...pageIds(stored).filter((id) => !known.has(id))])].join(" ");
}

export function filesText(count: number): string {
  return count === 1 ? "1 file" : `${count} files`;
}
