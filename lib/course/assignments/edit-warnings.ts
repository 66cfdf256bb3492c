// What an edit of an assignment does to students, apart from moving their marks. Pure.

import type { Assignment } from "@/db/schema/assignments";
import type { Warning } from "../marks/dry-run";
import { type ClassState, type StudentPair, type StudentState, studentPairs, type WorkState } from "./class-state";

function isSitting({ canWork, schedule }: StudentState): boolean {
  return canWork && Boolean(schedule.exam?.startedAt);
}

/** Papers may have been printed for a student who has not started an exam. */
function isAtWork(student: StudentState): boolean {
  return student.schedule.exam ? isSitting(student) : student.canWork && student.work.size > 0;
}

function someWork({ work }: StudentState, test: (state: WorkState, problemId: string) => boolean): boolean {
  return [...work].some(([problemId, state]) => test(state, problemId));
}

function hasAttemptLeft({ attempts }: Assignment, work: WorkState): boolean {
  return attempts === null || work.attemptsUsed - work.freeAttempts < attempts + work.extraAttempts;
}

function narrowsNetworks({ networks: before }: Assignment, { networks: after }: Assignment): boolean {
  return after.length > 0 && (before.length === 0 || before.some((network) => !after.includes(network)));
}

/** In homework that shows marks at once, knowing them is part of the rules. */
function reopensWithMarksKnown({ before, after }: StudentPair): boolean {
  const knowsMarks = someWork(
    before,
    ({ attemptsUsed, marksSeen }) => attemptsUsed > 0 && (marksSeen || before.seesMarks),
  );
  return (
    before.isPastClose && !after.isPastClose && knowsMarks && (after.schedule.exam !== undefined || !after.seesMarks)
  );
}

/** `sawSolutions` have had a warning of their own. */
export function editWarnings(from: ClassState, to: ClassState, sawSolutions: ReadonlySet<string>): Warning[] {
  const pairs = studentPairs(from, to);
  const warn = (kind: string, test: (pair: StudentPair) => boolean, text: (students: string) => string): Warning[] => {
    const count = pairs.filter(test).length;
    return count > 0 ? [{ kind, text: text(count === 1 ? "1 student" : `${count} students`) }] : [];
  };
  const added = to.problems.filter(({ id, pool }) => pool === null && !from.problems.some((it) => it.id === id));
  const removed = from.problems.filter(({ id }) => !to.problems.some((it) => it.id === id));
  const becomesExam = from.assignment.timeLimitMinutes === null && to.assignment.timeLimitMinutes !== null;
  return [
    ...warn(
      "stops-sitting",
      ({ before, after }) => isSitting(before) && !after.canWork,
      (students) =>
        `This stops the exam for ${students} sitting it now. Their clocks keep running, but nothing more that they type is saved.`,
    ),
    ...warn(
      "narrows-networks",
      ({ before }) => isSitting(before) && narrowsNetworks(from.assignment, to.assignment),
      (students) =>
        `This changes the networks for ${students} sitting the exam now. From any other network, nothing more is saved.`,
    ),
    ...warn(
      "shuts-out",
      ({ before, after }) => !before.schedule.exam && isAtWork(before) && !after.canWork,
      (students) =>
        `This shuts out ${students} who opened it and can submit now. A draft that was not submitted earns nothing.`,
    ),
    ...warn(
      "reopens",
      (pair) => reopensWithMarksKnown(pair) && !sawSolutions.has(pair.id),
      (students) =>
        `This reopens it for ${students} who could already see their marks, and so know which answers to change.`,
    ),
    ...removed.flatMap(({ id, title }) => [
      ...warn(
        `removes-drafts ${id}`,
        ({ before }) => before.work.get(id)?.hasDraft === true,
        (students) =>
          `This deletes for good what ${students} typed for "${title}". To keep the drafts, set its points to 0 instead.`,
      ),
      ...warn(
        `removes-opened ${id}`,
        ({ before }) => before.work.get(id)?.hasDraft === false,
        (students) => `This takes "${title}" from ${students} who opened it or had it printed.`,
      ),
    ]),
    ...warn(
      "adds-while-sitting",
      ({ before, after }) => isSitting(before) && after.problemIds.some((id) => !before.problemIds.includes(id)),
      (students) =>
        `This gives another problem to ${students} sitting the exam now. They are not told, and get no extra time.`,
    ),
    ...warn(
      "adds-too-late",
      ({ after }) => after.work.size > 0 && added.some(({ id }) => !after.problemIds.includes(id)),
      (students) => `Time is over for ${students}, so they are not given a new problem unless they get more time.`,
    ),
    ...warn(
      "ends-attempts",
      ({ before, after }) =>
        isAtWork(after) &&
        someWork(before, (work) => hasAttemptLeft(from.assignment, work) && !hasAttemptLeft(to.assignment, work)),
      (students) => `This leaves ${students} with no attempt at a problem where they have one now.`,
    ),
    ...warn(
      "exam-seen",
      ({ before }) => becomesExam && before.work.size > 0,
      (students) =>
        `The problems were already opened or printed for ${students}, whose numbers stay the same in the exam.`,
    ),
  ];
}
