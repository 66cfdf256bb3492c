import { type Adjustments, withoutChoices } from "@/lib/marking/adjustments";
import { type Answers, type Marks, partsAwaiting } from "@/lib/parts/marks";
import type { Template } from "@/lib/templates/model";
import { attemptsSpent, isFree } from "./attempts";
import { highestScore } from "./awaiting";
import { type Choosing, uncountedChoices } from "./choices";
import { firstStanding } from "./scripts";

/** What turns one student's marked submissions to a problem into its score. */
export interface Scoring {
  assignment: { counted: "best" | "last"; attemptPenalty: number; lateCredit: number; oneChoiceCounts: boolean };
  /** The student's own. */
  schedule: { dueAt: Date };
  template: Template;
  variant: { adjustments: Adjustments };
}

export interface Scored extends Choosing {
  receivedAt: Date;
  wasOnTime: boolean;
  byExtension: boolean;
  answers: Answers;
  enteredBy?: string | null;
}

export interface Counted {
  attempt: number;
  /** Less any choice that does not count, and before penalties. */
  marks: Marks;
  /** The share of its marks that lateness and earlier attempts leave it. */
  kept: number;
  /** The share of the problem's points, after penalties. */
  score: number;
  late: boolean;
}

/** Work that met the class's due time stays on time. Any other goes by the student's present due time. */
function isLate({ schedule }: Scoring, { wasOnTime, byExtension, receivedAt }: Scored): boolean {
  return (!wasOnTime || byExtension) && receivedAt > schedule.dueAt;
}

function shareKept({ assignment, variant }: Scoring, earlier: readonly Scored[], late: boolean): number {
  const penalty = assignment.attemptPenalty * attemptsSpent(variant.adjustments, earlier);
  return Math.max(0, 1 - penalty) * (late ? assignment.lateCredit : 1);
}

/** What each of a variant's submissions earns, in the order in which they were made. */
export function scoreEach(scoring: Scoring, submissions: readonly Scored[]): Counted[] {
  const first = firstStanding(submissions);
  if (first > 0)
    return [submissions.slice(0, first), submissions.slice(first)].flatMap((some) => scoreEach(scoring, some));
  const { assignment, template, variant } = scoring;
  const uncounted = assignment.oneChoiceCounts
    ? uncountedChoices(template, submissions, variant.adjustments.restatedAfter)
    : [];
  return submissions.map((submission, index) => {
    const marks = withoutChoices(template, submission, variant.adjustments, uncounted[index] ?? []);
    const late = isLate(scoring, submission);
    const kept = shareKept(scoring, submissions.slice(0, index), late);
    return { attempt: submission.attempt, marks, kept, score: marks.score * kept, late };
  });
}

export function exceeds(score: number, other: number): boolean {
  return score - other > 1e-12;
}

/** Those of which the best counts: all, or the last that is not free and the free ones after it. */
function candidates(scoring: Scoring, submissions: readonly Scored[]): Counted[] {
  const last = submissions.findLastIndex((submission) => !isFree(scoring.variant.adjustments, submission));
  return scoreEach(scoring, submissions).slice(
    Math.max(firstStanding(submissions), scoring.assignment.counted === "last" ? last : 0),
  );
}

/** The one whole submission that counts. Of equals it is the earliest. */
export function countedSubmission(scoring: Scoring, submissions: readonly Scored[]): Counted | undefined {
  const [first, ...others] = candidates(scoring, submissions);
  return first && others.reduce((best, next) => (exceeds(next.score, best.score) ? next : best), first);
}

/** The submissions that staff must still mark, since that could raise the score. While there is one, the score is not known. */
export function awaitingSubmissions(scoring: Scoring, submissions: readonly Scored[]): Counted[] {
  if (!submissions.some(({ marks }) => partsAwaiting(marks).length > 0)) return [];
  const all = candidates(scoring, submissions);
  const least = Math.max(...all.map(({ score }) => score));
  return all.filter(({ marks, kept }) => exceeds(highestScore(scoring.template, marks) * kept, least));
}

/** The parts that await marking in those submissions, in the template's order. */
export function awaitingPartsOf(scoring: Scoring, submissions: readonly Scored[]): string[] {
  const awaiting = awaitingSubmissions(scoring, submissions).flatMap(({ marks }) => partsAwaiting(marks));
  return scoring.template.parts.map(({ name }) => name).filter((name) => awaiting.includes(name));
}

/**
 * The most that a submission made `now` can score, if that is certain to lower the mark. While the mark is withheld it
 * is compared with the most that the mark could be, so that the warning gives nothing away. So is one that awaits marking.
 */
export function loweredScore(
  scoring: Scoring,
  submissions: readonly Scored[],
  { now, markIsShown }: { now: Date; markIsShown: boolean },
): number | undefined {
  if (scoring.assignment.counted !== "last") return undefined;
  const most = shareKept(scoring, submissions.slice(firstStanding(submissions)), now > scoring.schedule.dueAt);
  const lowers = candidates(scoring, submissions).some(({ marks, kept }) =>
    exceeds((markIsShown ? highestScore(scoring.template, marks) : 1) * kept, most),
  );
  return lowers ? most : undefined;
}
