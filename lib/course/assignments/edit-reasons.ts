// Why an edit of an assignment moves one student's mark. Pure.

import type { Problem } from "@/db/queries/assignments";
import type { Assignment } from "@/db/schema/assignments";
import { pointsCounted, pointsKnown, pointsText, sumPoints } from "@/lib/rules/points";
import { worthOf } from "@/lib/rules/pools";
import type { ClassState, WorkState } from "./class-state";

const SCORING_RULES: Readonly<Partial<Record<keyof Assignment, string>>> = {
  counted: "which submission counts",
  attemptPenalty: "what further attempts cost",
  lateCredit: "what late work earns",
  followThroughCredit: "what follow-through earns",
  oneChoiceCounts: "how many choices count at a part with options",
};

interface ProblemState {
  problem: Problem;
  work?: WorkState;
}

function problemsOf({ problems, students }: ClassState, userId: string): Map<string, ProblemState> {
  const { problemIds = [], work } = students.get(userId) ?? {};
  const own = problems.filter(({ id }) => problemIds.includes(id));
  return new Map(own.map((problem) => [problem.id, { problem, work: work?.get(problem.id) }]));
}

function markText({ problem, work }: ProblemState): string {
  const points = pointsText((work && pointsCounted(problem.points, work)) ?? 0);
  const awaits = work && work.score !== null && pointsKnown(problem.points, work) === null;
  return `${awaits ? "at least " : ""}${points} of ${pointsText(problem.points)}`;
}

function causesOf(before: ProblemState, after: ProblemState, changedRules: readonly string[]): string[] {
  const isOverridden = (after.work?.overridePoints ?? null) !== null;
  const rescored = !isOverridden && before.work?.score !== after.work?.score;
  const lateness = before.work?.late !== after.work?.late;
  const causes = [
    before.problem.points !== after.problem.points &&
      (isOverridden ? "its points change, and the override keeps its share" : "its points change"),
    rescored && lateness && `the work that counts is now ${after.work?.late ? "late" : "on time"}`,
    rescored && changedRules.length > 0 && `of the change to ${changedRules.join(", and to ")}`,
    rescored && !lateness && changedRules.length === 0 && "other work of theirs is now late or on time",
  ];
  return causes.filter((cause) => typeof cause === "string");
}

function problemReason(
  before: ProblemState | undefined,
  after: ProblemState,
  changedRules: readonly string[],
): string[] {
  const title = `"${after.problem.title}"`;
  if (!before) return after.problem.points > 0 ? [`They are given ${title}, which they have not answered.`] : [];
  if (after.problem.points === 0)
    return before.problem.points > 0 ? [`${title} is dropped. They had ${markText(before)}.`] : [];
  const causes = causesOf(before, after, changedRules);
  if (causes.length === 0) return [];
  return [`${title} goes from ${markText(before)} to ${markText(after)}, because ${causes.join(", and because ")}.`];
}

export function editReasons(before: ClassState, after: ClassState, userId: string): string[] {
  const changedRules = Object.entries(SCORING_RULES)
    .filter(([key]) => before.assignment[key as keyof Assignment] !== after.assignment[key as keyof Assignment])
    .map(([, words]) => words);
  const had = problemsOf(before, userId);
  const has = problemsOf(after, userId);
  const ownWorth = sumPoints([...has.values()].map(({ problem }) => problem.points));
  const worth = worthOf(after.assignment, after.problems);
  const isScaled = ownWorth > 0 && ownWorth !== worth;
  return [
    ...[...has].flatMap(([id, state]) => problemReason(had.get(id), state, changedRules)),
    ...[...had].flatMap(([id, state]) => (has.has(id) ? [] : `They no longer have "${state.problem.title}".`)),
    ...(isScaled
      ? [`Their problems are worth ${pointsText(ownWorth)}, so their mark is scaled to ${pointsText(worth)}.`]
      : []),
  ];
}
