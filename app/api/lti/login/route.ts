import { keepBrowserSecret, launchRoute } from "@/app/_server/launch";
import { beginLaunch } from "@/lib/lti/handshake";

const login = launchRoute(async (fields) => {
  const { state, browserSecret } = await beginLaunch(fields, new Date());
  await keepBrowserSecret(state, browserSecret);
  fields.set("state", state);
  return `/api/lti/begin?${fields}`;
});

export { login as GET, login as POST };
