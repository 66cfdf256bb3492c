import "server-only";
import { eq } from "drizzle-orm";
import type * as z from "zod";
import { db } from "@/db/connection";
import { findAssignment } from "@/db/queries/assignments";
import { recordAudit } from "@/db/queries/audit";
import { paperInstructions } from "@/db/schema/scripts";
import type { Actor } from "@/lib/auth/actor";
import { INSTRUCTORS, requireRole } from "../access/roles";
import type { instructionsInput } from "./inputs";

/** What is printed at the top of each paper. An empty text brings back the usual instructions. */
export async function saveInstructions(
  actor: Actor,
  { courseId, assignmentId, text }: z.output<typeof instructionsInput>,
): Promise<void> {
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    await findAssignment(tx, courseId, assignmentId, "share");
    await (text === ""
      ? tx.delete(paperInstructions).where(eq(paperInstructions.assignmentId, assignmentId))
      : tx
          .insert(paperInstructions)
          .values({ assignmentId, text })
          .onConflictDoUpdate({ target: paperInstructions.assignmentId, set: { text } }));
    await recordAudit(tx, actor, {
      courseId,
      action: "assignment.changed",
      details: { assignmentId, instructions: text },
    });
  });
}
