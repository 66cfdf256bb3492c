import type { ActionResult } from "@/app/_server/action";

const PATIENCE_MS = 20_000;
const LONGEST_KEPT_ALIVE = 20_000;

export function newKey(): string {
  // Not randomUUID, which browsers withhold without TLS.
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("-");
}

/** Sends JSON. Any reply that is not the service's own, such as a proxy's or a Wi-Fi portal's, counts as no reply. */
export async function send<Result>(
  method: "GET" | "PUT" | "POST",
  url: string,
  body?: unknown,
): Promise<ActionResult<Result>> {
  const text = JSON.stringify(body);
  try {
    const response = await fetch(url, {
      method,
      headers: { "content-type": "application/json" },
      body: text,
      // It goes on even if the page is closed. A browser allows that only for a small request.
      keepalive: (text?.length ?? 0) < LONGEST_KEPT_ALIVE,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const reply = await response.json();
    if (response.ok) return { ok: true, result: reply };
    if (reply.code && reply.error) return { ok: false, ...reply };
  } catch {
    // Told below, like any other reply that is no use.
  }
  return { ok: false, code: "unavailable", error: "The server could not be reached." };
}
