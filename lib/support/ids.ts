import { notFound } from "./refusal";

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function isId(text: unknown): text is string {
  return typeof text === "string" && UUID.test(text);
}

/** An id from an address bar can be anything, and Postgres throws on a malformed one. */
export function checkedId(text: string, what: string): string {
  if (!isId(text)) throw notFound(what);
  return text;
}
