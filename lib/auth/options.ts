import type { NextAuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { logError } from "@/lib/log/log";
import { Refusal } from "@/lib/support/refusal";
import { checkPassword, type SignedIn } from "./accounts";
import { oidcProvider, PROVIDER_ID, type ProviderPerson, personFrom } from "./provider";
import { signInSettings } from "./sign-in-settings";

export const SIGN_IN_LASTS_S = 14 * 24 * 3600;

const passwordProvider = Credentials({
  credentials: { email: {}, password: {} },
  async authorize(credentials, { headers }): Promise<SignedIn> {
    try {
      const address = String(headers?.["x-brakepoint-address"] ?? "");
      return await checkPassword(String(credentials?.email ?? ""), String(credentials?.password ?? ""), address);
    } catch (error) {
      // next-auth sends the message to the browser.
      if (error instanceof Refusal) throw error;
      logError(error, "A sign-in failed");
      throw new Error("Signing in is not possible just now. Try again in a moment.");
    }
  },
});

export function authOptions(accountFor: (person: ProviderPerson) => Promise<SignedIn>): NextAuthOptions {
  const { provider } = signInSettings();
  return {
    session: { strategy: "jwt", maxAge: SIGN_IN_LASTS_S },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: provider ? [passwordProvider, oidcProvider(provider)] : [passwordProvider],
    callbacks: {
      // The cookie says only who signed in. What they may do is read from the database each time.
      async jwt({ token, user, account, profile }) {
        if (!user) return token;
        const signedIn =
          account?.provider === PROVIDER_ID
            ? await accountFor(personFrom(profile, provider?.trustedDomains))
            : (user as SignedIn);
        return { sub: signedIn.id, signInEpoch: signedIn.signInEpoch };
      },
      session: ({ session }) => ({ expires: session.expires }),
    },
  };
}
