"use client";

import { type ReactNode, useState, useTransition } from "react";
import type { Action } from "@/app/_server/action";
import { useConfirmed } from "../dry-run/use-confirmed";
import { BusyButton } from "./busy-button";
import { useHydrated } from "./use-hydrated";

/** Runs an action on demand, and keeps what went wrong. */
export function useAction<Input>(action: Action<Input, unknown>): {
  run(input: Input): void;
  busy: boolean;
  error: ReactNode;
  dialog: ReactNode;
} {
  const [pending, start] = useTransition();
  const [message, setMessage] = useState<string>();
  const { send, dialog } = useConfirmed(action, (reply) => setMessage(reply.ok ? undefined : reply.error));
  const run = (input: Input): void => start(() => send(input));
  const error = message && (
    <span role="alert" className="block text-sm text-bad">
      {message}
    </span>
  );
  return { run, busy: !useHydrated() || pending, error, dialog };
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
  const { run, busy, error, dialog } = useAction(action);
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
      {dialog}
    </span>
  );
}
