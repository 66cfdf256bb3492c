import { lte, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { signUpCounts } from "@/db/schema/limits";
import { sha256 } from "@/lib/auth/secrets";

/** A lab of 1,000 behind one address can each need three tries. */
export const MOST_SIGN_UPS_AN_HOUR = 3000;
const HOUR_MS = 3_600_000;

/** Counts a try, in the database so that all instances count together, and says whether it may go ahead. */
export async function admitSignUp(address: string, now: Date): Promise<boolean> {
  await db()
    .delete(signUpCounts)
    .where(lte(signUpCounts.since, new Date(now.getTime() - HOUR_MS)));
  const [counted] = await db()
    .insert(signUpCounts)
    .values({ addressHash: sha256(address), count: 1, since: now })
    .onConflictDoUpdate({ target: signUpCounts.addressHash, set: { count: sql`${signUpCounts.count} + 1` } })
    .returning();
  return (counted?.count ?? 0) <= MOST_SIGN_UPS_AN_HOUR;
}
