import { readBytes } from "@/lib/support/read-bytes";
import { Refusal } from "@/lib/support/refusal";

const PATIENCE_MS = 15_000;
/** Moodle may give a whole class in one reply. */
const LARGEST_REPLY_BYTES = 16 * 1024 * 1024;

/** A call to a platform that did not go through. The message is for an instructor. */
export class PlatformFault extends Refusal {
  constructor(
    message: string,
    /** What stands in the way: the platform as a whole, the way to one column, something that time may mend, or this request itself. */
    readonly kind: "outage" | "shut" | "passing" | "refused",
  ) {
    super("conflict", message);
  }
}

function replyTooLarge(): PlatformFault {
  return new PlatformFault(`The LMS's reply is over ${LARGEST_REPLY_BYTES / 1024 / 1024} MB.`, "shut");
}

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

/** Bounded in time and size. A redirect is handed back as it is, so that no token follows it. */
export async function request(url: string, init: RequestInit = {}, patienceMs: number = PATIENCE_MS): Promise<Reply> {
  const signal = AbortSignal.timeout(patienceMs);
  try {
    const headers = { "user-agent": "Brakepoint", ...init.headers };
    const response = await fetch(url, { ...init, headers, signal, redirect: "manual", cache: "no-store" });
    const body = await readBytes(response.body, LARGEST_REPLY_BYTES, replyTooLarge);
    return { status: response.status, headers: response.headers, text: body.toString() };
  } catch (error) {
    if (error instanceof PlatformFault) throw error;
    const what = signal.aborted ? "did not answer in time" : "could not be reached";
    throw new PlatformFault(`The LMS at ${new URL(url).host} ${what}.`, "outage");
  }
}

export function jsonOf({ text }: Reply): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The status, and the platform's own words if it gave any. */
export function complaintOf(reply: Reply): string {
  const body = jsonOf(reply) as Record<string, unknown> | undefined;
  const [errors] = [body?.errors].flat() as ({ message?: unknown } | undefined)[];
  const plain = body === undefined && !reply.text.trimStart().startsWith("<") ? reply.text : "";
  const words = [errors?.message, body?.message, body?.reason, body?.error_description, body?.error, plain]
    .find((candidate): candidate is string => typeof candidate === "string")
    ?.slice(0, 200)
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, " ")
    .trim();
  return words ? `${reply.status}: ${words}` : String(reply.status);
}
