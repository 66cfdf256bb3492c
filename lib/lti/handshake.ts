import "server-only";
import { and, eq, gt, isNotNull, lte } from "drizzle-orm";
import { db } from "@/db/connection";
import { type LaunchMessage, ltiLaunches, ltiPlatforms } from "@/db/schema/lti";
import { publicUrl } from "@/lib/auth/public-url";
import { randomToken, sha256 } from "@/lib/auth/secrets";
import { isId } from "@/lib/support/ids";
import { Refusal } from "@/lib/support/refusal";
import { TOOL_PATH } from "./names";
import type { Platform } from "./platform";
import { verifyLaunch } from "./verify";

const LOGIN_LASTS_S = 600;
/** Long enough to sign in, link a course and choose an assignment. */
export const LAUNCH_LASTS_S = 1800;

/** Only a browser that both began a launch and delivered its token has all of this. */
export interface LaunchProof {
  state: string;
  ticket: string;
  browserSecret: string | undefined;
}

export interface Launch {
  id: string;
  platform: Platform;
  message: LaunchMessage;
  userId: string | null;
}

export function spentLaunch(): Refusal {
  return new Refusal("forbidden", "This launch has been used or has expired.");
}

const after = (now: Date, seconds: number): Date => new Date(now.getTime() + seconds * 1000);

async function platformFor(login: URLSearchParams): Promise<Platform> {
  const issuer = login.get("iss");
  const clientId = login.get("client_id");
  const deploymentId = login.get("lti_deployment_id") ?? login.get("deployment_id");
  if (!issuer || !login.get("login_hint")) throw new Refusal("invalid", "The LMS sent no issuer or no login hint.");
  const registered = (await db().select().from(ltiPlatforms)).filter(
    (platform) => platform.issuer === issuer && (!clientId || platform.clientId === clientId),
  );
  if (registered.length === 0)
    throw new Refusal("not-found", "No platform with this issuer and client ID is registered. Ask an administrator.");
  // The client ID may be left out, and every hosted Canvas has the same issuer.
  const [platform, another] = registered.filter(
    ({ deploymentIds }) => registered.length === 1 || deploymentIds.includes(deploymentId ?? ""),
  );
  if (!platform || another)
    throw new Refusal("invalid", "Several platforms have this issuer, and the LMS did not say which one it is.");
  return platform;
}

/** Answers the platform's first request. The browser is to keep the secret in a cookie. */
export async function beginLaunch(
  login: URLSearchParams,
  now: Date,
): Promise<{ state: string; browserSecret: string }> {
  const platform = await platformFor(login);
  const browserSecret = randomToken();
  await db().delete(ltiLaunches).where(lte(ltiLaunches.expiresAt, now));
  const [launch] = await db()
    .insert(ltiLaunches)
    .values({
      platformId: platform.id,
      browserHash: sha256(browserSecret),
      nonce: randomToken(),
      expiresAt: after(now, LOGIN_LASTS_S),
    })
    .returning();
  return { state: launch?.id as string, browserSecret };
}

async function liveLaunch(state: string, now: Date): Promise<typeof ltiLaunches.$inferSelect & { platform: Platform }> {
  if (!isId(state)) throw spentLaunch();
  const [found] = await db()
    .select()
    .from(ltiLaunches)
    .innerJoin(ltiPlatforms, eq(ltiPlatforms.id, ltiLaunches.platformId))
    .where(and(eq(ltiLaunches.id, state), gt(ltiLaunches.expiresAt, now)));
  if (!found) throw spentLaunch();
  return { ...found.lti_launches, platform: found.lti_platforms };
}

/** Where the platform is asked for its token. Null if the browser did not keep the cookie. */
export async function authorizationUrl(
  { state, browserSecret }: Omit<LaunchProof, "ticket">,
  login: URLSearchParams,
  now: Date,
): Promise<string | null> {
  const { platform, nonce, browserHash } = await liveLaunch(state, now);
  if (!nonce) throw spentLaunch();
  if (sha256(browserSecret ?? "") !== browserHash) return null;
  const url = new URL(platform.authUrl);
  const parameters = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: platform.clientId,
    redirect_uri: publicUrl(TOOL_PATH.launch),
    login_hint: login.get("login_hint"),
    lti_message_hint: login.get("lti_message_hint"),
    state,
    nonce,
  };
  for (const [name, value] of Object.entries(parameters)) if (value !== null) url.searchParams.set(name, value);
  return url.href;
}

/** Verifies the platform's token and spends the nonce. Gives the ticket. */
export async function receiveToken(state: string, token: string, now: Date): Promise<string> {
  const { platform, nonce } = await liveLaunch(state, now);
  if (!nonce) throw spentLaunch();
  const message = await verifyLaunch(platform, token, nonce, now);
  const ticket = randomToken();
  const spent = await db()
    .update(ltiLaunches)
    .set({ nonce: null, message, ticketHash: sha256(ticket), expiresAt: after(now, LAUNCH_LASTS_S) })
    .where(and(eq(ltiLaunches.id, state), isNotNull(ltiLaunches.nonce)))
    .returning({ id: ltiLaunches.id });
  if (spent.length === 0) throw spentLaunch();
  return ticket;
}

export async function provenLaunch({ state, ticket, browserSecret }: LaunchProof, now: Date): Promise<Launch> {
  const { id, platform, message, userId, ticketHash, browserHash } = await liveLaunch(state, now);
  if (!message || sha256(ticket) !== ticketHash) throw spentLaunch();
  if (sha256(browserSecret ?? "") !== browserHash)
    throw new Refusal("forbidden", "This launch was begun in another browser, or this one did not keep its cookie.");
  return { id, platform, message, userId };
}
