"use client";

import { type ReactNode, useState, useTransition } from "react";
import type { Action } from "@/app/_server/action";
import { BusyButton } from "./busy-button";
import { call } from "./call";
import { useHydrated } from "./use-hydrated";

/** Runs an action on demand, and keeps what went wrong. */
export function useAction<Input>(action: Action<Input, unknown>): {
  run(input: Input): void;
  busy: boolean;
  error: ReactNode;
} {
  const [pending, start] = useTransition();
  const [message, setMessage] = useState<string>();
  const run = (input: Input): void =>
    start(async () => {
      const reply = await call(action, input);
      setMessage(reply.ok ? undefined : reply.error);
    });
  const error = message && (
    <span role="alert" className="block text-sm text-bad">
      {message}
    </span>
  );
  return { run, busy: !useHydrated() || pending, error };
}

interface Props<Input> {
  action: Action<Input, unknown>;
  input: Input;
  /** A question to ask first. */
  confirm?: string;
  className?: string;
  label?: string;
  children: ReactNode;
}

export function ActionButton<Input>({
  action,
  input,
  confirm,
  className = "button",
  label,
  children,
}: Props<Input>): ReactNode {
  const { run, busy, error } = useAction(action);
  return (
    <span className="inline-block">
      <BusyButton
        className={className}
        aria-label={label}
        busy={busy}
        onClick={() => (confirm === undefined || window.confirm(confirm)) && run(input)}
      >
        {children}
      </BusyButton>
      {error}
    </span>
  );
}
