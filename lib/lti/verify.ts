import { createRemoteJWKSet, customFetch, errors, type JWTPayload, type JWTVerifyGetKey, jwtVerify } from "jose";
import { LRUCache } from "lru-cache";
import type { LaunchMessage } from "@/db/schema/lti";
import { Refusal } from "@/lib/support/refusal";
import { readMessage } from "./message";
import { isOwnAddress, type Platform } from "./platform";
import { complaintOf, PlatformFault, request } from "./request";

const CLOCK_TOLERANCE_S = 60;
const OLDEST_TOKEN_S = 600;

async function fetchKeys(url: string): Promise<Response> {
  const reply = await request(url);
  if (reply.status !== 200)
    throw new PlatformFault(`The LMS did not give its public keys (${complaintOf(reply)}).`, "outage");
  return new Response(reply.text);
}

/** Each keeps its keys for ten minutes, and fetches them again on meeting one that it does not know. */
const keySets = new LRUCache<string, JWTVerifyGetKey>({
  max: 100,
  memoMethod: (url) => createRemoteJWKSet(new URL(url), { cooldownDuration: 0, [customFetch]: fetchKeys }),
});

const refused = (why: string): Refusal => new Refusal("forbidden", `The launch was refused: ${why}.`);

function explained(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof errors.JWTExpired) return refused("it has expired");
  if (!(error instanceof errors.JWTClaimValidationFailed))
    return refused("it is not signed (RS256) with one of the platform's keys");
  if (error.claim === "iss") return refused("it comes from another issuer");
  if (error.claim === "aud") return refused("it is meant for another tool");
  return refused(
    error.reason === "missing" ? `it has no "${error.claim}"` : "its time is wrong by this server's clock",
  );
}

async function signedClaims(platform: Platform, token: string, now: Date): Promise<JWTPayload> {
  const keyFor: JWTVerifyGetKey = (header, jws) => {
    if (!header.kid) throw refused("it names no key");
    return keySets.memo(platform.keySetUrl)(header, jws);
  };
  const { payload } = await jwtVerify(token, keyFor, {
    algorithms: ["RS256"],
    issuer: platform.issuer,
    audience: platform.clientId,
    requiredClaims: ["exp", "iat", "nonce"],
    maxTokenAge: OLDEST_TOKEN_S,
    clockTolerance: CLOCK_TOLERANCE_S,
    currentDate: now,
  }).catch((error: unknown) => Promise.reject(explained(error)));
  return payload;
}

export async function verifyLaunch(
  platform: Platform,
  token: string,
  nonce: string,
  now: Date,
): Promise<LaunchMessage> {
  const claims = await signedClaims(platform, token, now);
  const needsParty = claims.azp !== undefined || [claims.aud].flat().length > 1;
  if (needsParty && claims.azp !== platform.clientId) throw refused("it is meant for another tool");
  if (claims.nonce !== nonce) throw refused("it answers another request");
  const message = readMessage(claims);
  if (!platform.deploymentIds.includes(message.deploymentId))
    throw refused(`the deployment "${message.deploymentId}" is not registered. An administrator can add it`);
  if (message.deepLinking && !isOwnAddress(platform, message.deepLinking.returnUrl))
    throw refused("its return address is not at one of the platform's site addresses. An administrator can add it");
  return message;
}
