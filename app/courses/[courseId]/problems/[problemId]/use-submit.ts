import { useRef } from "react";
import type { ActionResult } from "@/app/_server/action";
import type { Shown } from "@/lib/course/work/earlier-version";
import type { Receipt } from "@/lib/course/work/submit";
import type { Answers } from "@/lib/marking/marks";
import { send } from "./send";

const RETRY_AFTER_MS = [500, 1500, 3000];

function newKey(): string {
  // Not randomUUID, which browsers withhold without TLS.
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
}

/** Submits, retrying a dropped request under the same key, so that it is one attempt however often it arrives. */
export function useSubmit(variantId: string, shown: Shown): (answers: Answers) => Promise<ActionResult<Receipt>> {
  const unanswered = useRef<{ key: string; text: string }>(undefined);
  return async (answers) => {
    const text = JSON.stringify(answers);
    if (unanswered.current?.text !== text) unanswered.current = { key: newKey(), text };
    const { key } = unanswered.current;
    const post = (): Promise<ActionResult<Receipt>> =>
      send("POST", `/api/variants/${variantId}/submissions`, { key, answers, ...shown });

    let reply = await post();
    for (const delay of RETRY_AFTER_MS) {
      if (reply.ok || reply.code !== "unavailable") break;
      await new Promise((resolve) => setTimeout(resolve, delay));
      reply = await post();
    }
    if (reply.ok) unanswered.current = undefined;
    return reply;
  };
}
