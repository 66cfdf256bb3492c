import { StartupError } from "@/db/startup-error";
import { Refusal } from "@/lib/support/refusal";
import { isSafeAddress } from "./safe-address";

export interface ProviderSettings {
  name: string;
  issuer: string;
  clientId: string;
  /** Null for a public client, which PKCE alone protects. */
  clientSecret: string | null;
  /** The provider's word is taken for an address at one of these, even if it does not say that it has verified it. */
  trustedDomains: string[];
}

export interface SignInSettings {
  provider: ProviderSettings | null;
  passwords: boolean;
}

type Environment = Record<string, string | undefined>;

function readDomains(text: string): string[] {
  const domains = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const wrong = domains.find((domain) => !/^[a-z0-9-]+(\.[a-z0-9-]+)+$/.test(domain));
  if (wrong === undefined) return domains;
  throw new StartupError(
    `OIDC_TRUSTED_DOMAINS must list whole domains, such as example.edu,student.example.edu, not ${JSON.stringify(wrong)}.`,
  );
}

function readProvider(env: Environment): ProviderSettings | null {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: secret, OIDC_NAME: name } = env;
  if (!issuer && !clientId && !secret && !name && !env.OIDC_TRUSTED_DOMAINS) return null;
  if (!issuer || !clientId)
    throw new StartupError(`Single sign-on needs ${issuer ? "OIDC_CLIENT_ID" : "OIDC_ISSUER"}, which is not set.`);
  if (!isSafeAddress(issuer) || /[?#\s]|\/\.well-known\//.test(issuer))
    throw new StartupError("OIDC_ISSUER must be the provider's https issuer, such as https://login.example.edu.");
  const trustedDomains = readDomains(env.OIDC_TRUSTED_DOMAINS ?? "");
  return { name: name || "your university account", issuer, clientId, clientSecret: secret || null, trustedDomains };
}

/** A variable that is empty counts as not set. */
export function signInSettings(env: Environment = process.env): SignInSettings {
  const provider = readProvider(env);
  const passwords = env.BRAKEPOINT_PASSWORDS || "1";
  if (passwords !== "0" && passwords !== "1")
    throw new StartupError(`BRAKEPOINT_PASSWORDS must be 0 or 1, not ${JSON.stringify(passwords)}.`);
  if (passwords === "0" && !provider)
    throw new StartupError("BRAKEPOINT_PASSWORDS=0 needs OIDC_ISSUER and OIDC_CLIENT_ID, or nobody could sign in.");
  return { provider, passwords: passwords === "1" };
}

export function requirePasswords(): void {
  if (!signInSettings().passwords) throw new Refusal("forbidden", "This service uses single sign-on, not passwords.");
}
