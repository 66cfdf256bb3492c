"use client";

import type { ReactNode } from "react";
import { NarrowPage } from "./_ui/layout";

export default function Failed(): ReactNode {
  return (
    <NarrowPage title="This page could not be loaded">
      <p className="mb-4">Your submissions and drafts are safe. Try again in a moment.</p>
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button primary" onClick={() => location.reload()}>
          Try again
        </button>
        <a href="/" className="button">
          Your courses
        </a>
      </div>
    </NarrowPage>
  );
}
