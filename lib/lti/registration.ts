import * as z from "zod";
import { publicUrl } from "@/lib/auth/public-url";
import { isSafeAddress } from "@/lib/auth/safe-address";
import { Refusal } from "@/lib/support/refusal";
import { address, identifier, ifAny } from "./message";
import { CONFIGURATION, PRODUCT, SCOPE, TOOL_PATH } from "./names";
import type { Platform } from "./platform";
import { complaintOf, jsonOf, request } from "./request";

// LTI Dynamic Registration: the platform publishes its settings, and takes the tool's in return.

/** What every hosted Canvas school uses beside its own site. */
const HOSTED_CANVAS = /^https:\/\/(canvas(\.beta|\.test)?\.instructure|sso(\.beta|\.test)?\.canvaslms)\.com$/;

const configurationSchema = z.object({
  issuer: address,
  authorization_endpoint: address,
  token_endpoint: address,
  jwks_uri: address,
  registration_endpoint: address,
  authorization_server: ifAny(address.refine(isSafeAddress)),
  scopes_supported: z.array(z.string()).nullish(),
  [CONFIGURATION.platform]: z.object({ product_family_code: ifAny(identifier) }),
});
export type Configuration = z.output<typeof configurationSchema>;

const replySchema = z.object({
  client_id: identifier,
  deployment_id: ifAny(identifier),
  [CONFIGURATION.tool]: z.object({ deployment_id: ifAny(identifier) }).nullish(),
});

/** Whoever holds an issuer's keys can sign in as its people, so nothing is taken from a site that nobody named. */
function assertAtSite(url: string, siteOrigins: readonly string[]): void {
  if (!isSafeAddress(url)) throw new Refusal("invalid", "The LMS gave an address that does not begin with https://.");
  const { origin } = new URL(url);
  if (siteOrigins.includes(origin) || HOSTED_CANVAS.test(origin)) return;
  throw new Refusal(
    "forbidden",
    `The LMS uses ${origin}, which is not one of its site addresses in Brakepoint. If it is yours, make a new registration address that lists it.`,
  );
}

const bearing = (token: string | null): Record<string, string> => ({
  accept: "application/json",
  ...(token && { authorization: `Bearer ${token}` }),
});

export async function fetchConfiguration(
  url: string,
  token: string | null,
  siteOrigins: readonly string[],
): Promise<Configuration> {
  assertAtSite(url, siteOrigins);
  const reply = await request(url, { headers: bearing(token) });
  if (reply.status !== 200) throw new Refusal("conflict", `The LMS did not give its settings (${complaintOf(reply)}).`);
  const { data, error } = configurationSchema.safeParse(jsonOf(reply));
  if (!data) {
    const missing = String(error.issues[0]?.path[0] ?? "issuer");
    throw new Refusal("invalid", `The LMS's settings have no "${missing}". Register it by hand instead.`);
  }
  const { issuer, authorization_endpoint, token_endpoint, jwks_uri, registration_endpoint } = data;
  for (const each of [issuer, authorization_endpoint, token_endpoint, jwks_uri, registration_endpoint])
    assertAtSite(each, siteOrigins);
  return data;
}

function toolDescription(configuration: Configuration): object {
  const launchUrl = publicUrl(TOOL_PATH.launch);
  const isCanvas = configuration[CONFIGURATION.platform].product_family_code === PRODUCT.canvas;
  const placements = [isCanvas ? "assignment_selection" : "ContentArea"];
  return {
    application_type: "web",
    client_name: "Brakepoint",
    response_types: ["id_token"],
    grant_types: ["implicit", "client_credentials"],
    token_endpoint_auth_method: "private_key_jwt",
    initiate_login_uri: publicUrl(TOOL_PATH.login),
    redirect_uris: [launchUrl],
    jwks_uri: publicUrl(TOOL_PATH.keys),
    scope: Object.values(SCOPE)
      .filter((scope) => configuration.scopes_supported?.includes(scope) ?? true)
      .join(" "),
    [CONFIGURATION.tool]: {
      domain: new URL(launchUrl).host,
      description: "Machine design problems, marked automatically.",
      target_link_uri: launchUrl,
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      messages: [{ type: "LtiDeepLinkingRequest", target_link_uri: launchUrl, label: "Brakepoint", placements }],
      ...(isCanvas && { "https://canvas.instructure.com/lti/privacy_level": "public" }),
    },
  };
}

export async function registerTool(
  configuration: Configuration,
  token: string | null,
): Promise<Omit<Platform, "id" | "name" | "siteOrigins" | "createdAt">> {
  const reply = await request(configuration.registration_endpoint, {
    method: "POST",
    headers: { ...bearing(token), "content-type": "application/json" },
    body: JSON.stringify(toolDescription(configuration)),
  });
  if (reply.status >= 300) throw new Refusal("conflict", `The LMS refused the registration (${complaintOf(reply)}).`);
  const registered = replySchema.safeParse(jsonOf(reply)).data;
  if (!registered) throw new Refusal("conflict", "The LMS gave no client ID. Register it by hand instead.");
  const deploymentId = registered[CONFIGURATION.tool]?.deployment_id ?? registered.deployment_id;
  return {
    issuer: configuration.issuer,
    clientId: registered.client_id,
    deploymentIds: deploymentId ? [deploymentId] : [],
    authUrl: configuration.authorization_endpoint,
    tokenUrl: configuration.token_endpoint,
    tokenAudience: configuration.authorization_server,
    keySetUrl: configuration.jwks_uri,
  };
}
