import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import type { ActionResult } from "@/app/_server/action";
import type { Shown } from "@/lib/course/submissions/earlier-version";
import type { Receipt, SubmitRequest } from "@/lib/course/submissions/submit";
import type { Answers } from "@/lib/parts/marks";
import { newKey, send } from "./send";

type SubmitOptions = Pick<SubmitRequest, "replaces" | "warnIfLower">;

const RETRY_AFTER_MS = [500, 1500, 3000];

/** Back and Forward show pages as they were first loaded, and so without what has been submitted since. */
function refreshOnGoingBack(refresh: () => void): void {
  window.onpopstate = () => {
    if (!navigator.onLine) return;
    window.onpopstate = null;
    refresh();
  };
}

/** Submits, retrying a dropped request under the same key, so that it is one attempt however often it arrives. */
export function useSubmit(
  variantId: string,
  shown: Shown,
): { submit(answers: Answers, options: SubmitOptions): Promise<ActionResult<Receipt>>; isRetrying: boolean } {
  const router = useRouter();
  const unanswered = useRef<{ key: string; text: string }>(undefined);
  const [isRetrying, setIsRetrying] = useState(false);

  async function submit(answers: Answers, options: SubmitOptions): Promise<ActionResult<Receipt>> {
    const text = JSON.stringify(answers);
    if (unanswered.current?.text !== text) unanswered.current = { key: newKey(), text };
    const { key } = unanswered.current;
    const post = (): Promise<ActionResult<Receipt>> =>
      send("POST", `/api/variants/${variantId}/submissions`, { key, answers, ...options, ...shown });

    let reply = await post();
    for (const delay of RETRY_AFTER_MS) {
      if (reply.ok || reply.code !== "unavailable") break;
      setIsRetrying(true);
      await new Promise((resolve) => setTimeout(resolve, delay));
      reply = await post();
    }
    setIsRetrying(false);
    if (reply.ok) unanswered.current = undefined;
    refreshOnGoingBack(router.refresh);
    return reply;
  }
  return { submit, isRetrying };
}
