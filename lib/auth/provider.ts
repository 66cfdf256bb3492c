import type { OAuthConfig } from "next-auth/providers/oauth";
import * as z from "zod";
import { StartupError } from "@/db/startup-error";
import { emailInput, lineOfText } from "@/lib/support/inputs";
import type { ProviderSettings } from "./sign-in-settings";

export const PROVIDER_ID = "oidc";
const PATIENCE_MS = 10_000;

/** Someone whom the provider has just signed in. */
export interface ProviderPerson {
  issuer: string;
  subject: string;
  name: string;
  /** Null unless the provider says that it has verified it. */
  verifiedEmail: string | null;
}

const someName = lineOfText("a name", 120).optional().catch(undefined);
const claimsSchema = z.object({
  iss: z.string(),
  sub: z.string().min(1).max(255),
  name: someName,
  given_name: someName,
  family_name: someName,
  preferred_username: someName,
  email: emailInput.optional().catch(undefined),
  email_verified: z.unknown().optional(),
});

export function personFrom(rawClaims: unknown): ProviderPerson {
  const { iss, sub, name, given_name, family_name, preferred_username, email, email_verified } =
    claimsSchema.parse(rawClaims);
  const joined = [given_name, family_name].filter(Boolean).join(" ");
  return {
    issuer: iss,
    subject: sub,
    name: (name || joined || preferred_username || email || "Unnamed person").slice(0, 120),
    verifiedEmail: email && email_verified === true ? email : null,
  };
}

const withoutSlash = (issuer: string): string => issuer.replace(/\/$/, "");
const discoveryUrl = (issuer: string): string => `${withoutSlash(issuer)}/.well-known/openid-configuration`;

export function oidcProvider({ name, issuer, clientId, clientSecret }: ProviderSettings): OAuthConfig<{ sub: string }> {
  return {
    id: PROVIDER_ID,
    name,
    type: "oauth",
    wellKnown: discoveryUrl(issuer),
    clientId,
    clientSecret: clientSecret ?? undefined,
    client: clientSecret ? {} : { token_endpoint_auth_method: "none" },
    authorization: { params: { scope: "openid email profile" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: PATIENCE_MS },
    userinfo: {
      // Many providers keep the name and address out of the ID token.
      async request({ client, tokens }) {
        const signed = tokens as Parameters<typeof client.userinfo>[0] & { claims(): Record<string, unknown> };
        const claims = signed.claims();
        const isComplete = claims.name && claims.email && claims.email_verified !== undefined;
        if (isComplete || !client.issuer.metadata.userinfo_endpoint) return claims;
        // This checks that it is about the same subject. An address is never paired with another's `email_verified`.
        const more = await client.userinfo(signed);
        const { email, email_verified } = more.email && more.email_verified !== undefined ? more : claims;
        return { ...more, ...claims, email, email_verified } as Record<string, unknown>;
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}

/** Refuses a wrong issuer. Gives a warning if the provider is only away, which must not keep the service down. */
export async function checkProvider({ issuer }: ProviderSettings): Promise<string | null> {
  const url = discoveryUrl(issuer);
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => null);
  if (!response || response.status >= 500 || response.status === 429)
    return `The provider at OIDC_ISSUER does not answer at ${url}. Single sign-on fails until it does.`;
  const described = z.object({ issuer: z.string() }).safeParse(await response.json().catch(() => null)).data;
  if (!described)
    throw new StartupError(
      `OIDC_ISSUER is no OpenID Connect provider: ${url} does not describe one (${response.status}).`,
    );
  if (withoutSlash(described.issuer) !== withoutSlash(issuer))
    throw new StartupError(`OIDC_ISSUER must be what the provider calls itself, ${JSON.stringify(described.issuer)}.`);
  return null;
}
