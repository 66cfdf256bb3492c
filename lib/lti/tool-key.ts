import "server-only";
import { createPrivateKey, createPublicKey, generateKeyPair, type KeyObject } from "node:crypto";
import { promisify } from "node:util";
import { eq } from "drizzle-orm";
import { calculateJwkThumbprint, type JWK, type JWTPayload, SignJWT } from "jose";
import { db } from "@/db/connection";
import { serviceSecrets } from "@/db/schema/accounts";
import { serviceSecret } from "@/lib/auth/secrets";

const SECRET_NAME = "lti-key";
const SIGNATURE_LASTS_S = 300;

async function privateKey(): Promise<KeyObject> {
  const [stored] = await db().select().from(serviceSecrets).where(eq(serviceSecrets.name, SECRET_NAME));
  if (stored) return createPrivateKey(stored.value);
  const made = await promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
  const pem = made.privateKey.export({ type: "pkcs8", format: "pem" }).toString();
  // Another instance may have been quicker, and then its key stands.
  return createPrivateKey(await serviceSecret(SECRET_NAME, () => pem));
}

async function publicHalf(key: KeyObject): Promise<JWK> {
  const jwk = createPublicKey(key).export({ format: "jwk" }) as JWK;
  return { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: "RS256", use: "sig" };
}

export async function toolKeySet(): Promise<{ keys: JWK[] }> {
  return { keys: [await publicHalf(await privateKey())] };
}

export async function signAsTool(claims: JWTPayload): Promise<string> {
  const key = await privateKey();
  // A little early, for a platform whose clock is behind.
  const issuedAt = Math.floor(Date.now() / 1000) - 5;
  return new SignJWT(claims)
    .setProtectedHeader({ alg: "RS256", typ: "JWT", kid: (await publicHalf(key)).kid })
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + SIGNATURE_LASTS_S)
    .sign(key);
}
