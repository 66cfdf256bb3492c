import "server-only";
import type { Actor } from "@/lib/auth/actor";
import type { SentFile } from "@/lib/course/authoring/files/sent";
import { Refusal } from "@/lib/support/refusal";
import { failureResponse } from "./route";
import { requireSession } from "./session";

type Handler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

function signedIn<Params>(
  respond: (actor: Actor, params: Params, request: Request) => Promise<Response>,
): Handler<Params> {
  return async (request, { params }) => {
    try {
      return await respond((await requireSession()).actor, await params, request);
    } catch (error) {
      return failureResponse(error);
    }
  };
}

/** A route that gives a file: to save if it has a name, else to show. No cache but the asker's own may keep it, and not even that if it is personal. */
export function fileRoute<Params>(
  read: (actor: Actor, params: Params) => Promise<{ name?: string; type: string; bytes: Buffer; isPersonal?: boolean }>,
): Handler<Params> {
  return signedIn(async (actor, params) => {
    const { name, type, bytes, isPersonal } = await read(actor, params);
    const headers = {
      "content-type": type,
      "x-content-type-options": "nosniff",
      "cross-origin-resource-policy": "same-origin",
      "content-disposition": name ? `attachment; filename="${name}"` : "inline",
      "cache-control": name || isPersonal ? "no-store" : "private, max-age=3600",
    };
    return new Response(new Uint8Array(bytes), { headers });
  });
}

/** A route whose body is one file, named by `?file=`. It answers in JSON. */
export function uploadRoute<Params>(
  take: (actor: Actor, params: Params, file: SentFile, request: Request) => Promise<unknown>,
): Handler<Params> {
  return signedIn(async (actor, params, request) => {
    // As with JSON, another site cannot send this type.
    if (request.headers.get("content-type") !== "application/octet-stream") {
      throw new Refusal("invalid", "The request must be application/octet-stream.");
    }
    const name = new URL(request.url).searchParams.get("file")?.slice(-255) ?? "";
    return Response.json(await take(actor, params, { name, chunks: request.body ?? [] }, request));
  });
}
