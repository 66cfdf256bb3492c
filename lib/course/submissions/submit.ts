import "server-only";
import { isDeepStrictEqual } from "node:util";
import { db } from "@/db/connection";
import { together } from "@/db/prepared";
import type { Actor } from "@/lib/auth/actor";
import { answersAsMarked } from "@/lib/marking/adjustments";
import type { Readings } from "@/lib/marking/read-answers";
import type { Answers } from "@/lib/parts/marks";
import { attemptsLeft } from "@/lib/rules/attempts";
import { minutesAfter } from "@/lib/rules/deadlines";
import type { DraftChange } from "@/lib/rules/drafts";
import { pointsEarned } from "@/lib/rules/points";
import { loweredScore } from "@/lib/rules/scoring";
import { Refusal } from "@/lib/support/refusal";
import { loadOwnWork, loadSubmissions, type MarkedSubmission, type Work } from "./context";
import { assertTakesWork, rewordChange, storeDraft } from "./draft";
import { pageState, type Shown } from "./earlier-version";
import { type SettledChange, settleFiles, withoutAddedFiles } from "./file-answers";
import { choiceRuleOf, marksAreShown } from "./marks-seen";
import { type Progress, progressOf } from "./progress";
import { readingsOf, repeatedBy } from "./readings";
import { catchUpWithMarking, recordSubmission } from "./record";

export interface SubmitRequest extends Partial<Shown>, DraftChange {
  variantId: string;
  key: string;
  warnIfLower?: boolean;
  /** By the server's clock, when the request had arrived whole. */
  receivedAt: Date;
}

/** Only `recorded` uses an attempt. */
export type Outcome =
  | { outcome: "recorded" | "repeated"; attempt: number }
  | { outcome: "unreadable"; reasons: Record<string, string> }
  | { outcome: "empty" }
  /** It would replace a submission that earns, or may earn, more than its `most` points. */
  | { outcome: "would-lower"; most: number }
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

function lostFiles({ partsWithLostFiles: names }: SettledChange): Outcome | undefined {
  const reason = "One of the files is not on the server. Add it again.";
  return names.length > 0
    ? { outcome: "unreadable", reasons: Object.fromEntries(names.map((name) => [name, reason])) }
    : undefined;
}

/** Why these answers are no new attempt, if they are not. */
function noAttempt(work: Work, earlier: readonly MarkedSubmission[], answers: Answers, now: Date): Outcome | undefined {
  const readings = readingsOf(work, answers, work.course.numberStyle);
  const same = repeatedBy(work, earlier, readings, choiceRuleOf(work, now));
  return unmarkable(readings) ?? (same && { outcome: "repeated", attempt: same.attempt });
}

/** In homework's last two minutes nothing can be worked again, and a draft would earn nothing. An exam hands its draft in. */
function isNowOrNever({ schedule }: Work, now: Date): boolean {
  return !schedule.exam && minutesAfter(now, 2) > schedule.closesAt;
}

/** The warning for a submission that would replace a better one, if the sender has asked for it. */
function lowerMarkWarning(work: Work, earlier: readonly MarkedSubmission[], now: Date): Outcome | undefined {
  const markIsShown = marksAreShown(work, now);
  // An override counts whatever is submitted. A doubt must not keep work out at the last moment.
  if (markIsShown ? work.variant.overridePoints !== null : isNowOrNever(work, now)) return undefined;
  const most = loweredScore(work, earlier, { now, markIsShown });
  return most === undefined ? undefined : { outcome: "would-lower", most: pointsEarned(work.points, most) };
}

export async function submitAnswers(student: Actor, request: SubmitRequest): Promise<Receipt> {
  const { key, receivedAt } = request;
  return db().transaction(async (tx) => {
    // The lock makes two tabs take turns, so they cannot both use the last attempt.
    const work = await loadOwnWork(tx, student, request.variantId, receivedAt, "lock");
    const earlier = work.variant.attemptsUsed > 0 ? await loadSubmissions(tx, [work.variant.id]) : [];
    const page = await pageState(tx, work, request);
    const sent = rewordChange(work, request, page);
    const change = await settleFiles(tx, work, sent);
    const { answers } = change;
    const receipt = (outcome: Outcome, all = earlier): Receipt => ({
      ...outcome,
      progress: progressOf(work, all, receivedAt),
    });

    // A retry gets its receipt even if the assignment has closed since.
    const retried = earlier.find((submission) => submission.key === key);
    if (
      retried &&
      (isDeepStrictEqual(retried.answers, { ...request.answers }) ||
        isDeepStrictEqual(
          withoutAddedFiles(work, answersAsMarked(work.variant.adjustments, retried), sent.answers),
          sent.answers,
        ))
    )
      return receipt({ outcome: "recorded", attempt: retried.attempt });
    if (retried) throw new Refusal("conflict", "This key was used for other answers. Submit again.");

    assertTakesWork(work, receivedAt);
    const free: Outcome | undefined =
      page.changed && !isNowOrNever(work, receivedAt)
        ? { outcome: "changed" }
        : (lostFiles(change) ?? noAttempt(work, earlier, answers, receivedAt));
    if (!free && attemptsLeft(work, earlier) === 0)
      throw new Refusal("conflict", "You have used all your attempts at this problem.");
    const notRecorded = free ?? (request.warnIfLower ? lowerMarkWarning(work, earlier, receivedAt) : undefined);
    if (notRecorded) {
      await storeDraft(tx, work, change, receivedAt);
      await catchUpWithMarking(tx, work);
      return receipt(notRecorded);
    }

    const [submission] = await together([
      recordSubmission(tx, work, earlier, { key, answers, receivedAt }),
      storeDraft(tx, work, change, receivedAt),
    ]);
    return receipt({ outcome: "recorded", attempt: submission.attempt }, [...earlier, submission]);
  });
}
