import type { IncomingMessage } from "node:http";

const GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

export function takesGzip({ headers }: IncomingMessage): boolean {
  return GZIP.test(headers["accept-encoding"] ?? "");
}
