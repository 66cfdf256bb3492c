import { isDeepStrictEqual } from "node:util";
import { db } from "@/db/connection";
import { together } from "@/db/prepared";
import type { Actor } from "@/lib/auth/actor";
import { Refusal } from "@/lib/auth/refusal";
import { answersAsMarked } from "@/lib/marking/adjustments";
import type { Answers } from "@/lib/marking/marks";
import type { Readings } from "@/lib/marking/read-answers";
import { minutesAfter } from "../assignments/schedule";
import { attemptsLeft, lockVariant, type MarkedSubmission, submissionsOf, type Work } from "./context";
import { assertTakesWork, ownAnswers, storeDraft } from "./draft";
import { inPresentVersion, type Shown } from "./earlier-version";
import { type Progress, progressOf } from "./progress";
import { readingsOf, repeatedBy } from "./readings";
import { catchUpWithMarking, recordSubmission } from "./record";
import { attemptsSpent } from "./score";

export interface SubmitRequest extends Partial<Shown> {
  variantId: string;
  key: string;
  answers: Answers;
  /** By the server's clock, when the request had arrived whole. */
  receivedAt: Date;
}

/** Only `recorded` uses an attempt. */
export type Outcome =
  | { outcome: "recorded" | "repeated"; attempt: number }
  | { outcome: "unreadable"; reasons: Record<string, string> }
  | { outcome: "empty" }
  /** A regrade has changed the problem since the page showed it. */
  | { outcome: "changed" };

export type Receipt = Outcome & { progress: Progress };

/** Why answers cannot be marked, if they cannot. */
function unmarkable(readings: Readings): Outcome | undefined {
  const reasons = [...readings].flatMap(([name, reading]) =>
    reading.kind === "unreadable" ? [[name, reading.reason]] : [],
  );
  if (reasons.length > 0) return { outcome: "unreadable", reasons: Object.fromEntries(reasons) };
  return [...readings.values()].every(({ kind }) => kind === "blank") ? { outcome: "empty" } : undefined;
}

/** Why these answers are no new attempt, if they are not. */
function noAttempt(work: Work, earlier: readonly MarkedSubmission[], answers: Answers): Outcome | undefined {
  const readings = readingsOf(work, answers, work.course.numberStyle);
  const same = repeatedBy(work, earlier, readings);
  return unmarkable(readings) ?? (same && { outcome: "repeated", attempt: same.attempt });
}

/** In homework's last minute nothing can be worked again, and a draft would earn nothing. An exam hands its draft in. */
function isNowOrNever({ schedule }: Work, now: Date): boolean {
  return !schedule.exam && minutesAfter(now, 1) > schedule.closesAt;
}

export async function submitAnswers(student: Actor, request: SubmitRequest): Promise<Receipt> {
  const { key, receivedAt } = request;
  return db().transaction(async (tx) => {
    // The lock makes two tabs take turns, so they cannot both use the last attempt.
    const work = await lockVariant(tx, student, request.variantId, receivedAt);
    const earlier = work.variant.attemptsUsed > 0 ? await submissionsOf(tx, [work.variant.id]) : [];
    const carried = await inPresentVersion(tx, work, request.answers, request);
    const answers = ownAnswers(work, carried.answers);
    const receipt = (outcome: Outcome, all = earlier): Receipt => ({
      ...outcome,
      progress: progressOf(work, all, receivedAt),
    });

    // A retry gets its receipt even if the assignment has closed since.
    const retried = earlier.find((submission) => submission.key === key);
    if (
      retried &&
      (isDeepStrictEqual(retried.answers, { ...request.answers }) ||
        isDeepStrictEqual(answersAsMarked(work.variant.adjustments, retried), answers))
    )
      return receipt({ outcome: "recorded", attempt: retried.attempt });
    if (retried) throw new Refusal("conflict", "This key was used for other answers. Submit again.");

    assertTakesWork(work, receivedAt);
    const free: Outcome | undefined =
      carried.changed && !isNowOrNever(work, receivedAt) ? { outcome: "changed" } : noAttempt(work, earlier, answers);
    if (free) {
      await storeDraft(tx, work, answers, receivedAt);
      await catchUpWithMarking(tx, work);
      return receipt(free);
    }
    if (attemptsLeft(work, attemptsSpent(earlier)) === 0)
      throw new Refusal("conflict", "You have used all your attempts at this problem.");

    const [submission] = await together([
      recordSubmission(tx, work, earlier, { key, answers, receivedAt }),
      storeDraft(tx, work, answers, receivedAt),
    ]);
    return receipt({ outcome: "recorded", attempt: submission.attempt }, [...earlier, submission]);
  });
}
