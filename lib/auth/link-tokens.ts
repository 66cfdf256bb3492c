import "server-only";
import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { accountLinks } from "@/db/schema/links";
import { randomToken, sha256 } from "./secrets";

export type AccountLink = typeof accountLinks.$inferSelect;
export type Purpose = AccountLink["purpose"];
export type NewLink = Pick<typeof accountLinks.$inferInsert, "purpose" | "userId" | "sentTo" | "shownTo" | "courseId">;

const HOUR_MS = 3_600_000;
export const LASTS: Readonly<Record<Purpose, { hours: number; text: string }>> = {
  invitation: { hours: 14 * 24, text: "14 days" },
  reset: { hours: 24, text: "24 hours" },
  confirmation: { hours: 24, text: "24 hours" },
  "new-address": { hours: 24, text: "24 hours" },
};

export const linkPath = (token: string): string => `/link/${token}`;

/** Gives each link's token, which is known only now: its hash is all that is kept. */
export async function insertLinks(tx: Queryable, links: readonly NewLink[], now: Date): Promise<string[]> {
  if (links.length === 0) return [];
  const tokens = links.map(() => randomToken());
  await tx.insert(accountLinks).values(
    links.map((link, index) => ({
      ...link,
      tokenHash: sha256(tokens[index] as string),
      expiresAt: new Date(now.getTime() + LASTS[link.purpose].hours * HOUR_MS),
    })),
  );
  return tokens;
}

export async function deleteLink(tx: Queryable, token: string): Promise<void> {
  await tx.delete(accountLinks).where(eq(accountLinks.tokenHash, sha256(token)));
}
