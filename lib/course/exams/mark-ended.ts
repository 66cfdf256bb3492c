import "server-only";
import { and, asc, eq, isNull, lt, notInArray, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { assignments, problems } from "@/db/schema/assignments";
import { courses } from "@/db/schema/courses";
import { type Sitting, sittings } from "@/db/schema/exams";
import { variants } from "@/db/schema/work";
import { logError } from "@/lib/log/log";
import { deadlinesOf } from "@/lib/rules/deadlines";
import { scheduleOf } from "@/lib/rules/release";
import { courseColumns } from "../access/roles";
import { submitFinalDraft } from "../submissions/record";
import { loadTemplate } from "../versions/versions";

async function markSitting(tx: Transaction, sitting: Sitting, now: Date): Promise<void> {
  const { assignmentId, userId } = sitting;
  const own = await tx
    .select({ variant: variants, points: problems.points })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(eq(problems.assignmentId, assignmentId), eq(variants.userId, userId), isNull(variants.retiredAt)))
    .orderBy(asc(variants.id))
    .for("no key update", { of: variants });
  // Read after the locks, as for any submission.
  const [rules] = await tx
    .select({ course: courseColumns, assignment: assignments })
    .from(assignments)
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .where(eq(assignments.id, assignmentId));
  if (!rules) return;
  const schedule = scheduleOf(rules.assignment, deadlinesOf(rules.assignment, null, sitting));
  for (const { variant, points } of own)
    await submitFinalDraft(tx, {
      ...rules,
      schedule,
      points,
      variant,
      template: await loadTemplate(tx, variant.versionId),
    });
  await tx
    .update(sittings)
    .set({ markedAt: now })
    .where(and(eq(sittings.assignmentId, assignmentId), eq(sittings.userId, userId)));
}

/**
 * Marks the drafts of every sitting that ended before `now`, and gives how many sittings that was. Any number of
 * instances may run it at once: each sitting is claimed, marked and ticked off in one transaction.
 */
export async function markEndedExams(now: Date): Promise<number> {
  const failed: string[] = [];
  let marked = 0;
  for (;;) {
    let claimed: Sitting | undefined;
    try {
      await db().transaction(async (tx) => {
        [claimed] = await tx
          .select()
          .from(sittings)
          .where(
            and(
              isNull(sittings.markedAt),
              lt(sittings.endsAt, now),
              notInArray(sql`${sittings.assignmentId}::text || ${sittings.userId}`, failed),
            ),
          )
          .orderBy(asc(sittings.endsAt))
          .limit(1)
          .for("update", { skipLocked: true });
        if (claimed) await markSitting(tx, claimed, now);
      });
      if (!claimed) return marked;
      marked += 1;
    } catch (error) {
      if (!claimed) throw error;
      // One fault must not hold up the class. The next sweep tries this sitting again.
      failed.push(claimed.assignmentId + claimed.userId);
      logError(error, `A sitting of exam ${claimed.assignmentId} could not be marked`);
    }
  }
}
