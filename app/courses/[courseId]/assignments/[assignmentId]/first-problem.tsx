"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { createContext, type ReactNode, useEffect, useState } from "react";

export const ShowFirstProblem = createContext<(problemId: string, screen: ReactNode) => void>(() => {});

/**
 * Lets an exam's first problem take the place of the page that started it, with no further request. The address names
 * the problem meanwhile, so that a reload, a refresh or the Back button leads to that problem's own page.
 */
export function FirstProblemSlot({ courseId, children }: { courseId: string; children: ReactNode }): ReactNode {
  const router = useRouter();
  const problemId = useSearchParams().get("problem");
  const [screen, setScreen] = useState<ReactNode>();
  const [beforeStart, setBeforeStart] = useState<ReactNode>();
  // The router takes the link back to the exam for a link to this very page, and fetches nothing.
  const isOutOfDate = !problemId && !screen && children === beforeStart;

  useEffect(() => {
    if (isOutOfDate) router.refresh();
  }, [isOutOfDate, router]);

  useEffect(() => {
    if (!problemId) return;
    if (!screen) return router.replace(`/courses/${courseId}/problems/${encodeURIComponent(problemId)}`);
    window.scrollTo(0, 0);
    return () => setScreen(undefined);
  }, [courseId, problemId, screen, router]);

  function show(id: string, first: ReactNode): void {
    setScreen(first);
    setBeforeStart(children);
    history.replaceState(null, "", `?problem=${id}`);
  }

  if (isOutOfDate) return null;
  return problemId ? screen : <ShowFirstProblem value={show}>{children}</ShowFirstProblem>;
}
