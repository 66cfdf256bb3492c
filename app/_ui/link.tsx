"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";
import { useToast } from "./use-toast";

function Loading(): ReactNode {
  return useLinkStatus().pending && createPortal(<div className="loading-bar" />, document.body);
}

/** Never prefetches: every page is personal, and a class at a deadline should cost only the pages it opens. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  const [toast, say] = useToast();
  // The browser's error page would take away the problem, its clock and the sending of its draft.
  function stayIfOffline(event: { preventDefault(): void }): void {
    const { href } = props;
    if (navigator.onLine || typeof href !== "string") return;
    event.preventDefault();
    // A browser with no network can still reach a service on its own machine.
    fetch("/api/health").then(
      () => location.assign(href),
      () => say("You are offline, so that page cannot be opened yet."),
    );
  }
  return (
    <>
      <NextLink prefetch={false} onNavigate={stayIfOffline} {...props}>
        {children}
        <Loading />
      </NextLink>
      {toast}
    </>
  );
}
