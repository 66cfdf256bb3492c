import { launchRoute, proofOf } from "@/app/_server/launch";
import { authorizationUrl } from "@/lib/lti/handshake";

/** Sees whether the cookie was kept before the platform is asked, since it may answer each hint only once. */
export const GET = launchRoute(async (fields) => {
  const proof = await proofOf({ state: fields.get("state") ?? "", ticket: "" });
  fields.delete("state");
  return (await authorizationUrl(proof, fields, new Date())) ?? `/lti/window?${fields}`;
});
