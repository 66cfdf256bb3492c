import "server-only";
import { cookies, headers } from "next/headers";
import { type GetTokenParams, getToken } from "next-auth/jwt";
import { cache } from "react";
import { type Actor, findActor } from "@/lib/auth/actor";
import { randomToken, sha256 } from "@/lib/auth/secrets";
import { openToken } from "@/lib/auth/session-token";
import { testStudent } from "@/lib/course/demo/student-view";
import { demoPerson } from "@/lib/course/demo/view-as";
import { Refusal } from "@/lib/support/refusal";

/** Holds `role:courseId` in a demo, or `copy:courseId:copyId`. It grants nothing: the right to use it is checked on each request. */
export const VIEW_AS_COOKIE = "brakepoint-view-as";

const DEVICE_COOKIE = "brakepoint-device";
const YEAR_IN_SECONDS = 365 * 24 * 3600;

/** The cookie is never stored, so a backup cannot be used to pass as an admitted device. */
function deviceKey(cookie: string | undefined): string {
  return cookie ? sha256(cookie).slice(0, 32) : "";
}

/** For a route: the same person, on a browser that is known from now on. */
export async function onKnownDevice(actor: Actor): Promise<Actor> {
  if (!actor.origin || actor.origin.device) return actor;
  const cookie = randomToken();
  (await cookies()).set(DEVICE_COOKIE, cookie, { httpOnly: true, sameSite: "lax", maxAge: YEAR_IN_SECONDS });
  return { ...actor, origin: { ...actor.origin, device: deviceKey(cookie) } };
}

export interface Session {
  /** Whom the request acts as: the person signed in, or the made-up person they are viewing a course as. */
  actor: Actor;
  self: Actor;
}

export const currentSession = cache(async (): Promise<Session | undefined> => {
  const jar = await cookies();
  const req = { cookies: jar, headers: {} } as unknown as GetTokenParams["req"];
  const token = await getToken({ req, decode: openToken });
  const person = await findActor(token?.sub, token?.signInEpoch);
  if (!person) return undefined;
  const userAgent = (await headers()).get("user-agent") ?? "";
  const origin = { address: await callerAddress(), device: deviceKey(jar.get(DEVICE_COOKIE)?.value), userAgent };
  const self = { ...person, origin };

  const [role, courseId = "", copyId = ""] = jar.get(VIEW_AS_COOKIE)?.value.split(":") ?? [];
  if (role !== "student" && role !== "ta" && role !== "copy") return { self, actor: self };
  try {
    const actor = await (role === "copy" ? testStudent(self, courseId, copyId) : demoPerson(self, courseId, role));
    return { self, actor: { ...actor, origin } };
  } catch (error) {
    if (error instanceof Refusal) return { self, actor: self };
    throw error;
  }
});

export async function requireSession(): Promise<Session> {
  const session = await currentSession();
  if (!session) throw new Refusal("signed-out", "Your sign-in has expired. Sign in again.");
  return session;
}

/** The caller's network address, as the web server stamped it. */
export async function callerAddress(): Promise<string> {
  return (await headers()).get("x-brakepoint-address") ?? "";
}
