"use client";

import type { ReactNode } from "react";
import { ActionButton } from "./_ui/forms/action-button";
import icon from "./_ui/icon.svg";
import { Link } from "./_ui/link";
import { SignOutButton } from "./_ui/sign-out";
import { stopViewingAs } from "./actions";

interface Props {
  /** Of whoever is signed in. */
  name?: string;
  /** The made-up person whom they are viewing a course as. */
  seenAs?: string;
}

/** A client component, so that each page carries two names for it and not its markup. */
export function SiteHeader({ name, seenAs }: Props): ReactNode {
  return (
    <header className="border-b bg-paper print:hidden">
      {/* Not app/icon.svg, which the browser would ask the server about again for every page. */}
      <link rel="icon" type="image/svg+xml" href={icon.src} />
      <a href="#main" className="button not-focus:sr-only">
        Skip to content
      </a>
      <div className="mx-auto flex h-14 max-w-6xl items-center gap-3 px-3 sm:px-6">
        <Link href="/" className="mr-auto flex shrink-0 items-center gap-2 text-lg font-semibold tracking-tight">
          <span aria-hidden className="size-7 bg-contain" style={{ backgroundImage: `url(${icon.src})` }} />
          Brakepoint
        </Link>
        {name !== undefined && (
          <Link href="/account" className="link truncate py-2 text-sm">
            <span className="sr-only">Your account: </span>
            {name}
          </Link>
        )}
        {name !== undefined && <SignOutButton />}
      </div>
      {seenAs !== undefined && (
        <div className="flex flex-wrap items-center justify-center gap-x-3 gap-y-1 border-t bg-accent/10 px-3 py-2 text-sm">
          You are seeing the course as {seenAs}, who is made up. No real student's marks can change.
          <ActionButton action={stopViewingAs} input={{}} className="button small">
            Back to yourself
          </ActionButton>
        </div>
      )}
    </header>
  );
}
