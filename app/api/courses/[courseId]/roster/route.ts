import { validated } from "@/app/_server/failure";
import { failureResponse } from "@/app/_server/route";
import { requireSession } from "@/app/_server/session";
import { INSTRUCTORS, requireRole } from "@/lib/course/access/roles";
import { importRoster } from "@/lib/course/roster/import-roster";
import { rosterOptionsInput } from "@/lib/course/roster/inputs";
import { LARGEST_SHEET_BYTES, tooLarge } from "@/lib/files/sheet/limits";
import { readBytes } from "@/lib/support/read-bytes";
import { Refusal } from "@/lib/support/refusal";

async function readFile(request: Request): Promise<Uint8Array> {
  // Another site's form cannot send this type.
  if (request.headers.get("content-type") !== "application/octet-stream")
    throw new Refusal("invalid", "The request must be application/octet-stream.");
  return readBytes(request.body, LARGEST_SHEET_BYTES, tooLarge);
}

function readOptions(request: Request): unknown {
  try {
    return JSON.parse(new URL(request.url).searchParams.get("options") ?? "{}");
  } catch {
    throw new Refusal("invalid", "The options are not JSON.");
  }
}

/** The body is the file. A route, since a server action takes only 1 MB, and reads it before it knows who is asking. */
export async function POST(request: Request, { params }: { params: Promise<{ courseId: string }> }): Promise<Response> {
  try {
    const [{ actor }, { courseId }] = await Promise.all([requireSession(), params]);
    await requireRole(actor, courseId, INSTRUCTORS);
    const options = validated(rosterOptionsInput, readOptions(request));
    const preview = await importRoster(actor, courseId, await readFile(request), options, new Date());
    return Response.json(preview, { headers: { "cache-control": "no-store" } });
  } catch (error) {
    return failureResponse(error);
  }
}
