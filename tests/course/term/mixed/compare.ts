// What students, markers and invigilators see of the product, against the model.
import { expect } from "vitest";
import { ownAssignment } from "@/lib/course/assignments/student";
import { readRoom } from "@/lib/course/exams/room";
import { listMarking } from "@/lib/course/marking/overview";
import { openProblem } from "@/lib/course/submissions/open";
import { compareGradebook, compareLms, exactly } from "../compare";
import { attemptsLeft } from "../model-problem";
import { isUnmarked, WRITTEN } from "./model-work";
import { DEVICES, on } from "./pick";
import type { Term } from "./term";

/** The students whose work at the part is for markers. */
export const queueAt = (model, problem, part) =>
  [...model.students.keys()].filter(
    (student) =>
      !model.students[student].excused &&
      model.toMark(student, problem).some((submission) => isUnmarked(problem, submission, part)),
  );

async function compareOwnPages(term: Term, { model, ids }, student: number) {
  const now = new Date(term.now);
  const device = DEVICES.find((it) => model.admits(student, it, term.now) && term.dice.chance(0.7)) ?? DEVICES[3];
  const actor = on(term, student, device);
  const own = await ownAssignment(actor, ids.courseId, ids.assignmentId, now);
  const open = ({ id }) => openProblem(actor, ids.courseId, id, now);
  const waitsForOthers = model.students[student].sitting?.onPaper && term.now <= model.lastClose();
  if (!model.seesProblems(student) || waitsForOthers || !model.admits(student, device, term.now)) {
    expect(own.problems).toEqual([]);
    return expect(open(model.problems[0])).rejects.toMatchObject({ code: expect.stringMatching(/^not-/) });
  }

  const isSitting = term.assignments[1].model.isSitting(student, term.now);
  const areOut = model.marksAreOut(student, term.now);
  const { earned, awaiting } = model.mark(student);
  expect(own).toMatchObject({ earned: areOut ? exactly(earned) : null, awaiting: areOut && awaiting });
  for (const [place, problem] of model.problems.entries()) {
    const work = problem.work.get(student);
    const awaits = areOut && model.toMark(student, problem).length > 0;
    const points = areOut && !awaits ? exactly(model.points(student, problem)) : null;
    expect(own.problems[place].earned).toEqual(points);
    if (work.submissions.length === 0 && Object.keys(work.draft).length === 0) continue;
    const { progress, draft, solution } = await open(problem);
    expect(solution !== null).toBe(!model.isExam && term.now > model.close(student) && !isSitting);
    expect({ awaiting: false, ...progress }).toMatchObject({
      earned: points,
      awaiting: awaits,
      attemptsLeft: attemptsLeft(model.settings, work),
      submissions: work.submissions.map(({ entry }) => ({ fromScript: entry !== undefined })),
    });
    const texts = (answers) => problem.parts.map((part) => answers?.[part] ?? "");
    expect(texts(draft?.answers)).toEqual(texts(work.draft));
  }
}

async function compareMarking({ ta, courseId, assignments }: Term) {
  const listed = await listMarking(ta, courseId);
  for (const { model, title } of assignments) {
    const { parts } = listed.find((it) => it.title === title);
    expect(parts).toMatchObject(WRITTEN.map((part) => ({ awaiting: queueAt(model, model.problems[0], part).length })));
  }
}

async function compareRoom({ ta, assignments: [, { model, ids }], students, now }: Term) {
  const { seats } = await readRoom(ta, ids, new Date(now));
  expect(students.map(({ actor }) => seats.find(({ id }) => id === actor.id).remainingMs)).toEqual(
    model.students.map(({ sitting }) => (sitting ? Math.max(0, sitting.end + 1 - now) : null)),
  );
}

export async function compare(term: Term) {
  await compareRoom(term);
  for (const assignment of term.assignments)
    for (const student of term.students.keys()) await compareOwnPages(term, assignment, student);
  await compareGradebook(term);
  await compareMarking(term);
  await compareLms(term);
}
