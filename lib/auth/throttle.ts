import "server-only";
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, gt, inArray, lt, sql } from "drizzle-orm";
import { db } from "@/db/connection";
import { signInFailures } from "@/db/schema/accounts";
import { Refusal } from "@/lib/support/refusal";
import { sha256 } from "./secrets";

const FREE_AT_ONE_ADDRESS = 5;
const FREE_AT_ALL_ADDRESSES = 50;
const FREE_FOR_AN_ADDRESS = 200;
/** Short, because a classmate can cause it and a deadline may be near. */
const LONGEST_WAIT_S = 60;
const ADDRESS_DELAY_MS = 2000;
const MAILS_TO_A_PERSON = 3;
const MAILS_FROM_AN_ADDRESS = 100;
const FORGOTTEN_AFTER_MS = 30 * 60_000;

function keysOf(account: string, address: string): { pair: string; account: string; address: string } {
  const key = (...parts: (string | null)[]): string => sha256(JSON.stringify(parts));
  return { pair: key(account, address), account: key(account, null), address: key(null, address) };
}

function secondsToWait({ count, lastAt }: typeof signInFailures.$inferSelect, free: number, now: Date): number {
  if (count < free) return 0;
  const wait = Math.min(2 ** (count - free + 1), LONGEST_WAIT_S);
  return Math.ceil(wait - (now.getTime() - lastAt.getTime()) / 1000);
}

async function forgetOldCounts(now: Date): Promise<void> {
  await db()
    .delete(signInFailures)
    .where(lt(signInFailures.lastAt, new Date(now.getTime() - FORGOTTEN_AFTER_MS)));
}

/** Counts one more in the half hour that began with the first, which later ones do not prolong. */
async function countMail(whose: string, now: Date): Promise<number> {
  const [row] = await db()
    .insert(signInFailures)
    .values({ key: sha256(`mail ${whose}`), count: 1, lastAt: now })
    .onConflictDoUpdate({ target: signInFailures.key, set: { count: sql`${signInFailures.count} + 1` } })
    .returning();
  return row?.count ?? 0;
}

/** Limits the mail that anyone can cause. It never looks at accounts, so a refusal tells nothing about them. */
export async function admitMail(email: string, address: string | null, now: Date): Promise<void> {
  await forgetOldCounts(now);
  const tooMany =
    (address !== null && (await countMail(`from ${address}`, now)) > MAILS_FROM_AN_ADDRESS) ||
    (await countMail(`to ${email}`, now)) > MAILS_TO_A_PERSON;
  if (tooMany)
    throw new Refusal(
      "too-many",
      "Too many links were asked for. Look in your spam folder, or try again in half an hour.",
    );
}

/**
 * Counts a try before its password is checked, so that tries sent together cannot all slip through.
 * Only an account ever has to wait. A whole lab shares one address, so an address is slowed and never refused.
 */
export async function admitSignIn(account: string, address: string, now: Date): Promise<void> {
  const keys = keysOf(account, address);
  await forgetOldCounts(now);
  const fromAddress = await db().transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${keys.account}))`);
    const counted = await tx
      .select()
      .from(signInFailures)
      .where(inArray(signInFailures.key, [keys.pair, keys.account]));
    const wait = Math.max(
      0,
      ...counted.map((row) =>
        secondsToWait(row, row.key === keys.pair ? FREE_AT_ONE_ADDRESS : FREE_AT_ALL_ADDRESSES, now),
      ),
    );
    if (wait > 0) {
      throw new Refusal(
        "too-many",
        `Too many failed sign-ins. Try again in ${wait} ${wait === 1 ? "second" : "seconds"}.`,
      );
    }
    const rows = await tx
      .insert(signInFailures)
      .values(Object.values(keys).map((key) => ({ key, count: 1, lastAt: now })))
      .onConflictDoUpdate({ target: signInFailures.key, set: { count: sql`${signInFailures.count} + 1`, lastAt: now } })
      .returning();
    return rows.find((row) => row.key === keys.address)?.count ?? 0;
  });
  if (fromAddress > FREE_FOR_AN_ADDRESS) await sleep(ADDRESS_DELAY_MS);
}

/** The try was no failure after all. */
export async function forgiveSignIn(account: string, address: string): Promise<void> {
  const keys = keysOf(account, address);
  await db()
    .delete(signInFailures)
    .where(inArray(signInFailures.key, [keys.pair, keys.account]));
  await db()
    .update(signInFailures)
    .set({ count: sql`${signInFailures.count} - 1` })
    .where(and(eq(signInFailures.key, keys.address), gt(signInFailures.count, 0)));
}
