"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ActionResult } from "@/app/_server/action";
import { ActionButton } from "@/app/_ui/forms/action-button";
import type { StartedExam } from "@/lib/course/exams/sittings";
import { send } from "../../problems/[problemId]/send";
import { keepFirstReading } from "../use-exam-clock";

export function StartButton({ courseId, assignmentId }: { courseId: string; assignmentId: string }): ReactNode {
  const router = useRouter();
  async function startAndOpen(): Promise<ActionResult<StartedExam>> {
    const sentAt = performance.now();
    const reply = await send<StartedExam>("POST", `/api/exams/${assignmentId}/start`, {});
    if (!reply.ok && reply.code === "unavailable")
      return { ...reply, error: `${reply.error} Press the button again now, in case your clock has started.` };
    if (!reply.ok) return reply;
    const { clock, firstProblemId } = reply.result;
    keepFirstReading(assignmentId, clock, sentAt);
    // Replaced, so that going back never shows this button again.
    if (firstProblemId) router.replace(`/courses/${courseId}/problems/${firstProblemId}`);
    else router.refresh();
    return reply;
  }
  return (
    <ActionButton
      action={startAndOpen}
      input={{}}
      className="button primary"
      confirm="Start now? The clock cannot be paused."
    >
      Start the exam
    </ActionButton>
  );
}
