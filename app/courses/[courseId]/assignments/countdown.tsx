"use client";

import type { ReactNode } from "react";
import type { ExamClock } from "@/lib/course/exams/sittings";
import { useExamClock } from "./use-exam-clock";

function digits(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const two = (count: number): string => String(count).padStart(2, "0");
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}

/** It changes seldom, because a screen reader says each change. */
function statusText(seconds: number, marked: boolean): string {
  if (seconds === 0)
    return marked ? "Time is up. Your saved answers were handed in." : "Time is up. Handing in your saved answers…";
  if (seconds <= 60) return "Under a minute left.";
  return seconds <= 300 ? "Under five minutes left." : "Saved answers are handed in when time ends.";
}

export function Countdown({
  assignmentId,
  clock,
  askedAt,
}: {
  assignmentId: string;
  clock: ExamClock;
  askedAt?: number;
}): ReactNode {
  const seconds = useExamClock(assignmentId, clock, askedAt);
  const running = seconds > 0;
  return (
    <div
      className={`notice mb-4 flex items-center justify-between gap-4 print:hidden ${running ? "sticky top-0 z-10" : ""} ${running && seconds <= 300 ? "text-warn" : "text-accent"}`}
    >
      <p aria-live="polite">{statusText(seconds, clock.marked)}</p>
      {running && (
        <p role="timer" aria-label="Time left" className="shrink-0 text-xl font-semibold">
          {digits(seconds)}
        </p>
      )}
    </div>
  );
}
