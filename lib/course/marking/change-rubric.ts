import "server-only";
import { and, eq, isNull, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { problems } from "@/db/schema/assignments";
import { variants } from "@/db/schema/work";
import type { Actor } from "@/lib/auth/actor";
import { type ChangedRubrics, pointsOfItem, type StaffMarks } from "@/lib/marking/rubric";
import { marksAtPart, onPresentRubrics } from "@/lib/marking/staff-marks";
import { pointsText } from "@/lib/rules/points";
import { inBatches } from "@/lib/support/batches";
import { Refusal } from "@/lib/support/refusal";
import { assertFormIsFresh } from "@/lib/support/stale-form";
import { rubricTotal } from "@/lib/templates/compile-written-part";
import { INSTRUCTORS, requireRole } from "../access/roles";
import { lockClassWork } from "../assignments/class-state";
import { type Warning, withDryRun } from "../marks/dry-run";
import { rescoreAssignment } from "../submissions/rescore";
import { loadTemplate } from "../versions/versions";
import type { RubricInput } from "./inputs";
import { loadSubject, partIn, rubricOf, type Subject } from "./subject";

/** Gives every mark at the part the new points, and keeps its ticks. Gives the students whose points at the part move. */
async function repriceMarks(tx: Transaction, subject: Subject, rubrics: ChangedRubrics): Promise<string[]> {
  const { problem, partName } = subject;
  const rows = await tx
    .select({
      id: variants.id,
      userId: variants.userId,
      versionId: variants.versionId,
      adjustments: variants.adjustments,
    })
    .from(variants)
    .where(and(eq(variants.problemId, problem.id), isNull(variants.retiredAt)));
  const changed = [];
  const moved = new Set<string>();
  for (const { id, userId, versionId, adjustments } of rows) {
    if (!adjustments.staffMarks) continue;
    const staffMarks = onPresentRubrics(await loadTemplate(tx, versionId), rubrics, adjustments.staffMarks);
    const credits = (marks?: StaffMarks): string =>
      Object.values(marksAtPart(marks, partName))
        .map(({ credit }) => credit)
        .join();
    if (credits(staffMarks) !== credits(adjustments.staffMarks)) moved.add(userId);
    changed.push({ id, userId, adjustments: { ...adjustments, staffMarks } });
  }
  for (const batch of inBatches(changed, 500)) {
    await tx.execute(sql`
      update ${variants} set adjustments = fresh.adjustments
      from json_to_recordset(${JSON.stringify(batch)}::text::json) as fresh(id uuid, adjustments jsonb)
      where ${variants.id} = fresh.id`);
  }
  const userIds = changed.map(({ userId }) => userId);
  if (userIds.length > 0)
    await rescoreAssignment(tx, subject.assignment, { markAgain: true, userIds, problemId: problem.id });
  return [...moved];
}

function warningsOf(outOf: number, points: readonly number[], moved: number): Warning[] {
  const most = rubricTotal(points.map((each) => ({ points: each })));
  const whole = pointsText(outOf);
  const texts = {
    // The list of students leaves out those who still await marking at another part.
    "rubric-moves":
      moved > 0 && `The points at this part change for ${moved === 1 ? "1 student" : `${moved} students`}.`,
    "rubric-short": most < outOf && `The items add up to ${pointsText(most)}, so nobody can earn all ${whole} points.`,
    "rubric-over":
      most > outOf && `The items add up to ${pointsText(most)}, but the part still gives at most ${whole}.`,
  };
  return Object.entries(texts).flatMap(([kind, text]) => (text ? { kind, text } : []));
}

/** Changes what a rubric's items are worth in one assignment. All that was marked is scored again, after a dry run. */
export async function changeRubric(actor: Actor, input: RubricInput, now: Date): Promise<void> {
  const { courseId, points } = input;
  await db().transaction(async (tx) => {
    await requireRole(actor, courseId, INSTRUCTORS, tx);
    const subject = await loadSubject(tx, actor, input, "update");
    const { assignment, problem } = subject;
    const part = partIn(await loadTemplate(tx, problem.versionId), subject);
    const before = rubricOf(subject, part).map(pointsOfItem);
    assertFormIsFresh("this rubric", input.seen, before);
    if (points.length !== before.length) throw new Refusal("invalid", `This rubric has ${before.length} items.`);
    const set = part.rubric.map((item, index) =>
      points[index] === item.points ? item : { ...item, changedTo: points[index] },
    );
    const changes = points.flatMap((after, index) =>
      after === before[index]
        ? []
        : `Rubric item ${index + 1} of "${part.label}" is worth ${after}, not ${before[index]}.`,
    );
    if (changes.length === 0) throw new Refusal("invalid", "No points have changed.");

    await withDryRun(tx, {
      actor,
      courseId,
      now,
      input,
      title: assignment.title,
      columnId: assignment.id,
      lock: () => lockClassWork(tx, assignment.id),
      async change() {
        const changedRubrics = { ...problem.changedRubrics, [part.name]: set };
        await tx.update(problems).set({ changedRubrics }).where(eq(problems.id, problem.id));
        return repriceMarks(tx, subject, changedRubrics);
      },
      explain: (moved) => ({ warnings: warningsOf(part.points, points, moved.length), reasonsFor: () => changes }),
    });
    const details = { problemId: problem.id, part: part.name, before, after: points };
    await recordAudit(tx, actor, { courseId, action: "rubric.changed", details });
  });
}
