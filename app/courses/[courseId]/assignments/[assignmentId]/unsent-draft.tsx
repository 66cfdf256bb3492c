"use client";

import { type ReactNode, useSyncExternalStore } from "react";
import { readUnsent } from "@/app/_ui/problem/local-draft";

const LOOK_EVERY_MS = 2000;

/** A tab is not told of its own writes to storage. */
function lookNowAndThen(look: () => void): () => void {
  const timer = setInterval(look, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}

export function UnsentDraft({ variantId }: { variantId: string }): ReactNode {
  const isUnsent = useSyncExternalStore(
    lookNowAndThen,
    () => readUnsent(variantId).size > 0,
    () => false,
  );
  return isUnsent && <span className="block text-warn">Changes are on this device only. Open it to send them.</span>;
}
