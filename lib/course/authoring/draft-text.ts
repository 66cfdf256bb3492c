import { parseDocument, stringify } from "yaml";
import { Refusal } from "@/lib/support/refusal";
import { LARGEST_TEMPLATE_BYTES, TOO_LARGE } from "@/lib/templates/yaml-source";

// A draft may be broken or hostile, so the service reads no more of it than a line here and there.

const TITLE_LINE = /^["']?title["']? {0,9}:.{0,300}(?:\n {1,9}.{0,200}){0,3}/m;
const IMAGE_FILE = /(\bfile["']? {0,9}: {1,9}["']?)([^\n"',{}]{1,200}?\.(?:png|jpe?g))(?![\w.])/gi;

export function blankDraft(title: string): string {
  return `format: 1\n${stringify({ title }, { lineWidth: 0 })}\nstatement: ""\n`;
}

export function titleOf(source: string): string {
  const title: unknown = parseDocument(TITLE_LINE.exec(source)?.[0] ?? "", { logLevel: "silent" }).get("title");
  const text = typeof title === "string" || typeof title === "number" ? String(title) : "";
  return (
    text
      .replace(/\p{Cc}/gu, " ")
      .trim()
      .slice(0, 200) || "Untitled"
  );
}

export function imagesNamedIn(source: string): string[] {
  return [...source.matchAll(IMAGE_FILE)].map((found) => found[2] as string);
}

export function withImagesRenamed(source: string, rename: (file: string) => string): string {
  return source.replace(IMAGE_FILE, (_, key: string, file: string) => key + rename(file));
}

export function storableDraft(source: string): string {
  if (Buffer.byteLength(source) > LARGEST_TEMPLATE_BYTES) throw new Refusal("invalid", TOO_LARGE);
  if (source.includes("\0")) throw new Refusal("invalid", "This is not text: it holds a null character.");
  return source.toWellFormed().replace(/\r\n?/g, "\n");
}
