import type { IncomingMessage, ServerResponse } from "node:http";
import { type GetTokenParams, getToken } from "next-auth/jwt";
import type { RefusalCode } from "@/lib/support/refusal";
import { declaredSize, LARGEST_REQUEST_BYTES, sizeText, uploadLimit, watchSize } from "./body-size";
import { isFromOwnPage, isWrite, verifiesItself } from "./cross-site";
import { frameAncestors } from "./frame-ancestors";
import { setSecurityHeaders } from "./security-headers";
import { admitSignUp } from "./sign-up-limit";

export interface Site {
  publicUrl: string;
  authSecret: string;
  isDevelopment?: boolean;
}

interface Rejection {
  status: number;
  code: RefusalCode;
  error: string;
}

const UPLOAD_POLICY = "sandbox allow-downloads; default-src 'none'; style-src 'unsafe-inline'";

/** A caller who is cut off while still sending never reads the reply. */
const LINGER_MS = 5000;

/** The checks that every request passes before the application sees it. False if it has been answered here. */
export async function admitRequest(request: IncomingMessage, response: ServerResponse, site: Site): Promise<boolean> {
  setSecurityHeaders(request, response, {
    isDevelopment: site.isDevelopment,
    isBehindTls: isBehindTls(site),
    platforms: await frameAncestors(),
  });
  // A route cannot replace a header that is set here. Whatever a student's file holds, it may load and run nothing.
  if (pathOf(request)?.startsWith("/api/uploads/")) response.setHeader("Content-Security-Policy", UPLOAD_POLICY);
  const rejection = await rejectionOf(request, response, site);
  if (rejection) reject(request, response, rejection);
  return !response.headersSent;
}

function isBehindTls({ publicUrl }: Site): boolean {
  return publicUrl.startsWith("https:");
}

async function rejectionOf(request: IncomingMessage, response: ServerResponse, site: Site): Promise<Rejection | null> {
  const path = pathOf(request);
  if (path === null) return { status: 400, code: "invalid", error: "The address is malformed." };

  if (isWrite(request) && !verifiesItself(request, path)) {
    if (!isFromOwnPage(request, site.publicUrl)) {
      return { status: 403, code: "forbidden", error: `Changes are taken only from pages at ${site.publicUrl}.` };
    }
    // Next.js compares these two itself, and a proxy may have passed on neither name that the browser used.
    if (request.headers.origin) request.headers["x-forwarded-host"] = new URL(request.headers.origin).host;
  }

  const size = declaredSize(request);
  if (size === undefined || size > LARGEST_REQUEST_BYTES) {
    const upload = uploadLimit(path);
    const limit = upload && (await isSignedIn(request, site)) ? upload : LARGEST_REQUEST_BYTES;
    const error = `This request is at most ${sizeText(limit)}${upload && limit < upload ? " until you sign in" : ""}.`;
    const tooLarge: Rejection = { status: 413, code: "invalid", error };
    if (size === undefined) watchSize(request, limit, () => reject(request, response, tooLarge));
    else if (size > limit) return tooLarge;
  }

  return isWrite(request) && path.startsWith("/join/") ? signUpRejection(request) : null;
}

/** With dot segments and escapes resolved, so that no other spelling of a path gets other rules. */
function pathOf({ url = "" }: IncomingMessage): string | null {
  try {
    return decodeURI(new URL(url.startsWith("/") ? `http://host${url}` : url).pathname);
  } catch {
    return null;
  }
}

/** By the cookie's seal alone. What its holder may do is for the application to say. */
async function isSignedIn({ headers }: IncomingMessage, site: Site): Promise<boolean> {
  const cookies = Object.fromEntries((headers.cookie ?? "").split(";").map((pair) => pair.trim().split("=")));
  const req = { cookies, headers: {} } as GetTokenParams["req"];
  return (await getToken({ req, secret: site.authSecret, secureCookie: isBehindTls(site) })) !== null;
}

async function signUpRejection({ headers }: IncomingMessage): Promise<Rejection | null> {
  try {
    if (await admitSignUp(String(headers["x-brakepoint-address"]), new Date())) return null;
    return { status: 429, code: "too-many", error: "Too many sign-ups have come from this network. Try again later." };
  } catch {
    // The sign-up needs the database too, and tells of its absence in the usual way.
    return null;
  }
}

function reject(request: IncomingMessage, response: ServerResponse, { status, ...failure }: Rejection): void {
  if (!response.headersSent) {
    // The caller of a server action is handed a plain reply as its error's message.
    const isAction = "next-action" in request.headers;
    response.writeHead(status, {
      "content-type": isAction ? "text/plain" : "application/json",
      "cache-control": "no-store",
    });
    response.end(isAction ? failure.error : JSON.stringify(failure));
  }
  if (status !== 413) return;
  request.resume();
  const cutOff = setTimeout(() => request.destroy(), LINGER_MS).unref();
  request.once("end", () => clearTimeout(cutOff));
}
