import "server-only";
import type * as z from "zod";
import { db } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { dismissedPairs } from "@/db/schema/dismissed-pairs";
import type { Actor } from "@/lib/auth/actor";
import type { pairInput } from "./inputs";
import { requireMember } from "./list";
import { lockPeople } from "./places";

/** Stops suggesting that a place is this student's. An instructor can still make them one from the student's page. */
export async function dismissPair(
  actor: Actor,
  { courseId, placeId, userId }: z.output<typeof pairInput>,
): Promise<void> {
  await db().transaction(async (tx) => {
    await lockPeople(tx, actor, courseId);
    await requireMember(tx, courseId, placeId);
    const walkIn = await requireMember(tx, courseId, userId);
    if (walkIn.dismissedPlaceIds.includes(placeId)) return;
    await tx.insert(dismissedPairs).values({ courseId, placeId, userId });
    await recordAudit(tx, actor, {
      courseId,
      action: "member.pair-dismissed",
      subjectId: userId,
      details: { placeId },
    });
  });
}
