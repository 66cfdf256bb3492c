import { type ReactNode, startTransition, useState } from "react";
import type { Action, ActionResult } from "@/app/_server/action";
import type { EditDryRun } from "@/lib/course/marks/dry-run";
import { call } from "../forms/call";
import { EditDryRunDialog } from "./edit-dialog";

interface Waiting<Input> {
  dryRun: EditDryRun;
  input: Input;
  busy: boolean;
}

/** Calls an action. If the reply is a dry run, that is shown, and the action is called again once it is confirmed. */
export function useConfirmed<Input, Result>(
  action: Action<Input, Result>,
  onReply: (reply: ActionResult<Result>, input: Input) => void | Promise<void>,
): { send(input: Input): Promise<void>; dialog: ReactNode } {
  const [waiting, setWaiting] = useState<Waiting<Input>>();

  async function send(input: Input, confirm?: string): Promise<void> {
    const reply = await call(action, confirm === undefined ? input : { ...input, confirm });
    const dryRun = reply.ok ? undefined : reply.dryRun;
    setWaiting(dryRun && { dryRun, input, busy: false });
    if (!dryRun) await onReply(reply, input);
  }

  const dialog = waiting && (
    <EditDryRunDialog
      key={waiting.dryRun.confirm}
      dryRun={waiting.dryRun}
      busy={waiting.busy}
      onCancel={() => setWaiting(undefined)}
      onConfirm={() => {
        setWaiting({ ...waiting, busy: true });
        // An action that redirects throws, and the router sees that only inside a transition.
        startTransition(() => send(waiting.input, waiting.dryRun.confirm));
      }}
    />
  );
  return { send: (input) => send(input), dialog };
}
