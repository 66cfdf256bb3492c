"use client";

import type { ReactNode } from "react";
import { NarrowPage } from "./layout";
import { Link } from "./link";

/** Says why there is nothing to show, and offers a way on. Every page carries two of these unseen, so it is a client component. */
export function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <NarrowPage title={title}>
      <p className="mb-4">{children}</p>
      <Link href="/" className="button">
        Your courses
      </Link>
    </NarrowPage>
  );
}
