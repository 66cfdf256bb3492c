import { databaseHealth } from "@/db/health";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const status = await databaseHealth();
  return Response.json({ status }, { status: status === "ok" ? 200 : 503, headers: { "cache-control": "no-store" } });
}
