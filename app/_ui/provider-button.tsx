"use client";

import type { ReactNode } from "react";
import type { Action } from "@/app/_server/action";
import { ActionButton } from "./forms/action-button";

interface Props {
  /** Runs before the browser leaves. */
  first?: Action<Record<string, never>, unknown>;
  children: ReactNode;
}

/** Goes to the single sign-on provider, and comes back to the same page. */
export function ProviderButton({ first, children }: Props): ReactNode {
  const leave: Action<Record<string, never>, unknown> = async (input) => {
    const reply = (await first?.(input)) ?? { ok: true, result: null };
    // After a try that failed, the page to come back to is in the address. next-auth takes only the service's own.
    const query = new URLSearchParams(location.search);
    const callbackUrl = query.get("callbackUrl") ?? (query.has("error") ? location.pathname : location.href);
    if (reply.ok) await (await import("next-auth/react")).signIn("oidc", { callbackUrl });
    return reply;
  };
  return (
    <ActionButton action={leave} input={{}} className="button primary py-2">
      {children}
    </ActionButton>
  );
}
