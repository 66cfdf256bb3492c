import "server-only";
import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { type Params, preparedSql, wholeRow } from "@/db/prepared";
import { queueing } from "@/db/queries/lms-outbox";
import { drafts, marks, submissions, variants } from "@/db/schema/work";
import type { Answers } from "@/lib/parts/marks";
import { attemptsLeft } from "@/lib/rules/attempts";
import { deadlinesOf } from "@/lib/rules/deadlines";
import { awaitingPartsOf, type Counted, countedSubmission } from "@/lib/rules/scoring";
import { loadSubmissions, type MarkedSubmission, type Work } from "./context";
import { knowsMarks } from "./marks-seen";
import { readingsOf, repeatedBy } from "./readings";
import { markSubmission } from "./rescore";

type StoredSubmission = typeof submissions.$inferSelect & {
  score: number;
  /** As JSON, as are `awaitingParts` and `userIds`. */
  parts: string;
  countedScore: number;
  late: boolean;
  awaitingParts: string;
  courseId: string;
  assignmentId: string;
  userIds: string;
};

/** The submission, its marks, the variant's score and the note for the LMS, in one round trip. */
const storeSubmission = preparedSql(
  (into, params: Params<StoredSubmission>) => sql`
  with submitted as (
    ${into.insert(submissions).values(wholeRow(submissions, params)).getSQL()}
  ), marked as (
    insert into ${marks} (submission_id, score, parts)
    values (${params.id}, ${params.score}, ${params.parts}::text::jsonb)
  ), scored as (
    update ${variants} set score = ${params.countedScore}, late = ${params.late}, attempts_used = ${params.attempt},
      awaiting_parts = ${params.awaitingParts}::text::jsonb
    where id = ${params.variantId}
  ) ${queueing(params.courseId, params.assignmentId, params.userIds)}`,
);

/** The variant must be locked. */
export async function recordSubmission(
  tx: Transaction,
  work: Work,
  earlier: readonly MarkedSubmission[],
  {
    key,
    answers,
    receivedAt,
    automatic = false,
    enteredBy = null,
  }: { key: string; answers: Answers; receivedAt: Date; automatic?: boolean; enteredBy?: string | null },
): Promise<MarkedSubmission> {
  const { variant, template, assignment, schedule, course } = work;
  const isOwn = enteredBy === null;
  const wasOnTime = !isOwn || receivedAt <= schedule.dueAt;
  const row = {
    id: randomUUID(),
    variantId: variant.id,
    attempt: earlier.length + 1,
    key,
    answers,
    numberStyle: course.numberStyle,
    receivedAt,
    wasOnTime,
    // An exam's clock is never shortened, so what met it stays on time.
    byExtension: isOwn && wasOnTime && !schedule.exam && receivedAt > deadlinesOf(assignment).dueAt,
    sawEarlierMarks: isOwn && knowsMarks(work, receivedAt),
    automatic,
    enteredBy,
  };
  const submission = { ...row, marks: markSubmission(template, variant, row, assignment) };
  const counted = countedSubmission(work, [...earlier, submission]) as Counted;
  await storeSubmission(tx, {
    ...row,
    score: submission.marks.score,
    parts: JSON.stringify(submission.marks.parts),
    countedScore: counted.score,
    late: counted.late,
    awaitingParts: JSON.stringify(awaitingPartsOf(work, [...earlier, submission])),
    courseId: assignment.courseId,
    assignmentId: assignment.id,
    userIds: JSON.stringify([variant.userId]),
  });
  return submission;
}

/** Submits the draft that stood when an exam's time ended, if it says anything new. The variant must be locked. */
export async function submitFinalDraft(tx: Transaction, work: Work): Promise<void> {
  const [draft] = await tx.select().from(drafts).where(eq(drafts.variantId, work.variant.id));
  if (!draft) return;
  const earlier = await loadSubmissions(tx, [work.variant.id]);
  const readings = readingsOf(work, draft.answers, work.course.numberStyle);
  // Nobody can mend an unreadable part now, so the others are marked without it. A draft with nothing readable is
  // put on record for staff to see, but never displaces a real submission.
  const saysSomething = [...readings.values()].some(({ kind }) =>
    earlier.length > 0 ? kind === "read" : kind !== "blank",
  );
  if (!saysSomething || repeatedBy(work, earlier, readings) || attemptsLeft(work, earlier) === 0) return;
  await recordSubmission(tx, work, earlier, {
    // A browser's key cannot hold a colon.
    key: `time-up:${earlier.length + 1}`,
    answers: draft.answers,
    receivedAt: work.schedule.closesAt,
    automatic: true,
  });
}

/** A draft that arrived in time can reach the database after its exam has been marked. It must still count. */
export async function catchUpWithMarking(tx: Transaction, work: Work): Promise<void> {
  if (work.schedule.exam?.marked) await submitFinalDraft(tx, work);
}
