"use client";

import type { ReactNode } from "react";
import { forgetSavedDrafts } from "./problem/local-draft";
import { useToast } from "./use-toast";

async function leave(): Promise<void> {
  const { signOut } = await import("next-auth/react");
  forgetSavedDrafts();
  await signOut({ redirect: false });
  location.assign("/");
}

export function SignOutButton(): ReactNode {
  const [toast, say] = useToast();
  const warn = (): void => say("You are still signed in, since the server could not be reached.");
  return (
    <>
      <button type="button" className="button small shrink-0" onClick={() => leave().catch(warn)}>
        Sign out
      </button>
      {toast}
    </>
  );
}
