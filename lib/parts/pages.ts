/** The most photos and PDFs in one answer. */
export const MOST_PAGES = 12;
export const LONGEST_WRITTEN_ANSWER = 10_000;

/** An answer of photos or PDFs is text like any other: the ids of its uploads, in order, with spaces between. */
export function pageIds(answer: string): string[] {
  return answer.split(/\s+/).filter((id) => id !== "");
}

export function isPageId(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}

export function filesText(count: number): string {
  return count === 1 ? "1 file" : `${count} files`;
}
