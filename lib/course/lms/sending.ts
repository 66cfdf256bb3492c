import "server-only";
import { eq } from "drizzle-orm";
import type * as z from "zod";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { queueScores } from "@/db/queries/lms-outbox";
import { ltiCourses, ltiLineItems } from "@/db/schema/lti";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/support/refusal";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { askToCompare } from "./compare";
import { linkOfCourse } from "./course-link";
import type { zerosInput } from "./inputs";
import { forgetSent } from "./score-queue";

// What an instructor can ask of the sending of scores.

function changeSending(actor: Actor, courseId: string, change: (tx: Transaction) => Promise<void>): Promise<void> {
  return db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    if (!(await linkOfCourse(tx, courseId))) throw new Refusal("conflict", "This course is not linked to an LMS.");
    await change(tx);
    await queueScores(tx, { courseId });
  });
}

export function compareNow(actor: Actor, { courseId }: { courseId: string }, now: Date): Promise<void> {
  return changeSending(actor, courseId, (tx) => askToCompare(tx, eq(ltiLineItems.courseId, courseId), now, "at-once"));
}

/** Even those that the LMS has accepted. A cell for which there is no score is left alone. */
export function resendScores(actor: Actor, { courseId }: { courseId: string }, now: Date): Promise<void> {
  return changeSending(actor, courseId, async (tx) => {
    await forgetSent(tx, courseId);
    await askToCompare(tx, eq(ltiLineItems.courseId, courseId), now, "at-once");
    await recordAudit(tx, actor, { courseId, action: "lms.resent" });
  });
}

/** Turning it off clears the zeros that were sent. */
export function setSendsZeros(actor: Actor, { courseId, sendsZeros }: z.output<typeof zerosInput>): Promise<void> {
  return changeSending(actor, courseId, async (tx) => {
    await tx.update(ltiCourses).set({ sendsZeros }).where(eq(ltiCourses.courseId, courseId));
    await recordAudit(tx, actor, { courseId, action: "lms.settings-changed", details: { sendsZeros } });
  });
}
