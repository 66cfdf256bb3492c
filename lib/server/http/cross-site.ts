import type { IncomingMessage } from "node:http";

/** Other sites may post to what lies under these, which takes no cookie's word but verifies a signed token. */
export const SELF_VERIFYING_PATHS: readonly string[] = ["/api/lti/"];

export function isWrite({ method = "" }: IncomingMessage): boolean {
  return !["GET", "HEAD", "OPTIONS"].includes(method);
}

export function verifiesItself({ headers }: IncomingMessage, path: string): boolean {
  // Next.js runs a server action whatever the path that it is sent to.
  return !headers["next-action"] && SELF_VERIFYING_PATHS.some((prefix) => path.startsWith(prefix));
}

/** A browser names a write's source in one header or both. A caller that sends neither has nobody's cookies to abuse. */
export function isFromOwnPage({ headers }: IncomingMessage, publicUrl: string): boolean {
  const { origin, host, "sec-fetch-site": site, "x-forwarded-host": forwardedHost } = headers;
  if (site !== undefined && site !== "same-origin" && site !== "none") return false;
  if (origin === undefined || origin === publicUrl) return true;
  // The service may be reached under another name too, as localhost for 127.0.0.1, but never with less TLS.
  const source = URL.parse(origin);
  if (!source || (publicUrl.startsWith("https:") && source.protocol !== "https:")) return false;
  return source.host === host || source.host === forwardedHost;
}
