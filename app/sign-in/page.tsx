import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ownUrl } from "@/lib/auth/public-url";
import { hasAdministrator } from "@/lib/auth/set-up";
import { signInSettings } from "@/lib/auth/sign-in-settings";
import { currentSession } from "../_server/session";
import { NarrowPage } from "../_ui/layout";
import { ProviderButton } from "../_ui/provider-button";
import SignedOut from "../unauthorized";

/** next-auth's word for a failure before the browser has left for the provider. */
const UNREACHABLE = "OAuthSignin";

export default async function SignIn(props: {
  searchParams: Promise<{ error?: string; callbackUrl?: string }>;
}): Promise<ReactNode> {
  const { provider, passwords } = signInSettings();
  const { error, callbackUrl } = await props.searchParams;
  const hasFailed = provider && error;
  if (await currentSession()) redirect(hasFailed ? "/account?error=1" : "/");
  if (hasFailed)
    return (
      <NarrowPage title="Sign in">
        <p role="alert" className="notice mb-4 text-bad">
          Signing in with {provider.name} did not work{error === UNREACHABLE && ", as its service could not be reached"}
          . Try again, and tell an administrator if it goes on.
        </p>
        <ProviderButton>Continue with {provider.name}</ProviderButton>
        {/* The page that they came from has the right form, which may be one for a new account. */}
        {passwords && (
          <a href={ownUrl(String(callbackUrl)) ?? "/sign-in"} className="link mt-4 block w-fit py-1 text-sm">
            Use a Brakepoint password instead
          </a>
        )}
      </NarrowPage>
    );
  if (await hasAdministrator()) return <SignedOut />;
  return (
    <NarrowPage title="Almost ready">
      <p>Brakepoint has no administrator yet. Open the set-up link that it printed when it started.</p>
    </NarrowPage>
  );
}
