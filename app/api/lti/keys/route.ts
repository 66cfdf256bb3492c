import { toolKeySet } from "@/lib/lti/tool-key";

export async function GET(): Promise<Response> {
  return Response.json(await toolKeySet());
}
