import { answersAsMarked } from "@/lib/marking/adjustments";
import { partsAwaiting } from "@/lib/parts/marks";
import { attemptsLeft } from "@/lib/rules/attempts";
import { type Phase, phaseAt } from "@/lib/rules/deadlines";
import { awaitsMarking, pointsCounted, pointsEarned } from "@/lib/rules/points";
import { disclosureOf } from "@/lib/rules/release";
import { awaitingSubmissions, type Counted, countedSubmission, scoreEach } from "@/lib/rules/scoring";
import { timeText } from "@/lib/support/time-text";
import { type Disclosure, type MarksView, marksView } from "@/lib/views/marks";
import type { MarkedSubmission, Work } from "./context";

export interface SubmissionView extends MarksView {
  id: string;
  attempt: number;
  received: string;
  late: boolean;
  /** Made from the draft when an exam's time ended. */
  automatic: boolean;
  /** Typed in by staff from a paper script. */
  fromScript: boolean;
  /** Made after a mark that a regrade has since raised, so it uses no attempt. */
  forgiven: boolean;
  /** Points after penalties. Null while marks are withheld, or a part is unmarked. */
  earned: number | null;
  /** Present if it has a part that staff have not marked. That is `unneeded` if no mark could raise the problem's score. */
  unmarked?: "awaiting" | "unneeded";
  /** The points that lateness and earlier attempts took off. */
  lost: number;
  counts: boolean;
}

/** Where a student stands on one problem. It is plain JSON, and holds only what `disclosure` allows. */
export interface Progress {
  phase: Phase;
  points: number;
  earned: number | null;
  /** Present while `earned` is null because staff must still mark some of the work. */
  awaiting?: true;
  /** Null when there is no limit. */
  attemptsLeft: number | null;
  submissions: SubmissionView[];
}

export function progressOf(
  work: Work,
  submissions: readonly MarkedSubmission[],
  now: Date,
  shown?: Disclosure,
): Progress {
  const { assignment, schedule, template, points, course } = work;
  const phase = phaseAt(schedule, now);
  const disclosure = shown ?? disclosureOf(assignment, schedule, now);
  // Which submission is the best is itself a mark.
  const counted = disclosure === "nothing" ? undefined : countedSubmission(work, submissions);
  const penalised = scoreEach(work, submissions);
  const needed = counted ? awaitingSubmissions(work, submissions).map(({ attempt }) => attempt) : [];
  const awaiting = awaitsMarking(points, { ...work.variant, awaiting: needed.length > 0 });
  return {
    phase,
    points,
    ...(awaiting && { awaiting }),
    earned:
      disclosure === "nothing" || awaiting
        ? null
        : pointsCounted(points, { ...work.variant, score: counted?.score ?? null }),
    attemptsLeft: attemptsLeft(work, submissions),
    submissions: submissions.map((submission, index) => {
      const { score, late, marks } = penalised[index] as Counted;
      const isUnmarked = counted !== undefined && partsAwaiting(marks).length > 0;
      const isScored = counted !== undefined && !isUnmarked;
      return {
        ...(isUnmarked && { unmarked: awaiting && needed.includes(submission.attempt) ? "awaiting" : "unneeded" }),
        ...marksView(template, answersAsMarked(work.variant.adjustments, submission), marks, disclosure, points),
        id: submission.id,
        attempt: submission.attempt,
        received: timeText(course.timeZone, submission.receivedAt, "seconds"),
        late,
        automatic: submission.automatic,
        fromScript: submission.enteredBy !== null,
        forgiven: work.variant.adjustments.forgiven?.includes(submission.attempt) === true,
        earned: isScored ? pointsEarned(points, score) : null,
        lost: isScored ? pointsEarned(points, marks.score - score) : 0,
        counts: !awaiting && submission.attempt === counted?.attempt,
      };
    }),
  };
}
