import "server-only";
import { and, asc, eq, inArray, isNull, lt, notInArray, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { together } from "@/db/prepared";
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

/** A whole class can end at once, and one transaction for each student would be slow. */
const SITTINGS_IN_A_BATCH = 50;

/** The sittings are of one exam. */
async function markSittings(tx: Transaction, ended: readonly [Sitting, ...Sitting[]], now: Date): Promise<void> {
  const { assignmentId } = ended[0];
  const sittingOf = new Map(ended.map((sitting) => [sitting.userId, sitting]));
  const userIds = [...sittingOf.keys()];
  const own = await tx
    .select({ variant: variants, points: problems.points })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(and(eq(problems.assignmentId, assignmentId), inArray(variants.userId, userIds), isNull(variants.retiredAt)))
    .orderBy(asc(variants.id))
    .for("no key update", { of: variants });
  // Read after the locks, as for any submission.
  const [rules] = await tx
    .select({ course: courseColumns, assignment: assignments })
    .from(assignments)
    .innerJoin(courses, eq(courses.id, assignments.courseId))
    .where(eq(assignments.id, assignmentId));
  if (!rules) return;
  await together(
    own.map(async ({ variant, points }) => {
      const schedule = scheduleOf(rules.assignment, deadlinesOf(rules.assignment, null, sittingOf.get(variant.userId)));
      const template = await loadTemplate(tx, variant.versionId);
      await submitFinalDraft(tx, { ...rules, schedule, points, variant, template });
    }),
  );
  await tx
    .update(sittings)
    .set({ markedAt: now })
    .where(and(eq(sittings.assignmentId, assignmentId), inArray(sittings.userId, userIds)));
}

function claimEnded(tx: Transaction, now: Date, most: number, failed: string[]): Promise<Sitting[]> {
  return tx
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
    .limit(most)
    .for("update", { skipLocked: true });
}

/**
 * Marks the drafts of every sitting that ended before `now`, and gives how many sittings that was. Any number of
 * instances may run it at once: each sitting is claimed, marked and ticked off in one transaction.
 */
export async function markEndedExams(now: Date): Promise<number> {
  const failed: string[] = [];
  let marked = 0;
  let most = SITTINGS_IN_A_BATCH;
  for (;;) {
    let claimed: Sitting[] = [];
    try {
      await db().transaction(async (tx) => {
        const [first, ...others] = await claimEnded(tx, now, most, failed);
        if (!first) return;
        const batch = [first, ...others.filter(({ assignmentId }) => assignmentId === first.assignmentId)] as const;
        claimed = [...batch];
        await markSittings(tx, batch, now);
      });
      if (claimed.length === 0) return marked;
      marked += claimed.length;
    } catch (error) {
      const [first] = claimed;
      if (!first) throw error;
      // One fault must not hold up the class. It is found by going one at a time, and the next sweep tries it again.
      most = 1;
      if (claimed.length > 1) continue;
      failed.push(first.assignmentId + first.userId);
      logError(error, `A sitting of exam ${first.assignmentId} could not be marked`);
    }
  }
}
