"use client";

import { type ReactNode, useEffect, useRef } from "react";

let isFirstPage = true;

/** Takes the focus when a link has led here and gone with its page, so that a keyboard goes on from the top. */
export function PageTitle({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!isFirstPage && document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
    isFirstPage = false;
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1} className="w-fit max-w-full">
      {children}
    </h1>
  );
}
