import "server-only";
import { and, eq, gt, isNull } from "drizzle-orm";
import { db } from "@/db/connection";
import { ltiLaunches, ltiPlatforms } from "@/db/schema/lti";
import { isId } from "@/lib/support/ids";
import type { Launch } from "./handshake";

// A launch in another site's frame has no cookies, so it starts again in a window of its own. Moodle and Canvas answer
// its hint only once, and show an error of their own the second time. So the frame's launch is continued only once.

const FRAME_LASTS_MS = 12 * 3_600_000;

/** Keeps a launch that stopped in a frame, for as long as its page may stay open. */
export async function parkLaunch(state: string, now: Date): Promise<void> {
  await db()
    .update(ltiLaunches)
    .set({ nonce: null, expiresAt: new Date(now.getTime() + FRAME_LASTS_MS) })
    .where(eq(ltiLaunches.id, state));
}

/** False if another window has continued it, or it has expired. */
export async function continueLaunch(frameState: string, state: string, now: Date): Promise<boolean> {
  if (!isId(frameState)) return false;
  const continued = await db()
    .update(ltiLaunches)
    .set({ continuedBy: state })
    .where(and(eq(ltiLaunches.id, frameState), isNull(ltiLaunches.continuedBy), gt(ltiLaunches.expiresAt, now)))
    .returning({ id: ltiLaunches.id });
  return continued.length > 0;
}

/** The launch that continued it, if that signed this very person in. */
export async function continuationFor(userId: string, frameState: string): Promise<Launch | undefined> {
  if (!isId(frameState)) return undefined;
  const [frame] = await db().select().from(ltiLaunches).where(eq(ltiLaunches.id, frameState));
  if (!frame?.continuedBy) return undefined;
  const [found] = await db()
    .select({ id: ltiLaunches.id, message: ltiLaunches.message, platform: ltiPlatforms })
    .from(ltiLaunches)
    .innerJoin(ltiPlatforms, eq(ltiPlatforms.id, ltiLaunches.platformId))
    .where(and(eq(ltiLaunches.id, frame.continuedBy), eq(ltiLaunches.userId, userId)));
  return found?.message ? { ...found, message: found.message, userId } : undefined;
}
