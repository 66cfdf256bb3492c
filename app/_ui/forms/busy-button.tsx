"use client";

import type { ComponentProps, ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

/** Ignores presses while `busy`, and Enter in its form too. Disabling it would take the keyboard's focus away. */
export function BusyButton({
  busy,
  disabled,
  onClick,
  type = "button",
  ...rest
}: ComponentProps<"button"> & { busy: boolean }): ReactNode {
  return (
    <button
      {...{ type, ...rest }}
      disabled={!useHydrated() || disabled}
      aria-disabled={busy}
      onClick={(event) => (busy ? event.preventDefault() : onClick?.(event))}
    />
  );
}
