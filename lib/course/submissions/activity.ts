import "server-only";
import { and, between, eq, isNull } from "drizzle-orm";
import type { Queryable } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { sittings } from "@/db/schema/exams";
import { drafts, variants } from "@/db/schema/work";
import { minutesAfter } from "@/lib/rules/deadlines";

const QUIET_MINUTES = 30;

/** Whether anyone in the course is sitting an exam, or has typed an answer lately. */
export async function studentsAreTyping(tx: Queryable, courseId: string, now: Date): Promise<boolean> {
  const inCourse = eq(assignments.courseId, courseId);
  const sitting = await tx
    .select({ userId: sittings.userId })
    .from(sittings)
    .innerJoin(assignments, eq(assignments.id, sittings.assignmentId))
    .where(and(inCourse, isNull(sittings.markedAt)))
    .limit(1);
  const typing = await tx
    .select({ userId: variants.userId })
    .from(drafts)
    .innerJoin(variants, eq(variants.id, drafts.variantId))
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .innerJoin(assignments, eq(assignments.id, problems.assignmentId))
    .where(and(inCourse, between(drafts.savedAt, minutesAfter(now, -QUIET_MINUTES), now)))
    .limit(1);
  return sitting.length + typing.length > 0;
}
