import "server-only";
import { cookies, headers } from "next/headers";
import { type GetTokenParams, getToken } from "next-auth/jwt";
import { cache } from "react";
import { type Actor, findActor } from "@/lib/auth/actor";
import { openToken } from "@/lib/auth/session-token";
import { testStudent } from "@/lib/course/demo/student-view";
import { demoPerson } from "@/lib/course/demo/view-as";
import { Refusal } from "@/lib/support/refusal";

/** Holds `role:courseId` in a demo, or `copy:courseId:copyId`. It grants nothing: the right to use it is checked on each request. */
export const VIEW_AS_COOKIE = "brakepoint-view-as";

export interface Session {
  /** Whom the request acts as: the person signed in, or the made-up person they are viewing a course as. */
  actor: Actor;
  self: Actor;
}

export const currentSession = cache(async (): Promise<Session | undefined> => {
  const jar = await cookies();
  const req = { cookies: jar, headers: {} } as unknown as GetTokenParams["req"];
  const token = await getToken({ req, decode: openToken });
  const self = await findActor(token?.sub, token?.signInEpoch);
  if (!self) return undefined;

  const [role, courseId = "", copyId = ""] = jar.get(VIEW_AS_COOKIE)?.value.split(":") ?? [];
  if (role !== "student" && role !== "ta" && role !== "copy") return { self, actor: self };
  try {
    return {
      self,
      actor: await (role === "copy" ? testStudent(self, courseId, copyId) : demoPerson(self, courseId, role)),
    };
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
