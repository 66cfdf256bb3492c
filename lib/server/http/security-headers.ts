import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** Anything else could add a source or a directive of its own. */
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(:\d+)?$/i;

export function contentSecurityPolicy(
  nonce: string,
  platforms: readonly string[],
  isDevelopment: boolean = false,
): string {
  const origins = platforms.filter((origin) => PLAIN_ORIGIN.test(origin));
  return [
    "default-src 'self'",
    // In development React rebuilds the server's stack traces with eval.
    `script-src 'self' 'nonce-${nonce}'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    // KaTeX and CodeMirror write styles inline.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    `form-action ${["'self'", ...origins].join(" ")}`,
    `frame-ancestors ${origins.join(" ") || "'none'"}`,
  ].join("; ");
}

const REGISTRATION = /^\/api\/lti\/register\/[\w-]+(\?|$)/;

/** An LMS frames this page before it is registered. The page takes no cookie's word, and leads nowhere. */
function registrationPolicy(nonce: string): string {
  return `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;
}

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  {
    isBehindTls,
    platforms,
    isDevelopment,
  }: { isBehindTls: boolean; platforms: readonly string[]; isDevelopment?: boolean },
): void {
  const nonce = randomBytes(16).toString("base64");
  const policy = REGISTRATION.test(request.url ?? "")
    ? registrationPolicy(nonce)
    : contentSecurityPolicy(nonce, platforms, isDevelopment);
  // Next.js takes the nonce for its scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  // Set-up and joining links hold secrets.
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  if (!isBehindTls) return;
  response.setHeader("Strict-Transport-Security", "max-age=31536000");
  secureCookies(response);
}

/** Done as the headers leave, so that no code that sets a cookie can forget it. */
function secureCookies(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (...args: unknown[]) => {
    const cookies = [response.getHeader("set-cookie") ?? []].flat().map(String);
    const secured = cookies.map((cookie) => (/;\s*secure\s*(;|$)/i.test(cookie) ? cookie : `${cookie}; Secure`));
    if (secured.length > 0) response.setHeader("Set-Cookie", secured);
    return writeHead(...args);
  };
}
