import "server-only";
import { cookies } from "next/headers";
import { decode, encode } from "next-auth/jwt";
import { SIGN_IN_LASTS_S } from "@/lib/auth/options";
import { publicUrl } from "@/lib/auth/public-url";
import { enterLaunch } from "@/lib/course/lms/launch";
import { log } from "@/lib/log/log";
import { LAUNCH_LASTS_S, type LaunchProof } from "@/lib/lti/handshake";
import { isId } from "@/lib/support/ids";
import { failureOf } from "./failure";
import { currentSession, VIEW_AS_COOKIE } from "./session";

type LaunchAddress = Omit<LaunchProof, "browserSecret">;

const REFUSAL_SALT = "lti refusal";

const isBehindTls = (): boolean => publicUrl("").startsWith("https:");

/** One for each launch, so that several tabs can launch at once. */
const launchCookie = (state: string): string => `${isBehindTls() ? "__Host-" : ""}brakepoint-launch-${state}`;

/** Lax like the sign-in's own cookie, so a frame that can keep this one can keep that. */
async function setCookie(name: string, value: string, maxAge: number): Promise<void> {
  (await cookies()).set(name, value, { httpOnly: true, sameSite: "lax", path: "/", secure: isBehindTls(), maxAge });
}

export function keepBrowserSecret(state: string, secret: string): Promise<void> {
  return setCookie(launchCookie(state), secret, LAUNCH_LASTS_S);
}

export async function proofOf({ state, ticket }: LaunchAddress): Promise<LaunchProof> {
  return { state, ticket, browserSecret: isId(state) ? (await cookies()).get(launchCookie(state))?.value : undefined };
}

export function launchPage({ state, ticket }: LaunchAddress): string {
  return `/lti/launch?${new URLSearchParams({ state, ticket })}`;
}

/** Signs in whoever launched, with next-auth's own cookie, and gives the path to go on to. */
export async function enter(address: LaunchAddress, choice?: "connect" | "new"): Promise<string> {
  const self = (await currentSession())?.self;
  const { signedIn, destination } = await enterLaunch(await proofOf(address), { self, choice }, new Date());
  if (signedIn) {
    const token = { sub: signedIn.id, signInEpoch: signedIn.signInEpoch };
    const sealed = await encode({ token, secret: process.env.NEXTAUTH_SECRET as string, maxAge: SIGN_IN_LASTS_S });
    await setCookie(`${isBehindTls() ? "__Secure-" : ""}next-auth.session-token`, sealed, SIGN_IN_LASTS_S);
    (await cookies()).delete(VIEW_AS_COOKIE);
  }
  if (!destination) return launchPage(address);
  await setCookie(launchCookie(address.state), "", 0);
  const { courseId, assignmentId } = destination;
  return `/courses/${courseId}${assignmentId ? `/assignments/${assignmentId}` : ""}`;
}

/** Sealed, so that nobody can make the service show words of their own. */
async function refusalPage(error: unknown): Promise<string> {
  const { code, error: message } = failureOf(error);
  if (code !== "unavailable") log.warn({ reason: message }, "A launch was refused");
  const secret = process.env.NEXTAUTH_SECRET as string;
  return `/lti/refused?why=${await encode({ token: { message }, secret, salt: REFUSAL_SALT })}`;
}

export async function refusalText(sealed: string | undefined): Promise<string | undefined> {
  const secret = process.env.NEXTAUTH_SECRET as string;
  const opened = await decode({ token: sealed, secret, salt: REFUSAL_SALT }).catch(() => null);
  return opened?.message as string | undefined;
}

/** A step of a launch. It takes a query or a form, and sends the browser on to the address that `run` gives. */
export function launchRoute(
  run: (fields: URLSearchParams) => Promise<string>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    const fields = new URLSearchParams(request.method === "POST" ? await request.text() : new URL(request.url).search);
    const location = await run(fields).catch(refusalPage);
    const headers = { location: new URL(location, publicUrl("")).href, "cache-control": "no-store" };
    return new Response(null, { status: 303, headers });
  };
}
