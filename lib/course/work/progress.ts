import { answersAsMarked } from "@/lib/marking/adjustments";
import { type Disclosure, type MarksView, marksView } from "@/lib/views/marks";
import { disclosureOf, type Phase, phaseAt } from "../assignments/schedule";
import { pointsCounted, pointsEarned } from "../points";
import { timeText } from "../time-text";
import { attemptsLeft, type MarkedSubmission, type Work } from "./context";
import { afterPenalties, attemptsSpent, type Counted, countedSubmission } from "./score";

export interface SubmissionView extends MarksView {
  id: string;
  attempt: number;
  received: string;
  late: boolean;
  /** Made from the draft when an exam's time ended. */
  automatic: boolean;
  /** Points after penalties. Null while marks are withheld. */
  earned: number | null;
  /** The points that lateness and earlier attempts took off. */
  lost: number;
  counts: boolean;
}

/** Where a student stands on one problem. It is plain JSON, and holds only what `disclosure` allows. */
export interface Progress {
  phase: Phase;
  points: number;
  earned: number | null;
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
  const disclosure = shown ?? disclosureOf(assignment, phase);
  // Which submission is the best is itself a mark.
  const counted = disclosure === "nothing" ? undefined : countedSubmission(assignment, schedule, submissions);
  const penalised = afterPenalties(assignment, schedule, submissions);
  return {
    phase,
    points,
    earned: disclosure === "nothing" ? null : pointsCounted(points, { ...work.variant, score: counted?.score ?? null }),
    attemptsLeft: attemptsLeft(work, attemptsSpent(submissions)),
    submissions: submissions.map((submission, index) => {
      const { score, late } = penalised[index] as Counted;
      return {
        ...marksView(
          template,
          answersAsMarked(work.variant.adjustments, submission),
          submission.marks,
          disclosure,
          points,
        ),
        id: submission.id,
        attempt: submission.attempt,
        received: timeText(course.timeZone, submission.receivedAt, "seconds"),
        late,
        automatic: submission.automatic,
        earned: counted ? pointsEarned(points, score) : null,
        lost: counted ? pointsEarned(points, submission.marks.score - score) : 0,
        counts: submission.attempt === counted?.attempt,
      };
    }),
  };
}
