import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import type { ExamClock } from "@/lib/course/exams/sittings";
import { LAST_SECONDS } from "../problems/[problemId]/draft-keeper";
import { send } from "../problems/[problemId]/send";

const TICK_MS = 250;
const ASK_WHILE_RUNNING_MS = 30_000;
const ASK_WHEN_OVER_MS = 4000;
const HURRY_MS = 10_000;

/**
 * Whole seconds left. It counts from the server's figure by the browser's stopwatch, never by the device's date, and
 * asks again now and then, since a sleeping phone's stopwatch stops and extra time can be given. It asks at once
 * unless it is told when, by the stopwatch, the figure was asked for: a page can be an old one from the history.
 */
export function useExamClock(assignmentId: string, { remainingMs, marked }: ExamClock, firstAskedAt?: number): number {
  const router = useRouter();
  const [seconds, setSeconds] = useState(Math.ceil(remainingMs / 1000));

  useEffect(() => {
    const leaving = new AbortController();
    let endsAt = (firstAskedAt ?? performance.now()) + remainingMs;
    let askedAt = firstAskedAt ?? Number.NEGATIVE_INFINITY;
    let settled = false;

    async function ask(): Promise<void> {
      const sentAt = performance.now();
      askedAt = sentAt;
      const reply = await send<ExamClock>("GET", `/api/exams/${assignmentId}/clock`);
      if (!reply.ok || leaving.signal.aborted || sentAt !== askedAt) return;
      const clock = reply.result;
      // From when the request left, so that a slow line never shows time that the student does not have.
      endsAt = sentAt + clock.remainingMs;
      settled = clock.marked;
      if (clock.remainingMs > 0 !== remainingMs > 0 || clock.marked !== marked) router.refresh();
    }

    function tick(): void {
      const left = Math.max(0, endsAt - performance.now());
      setSeconds(Math.ceil(left / 1000));
      if (left > 0 && left < HURRY_MS) window.dispatchEvent(new Event(LAST_SECONDS));
      const pause = left > 0 || settled ? ASK_WHILE_RUNNING_MS : ASK_WHEN_OVER_MS;
      if (performance.now() - askedAt > pause && !(settled && document.hidden)) void ask();
    }

    tick();
    const ticking = setInterval(tick, TICK_MS);
    const wake = (): void => void (document.hidden || ask());
    document.addEventListener("visibilitychange", wake, { signal: leaving.signal });
    window.addEventListener("online", wake, { signal: leaving.signal });
    return () => {
      clearInterval(ticking);
      leaving.abort();
    };
  }, [assignmentId, remainingMs, marked, firstAskedAt, router]);

  return seconds;
}
