import "server-only";
import type * as z from "zod";
import type { Actor } from "@/lib/auth/actor";
import { LARGEST_REQUEST_BYTES } from "@/lib/server/http/body-size";
import { admitWork } from "@/lib/server/http/work-limit";
import { readBytes } from "@/lib/support/read-bytes";
import { Refusal } from "@/lib/support/refusal";
import { type Failure, failureOf, validated } from "./failure";
import { requireSession } from "./session";

const NO_STORE = { "cache-control": "no-store" };

const STATUS: Readonly<Record<Failure["code"], number>> = {
  invalid: 400,
  "signed-out": 401,
  forbidden: 403,
  "not-admitted": 403,
  "not-found": 404,
  conflict: 409,
  "too-many": 429,
  unavailable: 503,
};

async function readJson(request: Request): Promise<unknown> {
  // Another site's form cannot send this type, and its script cannot without a permission that is never given.
  if (!request.headers.get("content-type")?.startsWith("application/json")) {
    throw new Refusal("invalid", "The request must be application/json.");
  }
  const tooLarge = (): Refusal => new Refusal("invalid", `A request is at most ${LARGEST_REQUEST_BYTES / 1024} kB.`);
  const body = await readBytes(request.body, LARGEST_REQUEST_BYTES, tooLarge);
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Refusal("invalid", "The request is not JSON.");
  }
}

/** Every route under a variant is limited in rate. */
async function limitWork(actor: Actor, request: { params: unknown; body: unknown; receivedAt: Date }): Promise<void> {
  const { variantId } = (request.params ?? {}) as { variantId?: string };
  const { key } = (request.body ?? {}) as { key?: string };
  if (variantId !== undefined) await admitWork(actor, variantId, key, request.receivedAt);
}

export function failureResponse(error: unknown): Response {
  const failure = failureOf(error);
  return Response.json(failure, { status: STATUS[failure.code], headers: NO_STORE });
}

/** A route that takes and gives JSON, for someone signed in. */
export function jsonRoute<Schema extends z.ZodType, Params>(
  schema: Schema,
  run: (actor: Actor, request: { params: Params; body: z.output<Schema>; receivedAt: Date }) => Promise<unknown>,
): (request: Request, context: { params: Promise<Params> }) => Promise<Response> {
  return async (request, context) => {
    try {
      const body = await readJson(request);
      // After the body, or a slow sender could finish it past the deadline. Before any wait for the database.
      const receivedAt = new Date();
      const { actor } = await requireSession();
      const checked = { params: await context.params, body: validated(schema, body), receivedAt };
      await limitWork(actor, checked);
      const result = await run(actor, checked);
      return Response.json(result, { headers: NO_STORE });
    } catch (error) {
      return failureResponse(error);
    }
  };
}

/** A route that only reads, and gives JSON, for someone signed in. */
export function jsonQuery<Params>(
  run: (
    actor: Actor,
    request: { params: Params; search: Record<string, string | undefined>; receivedAt: Date },
  ) => Promise<unknown>,
): (request: Request, context: { params: Promise<Params> }) => Promise<Response> {
  return async (request, context) => {
    const receivedAt = new Date();
    try {
      const { actor } = await requireSession();
      const params = await context.params;
      await limitWork(actor, { params, body: {}, receivedAt });
      const search = Object.fromEntries(new URL(request.url).searchParams);
      return Response.json(await run(actor, { params, search, receivedAt }), { headers: NO_STORE });
    } catch (error) {
      return failureResponse(error);
    }
  };
}
