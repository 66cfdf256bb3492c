import "server-only";
import { and, asc, eq, inArray, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { queueScores } from "@/db/queries/lms-outbox";
import { loadDeadlines } from "@/db/queries/schedules";
import type { Assignment } from "@/db/schema/assignments";
import { problems } from "@/db/schema/assignments";
import { marks, variants } from "@/db/schema/work";
import { adjustMarks, answersAsMarked } from "@/lib/marking/adjustments";
import { mark } from "@/lib/marking/mark";
import { withStaffMarks } from "@/lib/marking/staff-marks";
import type { Marks } from "@/lib/parts/marks";
import type { Deadlines } from "@/lib/rules/deadlines";
import { awaitingPartsOf, countedSubmission } from "@/lib/rules/scoring";
import type { Template } from "@/lib/templates/model";
import { restoreVariant } from "@/lib/variants/stored";
import { loadTemplate } from "../versions/versions";
import { loadSubmissions, type MarkedSubmission, type VariantRow } from "./context";

const BATCH = 500;

export interface VariantHistory {
  variant: VariantRow;
  template: Template;
  schedule: Deadlines;
  submissions: readonly MarkedSubmission[];
}

/** The one way to mark: in the number style in force when the text was typed, and with what regrades and markers laid down. */
export function markSubmission(
  template: Template,
  { drawn, adjustments }: Pick<VariantRow, "drawn" | "adjustments">,
  submission: Pick<MarkedSubmission, "attempt" | "answers" | "numberStyle"> & { enteredBy?: string | null },
  { followThroughCredit }: Assignment,
): Marks {
  const withoutSearch = submission.attempt <= (adjustments.withoutSearchUpTo ?? 0);
  const rules = { numberStyle: submission.numberStyle, followThroughCredit, withoutSearch };
  const variant = restoreVariant(template, drawn);
  const marked = mark(template, variant, answersAsMarked(adjustments, submission), rules);
  const parts = withStaffMarks({ template, variant, ...rules }, marked, submission, adjustments.staffMarks);
  return adjustMarks(template, { ...marked, parts }, adjustments, submission.attempt);
}

/** Writes the scores that have changed by anything but a new submission. The variants must be locked. */
export async function storeScores(
  tx: Transaction,
  assignment: Assignment,
  histories: readonly VariantHistory[],
): Promise<void> {
  const changed = histories.flatMap(({ variant, template, schedule, submissions }) => {
    const scoring = { assignment, schedule, template, variant };
    const { score = null, late = false } = countedSubmission(scoring, submissions) ?? {};
    const awaiting = awaitingPartsOf(scoring, submissions);
    const same = score === variant.score && late === variant.late && submissions.length === variant.attemptsUsed;
    return same && awaiting.join() === variant.awaitingParts.join()
      ? []
      : [{ id: variant.id, score, late, used: submissions.length, awaiting }];
  });
  if (changed.length === 0) return;
  await tx.execute(sql`
    update ${variants} set score = fresh.score, late = fresh.late, attempts_used = fresh.used, awaiting_parts = fresh.awaiting
    from json_to_recordset(${JSON.stringify(changed)}::text::json)
      as fresh(id uuid, score float8, late boolean, used integer, awaiting jsonb)
    where ${variants.id} = fresh.id`);
  await queueScores(tx, assignment, [...new Set(histories.map(({ variant }) => variant.userId))]);
}

export async function storeMarks(tx: Transaction, submissions: readonly MarkedSubmission[]): Promise<void> {
  if (submissions.length === 0) return;
  const rows = submissions.map(({ id, marks: marked }) => ({ id, ...marked }));
  await tx.execute(sql`
    insert into ${marks} (submission_id, score, parts)
    select * from json_to_recordset(${JSON.stringify(rows)}::text::json) as fresh(id uuid, score float8, parts jsonb)
    on conflict (submission_id) do update set score = excluded.score, parts = excluded.parts`);
}

/** Brings every score, or those of `userIds` or one problem, into line with the rules and extensions. The assignment's row must be locked. */
export async function rescoreAssignment(
  tx: Transaction,
  assignment: Assignment,
  { markAgain, userIds, problemId }: { markAgain: boolean; userIds?: readonly string[]; problemId?: string },
): Promise<void> {
  const locked = await tx
    .select({ variant: variants })
    .from(variants)
    .innerJoin(problems, eq(problems.id, variants.problemId))
    .where(
      and(
        eq(problems.assignmentId, assignment.id),
        userIds && inArray(variants.userId, userIds),
        problemId ? eq(problems.id, problemId) : undefined,
      ),
    )
    .orderBy(asc(variants.id))
    .for("no key update", { of: variants });
  const answered = locked.map(({ variant }) => variant).filter(({ attemptsUsed }) => attemptsUsed > 0);
  const scheduleFor = await loadDeadlines(tx, [assignment]);
  // For everyone: points or the time of release may have changed where no share has.
  await queueScores(tx, assignment);

  for (let start = 0; start < answered.length; start += BATCH) {
    const batch = answered.slice(start, start + BATCH);
    const all = await loadSubmissions(
      tx,
      batch.map(({ id }) => id),
    );
    const histories: VariantHistory[] = [];
    for (const variant of batch) {
      const template = await loadTemplate(tx, variant.versionId);
      const submissions = all
        .filter(({ variantId }) => variantId === variant.id)
        .map((submission) =>
          markAgain ? { ...submission, marks: markSubmission(template, variant, submission, assignment) } : submission,
        );
      histories.push({ variant, template, schedule: scheduleFor(assignment, variant.userId), submissions });
    }
    if (markAgain)
      await storeMarks(
        tx,
        histories.flatMap(({ submissions }) => submissions),
      );
    await storeScores(tx, assignment, histories);
  }
}
