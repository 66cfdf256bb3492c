import "server-only";
import { db } from "@/db/connection";
import { ltiPlatforms } from "@/db/schema/lti";

export type Platform = typeof ltiPlatforms.$inferSelect;

function originsOf({ authUrl, tokenUrl, siteOrigins }: Platform): string[] {
  return [...new Set([...siteOrigins, new URL(authUrl).origin, new URL(tokenUrl).origin])];
}

export function isOwnAddress(platform: Platform, address: string): boolean {
  const url = URL.parse(address);
  return url !== null && /^https?:$/.test(url.protocol) && originsOf(platform).includes(url.origin);
}

export async function platformOrigins(): Promise<string[]> {
  return [...new Set((await db().select().from(ltiPlatforms)).flatMap(originsOf))];
}
