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
  /** Null unless the provider says that it has verified it, or is trusted for its domain. */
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
  // The rest are Entra ID's: whether the owner of the address's domain is verified, and whose user this is.
  xms_edov: z.unknown().optional(),
  tid: z.unknown().optional(),
  idp: z.unknown().optional(),
  acct: z.unknown().optional(),
});
type Claims = z.output<typeof claimsSchema>;
type RawClaims = Record<string, unknown>;

/** Undefined if the provider says nothing either way. Some send a flag as text. */
function saysVerified({ email_verified, xms_edov }: RawClaims): boolean | undefined {
  if (email_verified != null) return email_verified === true || email_verified === "true";
  return xms_edov == null ? undefined : /^(true|1)$/i.test(String(xms_edov));
}

/** A guest's address comes from another directory, whose owner may have typed anything. */
function isEntraGuest({ iss, tid, idp, acct }: Claims): boolean {
  return (
    typeof tid === "string" && (String(acct) === "1" || (idp != null && idp !== iss && !String(idp).includes(tid)))
  );
}

function verifiedEmailOf(claims: Claims, trustedDomains: readonly string[]): string | null {
  const verdict = saysVerified(claims);
  if (claims.email && verdict !== undefined) return verdict ? claims.email : null;
  if (isEntraGuest(claims)) return null;
  // Entra ID sends no `email` for someone without a mailbox. Elsewhere, people may choose their own user name.
  const email = claims.email ?? (claims.tid ? emailInput.safeParse(claims.preferred_username).data : undefined);
  return email && trustedDomains.includes(email.slice(email.lastIndexOf("@") + 1)) ? email : null;
}

export function personFrom(rawClaims: unknown, trustedDomains: readonly string[] = []): ProviderPerson {
  const claims = claimsSchema.parse(rawClaims);
  const { iss, sub, name, given_name, family_name, preferred_username, email } = claims;
  const joined = [given_name, family_name].filter(Boolean).join(" ");
  return {
    issuer: iss,
    subject: sub,
    name: (name || joined || preferred_username || email || "Unnamed person").slice(0, 120),
    verifiedEmail: verifiedEmailOf(claims, trustedDomains),
  };
}

function hasJudgedEmail(claims: RawClaims): boolean {
  return Boolean(claims.email) && saysVerified(claims) !== undefined;
}

/** An address and what is said of it come from the same place, so one is never paired with another's flag. */
export function withUserInfo(token: RawClaims, userInfo: RawClaims): RawClaims {
  const { email, email_verified, xms_edov } = hasJudgedEmail(userInfo) || !token.email ? userInfo : token;
  // A "no" in the token holds for any address of which nothing else is said.
  const isDenied = saysVerified(token) === false && saysVerified({ email_verified, xms_edov }) === undefined;
  return { ...userInfo, ...token, email, email_verified: isDenied ? false : email_verified, xms_edov };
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
        if ((claims.name && hasJudgedEmail(claims)) || !client.issuer.metadata.userinfo_endpoint) return claims;
        // This checks that it is about the same subject.
        return withUserInfo(claims, await client.userinfo(signed));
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
