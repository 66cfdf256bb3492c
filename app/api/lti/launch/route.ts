import { launchRoute } from "@/app/_server/launch";
import { receiveToken } from "@/lib/lti/handshake";
import { Refusal } from "@/lib/support/refusal";

/** Another site's post brings no cookies, so the browser is checked at the next step. */
export const POST = launchRoute(async (fields) => {
  const [state, token] = [fields.get("state") ?? "", fields.get("id_token")];
  if (!token) {
    const cause = /^[a-z_]{1,40}$/.exec(fields.get("error") ?? "")?.[0] ?? "no token";
    throw new Refusal("invalid", `The LMS did not sign you in (${cause}).`);
  }
  return `/api/lti/enter?${new URLSearchParams({ state, ticket: await receiveToken(state, token, new Date()) })}`;
});
