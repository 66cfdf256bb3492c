"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, use, useEffect } from "react";
import type { ActionResult } from "@/app/_server/action";
import { ActionButton } from "@/app/_ui/forms/action-button";
import type { ScreenData } from "../../problems/[problemId]/screen-data";
import { send } from "../../problems/[problemId]/send";
import { ShowFirstProblem } from "./first-problem";

function fetchScript(): Promise<typeof import("../../problems/[problemId]/screen") | undefined> {
  return import("../../problems/[problemId]/screen").catch(() => undefined);
}

export function StartButton({ courseId, assignmentId }: { courseId: string; assignmentId: string }): ReactNode {
  const router = useRouter();
  const show = use(ShowFirstProblem);
  // The problem's script comes before the clock runs.
  useEffect(() => void fetchScript(), []);

  async function start(): Promise<ActionResult<unknown>> {
    const script = await fetchScript();
    const askedAt = performance.now();
    const reply = await send<{ first: ScreenData | null }>("POST", `/api/exams/${assignmentId}/start`, {});
    if (!reply.ok && reply.code === "unavailable")
      return { ...reply, error: `${reply.error} Press the button again now, in case your clock has started.` };
    if (!reply.ok) return reply;
    const { first } = reply.result;
    if (!first) router.refresh();
    else if (script) show(first.problemId, <script.ProblemScreen {...first} askedAt={askedAt} />);
    else location.replace(`/courses/${courseId}/problems/${first.problemId}`);
    return reply;
  }
  return (
    <ActionButton action={start} input={{}} className="button primary" confirm="Start now? The clock cannot be paused.">
      Start the exam
    </ActionButton>
  );
}
