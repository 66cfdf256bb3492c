"use client";

import type { ReactNode } from "react";
import type { Action } from "@/app/_server/action";
import { useAction } from "./action-button";
import { Options } from "./options";
import { useHydrated } from "./use-hydrated";

interface Props<Choice extends string, Input> {
  label: string;
  options: Readonly<Record<Choice, string>>;
  value: Choice;
  action: Action<Input, unknown>;
  input(wanted: Choice): NoInfer<Input>;
  /** The question to ask first. */
  confirm(wanted: Choice): string;
}

/** A list that saves its choice at once. */
export function ActionSelect<Choice extends string, Input>({
  label,
  options,
  value,
  action,
  input,
  confirm,
}: Props<Choice, Input>): ReactNode {
  const { run, busy, error } = useAction(action);
  const change = (wanted: Choice): unknown => !busy && window.confirm(confirm(wanted)) && run(input(wanted));
  return (
    <span>
      <select
        className="input min-h-9 w-auto"
        aria-label={label}
        value={value}
        disabled={!useHydrated()}
        aria-disabled={busy}
        onChange={({ target }) => change(target.value as Choice)}
      >
        <Options of={Object.entries<string>(options)} />
      </select>
      {error}
    </span>
  );
}
