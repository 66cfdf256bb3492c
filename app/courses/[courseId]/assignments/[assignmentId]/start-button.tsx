"use client";

import { useRouter } from "next/navigation";
import { type FormEvent, type ReactNode, use, useEffect } from "react";
import type { ActionResult } from "@/app/_server/action";
import { useAction } from "@/app/_ui/forms/action-button";
import { BusyButton } from "@/app/_ui/forms/busy-button";
import type { ScreenData } from "../../problems/[problemId]/screen-data";
import { send } from "../../problems/[problemId]/send";
import { ShowFirstProblem } from "./first-problem";

function fetchScript(): Promise<typeof import("../../problems/[problemId]/screen") | undefined> {
  return import("../../problems/[problemId]/screen").catch(() => undefined);
}

interface Props {
  courseId: string;
  assignmentId: string;
  needsCode: boolean;
  /** The clock is running already, and only this device is new. */
  hasStarted: boolean;
}

export function StartButton({ courseId, assignmentId, needsCode, hasStarted }: Props): ReactNode {
  const router = useRouter();
  const show = use(ShowFirstProblem);
  // The problem's script comes before the clock runs.
  useEffect(() => void fetchScript(), []);

  async function start(input: { code?: string }): Promise<ActionResult<unknown>> {
    const script = await fetchScript();
    const askedAt = performance.now();
    const reply = await send<{ first: ScreenData | null }>("POST", `/api/exams/${assignmentId}/start`, input);
    if (!reply.ok && reply.code === "unavailable")
      return { ...reply, error: `${reply.error} Press the button again now, in case your clock has started.` };
    if (!reply.ok) return reply;
    const { first } = reply.result;
    if (!first) router.refresh();
    else if (script) show(first.problemId, <script.ProblemScreen {...first} askedAt={askedAt} />);
    else location.replace(`/courses/${courseId}/problems/${first.problemId}`);
    return reply;
  }
  const { run, busy, error } = useAction(start);

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const code = new FormData(event.currentTarget).get("code")?.toString();
    if (!busy && (hasStarted || window.confirm("Start now? The clock cannot be paused."))) run({ code });
  }
  return (
    <form method="post" className="space-y-3" onSubmit={onSubmit}>
      {needsCode && (
        <label className="block max-w-56 text-sm font-medium">
          Room code
          <input
            name="code"
            className="input mt-1 font-mono uppercase"
            maxLength={20}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
          />
        </label>
      )}
      <BusyButton type="submit" className="button primary" busy={busy}>
        {hasStarted ? "Go on with the exam" : "Start the exam"}
      </BusyButton>
      {error}
    </form>
  );
}
